// One narrow-band design, solved again with the loss.
import { isLeftOut } from '../network/pieces.js';
import { isLumped, lengthOf } from '../parts/parts.js';
import { gammaOfPieces, withAmount, type Piece, type Problem } from '../problem/outcome.js';
import type { Quantity } from '../types.js';
import { follow } from './continuation.js';
import { knobOn, type Knob } from './variables.js';

export interface Refit {
  /** The pieces that it started from, which have the same places as those that it found. */
  from: Piece[];
  /** Absent if the loss removes the solution. */
  pieces?: Piece[];
  /** The piece that would need a length below zero, and the |Γ| that is left if it has none. */
  shortOf?: { label: string; gamma: number };
}

const isNegative = ({ part }: Piece): boolean => lengthOf(part) < 0;

/**
 * Ever larger sets of knobs: what the method found, then the length of a quarter wave, and only then an L for a
 * C, or a part that the ideal design does without.
 */
function knobSets(problem: Problem, pieces: Piece[], pinned: number[] = []): Knob[][] {
  const knobs = (quantitiesIn: (piece: Piece) => Quantity[], mayChangeKind = false): Knob[] =>
    pieces.flatMap((piece, index) =>
      pinned.includes(index)
        ? []
        : quantitiesIn(piece).map((quantity) => knobOn(pieces, index, quantity, problem, mayChangeKind)),
    );
  const own = knobs((piece) => (isLeftOut(piece) ? [] : piece.found));
  const lengths = knobs(({ found }) => (found.includes('z0') && !found.includes('length') ? ['length'] : []));
  const all = [...knobs(({ found }) => found, true), ...lengths];
  const offersMore = all.length > own.length + lengths.length || pieces.some(({ part }) => isLumped(part));
  return [own, lengths.length > 0 ? [...own, ...lengths] : [], offersMore ? all : []].filter((set) => set.length >= 2);
}

function firstMatch(problem: Problem, pieces: Piece[], pinned?: number[]): Piece[] | undefined {
  for (const knobs of knobSets(problem, pieces, pinned)) {
    const found = follow(problem, pieces, knobs);
    if (found) return found;
  }
  return undefined;
}

/** A half wave is added only to mend a |Γ| above `trifle`. */
export function refit(problem: Problem, ideal: Piece[], trifle: number): Refit {
  const found = firstMatch(problem, ideal);
  if (!found) {
    // A lone L or C needs a partner now, which may belong on its other side.
    const from = ideal.toReversed();
    const isLone = ideal.length === 2 && ideal.some((piece) => piece.findsConnection && isLeftOut(piece));
    return { from, pieces: isLone ? firstMatch(problem, from) : undefined };
  }
  const short = found.flatMap((piece, index) => (isNegative(piece) ? [index] : []));
  if (short.length === 0) return { from: ideal, pieces: found };

  const withLengths = (pieces: Piece[], lengthFor: (length: number) => number): Piece[] =>
    pieces.map((piece, index) =>
      short.includes(index) ? withAmount(piece, 'length', lengthFor(lengthOf(piece.part))) : piece,
    );
  const cut = withLengths(found, () => 0);
  const pinned = firstMatch(
    problem,
    withLengths(ideal, () => 0),
    short,
  );
  if (pinned && !pinned.some(isNegative)) return { from: ideal, pieces: pinned };
  const gamma = gammaOfPieces(problem, cut);
  if (gamma <= trifle) return { from: ideal, shortOf: { label: ideal[short[0]].label, gamma } };
  const longer = firstMatch(
    problem,
    withLengths(ideal, (length) => length + 0.5),
  );
  return { from: ideal, pieces: longer?.some(isNegative) ? undefined : longer };
}
