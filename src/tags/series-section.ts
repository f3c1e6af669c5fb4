import declaration from '../declarations/series-section.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** A length of the feed line, then a length of one other line that you have. */
export class SeriesSection extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(SeriesSection);
