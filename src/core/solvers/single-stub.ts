import { arg, TAU } from '../complex.js';
import type { Outcome, Problem, Solution } from '../outcome.js';
import { line, withinHalfWave } from '../parts.js';
import { say } from '../phrase.js';
import type { Result } from '../types.js';
import { branch, dual, styleOf, TERMS, unitCircle, type BranchStyle, type StubOptions } from './branch.js';
import { resultOf, shortestFirst, solve } from './problem.js';
import { equation, lengthEquation, reflectionStep, step } from './working.js';

function solution(problem: Problem, style: BranchStyle, sign: number): Solution {
  const { load, z0, gamma } = problem;
  const { connection } = style;
  const { b } = TERMS[connection];
  const choice = `${b} ${sign > 0 ? '>' : '<'} 0`;
  // This is ±2|Γ|/√(1 − |Γ|²), in a form that keeps its precision as |Γ| nears 1.
  const susceptance = (sign * Math.hypot(load.re - z0, load.im)) / Math.sqrt(load.re * z0);
  const quarterTurns = connection === 'shunt' ? sign : -sign;
  const distance = (arg(gamma) + (quarterTurns * Math.PI) / 2 + Math.atan(susceptance / 2)) / (2 * TAU);
  const stub = branch(problem, style, -susceptance);
  return {
    pieces: [{ part: line(z0, withinHalfWave(distance)), label: 'd', found: ['length'] }, stub.piece],
    steps: () => [
      reflectionStep(problem),
      step(
        dual(
          connection,
          say(
            'step.unitConductance',
            'Twice in each half wave the admittance is 1 + jb. Take the point where {choice}.',
            { choice },
          ),
          say(
            'step.unitResistance',
            'Twice in each half wave the impedance is 1 + jx. Take the point where {choice}.',
            { choice },
          ),
        ),
        [equation(`${b} = ${sign > 0 ? '' : '-'}2*ρ/sqrt(1 - ρ^2)`, susceptance)],
        'd',
      ),
      step(
        say('step.turnToStub', 'Γ turns 720° a wavelength toward the source. Find how far it must turn.'),
        [lengthEquation(`d = (θ ${quarterTurns > 0 ? '+' : '-'} 90° + atan(${b}/2))/720°*λ`, distance)],
        'd',
      ),
      step(
        dual(
          connection,
          say('step.cancelSusceptance', 'Cancel the susceptance that is left.'),
          say('step.cancelReactance', 'Cancel the reactance that is left.'),
        ),
        [equation(`${b}_s = -${b}`, -susceptance)],
        stub.piece.label,
      ),
      stub.step(`${b}_s`),
    ],
  };
}

export function solveSingleStub(options: StubOptions): Outcome {
  const style = styleOf(options);
  return solve(
    options,
    (problem) => ({ solutions: shortestFirst([1, -1].map((sign) => solution(problem, style, sign))) }),
    {
      guides: [unitCircle(style.connection)],
      usesAdmittance: style.connection === 'shunt',
    },
  );
}

/** A line to where y = 1 + jb (or z = 1 + jx), then a stub, L or C that cancels the imaginary part. */
export const singleStub = (options: StubOptions): Result => resultOf(solveSingleStub(options));
