import { say } from '../core/phrase.js';
import { solveTNetwork } from '../core/solvers/lumped/pi-and-t.js';
import { define } from '../elements/define.js';
import { MatchingElement, METHOD_PANELS, solving } from '../elements/matching-element.js';
import { THREE_PART_FIELDS, threePartControls } from '../elements/three-part-tag.js';
import { matchFields } from '../state/match-fields.js';

/** Every network of a series, a shunt and a series inductor or capacitor that matches with a chosen Q. */
export class TNetwork extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
    tag: 't-network',
    panels: METHOD_PANELS,
    fields: { ...matchFields('20+j30', METHOD_PANELS), ...THREE_PART_FIELDS },
    title: () => say('method.tNetwork', 'T network'),
    solve: solveTNetwork,
    controls: threePartControls,
  });
}

define(TNetwork);
