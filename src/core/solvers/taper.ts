import { SEARCH_ANGLE } from '../analysis/bandwidth.js';
import { halfLogRatio, klopfensteinA, profileOf } from '../analysis/profiles.js';
import { highestValue, type Curve } from '../analysis/search.js';
import { smallReflections } from '../analysis/small-reflections.js';
import { TAU } from '../complex.js';
import { oneOf, positive, within } from '../input-error.js';
import type { Findings, Outcome, Problem, Solution, Step, Textbook } from '../outcome.js';
import { MAX_LENGTH, PROFILES } from '../parts.js';
import { formatHertz, formatNumber } from '../text/format.js';
import type { Profile, Result, Taper } from '../types.js';
import { alreadyWithin, atRealPoints, MAX_RATIO, RATIO_TOO_HIGH } from './broadband.js';
import { noNetwork, resultOf, solve, type MatchOptions } from './problem.js';
import { bestRipple, cutoff, exactCurve, perRadian, ripplePeak } from './taper-length.js';
import { equation, step } from './working.js';

export interface TaperOptions extends MatchOptions {
  /** Default `klopfenstein`. */
  profile?: Profile;
  /** In wavelengths, up to 50. Default: the shortest that keeps `maxGamma` at the design frequency and above. */
  length?: number;
}

/** The analysis is good to this, so a taper that is found keeps this far inside its tolerance. */
const ACCURACY = 1e-6;

const MIDDLE_FORMULAS: Partial<Record<Profile, string>> = { linear: '(Z_0 + Z_A)/2', 'raised-cosine': '(Z_0 + Z_A)/2' };

function withProfile(
  { kind, zLoad, zSource, length }: Omit<Taper, 'profile'>,
  profile: Profile,
  ripple: number,
): Taper {
  return { kind, profile, zLoad, zSource, length, ...(profile === 'klopfenstein' && { ripple }) };
}

const textbookCurve = (taper: Taper): Curve => smallReflections([perRadian(taper)], taper.zLoad, taper.zSource);

function textbookOf({ frequency, maxGamma }: Problem, taper: Taper, edge: number, isLengthGiven: boolean): Textbook {
  const shape = withProfile(taper, taper.profile, maxGamma);
  const predicted = textbookCurve(shape);
  const claimed = shape.ripple ? klopfensteinA(shape) : (cutoff(predicted, maxGamma) ?? Infinity);
  const length = isLengthGiven || claimed === Infinity ? taper.length : claimed / TAU;
  const peakFrom = (part: Taper, angle: number): number =>
    angle < Infinity ? highestValue(exactCurve(part), angle, angle + 2 * TAU, SEARCH_ANGLE) : NaN;
  return {
    parts: [{ ...shape, length }],
    predict: (hertz) => predicted((TAU * length * hertz) / frequency),
    values: [
      ...(shape.ripple ? [{ label: 'A', exact: klopfensteinA(taper), textbook: claimed, unit: '' }] : []),
      {
        label: isLengthGiven ? 'Length at its cutoff' : 'Shortest length',
        exact: edge / TAU,
        textbook: claimed / TAU,
        unit: 'λ',
      },
      {
        label: 'True peak |Γ| from there up',
        exact: peakFrom(taper, edge),
        textbook: peakFrom(shape, claimed),
        unit: '',
      },
      // A taper that does not settle within the limits has no shortest length to compare.
    ].filter((row) => Number.isFinite(row.exact + row.textbook)),
  };
}

function stepsOf(taper: Taper, edge: number, isLengthGiven: boolean): Step[] {
  const { ripple, profile, length } = taper;
  const impedanceAt = profileOf(taper);
  const shape = ripple
    ? [
        step(
          isLengthGiven
            ? 'The ripple is the tolerance, and sets the shape parameter A.'
            : 'Search for the ripple that keeps the tolerance in the least length. It sets the shape parameter A.',
          [equation('Γ_r', ripple), equation('A = acosh(abs(Γ_0)/Γ_r)', klopfensteinA(taper))],
          'ℓ',
        ),
        step(
          'The profile starts with a step from Z_0, and ends with an equal one.',
          [equation(`Z_1 = Z_0*exp(${halfLogRatio(taper) < 0 ? '-' : ''}Γ_r)`, impedanceAt(0), 'Ω')],
          'ℓ',
        ),
      ]
    : [];
  const crossing = edge < Infinity ? [equation('θ_c', edge, '°')] : [];
  return [
    step(
      'The taper spreads this total reflection along its length.',
      [equation('Γ_0 = ln(Z_A/Z_0)/2', halfLogRatio(taper))],
      'ℓ',
    ),
    ...shape,
    step(
      'Halfway along, the profile passes through this impedance.',
      [equation(`Z_m = ${MIDDLE_FORMULAS[profile] ?? 'sqrt(Z_0*Z_A)'}`, impedanceAt(0.5), 'Ω')],
      'ℓ',
    ),
    step(
      'Integrate the line equations, and find the last electrical length at which |Γ| is above the tolerance.',
      crossing,
      'ℓ',
    ),
    isLengthGiven
      ? step(
          'The taper works above n times the design frequency.',
          [equation('βℓ', TAU * length, '°'), ...crossing.map(() => equation('n = θ_c/βℓ', edge / (TAU * length)))],
          'ℓ',
        )
      : step('Make the taper that long at the design frequency.', [equation('ℓ = θ_c/360°*λ', length, 'λ')], 'ℓ'),
  ];
}

function findTaper(problem: Problem, profile: Profile, given?: number): Findings {
  const { z0, frequency, maxGamma, vswr } = problem;
  const isLengthGiven = given !== undefined;
  const isWithin = alreadyWithin(problem);
  if (isWithin && (profile === 'klopfenstein' || !isLengthGiven)) return noNetwork(isWithin);
  if (vswr > MAX_RATIO) return RATIO_TOO_HIGH;
  const tolerance = `|Γ| ≤ ${formatNumber(maxGamma, 3)}`;
  if (maxGamma < 10 * ACCURACY)
    return {
      solutions: [],
      reason: `A taper is analysed to 1e-6, so ${tolerance} is past the limit. Loosen the tolerance to 1e-5 or more.`,
    };

  // Stepping up or down by the same ratio gives the same |Γ|, so one search serves both real points.
  const ends = { kind: 'taper', zLoad: z0 * vswr, zSource: z0, length: 1 } as const;
  const limit = isLengthGiven ? maxGamma : maxGamma - ACCURACY;
  const ripple =
    profile === 'klopfenstein' && !isLengthGiven ? bestRipple(withProfile(ends, profile, limit), limit) : maxGamma;
  const shape = withProfile(ends, profile, ripple);
  const edge = cutoff(exactCurve(shape), limit) ?? Infinity;
  const length = given ?? edge / TAU;
  if (length > MAX_LENGTH)
    return {
      solutions: [],
      reason: `No ${profile} taper within the limit of ${MAX_LENGTH} λ keeps ${tolerance}. Loosen the tolerance, or try Klopfenstein’s profile.`,
    };

  const lowest = edge / (TAU * length);
  const startOf = (angle: number): string => formatHertz((frequency * angle) / (TAU * length));
  const peak = isLengthGiven && shape.ripple ? ripplePeak(shape) : 0;
  const note =
    (edge < Infinity
      ? `With a fixed real load, ${isLengthGiven ? 'this taper' : 'this is the shortest that'} keeps ${tolerance} from ${startOf(edge)} up.`
      : `This taper does not settle to ${tolerance} within the limit of ${MAX_LENGTH} λ of electrical length.`) +
    (peak > maxGamma
      ? ` Its exact ripple peaks at ${formatNumber(peak)}, which it keeps from ${startOf(cutoff(exactCurve(shape), peak) ?? edge)} up.`
      : '');

  const solution = (zLoad: number): Solution => {
    const part = { ...shape, zLoad, length };
    return {
      pieces: [{ part, label: 'ℓ', found: ['length'] }],
      promise: [lowest, Infinity],
      steps: () => stepsOf(part, edge, isLengthGiven),
      textbook: () => textbookOf(problem, part, edge, isLengthGiven),
      rivals: () =>
        PROFILES.filter((other) => other !== profile).map((name) => ({
          name,
          parts: [withProfile(part, name, maxGamma)],
        })),
    };
  };
  return atRealPoints(problem, solution, isWithin ?? note);
}

export function solveTaper(options: TaperOptions): Outcome {
  const profile = oneOf('profile', options?.profile, PROFILES);
  const length =
    options?.length === undefined
      ? undefined
      : within('length', positive('length', options.length), 0, MAX_LENGTH, ' λ');
  return solve(options, (problem) => findTaper(problem, profile, length));
}

/** A line whose impedance changes smoothly from the load's to Z₀. */
export const taper = (options: TaperOptions): Result => resultOf(solveTaper(options));
