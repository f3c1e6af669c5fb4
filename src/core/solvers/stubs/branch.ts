// The stub options, and the stub (or L or C) that adds a given susceptance in shunt, or a given reactance in series.
import { oneOf, positive } from '../../input-error.js';
import { TAU } from '../../math/complex.js';
import { CONNECTIONS, withinHalfWave } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Problem } from '../../problem/outcome.js';
import type { MatchOptions, NearestOptions } from '../../problem/problem.js';
import { equation, lengthEquation, step } from '../../steps/working.js';
import type { Connection } from '../../types.js';
import { lumpedBranch, negligibleToZero, type SolvedBranch } from '../lumped-branch.js';

export type Termination = 'short' | 'open' | 'lumped';
const TERMINATIONS: readonly Termination[] = ['short', 'open', 'lumped'];

export interface StubOptions extends MatchOptions, NearestOptions {
  /** Default `shunt`. */
  connection?: Connection;
  /** Default `short`. `lumped` puts one L or C in the place of each stub. */
  termination?: Termination;
  /** The stubs' own impedance in ohms. Default: that of the line that they stand on. */
  stubZ0?: number;
}

/** The stub options, checked and with their defaults. */
export interface BranchStyle {
  connection: Connection;
  termination: Termination;
  stubZ0?: number;
  /** The impedance of the line that the branch is connected to, to which its value is normalised. Default `z0`. */
  lineZ0?: number;
}

export const branchStyleOf = (options: StubOptions): BranchStyle => ({
  connection: oneOf('connection', options?.connection, CONNECTIONS),
  termination: oneOf('termination', options?.termination, TERMINATIONS),
  stubZ0: options?.stubZ0 === undefined ? undefined : positive('stubZ0', options.stubZ0),
});

const SENTENCES = {
  shunt: {
    open: say('step.openShuntStub', 'An open stub’s susceptance goes as tan βℓ. Solve for its length.'),
    short: say('step.shortedShuntStub', 'A shorted stub’s susceptance goes as −cot βℓ. Solve for its length.'),
  },
  series: {
    open: say('step.openSeriesStub', 'An open stub’s reactance goes as −cot βℓ. Solve for its length.'),
    short: say('step.shortedSeriesStub', 'A shorted stub’s reactance goes as tan βℓ. Solve for its length.'),
  },
};

/** The symbol for the impedance of the line that a stub is connected to. */
export const lineSymbol = ({ z0 }: Problem, lineZ0: number): string => (lineZ0 === z0 ? 'Z_0' : 'Z_c');

/** The branch that adds the normalised susceptance or reactance `value`. */
export function branch(problem: Problem, style: BranchStyle, value: number, subscript = ''): SolvedBranch {
  const { connection, termination, lineZ0 = problem.z0, stubZ0 = lineZ0 } = style;
  const Z = lineSymbol(problem, lineZ0);
  const added = negligibleToZero(problem, value);
  if (termination === 'lumped') return lumpedBranch(problem, connection, added, subscript, [Z, lineZ0]);

  // An open stub in shunt and a shorted one in series add tan βℓ. The other two add −cot βℓ = tan(βℓ − 90°).
  const isShunt = connection === 'shunt';
  const addsTangent = isShunt === (termination === 'open');
  const tangent = added * (isShunt ? stubZ0 / lineZ0 : lineZ0 / stubZ0);
  const unwrapped = (addsTangent ? Math.atan(tangent) : Math.atan2(1, -tangent)) / TAU;
  const label = `ℓ${subscript}`;
  return {
    piece: {
      part: { kind: 'stub', connection, termination, z0: stubZ0, length: withinHalfWave(unwrapped) },
      label,
      found: ['length'],
    },
    step(b) {
      const hasOwnZ0 = stubZ0 !== lineZ0;
      const scaled = isShunt ? `${b}*Z_stub/${Z}` : `${b}*${Z}/Z_stub`;
      const arctangent = `atan(${hasOwnZ0 ? scaled : b})`;
      const angle = addsTangent ? arctangent : `(${arctangent} + 90°)`;
      return step(
        SENTENCES[connection][termination],
        [
          ...(hasOwnZ0 ? [equation('Z_stub', stubZ0, 'Ω')] : []),
          lengthEquation(`${label} = ${angle}/360°*λ`, unwrapped),
        ],
        label,
      );
    },
  };
}
