// Classifies, orders and removes repeats from the designs of an L, Pi or T network.
import { characterOfParts, CHARACTERS } from '../../network/character.js';
import { isSameNetwork } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import { partsOf, type Piece, type Solution } from '../../problem/outcome.js';

export const characterOf = (pieces: Piece[]): (typeof CHARACTERS)[number] => characterOfParts(partsOf(pieces));

export const LOW_PASS = say('solution.lowPass', 'low-pass');
export const HIGH_PASS = say('solution.highPass', 'high-pass');

export function lowPassFirst(solutions: Solution[]): Solution[] {
  const rank = ({ pieces }: Solution): number => CHARACTERS.indexOf(characterOf(pieces));
  return solutions.sort((one, other) => rank(one) - rank(other));
}

/** On the boundary between two cases, both give the same network. Only the first is kept. */
export const withoutRepeats = (solutions: Solution[]): Solution[] =>
  solutions.filter(
    ({ pieces }, index) =>
      !solutions.slice(0, index).some((other) => isSameNetwork(partsOf(other.pieces), partsOf(pieces))),
  );
