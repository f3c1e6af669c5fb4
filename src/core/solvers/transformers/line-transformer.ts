import { abs, complex, TAU } from '../../math/complex.js';
import { CONNECTIONS, line, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Findings, Guide, MethodFindings, Outcome, Piece, Problem, Step } from '../../problem/outcome.js';
import { difference, ROUNDING, type MatchOptions, type NearestOptions } from '../../problem/problem.js';
import { equation, lengthEquation, step } from '../../steps/working.js';
import type { Complex, Result } from '../../types.js';
import { targetCircle } from '../circles.js';
import { resultOf, solve } from '../solve.js';

/** Outside both of the target's circles, or inside both. */
const unmatchable = (problem: Problem): Guide => ({
  label: say('guide.noMatch', 'no match'),
  shaded: true,
  circles: [
    { centre: complex(0), radius: 1 },
    ...CONNECTIONS.flatMap((connection) => targetCircle(problem, connection).circles),
  ],
});

const splitStep = ({ re, im }: Complex): Step =>
  step(say('step.splitLoad', 'Split the load into its resistance and reactance.'), [
    equation('R = Re(Z_L)', re, 'Ω'),
    equation('X = Im(Z_L)', im, 'Ω'),
  ]);

/** `formula` gives the length, unless its tangent is infinite. */
const lengthStep = (length: number, formula?: string): Step =>
  step(
    formula
      ? say(
          'step.sectionAngle',
          'The real part then gives tan βℓ. Keep its sign: a negative angle needs a half wave more.',
        )
      : say('step.sectionIsQuarterWave', 'The real part then makes tan βℓ infinite: this is the quarter wave.'),
    [lengthEquation(formula ? `ℓ = atan(${formula})/360°*λ` : 'ℓ = λ/4', length)],
    'Z_1',
  );

const piecesOf = (z1: number, length: number): Piece[] => [
  { part: line(z1, withinHalfWave(length)), label: 'Z_1', found: ['z0', 'length'] },
];

const section = (z1: number, length: number, steps: () => Step[]): Findings => ({
  solutions: [{ pieces: piecesOf(z1, length), steps }],
});

/** Any section turns a load that equals the source into its conjugate, at some length. This one needs no tangent. */
function betweenEquals(load: Complex): Findings {
  const sentence = say(
    'step.equalEnds',
    'The load is the same as the source. A quarter wave of their size turns one into the other’s conjugate.',
  );
  const equations = [equation('Z_1 = abs(Z_L)', abs(load), 'Ω'), equation('ℓ = λ/4', 0.25, 'λ')];
  return section(abs(load), 0.25, () => [step(sentence, equations, 'Z_1')]);
}

function findSectionTo({ load }: Problem, source: Complex): Findings {
  const { re: r, im: x } = load;
  // The first changes sign where the two conductances are equal, the second where the resistances are.
  const top = difference(source.re * abs(load) ** 2, r * abs(source) ** 2);
  const bottom = difference(r, source.re);
  if (!top && !bottom) return betweenEquals(load);
  if (top * bottom <= 0)
    return {
      solutions: [],
      reason: say(
        'reason.oneSectionToSource',
        'One section needs a load with more resistance but less conductance than the source, or the other way round. For this one, no real, finite Z₁ exists. Use a single stub, or an L, Pi or T network.',
      ),
    };

  const z1 = Math.sqrt(top / bottom);
  const cross = difference(source.re * x, r * source.im);
  const length = cross ? Math.atan((-z1 * bottom) / cross) / TAU : 0.25;
  return section(z1, length, () => [
    splitStep(load),
    step(
      say(
        'step.sectionToSource',
        'Set the section’s input impedance equal to the source’s conjugate, R_S − jX_S. The real and imaginary parts together fix Z_1.',
      ),
      [
        equation('R_S = Re(Z_S)', source.re, 'Ω'),
        equation('X_S = Im(Z_S)', source.im, 'Ω'),
        equation('Z_1 = sqrt((R_S*(R^2 + X^2) - R*(R_S^2 + X_S^2))/(R - R_S))', z1, 'Ω'),
      ],
      'Z_1',
    ),
    lengthStep(length, cross ? 'Z_1*(R_S - R)/(R_S*X - R*X_S)' : undefined),
  ]);
}

function findSection({ load: { re: r, im: x }, z0 }: Problem): Findings {
  // The first changes sign on the g = 1 circle, the second on the r = 1 circle.
  const top = r * (z0 - r) - x * x;
  const bottom = (z0 - r) / z0;
  const isOnCircle = x !== 0 && Math.min(Math.abs(top) / (r * z0), Math.abs(bottom)) < ROUNDING;
  if (isOnCircle || top / bottom <= 0)
    return {
      solutions: [],
      reason: say(
        'reason.oneSection',
        'One section can match only a load inside the $r$ = 1 or the $g$ = 1 circle. For this one, no real, finite Z₁ exists. Use a quarter-wave transformer after a length of line, a stub, or an L-network.',
      ),
    };

  const z1 = Math.sqrt(top / bottom);
  const length = x ? Math.atan((z1 * (z0 - r)) / (z0 * x)) / TAU : 0.25;
  return section(z1, length, () => [
    splitStep(complex(r, x)),
    step(
      say(
        'step.sectionImpedance',
        'Set the section’s input impedance equal to Z_0. The real and imaginary parts together fix Z_1.',
      ),
      [equation('Z_1 = sqrt((Z_0*R - R^2 - X^2)/(1 - R/Z_0))', z1, 'Ω')],
      'Z_1',
    ),
    lengthStep(length, x ? 'Z_1*(Z_0 - R)/(Z_0*X)' : undefined),
  ]);
}

const findAnySection = (problem: Problem): MethodFindings => ({
  ...(problem.source ? findSectionTo(problem, problem.source) : findSection(problem)),
  topology: { pieces: piecesOf(problem.z0, 0.25), count: 1 },
});

export const solveLineTransformer = (options: MatchOptions & NearestOptions): Outcome =>
  solve(options, findAnySection, {
    construction: (problem) => ({ guides: [unmatchable(problem)] }),
    takesSource: true,
  });

/** One section at the load R + jX, with Z₁² = (Z₀R − R² − X²)/(1 − R/Z₀) and tan βℓ = Z₁(Z₀ − R)/(Z₀X). */
export const lineTransformer = (options: MatchOptions & NearestOptions): Result =>
  resultOf(solveLineTransformer(options));
