import declaration from '../declarations/pi-network.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** Every network of a shunt, a series and a shunt inductor or capacitor that matches with a chosen Q. */
export class PiNetwork extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(PiNetwork);
