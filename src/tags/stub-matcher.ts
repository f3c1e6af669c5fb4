import declaration from '../declarations/stub-matcher.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';

/** One, two or three stubs, in shunt or in series: shorted, open, or each replaced by an L or a C. */
export class StubMatcher extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, METHOD_VIEWS);
}

define(StubMatcher);
