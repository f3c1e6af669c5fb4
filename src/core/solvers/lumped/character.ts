// Classifies and orders the designs of an L, Pi or T network.
import { characterOfParts, CHARACTERS } from '../../network/character.js';
import { say } from '../../phrase.js';
import { partsOf, type Piece, type Solution } from '../../problem/outcome.js';

export const characterOf = (pieces: Piece[]): (typeof CHARACTERS)[number] => characterOfParts(partsOf(pieces));

export const LOW_PASS = say('solution.lowPass', 'low-pass');
export const HIGH_PASS = say('solution.highPass', 'high-pass');

export function lowPassFirst(solutions: Solution[]): Solution[] {
  const rank = ({ pieces }: Solution): number => CHARACTERS.indexOf(characterOf(pieces));
  return solutions.sort((one, other) => rank(one) - rank(other));
}
