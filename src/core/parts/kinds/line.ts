import { say } from '../../phrase.js';
import type { Line } from '../../types.js';
import type { SectionKind } from '../kind.js';
import { lineMatrix } from '../matrix.js';
import { LENGTH, LINE_IMPEDANCE } from '../measures.js';

const NOUN = say('part.line', 'line');

export const LINE: SectionKind<Line> = {
  isBranch: false,
  isUniform: true,
  measures: { length: LENGTH, z0: LINE_IMPEDANCE },
  choices: {},
  length: ({ length }) => length,
  isPlaceholder: ({ length }) => !(length > 0),

  noun: () => NOUN,
  // More of the feed line is known by its length, and any other line by its impedance.
  letter: (part, z0) => (part.z0 === z0 ? { letter: 'd', quantity: 'length' } : { letter: 'Z', quantity: 'z0' }),
  summary: ['length', 'z0'],

  profile: (part) => () => part.z0,
  ends: ({ z0 }) => ({ zSource: z0, zLoad: z0 }),
  matrix({ z0, length }, { medium, frequency }) {
    const propagationAt = medium.line(z0, frequency);
    return (hertz, from = 0, to = 1) => lineMatrix(propagationAt(hertz), length * (to - from));
  },
  lossless: ({ z0 }) => ({ z0 }),
  spice: (part) => [part],
};
