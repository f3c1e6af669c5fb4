import { say } from '../core/phrase.js';
import { solvePiNetwork } from '../core/solvers/lumped/pi-and-t.js';
import { define } from '../elements/define.js';
import { MatchingElement, METHOD_PANELS, solving } from '../elements/matching-element.js';
import { THREE_PART_FIELDS, threePartControls } from '../elements/three-part-tag.js';
import { matchFields } from '../state/match-fields.js';

/** Every network of a shunt, a series and a shunt inductor or capacitor that matches with a chosen Q. */
export class PiNetwork extends MatchingElement {
  /** @internal */
  static override readonly kind = solving({
    tag: 'pi-network',
    panels: METHOD_PANELS,
    fields: { ...matchFields('200-j60', METHOD_PANELS), ...THREE_PART_FIELDS },
    title: () => say('method.piNetwork', 'Pi network'),
    solve: solvePiNetwork,
    controls: threePartControls,
  });
}

define(PiNetwork);
