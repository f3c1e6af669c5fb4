// Which frequencies a ladder of Ls and Cs passes.
import { partsOf, type Piece, type Solution } from '../../outcome.js';
import { isLumped, isSameNetwork } from '../../parts.js';
import { say } from '../../phrase.js';
import type { Part } from '../../types.js';

/** In the order in which designs are listed. */
const CHARACTERS = ['low-pass', 'high-pass', 'mixed'] as const;

export function characterOf(pieces: Piece[]): (typeof CHARACTERS)[number] {
  const passesLow = (part: Part): boolean =>
    isLumped(part) && (part.kind === 'inductor') === (part.connection === 'series');
  if (partsOf(pieces).every(passesLow)) return 'low-pass';
  return partsOf(pieces).some(passesLow) ? 'mixed' : 'high-pass';
}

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
