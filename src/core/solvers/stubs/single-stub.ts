import { positive } from '../../input-error.js';
import { line, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import {
  shortestFirst,
  type MethodFindings,
  type Outcome,
  type Problem,
  type Solution,
} from '../../problem/outcome.js';
import { equation, lengthEquation, reflectionStep, ROTATION_SENTENCE, step } from '../../steps/working.js';
import type { Result } from '../../types.js';
import { targetCircle } from '../circles.js';
import { dual, TERMS } from '../duality.js';
import { resultOf, solve } from '../solve.js';
import { branch, branchStyleOf, type BranchStyle, type StubOptions } from './branch.js';
import { stubToTarget } from './stub-to-target.js';
import { unitPoint } from './unit-point.js';

export interface SingleStubOptions extends StubOptions {
  /** The impedance of the line from the load to the stub, in ohms. Default `z0`. */
  lineZ0?: number;
}

function solution(problem: Problem, style: BranchStyle, sign: number): Solution {
  const { load, z0 } = problem;
  const { connection } = style;
  const { b } = TERMS[connection];
  const choice = `${b} ${sign > 0 ? '>' : '<'} 0`;
  const { susceptance, distance, quarterTurn } = unitPoint(load, z0, connection, sign);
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
            'Twice in each half wave the admittance is 1 + j$b$. Take the point where {choice}.',
            { choice },
          ),
          say(
            'step.unitResistance',
            'Twice in each half wave the impedance is 1 + j$x$. Take the point where {choice}.',
            { choice },
          ),
        ),
        [equation(`${b} = ${sign > 0 ? '' : '-'}2*ρ/sqrt(1 - ρ^2)`, susceptance)],
        'd',
      ),
      step(ROTATION_SENTENCE, [lengthEquation(`d = (θ ${quarterTurn} + atan(${b}/2))/720°*λ`, distance)], 'd'),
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

export function solveSingleStub(options: SingleStubOptions): Outcome {
  const style = branchStyleOf(options);
  const { connection } = style;
  const ownZ0 = options?.lineZ0 === undefined ? undefined : positive('lineZ0', options.lineZ0);
  const find = (problem: Problem): MethodFindings => {
    const lineZ0 = ownZ0 ?? problem.z0;
    if (problem.source || lineZ0 !== problem.z0) return stubToTarget(problem, { ...style, lineZ0 });
    return { solutions: shortestFirst([1, -1].map((sign) => solution(problem, style, sign))) };
  };
  return solve(options, find, {
    construction: (problem) => ({
      guides: [targetCircle(problem, connection)],
      usesAdmittance: connection === 'shunt',
    }),
    takesSource: true,
  });
}

/** A line to where y = 1 + jb (or z = 1 + jx), then a stub, L or C that cancels the imaginary part. */
export const singleStub = (options: SingleStubOptions): Result => resultOf(solveSingleStub(options));
