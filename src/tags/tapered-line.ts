import declaration from '../declarations/tapered-line.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** A line whose impedance changes smoothly: the shortest that keeps the tolerance, or one of a given length. */
export class TaperedLine extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(TaperedLine);
