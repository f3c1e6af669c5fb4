import { abs, complex, TAU } from '../../math/complex.js';
import { CONNECTIONS, line, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Findings, Guide, MethodFindings, Outcome, Piece, Problem, Step } from '../../problem/outcome.js';
import { difference, ROUNDING, type MatchOptions, type NearestOptions } from '../../problem/problem.js';
import { equation, lengthEquation, step } from '../../steps/working.js';
import type { Complex, Result } from '../../types.js';
import { targetCircle } from '../circles.js';
import { resultOf, solve } from '../solve.js';

/** The loads that one section cannot match: those outside both of the target's circles, or inside both. */
const unmatchableRegion = (problem: Problem): Guide => ({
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

/** `formula` is that of tan βℓ. It is absent if the tangent is infinite. */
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

/** If the load equals the source, a section of any impedance matches at some length. The simplest is a quarter wave. */
function sectionForEqualEnds(load: Complex): Findings {
  const sentence = say(
    'step.equalEnds',
    'The load is the same as the source. A quarter wave of their size turns one into the other’s conjugate.',
  );
  const equations = [equation('Z_1 = abs(Z_L)', abs(load), 'Ω'), equation('ℓ = λ/4', 0.25, 'λ')];
  return section(abs(load), 0.25, () => [step(sentence, equations, 'Z_1')]);
}

function findSectionToSource({ load }: Problem, source: Complex): Findings {
  const { re: r, im: x } = load;
  // The numerator of Z₁² changes sign where the two conductances are equal, and the denominator where the resistances
  // are.
  const numerator = difference(source.re * abs(load) ** 2, r * abs(source) ** 2);
  const denominator = difference(r, source.re);
  if (!numerator && !denominator) return sectionForEqualEnds(load);
  if (numerator * denominator <= 0)
    return {
      solutions: [],
      reason: say(
        'reason.oneSectionToSource',
        'One section needs a load with more resistance but less conductance than the source, or the other way round. For this one, no real, finite Z₁ exists. Use a single stub, or an L, Pi or T network.',
      ),
    };

  const z1 = Math.sqrt(numerator / denominator);
  const crossTerm = difference(source.re * x, r * source.im);
  const length = crossTerm ? Math.atan((-z1 * denominator) / crossTerm) / TAU : 0.25;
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
    lengthStep(length, crossTerm ? 'Z_1*(R_S - R)/(R_S*X - R*X_S)' : undefined),
  ]);
}

function findSectionToLine({ load: { re: r, im: x }, z0 }: Problem): Findings {
  // The numerator of Z₁² changes sign on the g = 1 circle, and the denominator on the r = 1 circle.
  const numerator = r * (z0 - r) - x * x;
  const denominator = (z0 - r) / z0;
  const isOnCircle = x !== 0 && Math.min(Math.abs(numerator) / (r * z0), Math.abs(denominator)) < ROUNDING;
  if (isOnCircle || numerator / denominator <= 0)
    return {
      solutions: [],
      reason: say(
        'reason.oneSection',
        'One section can match only a load inside the $r$ = 1 or the $g$ = 1 circle. For this one, no real, finite Z₁ exists. Use a quarter-wave transformer after a length of line, a stub, or an L-network.',
      ),
    };

  const z1 = Math.sqrt(numerator / denominator);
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

const findSection = (problem: Problem): MethodFindings => ({
  ...(problem.source ? findSectionToSource(problem, problem.source) : findSectionToLine(problem)),
  topology: { pieces: piecesOf(problem.z0, 0.25), count: 1 },
});

export const solveLineTransformer = (options: MatchOptions & NearestOptions): Outcome =>
  solve(options, findSection, {
    construction: (problem) => ({ guides: [unmatchableRegion(problem)] }),
    takesSource: true,
  });

/** One section at the load R + jX, with Z₁² = (Z₀R − R² − X²)/(1 − R/Z₀) and tan βℓ = Z₁(Z₀ − R)/(Z₀X). */
export const lineTransformer = (options: MatchOptions & NearestOptions): Result =>
  resultOf(solveLineTransformer(options));
