// How much the loss has changed each of a design's values.
import { isLeftOut } from '../network/pieces.js';
import { amountOf, isLumped, quantitiesOf } from '../parts/parts.js';
import type { Quantity } from '../types.js';
import type { Piece } from './outcome.js';

/** A change smaller than this fraction of a value is only rounding. */
const NEGLIGIBLE_CHANGE = 1e-10;

interface ValueChange {
  quantity: Quantity;
  /** In the part's own unit. Undefined where the part is new, or has changed from an L to a C. */
  change?: number;
}

export function changesOf(before: Piece, after: Piece): ValueChange[] {
  const isNew = before.part.kind !== after.part.kind || (isLumped(before.part) && isLeftOut(before));
  return quantitiesOf(after.part).flatMap((quantity) => {
    const amount = amountOf(after.part, quantity);
    const change = amount - amountOf(before.part, quantity);
    if (isNew) return amount > 0 ? [{ quantity }] : [];
    return Math.abs(change) > NEGLIGIBLE_CHANGE * amount ? [{ quantity, change }] : [];
  });
}
