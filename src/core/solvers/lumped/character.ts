// Naming and ordering ladders of Ls and Cs.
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

/** On a boundary, two ways of solving give one network. */
export const withoutRepeats = (solutions: Solution[]): Solution[] =>
  solutions.filter(
    ({ pieces }, index) =>
      !solutions.slice(0, index).some((other) => isSameNetwork(partsOf(other.pieces), partsOf(pieces))),
  );
