import declaration from '../declarations/match-compare.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';
import { comparisonPanel } from '../views/solutions/comparison.js';

/** One load and every method, in a table to sort, with the sweeps overlaid. */
export class MatchCompare extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, { ...METHOD_VIEWS, solutions: comparisonPanel });
}

define(MatchCompare);
