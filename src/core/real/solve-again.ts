// Solves one narrow-band design again with the loss. It chooses the variables, and deals with negative lengths.
import { isLeftOut } from '../network/pieces.js';
import { isLumped, lengthOf } from '../parts/parts.js';
import { gammaOfPieces, withAmount, type Piece, type Problem } from '../problem/outcome.js';
import type { Quantity } from '../types.js';
import { solveByContinuation } from './continuation.js';
import { variableOf, type Variable } from './variables.js';

interface Correction {
  /** The ideal pieces, in the same order as `pieces`. */
  from: Piece[];
  /** The corrected pieces. They are absent if the loss removes the solution. */
  pieces?: Piece[];
  /** The piece that would need a negative length, and the |Γ| that remains if its length is zero. */
  negativeLength?: { label: string; gamma: number };
}

const isNegative = ({ part }: Piece): boolean => lengthOf(part) < 0;

/**
 * The sets of variables to try, in order. The first has the values that the method found. The second adds the lengths
 * of quarter-wave sections. The last may also change an L into a C, or bring in a part that the ideal design leaves
 * out. The pieces at the `pinned` indices do not vary. Γ is complex, so a set needs at least two variables.
 */
function variableSets(problem: Problem, pieces: Piece[], pinned: number[] = []): Variable[][] {
  const variables = (quantitiesIn: (piece: Piece) => Quantity[], mayChangeKind = false): Variable[] =>
    pieces.flatMap((piece, index) =>
      pinned.includes(index)
        ? []
        : quantitiesIn(piece).map((quantity) => variableOf(pieces, index, quantity, problem, mayChangeKind)),
    );
  const ofMethod = variables((piece) => (isLeftOut(piece) ? [] : piece.found));
  const lengths = variables(({ found }) => (found.includes('z0') && !found.includes('length') ? ['length'] : []));
  const all = [...variables(({ found }) => found, true), ...lengths];
  const addsFreedom = all.length > ofMethod.length + lengths.length || pieces.some(({ part }) => isLumped(part));
  return [ofMethod, lengths.length > 0 ? [...ofMethod, ...lengths] : [], addsFreedom ? all : []].filter(
    (set) => set.length >= 2,
  );
}

function firstMatch(problem: Problem, pieces: Piece[], pinned?: number[]): Piece[] | undefined {
  for (const variables of variableSets(problem, pieces, pinned)) {
    const found = solveByContinuation(problem, pieces, variables);
    if (found) return found;
  }
  return undefined;
}

/**
 * If a length becomes negative, it is fixed at zero and the other values are solved again. If that fails, a half
 * wavelength is added to it, but only if a length of zero leaves a |Γ| above `negligibleGamma`.
 */
export function solveAgain(problem: Problem, ideal: Piece[], negligibleGamma: number): Correction {
  const found = firstMatch(problem, ideal);
  if (!found) {
    // With the loss, a single L or C needs a second part, which may belong on its other side.
    const from = ideal.toReversed();
    const isSinglePart = ideal.length === 2 && ideal.some((piece) => piece.findsConnection && isLeftOut(piece));
    return { from, pieces: isSinglePart ? firstMatch(problem, from) : undefined };
  }
  const negative = found.flatMap((piece, index) => (isNegative(piece) ? [index] : []));
  if (negative.length === 0) return { from: ideal, pieces: found };

  const withLengths = (pieces: Piece[], lengthFor: (length: number) => number): Piece[] =>
    pieces.map((piece, index) =>
      negative.includes(index) ? withAmount(piece, 'length', lengthFor(lengthOf(piece.part))) : piece,
    );
  const zeroed = (pieces: Piece[]): Piece[] => withLengths(pieces, () => 0);

  const pinned = firstMatch(problem, zeroed(ideal), negative);
  if (pinned && !pinned.some(isNegative)) return { from: ideal, pieces: pinned };
  const gamma = gammaOfPieces(problem, zeroed(found));
  if (gamma <= negligibleGamma) return { from: ideal, negativeLength: { label: ideal[negative[0]].label, gamma } };
  const longer = firstMatch(
    problem,
    withLengths(ideal, (length) => length + 0.5),
  );
  return { from: ideal, pieces: longer?.some(isNegative) ? undefined : longer };
}
