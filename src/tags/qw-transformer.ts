import { say } from '../core/phrase.js';
import { solveQuarterWave } from '../core/solvers/transformers/quarter-wave.js';
import { define } from '../elements/define.js';
import { MatchingElement, METHOD_PANELS, solving } from '../elements/matching-element.js';
import { matchFields } from '../state/match-fields.js';

/** A quarter-wave transformer, at the voltage maximum and at the minimum. */
export class QwTransformer extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
    tag: 'qw-transformer',
    panels: METHOD_PANELS,
    fields: matchFields('100+j100', METHOD_PANELS),
    title: () => say('title.quarterWave', 'Quarter-wave transformer'),
    solve: solveQuarterWave,
    controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
  });
}

define(QwTransformer);
