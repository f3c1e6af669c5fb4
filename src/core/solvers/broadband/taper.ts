import { oneOf, positive, within } from '../../input-error.js';
import { TAU } from '../../math/complex.js';
import { MAX_LENGTH, PROFILES } from '../../parts/parts.js';
import { halfLogRatio, klopfensteinA, profileOf } from '../../parts/taper/profiles.js';
import { PROFILE_NAMES } from '../../parts/wording.js';
import { say, sentencesOf, type Phrase } from '../../phrase.js';
import type { Findings, Outcome, Problem, Solution, Step } from '../../problem/outcome.js';
import type { MatchOptions } from '../../problem/problem.js';
import { equation, step } from '../../steps/working.js';
import { formatApart } from '../../text/apart.js';
import { formatHertz, formatNumber } from '../../text/format.js';
import type { Profile, Result, Taper } from '../../types.js';
import { isWithinTolerance, noNetwork, resultOf, solve } from '../solve.js';
import { atRealPoints, MAX_RATIO, RATIO_TOO_HIGH } from './broadband.js';
import { bestRipple, cutoffAngle, exactCurve, ripplePeak, withProfile } from './taper-length.js';
import { textbookFormOf, type TextbookForm, type TextbookOptions } from './textbook-form.js';
import { textbookTaper } from './textbook-taper.js';

export interface TaperOptions extends MatchOptions {
  /** Default `klopfenstein`. */
  profile?: Profile;
  /** In wavelengths, up to 50. Default: the shortest that keeps `maxGamma` at the design frequency and above. */
  length?: number;
}

/** The analysis of a taper is accurate to this |Γ|, so the search keeps this far inside the tolerance. */
const ACCURACY = 1e-6;

const MIDDLE_FORMULAS: Partial<Record<Profile, string>> = { linear: '(Z_0 + Z_A)/2', 'raised-cosine': '(Z_0 + Z_A)/2' };

function stepsOf(taper: Taper, edge: number, isLengthGiven: boolean): Step[] {
  const { ripple, profile, length } = taper;
  const impedanceAt = profileOf(taper);
  const shape = ripple
    ? [
        step(
          isLengthGiven
            ? say('step.rippleGiven', 'The ripple is the tolerance, and sets the shape parameter $A$.')
            : say(
                'step.rippleSearched',
                'Search for the ripple that keeps the tolerance in the least length. It sets the shape parameter $A$.',
              ),
          [equation('Γ_r', ripple), equation('A = acosh(abs(Γ_0)/Γ_r)', klopfensteinA(taper))],
          'ℓ',
        ),
        step(
          say('step.endSteps', 'The profile starts with a step from Z_0, and ends with an equal one.'),
          [equation(`Z_1 = Z_0*exp(${halfLogRatio(taper) < 0 ? '-' : ''}Γ_r)`, impedanceAt(0), 'Ω')],
          'ℓ',
        ),
      ]
    : [];
  const crossing = edge < Infinity ? [equation('θ_c', edge, '°')] : [];
  return [
    step(
      say('step.totalReflection', 'The taper spreads this total reflection along its length.'),
      [equation('Γ_0 = ln(Z_A/Z_0)/2', halfLogRatio(taper))],
      'ℓ',
    ),
    ...shape,
    step(
      say('step.middleImpedance', 'Halfway along, the profile passes through this impedance.'),
      [equation(`Z_m = ${MIDDLE_FORMULAS[profile] ?? 'sqrt(Z_0*Z_A)'}`, impedanceAt(0.5), 'Ω')],
      'ℓ',
    ),
    step(
      say(
        'step.cutoff',
        'Integrate the line equations, and find the last electrical length at which |Γ| is above the tolerance.',
      ),
      crossing,
      'ℓ',
    ),
    isLengthGiven
      ? step(
          say('step.worksAbove', 'The taper works above $n$ times the design frequency.'),
          [equation('βℓ', TAU * length, '°'), ...crossing.map(() => equation('n = θ_c/βℓ', edge / (TAU * length)))],
          'ℓ',
        )
      : step(
          say('step.taperLength', 'Make the taper that long at the design frequency.'),
          [equation('ℓ = θ_c/360°*λ', length, 'λ')],
          'ℓ',
        ),
  ];
}

/** Notes that say from which frequency a taper keeps its tolerance. `edge` is the βL at that frequency. */
function notesOn({ frequency, maxGamma }: Problem, taper: Taper, edge: number, isLengthGiven: boolean): Phrase[] {
  const hertzAt = (angle: number): string => formatHertz((frequency * angle) / (TAU * taper.length));
  const tolerance = formatNumber(maxGamma, 3);
  const start = hertzAt(edge);
  if (!isLengthGiven)
    return [
      say(
        'note.shortestTaper',
        'With a fixed real load, this is the shortest that keeps |Γ| ≤ {tolerance} from {start} up.',
        { tolerance, start },
      ),
    ];

  const keeps =
    edge < Infinity
      ? say('note.taperKeeps', 'With a fixed real load, this taper keeps |Γ| ≤ {tolerance} from {start} up.', {
          tolerance,
          start,
        })
      : say(
          'note.taperNeverSettles',
          'This taper does not settle to |Γ| ≤ {tolerance} within the limit of {most} λ of electrical length.',
          { tolerance, most: MAX_LENGTH },
        );
  const peak = taper.ripple ? ripplePeak(taper) : 0;
  if (peak <= maxGamma) return [keeps];
  const ripple = { peak: formatApart(peak, maxGamma)[0], start: hertzAt(cutoffAngle(exactCurve(taper), peak) ?? edge) };
  return [keeps, say('note.exactRipple', 'Its exact ripple peaks at {peak}, which it keeps from {start} up.', ripple)];
}

function findTaper(problem: Problem, profile: Profile, form: TextbookForm, given?: number): Findings {
  const { z0, maxGamma, vswr } = problem;
  const isLengthGiven = given !== undefined;
  const isWithin = isWithinTolerance(problem);
  if (isWithin && (profile === 'klopfenstein' || !isLengthGiven)) return noNetwork();
  if (vswr > MAX_RATIO) return RATIO_TOO_HIGH;
  const tolerance = formatNumber(maxGamma, 3);
  if (maxGamma < 10 * ACCURACY)
    return {
      solutions: [],
      reason: say(
        'reason.pastAccuracy',
        'A taper is analysed to 1e-6, so |Γ| ≤ {tolerance} is past the limit. Loosen the tolerance to 1e-5 or more.',
        { tolerance },
      ),
    };

  // Stepping up or down by the same ratio gives the same |Γ|, so one search serves both real points.
  const ends = { kind: 'taper', zLoad: z0 * vswr, zSource: z0, length: 1 } as const;
  const limit = isLengthGiven ? maxGamma : maxGamma - ACCURACY;
  const ripple =
    profile === 'klopfenstein' && !isLengthGiven ? bestRipple(withProfile(ends, profile, limit), limit) : maxGamma;
  const shape = withProfile(ends, profile, ripple);
  const edge = cutoffAngle(exactCurve(shape), limit) ?? Infinity;
  const length = given ?? edge / TAU;
  if (length > MAX_LENGTH)
    return {
      solutions: [],
      reason: say(
        'reason.taperTooLong',
        'No taper of this profile within the limit of {most} λ keeps |Γ| ≤ {tolerance}. Loosen the tolerance, or try Klopfenstein’s profile.',
        { most: MAX_LENGTH, tolerance },
      ),
    };

  const solution = (zLoad: number): Solution => {
    const part = { ...shape, zLoad, length };
    return {
      pieces: [{ part, label: 'ℓ', found: ['length'], findsShortest: true }],
      passband: [edge / (TAU * length), Infinity],
      steps: () => stepsOf(part, edge, isLengthGiven),
      textbook: () => textbookTaper(problem, form, part, edge, isLengthGiven),
      nameAmongAlternatives: PROFILE_NAMES[profile],
      alternatives: () =>
        PROFILES.filter((other) => other !== profile).map((other) => ({
          name: PROFILE_NAMES[other],
          parts: [withProfile(part, other, maxGamma)],
        })),
    };
  };
  return {
    ...atRealPoints(problem, solution, isWithin ? [] : notesOn(problem, { ...shape, length }, edge, isLengthGiven)),
    requirement: {
      wording: sentencesOf([
        say(
          'brief.taper',
          'Design the shortest taper that keeps |Γ| ≤ {tolerance} on a real load, from the design frequency up.',
          { tolerance: formatNumber(maxGamma) },
        ),
        form.exerciseWording,
      ]),
    },
  };
}

export function solveTaper(options: TaperOptions & TextbookOptions): Outcome {
  const profile = oneOf('profile', options?.profile, PROFILES);
  const length =
    options?.length === undefined
      ? undefined
      : within('length', positive('length', options.length), 0, MAX_LENGTH, ' λ');
  return solve(options, (problem) => findTaper(problem, profile, textbookFormOf(options), length), {
    keepsValues: true,
  });
}

/** A line whose impedance changes smoothly from the load's to Z₀. */
export const taper = (options: TaperOptions): Result => resultOf(solveTaper(options));
