import { say } from '../../phrase.js';
import type { Line } from '../../types.js';
import type { SectionKind } from '../kind.js';
import { lineMatrix } from '../matrix.js';
import { LENGTH, LINE_IMPEDANCE } from '../measures.js';
import { spiceSection } from '../spice-line.js';

const NOUN = say('part.line', 'line');

export const LINE: SectionKind<Line> = {
  placement: 'section',
  isUniform: true,
  measures: { length: LENGTH, z0: LINE_IMPEDANCE },
  choices: {},

  isPlaceholder: ({ length }) => !(length > 0),

  noun: () => NOUN,
  // A line with the feed line's impedance is labelled by its length, and any other line by its impedance.
  letter: (part, z0) => (part.z0 === z0 ? { letter: 'd', quantity: 'length' } : { letter: 'Z', quantity: 'z0' }),
  summary: ['length', 'z0'],

  profile: (part) => () => part.z0,
  ends: ({ z0 }) => ({ zSource: z0, zLoad: z0 }),
  matrix({ z0, length }, { medium, frequency }) {
    const propagationAt = medium.line(z0, frequency);
    return (hertz, from = 0, to = 1) => lineMatrix(propagationAt(hertz), length * (to - from));
  },
  fastPath: { fields: ['z0', 'length'], formOf: ({ z0 }) => ({ form: 'line', z0 }) },
  spice: (part) => [spiceSection(part)],
  stepSentence: (_, values) => say('step.throughLine', 'Carry the impedance along the {part} {symbol}.', values),
  starters: (z0) => [{ kind: 'line', z0, length: 0.1 }],
};
