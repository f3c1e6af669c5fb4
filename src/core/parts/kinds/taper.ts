import { positive } from '../../input-error.js';
import { TAU } from '../../math/complex.js';
import { say, type Phrase } from '../../phrase.js';
import { formatNumber, formatOhms } from '../../text/format.js';
import type { Profile, Taper } from '../../types.js';
import type { PartContext, SectionKind } from '../kind.js';
import { fromLossless, type Matrix } from '../matrix.js';
import { LENGTH, LINE_IMPEDANCE } from '../measures.js';
import { spiceSection } from '../spice-line.js';
import { taperMatrixIn } from '../taper/in-medium.js';
import { losslessTaperMatrix } from '../taper/lossless.js';
import { profileOf } from '../taper/profiles.js';
import { staircase } from '../taper/staircase.js';
import { sweptTaperMatrix } from '../taper/swept-in-medium.js';

export const PROFILES: readonly Profile[] = ['klopfenstein', 'exponential', 'linear', 'triangular', 'raised-cosine'];

export const PROFILE_NAMES: Record<Profile, Phrase> = {
  klopfenstein: say('part.klopfenstein', 'Klopfenstein'),
  exponential: say('part.exponential', 'exponential'),
  linear: say('part.linear', 'linear'),
  triangular: say('part.triangular', 'triangular'),
  'raised-cosine': say('part.raisedCosine', 'raised-cosine'),
};

const NOUNS: Record<Profile, Phrase> = {
  klopfenstein: say('part.klopfensteinTaper', 'Klopfenstein taper'),
  exponential: say('part.exponentialTaper', 'exponential taper'),
  linear: say('part.linearTaper', 'linear taper'),
  triangular: say('part.triangularTaper', 'triangular taper'),
  'raised-cosine': say('part.raisedCosineTaper', 'raised-cosine taper'),
};

const rippleOf = ({ profile, ripple = NaN }: Taper): number | undefined =>
  profile === 'klopfenstein' ? ripple : undefined;

/** The matrix of the segment between two fractions of the taper's length, measured from the load side. */
function segmentMatrix(taper: Taper, context: PartContext, from: number, to: number): (hertz: number) => Matrix {
  if (!context.medium.isIdeal) return taperMatrixIn(context, taper, 1 - from, 1 - to);
  const matrixAt = losslessTaperMatrix(taper, 1 - from, 1 - to);
  return (hertz) => fromLossless(matrixAt(TAU * taper.length * (hertz / context.frequency)));
}

export const TAPER: SectionKind<Taper> = {
  placement: 'section',
  isUniform: false,
  measures: { length: LENGTH, zSource: LINE_IMPEDANCE, zLoad: LINE_IMPEDANCE },
  choices: { profile: PROFILES },
  check(part) {
    const ripple = rippleOf(part);
    if (ripple !== undefined) positive('ripple', ripple);
  },

  noun: ({ profile }) => NOUNS[profile],
  letter: () => ({ letter: 'ℓ', quantity: 'length' }),
  summary: ['length'],
  remark(part) {
    const ripple = rippleOf(part);
    if (ripple === undefined) return undefined;
    // Its profile stops a step short of the impedances that it is designed for.
    const values = { source: formatOhms(part.zSource), load: formatOhms(part.zLoad), ripple: formatNumber(ripple) };
    return say('part.designedFor', 'for {source} to {load} and a ripple of {ripple}', values);
  },

  profile: profileOf,
  ends: ({ zSource, zLoad }) => ({ zSource, zLoad }),
  matrix(part, context) {
    const whole = context.medium.isIdeal ? segmentMatrix(part, context, 0, 1) : sweptTaperMatrix(context, part);
    return (hertz, from = 0, to = 1) =>
      (from === 0 && to === 1 ? whole : segmentMatrix(part, context, from, to))(hertz);
  },
  fastPath: {
    fields: ['profile', 'zLoad', 'zSource', 'length', 'ripple'],
    formOf: (part) => ({ form: 'matrix', matrixAt: losslessTaperMatrix(part) }),
  },
  spice: (part, ratio) => staircase(part, ratio).map(spiceSection),
  stepSentence: (_, values) =>
    say(
      'step.throughTaper',
      'A computer carries the impedance through the {part} {symbol}, in many short steps.',
      values,
    ),
};
