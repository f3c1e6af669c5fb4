import declaration from '../declarations/multisection-transformer.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** Quarter-wave sections with an exactly Chebyshev or binomial response. */
export class MultisectionTransformer extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(MultisectionTransformer);
