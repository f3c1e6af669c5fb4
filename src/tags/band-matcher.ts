import declaration from '../declarations/band-matcher.js';
import { define } from '../elements/define.js';
import { figureKind } from '../elements/figure-kind.js';
import { MatchingElement, METHOD_VIEWS } from '../elements/matching-element.js';
import { bandSweepPanel } from '../views/band/band-sweep.js';
import { shortListPanel } from '../views/band/short-list.js';

/**
 * The best ladders of up to six parts over one band or several, found by a search. `designs` is final once `updateComplete` has settled.
 *
 * @csspart edge - The grip on a band's edge in the sweep.
 */
export class BandMatcher extends MatchingElement {
  /** @internal */
  static override readonly kind = figureKind(declaration, {
    ...METHOD_VIEWS,
    solutions: shortListPanel,
    sweep: bandSweepPanel,
  });

  /** @internal */
  protected override getUpdateComplete(): Promise<boolean> {
    // Off screen nothing has asked for the designs yet, and the search that is to be awaited has not begun.
    void this.designs;
    return super.getUpdateComplete();
  }
}

define(BandMatcher);
