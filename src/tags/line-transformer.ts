import { say } from '../core/phrase.js';
import { solveLineTransformer } from '../core/solvers/transformers/line-transformer.js';
import { define } from '../elements/define.js';
import { MatchingElement, METHOD_PANELS, solving } from '../elements/matching-element.js';
import { matchFields, NEAREST_FIELDS } from '../state/match-fields.js';

/** One section of line at the load, whose impedance and length are both results. */
export class LineTransformer extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
    tag: 'line-transformer',
    panels: METHOD_PANELS,
    fields: { ...matchFields('100+j50', METHOD_PANELS), ...NEAREST_FIELDS },
    title: () => say('title.lineTransformer', 'Generalized transformer'),
    solve: solveLineTransformer,
    controls: ({ maxGamma }) => ({ main: [{ input: maxGamma }] }),
  });
}

define(LineTransformer);
