import declaration from '../declarations/t-network.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** Every network of a series, a shunt and a series inductor or capacitor that matches with a chosen Q. */
export class TNetwork extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(TNetwork);
