// A length of the feed line, then a length of one other line whose impedance is given.
import { gammaOfVswr } from '../../analysis/mismatch.js';
import { positive } from '../../input-error.js';
import { arg, complex, reflectionOf, scale, TAU, ZERO } from '../../math/complex.js';
import { compact } from '../../math/lists.js';
import { line, withinHalfWave } from '../../parts/parts.js';
import { clausesOf, say, sentencesOf, verbatim, type Phrase } from '../../phrase.js';
import {
  shortestFirst,
  type Findings,
  type Guide,
  type MethodFindings,
  type Outcome,
  type Problem,
  type Solution,
} from '../../problem/outcome.js';
import { difference, type MatchOptions, type NearestOptions } from '../../problem/problem.js';
import { equation, lengthEquation, reflectionStep, ROTATION_SENTENCE, step } from '../../steps/working.js';
import { asVswr, formatApart, withDigits } from '../../text/apart.js';
import { formatOhms } from '../../text/format.js';
import type { Result } from '../../types.js';
import { alongLine } from '../duality.js';
import { resultOf, solve } from '../solve.js';

export interface SeriesSectionOptions extends MatchOptions, NearestOptions {
  /** The other line's impedance in ohms. Default 75, or 50 where `z0` is near 75. */
  sectionZ0?: number;
}

const COMMON_LINES: [ohms: number, name: Phrase][] = [
  [25, say('line.two50', 'two 50 Ω cables in parallel')],
  [37.5, say('line.two75', 'two 75 Ω cables in parallel')],
  [50, verbatim('RG-58, RG-213')],
  [75, verbatim('RG-59, RG-6, RG-11')],
  [93, verbatim('RG-62')],
  [125, verbatim('RG-63')],
  [300, say('line.twinLead', 'twin lead')],
  [400, say('line.window', 'window line, sold as 450 Ω')],
  [600, say('line.openWire', 'open-wire line')],
];

export const defaultSectionZ0 = (z0: number): number => (z0 > 62 && z0 < 90 ? 50 : 75);

/** The highest VSWR that a section of impedance `z1` can match, which it does at a quarter wavelength. */
const maxVswrOf = (z0: number, z1: number): number => Math.max(z1 / z0, z0 / z1) ** 2;

function guidesFor(z0: number, z1: number): Guide[] {
  const edge = { centre: ZERO, radius: gammaOfVswr(maxVswrOf(z0, z1)) };
  return [
    { label: say('guide.outOfReach', 'out of reach'), shaded: true, circles: [{ centre: ZERO, radius: 1 }, edge] },
    { label: say('guide.reach', 'reach'), circles: [edge] },
  ];
}

function outOfReach({ z0, vswr }: Problem, z1: number): Findings {
  const [own, reach] = formatApart(vswr, maxVswrOf(z0, z1), asVswr);
  const formatBound = (ohms: number): [string, string] => formatApart(ohms, z1, withDigits(4, formatOhms));
  const [[high], [low]] = [formatBound(z0 * Math.sqrt(vswr)), formatBound(z0 / Math.sqrt(vswr))];
  const reason = say(
    'reason.outOfReach',
    'A section of {section} reaches loads up to a VSWR of {reach}, and this one has {vswr}. It needs a line of at least {high}, or at most {low}.',
    {
      section: formatOhms(z1),
      reach,
      vswr: own,
      high,
      low,
    },
  );
  const suitable = COMMON_LINES.filter(([ohms]) => difference(maxVswrOf(z0, ohms), vswr) >= 0);
  const nearest = compact([suitable.find(([ohms]) => ohms > z0), suitable.findLast(([ohms]) => ohms < z0)]);
  if (nearest.length === 0)
    return {
      solutions: [],
      reason: sentencesOf([reason, say('reason.noUsualLine', 'No usual line will do: use a stub.')]),
    };
  const lines = clausesOf(
    nearest.map(([ohms, name]) => say('line.named', '{impedance} ({name})', { impedance: formatOhms(ohms), name })),
  );
  const [[value]] = nearest;
  return {
    solutions: [],
    reason: sentencesOf([reason, say('reason.usualLines', 'That could be {lines}.', { lines })]),
    remedy: {
      wording: say('remedy.section', 'Use {impedance}', { impedance: formatOhms(value) }),
      option: 'sectionZ0',
      value,
    },
  };
}

function solution(problem: Problem, z1: number, sine: number, isShort: boolean): Solution {
  const { z0, gamma } = problem;
  const angle = isShort ? Math.asin(sine) : Math.PI - Math.asin(sine);
  // The impedance that the section transforms into Z₀ is found by moving Z₀ backwards along the section.
  const needed = scale(alongLine(complex(z0 / z1), -angle / TAU), z1);
  const neededAngle = arg(reflectionOf(needed, z0));
  const distance = (arg(gamma) - neededAngle) / (2 * TAU);
  return {
    pieces: [
      { part: line(z0, withinHalfWave(distance)), label: 'd', found: ['length'], plane: 'Z_A' },
      { part: line(z1, angle / TAU), label: 'ℓ', found: ['length'] },
    ],
    steps: () => [
      reflectionStep(problem),
      step(
        say(
          'step.sectionReflects',
          'The section must reflect as much as the load does. That fixes sin βℓ, which has two angles in each half wave.',
        ),
        [
          equation('Z_1', z1, 'Ω'),
          equation('s = 2*ρ/(sqrt(1 - ρ^2)*abs(Z_1/Z_0 - Z_0/Z_1))', sine),
          equation(`βℓ = ${isShort ? '' : '180° - '}asin(s)`, angle, '°'),
          equation('ℓ = βℓ/360°*λ', angle / TAU, 'λ'),
        ],
        'ℓ',
      ),
      step(
        say(
          'step.backAlongSection',
          'Carry Z_0 back along the section, to find the impedance that it must end in, and the angle φ of its Γ.',
        ),
        [
          equation('Z_A = Z_1*(Z_0*cos(βℓ) - j*Z_1*sin(βℓ))/(Z_1*cos(βℓ) - j*Z_0*sin(βℓ))', needed, 'Ω'),
          equation('φ = arg((Z_A - Z_0)/(Z_A + Z_0))', neededAngle, '°'),
        ],
        'ℓ',
      ),
      step(ROTATION_SENTENCE, [lengthEquation('d = (θ - φ)/720°*λ', distance)], 'd'),
    ],
  };
}

function findLengths(problem: Problem, z1: number): MethodFindings {
  const { load, z0, vswr } = problem;
  const margin = difference(maxVswrOf(z0, z1), vswr);
  if (z1 === z0) return outOfReach(problem, z1);
  const quarterWave = solution(problem, z1, 1, true);
  const topology = { pieces: quarterWave.pieces, count: 2 };
  if (margin < 0) return { ...outOfReach(problem, z1), topology };
  const sine = Math.hypot(load.re - z0, load.im) / Math.sqrt(load.re * z0) / Math.abs(z1 / z0 - z0 / z1);
  const solutions = margin
    ? [true, false].map((isShort) => solution(problem, z1, Math.min(1, sine), isShort))
    : [quarterWave];
  return { solutions: shortestFirst(solutions), topology };
}

export function solveSeriesSection(options: SeriesSectionOptions): Outcome {
  const given = options?.sectionZ0 === undefined ? undefined : positive('sectionZ0', options.sectionZ0);
  const sectionFor = ({ z0 }: Problem): number => given ?? defaultSectionZ0(z0);
  return solve(options, (problem) => findLengths(problem, sectionFor(problem)), {
    construction: (problem) => ({ guides: guidesFor(problem.z0, sectionFor(problem)) }),
  });
}

/** A length of the feed line at the load, then a length of another. It reaches a VSWR of (Z₁/Z₀)², or of its inverse. */
export const seriesSection = (options: SeriesSectionOptions): Result => resultOf(solveSeriesSection(options));
