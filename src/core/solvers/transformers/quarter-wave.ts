import { line } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Outcome, Solution } from '../../problem/outcome.js';
import type { MatchOptions } from '../../problem/problem.js';
import { equation, step } from '../../steps/working.js';
import type { Result } from '../../types.js';
import { realPoints } from '../real-points.js';
import { resultOf, solve } from '../solve.js';

export const solveQuarterWave = (options: MatchOptions): Outcome =>
  solve(options, (problem) => ({
    solutions: realPoints(problem).map(({ name, lead, resistance, steps }): Solution => {
      const z1 = Math.sqrt(problem.z0 * resistance);
      return {
        name,
        pieces: [lead, { part: line(z1, 0.25), label: 'Z_1', found: ['z0'] }],
        steps: () => [
          ...steps(),
          step(
            say('step.geometricMean', 'A quarter wave of the geometric mean turns that into Z_0.'),
            [equation('Z_1 = sqrt(Z_0*Z_A)', z1, 'Ω')],
            'Z_1',
          ),
        ],
      };
    }),
  }));

/** A quarter wave of Z₁ = √(Z₀·Z_A), at the voltage maximum and at the minimum, where the impedance Z_A is real. */
export const quarterWave = (options: MatchOptions): Result => resultOf(solveQuarterWave(options));
