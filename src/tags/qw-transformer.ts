import declaration from '../declarations/qw-transformer.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** A quarter-wave transformer, at the voltage maximum and at the minimum. */
export class QwTransformer extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(QwTransformer);
