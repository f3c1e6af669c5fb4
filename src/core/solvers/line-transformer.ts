import { complex, TAU } from '../complex.js';
import type { Findings, Guide, Outcome, Problem } from '../outcome.js';
import { CONNECTIONS, line, withinHalfWave } from '../parts.js';
import { say } from '../phrase.js';
import type { Result } from '../types.js';
import { constantCircle } from './branch.js';
import { resultOf, ROUNDING, solve, type MatchOptions } from './problem.js';
import { equation, lengthEquation, step } from './working.js';

const UNMATCHABLE: Guide = {
  label: say('guide.noMatch', 'no match'),
  shaded: true,
  circles: [{ centre: complex(0), radius: 1 }, ...CONNECTIONS.map((connection) => constantCircle(connection, 1))],
};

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
        'One section can match only a load inside the r = 1 or the g = 1 circle. For this one, no real, finite Z₁ exists. Use a quarter-wave transformer after a length of line, a stub, or an L-network.',
      ),
    };

  const z1 = Math.sqrt(top / bottom);
  const length = x ? Math.atan((z1 * (z0 - r)) / (z0 * x)) / TAU : 0.25;
  return {
    solutions: [
      {
        pieces: [{ part: line(z1, withinHalfWave(length)), label: 'Z_1', found: ['z0', 'length'] }],
        steps: () => [
          step(say('step.splitLoad', 'Split the load into its resistance and reactance.'), [
            equation('R = Re(Z_L)', r, 'Ω'),
            equation('X = Im(Z_L)', x, 'Ω'),
          ]),
          step(
            say(
              'step.sectionImpedance',
              'Set the section’s input impedance equal to Z_0. The real and imaginary parts together fix Z_1.',
            ),
            [equation('Z_1 = sqrt((Z_0*R - R^2 - X^2)/(1 - R/Z_0))', z1, 'Ω')],
            'Z_1',
          ),
          step(
            x
              ? say(
                  'step.sectionAngle',
                  'The real part then gives tan βℓ. Keep its sign: a negative angle needs a half wave more.',
                )
              : say('step.sectionIsQuarterWave', 'With no reactance, tan βℓ is infinite: this is the quarter wave.'),
            [lengthEquation(x ? 'ℓ = atan(Z_1*(Z_0 - R)/(Z_0*X))/360°*λ' : 'ℓ = λ/4', length)],
            'Z_1',
          ),
        ],
      },
    ],
  };
}

export const solveLineTransformer = (options: MatchOptions): Outcome =>
  solve(options, findSection, { guides: [UNMATCHABLE] });

/** One section at the load R + jX, with Z₁² = (Z₀R − R² − X²)/(1 − R/Z₀) and tan βℓ = Z₁(Z₀ − R)/(Z₀X). */
export const lineTransformer = (options: MatchOptions): Result => resultOf(solveLineTransformer(options));
