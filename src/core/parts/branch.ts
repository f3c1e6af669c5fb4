// What all parts with two terminals share, whether in series with the main line or across it.
import { say } from '../phrase.js';
import type { Branch } from '../types.js';
import type { BranchKind } from './kind.js';
import { branchMatrix } from './matrix.js';
import type { SpicePlace } from './spice-line.js';

interface BranchTraits<P extends Branch> extends Omit<
  BranchKind<P>,
  'placement' | 'matrix' | 'spice' | 'stepSentence'
> {
  /** Its lines in a netlist, between the nodes `near` and `far`. */
  spiceLines(part: P, place: SpicePlace): string;
}

export const branchKind = <P extends Branch>({ spiceLines, ...traits }: BranchTraits<P>): BranchKind<P> => ({
  ...traits,
  placement: 'branch',
  matrix(part, context) {
    const impedanceAt = traits.impedance(part, context);
    return (hertz) => branchMatrix(part.connection, impedanceAt(hertz));
  },
  spice: (part) => [{ isShunt: part.connection === 'shunt', write: (place) => spiceLines(part, place) }],
  stepSentence: ({ connection }, values) =>
    connection === 'series'
      ? say('step.addInSeries', 'The {part} {symbol} adds its own impedance Z_p.', values)
      : say('step.addInShunt', 'The {part} {symbol} adds its own admittance, 1/Z_p.', values),
});
