import declaration from '../declarations/line-transformer.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** One section of line at the load, whose impedance and length are both results. */
export class LineTransformer extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(LineTransformer);
