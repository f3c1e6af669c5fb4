import declaration from '../declarations/l-network.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** Every network of one series and one shunt inductor or capacitor that matches the load. */
export class LNetwork extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(LNetwork);
