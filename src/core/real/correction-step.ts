// The worked step that shows how the loss has changed a design's values.
import { vswrOf } from '../analysis/mismatch.js';
import { amountOf, measureOf } from '../parts/parts.js';
import { say } from '../phrase.js';
import { changesOf } from '../problem/changes.js';
import { gammaOfPieces, type Equation, type Piece, type Problem, type Step } from '../problem/outcome.js';
import { formatVswr } from '../text/format.js';

function equationsOf(before: Piece, after: Piece): Equation[] {
  return changesOf(before, after).flatMap(({ quantity, change }) => {
    const isOwnSymbol = after.found.includes(quantity) && (quantity !== 'length' || after.found.length === 1);
    const symbol = isOwnSymbol ? after.label : 'ℓ';
    // This prime (U+02B9) counts as a letter, so it stays part of the symbol.
    const primed = symbol.replace(/^./, '$&ʹ');
    const [value, { unit }] = [amountOf(after.part, quantity), measureOf(after.part, quantity)];
    if (change === undefined) return [{ symbol: primed, value, unit }];
    const idealSymbol = after.found.includes(quantity) ? symbol : 'λ/4';
    return [
      { symbol: `Δ${symbol}`, value: change, unit },
      { symbol: primed, formula: `${idealSymbol} + Δ${symbol}`, value, unit },
    ];
  });
}

/** This step comes after the design's other worked steps. */
export const correctionStep = (problem: Problem, before: Piece[], after: Piece[]): Step => ({
  sentence: say(
    'step.withLoss',
    'With the loss, those values leave a VSWR of {vswr}. A computer moves them, by Newton’s method, until the match is exact again. The primed values are the ones to build.',
    { vswr: formatVswr(vswrOf(gammaOfPieces(problem, before))) },
  ),
  equations: after.flatMap((piece, index) => equationsOf(before[index], piece)),
});
