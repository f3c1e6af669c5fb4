// How far the loss has moved each of a design's values.
import { vswrOf } from '../analysis/mismatch.js';
import { isLeftOut } from '../network/pieces.js';
import { amountOf, isLumped, measureOf, quantitiesOf } from '../parts/parts.js';
import { say } from '../phrase.js';
import { gammaOfPieces, type Equation, type Piece, type Problem, type Step } from '../problem/outcome.js';
import { formatVswr } from '../text/format.js';
import type { Quantity } from '../types.js';

/** A change smaller than this share of a value is rounding. */
const STILL = 1e-10;

export interface Move {
  quantity: Quantity;
  /** In the part's own unit. Undefined where the part is new, or has changed from an L to a C. */
  change?: number;
}

export function movesOf(before: Piece, after: Piece): Move[] {
  const isNew = before.part.kind !== after.part.kind || (isLumped(before.part) && isLeftOut(before));
  return quantitiesOf(after.part).flatMap((quantity) => {
    const amount = amountOf(after.part, quantity);
    const change = amount - amountOf(before.part, quantity);
    if (isNew) return amount > 0 ? [{ quantity }] : [];
    return Math.abs(change) > STILL * amount ? [{ quantity, change }] : [];
  });
}

function equationsOf(before: Piece, after: Piece): Equation[] {
  return movesOf(before, after).flatMap(({ quantity, change }) => {
    const isOwnSymbol = after.found.includes(quantity) && (quantity !== 'length' || after.found.length === 1);
    const symbol = isOwnSymbol ? after.label : 'ℓ';
    // This prime is a letter, and so stays part of its symbol.
    const primed = symbol.replace(/^./, '$&ʹ');
    const [value, { unit }] = [amountOf(after.part, quantity), measureOf(after.part, quantity)];
    if (change === undefined) return [{ symbol: primed, value, unit }];
    const was = after.found.includes(quantity) ? symbol : 'λ/4';
    return [
      { symbol: `Δ${symbol}`, value: change, unit },
      { symbol: primed, formula: `${was} + Δ${symbol}`, value, unit },
    ];
  });
}

/** The last of a design's worked steps. */
export const lossStep = (problem: Problem, before: Piece[], after: Piece[]): Step => ({
  sentence: say(
    'step.withLoss',
    'With the loss, those values leave a VSWR of {vswr}. A computer moves them, by Newton’s method, until the match is exact again. The primed values are the ones to build.',
    { vswr: formatVswr(vswrOf(gammaOfPieces(problem, before))) },
  ),
  equations: after.flatMap((piece, index) => equationsOf(before[index], piece)),
});
