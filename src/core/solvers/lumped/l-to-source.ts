// An L-network between a complex load and a complex source.
import { say } from '../../phrase.js';
import type { Problem, Solution, Step } from '../../problem/outcome.js';
import { difference } from '../../problem/problem.js';
import { equation, signOf, step } from '../../steps/working.js';
import type { Connection } from '../../types.js';
import { dual, dualOf } from '../duality.js';
import { lumpedBranch } from '../lumped-branch.js';
import { addedAt, endOf, SYMBOLS } from './ends.js';

/** The designs with a part in this `connection` at the load. The code is written for shunt, and series is its dual. */
export function lNetworksToSource(problem: Problem, connection: Connection): Solution[] {
  const other = dualOf(connection);
  const [near, far] = [SYMBOLS[connection], SYMBOLS[other]];
  const ends = [endOf(problem, 'L', connection), endOf(problem, 'S', other)];
  const qSquared = difference(1 / (ends[0].re * ends[1].re), 1);
  if (qSquared < 0) return [];
  return [1, -1].map((sign) => {
    const q = sign * Math.sqrt(qSquared);
    const added = ends.map((end) => addedAt(end, q));
    const branches = [connection, other].map((where, index) =>
      lumpedBranch(problem, where, added[index], `_${index + 1}`),
    );
    const pieces = branches.map(({ piece }) => ({ ...piece, findsConnection: true }));
    const steps = (): Step[] => [
      step(
        dual(
          connection,
          say(
            'step.shuntAtLoad',
            'The shunt part meets the load’s admittance, and the series part the source’s impedance.',
          ),
          say(
            'step.seriesAtLoad',
            'The series part meets the load’s impedance, and the shunt part the source’s admittance.',
          ),
        ),
        ends.flatMap(({ equations }) => equations),
      ),
      step(
        dual(
          connection,
          say('step.toSourceResistance', 'The first part must make the resistance equal to the source’s.'),
          say('step.toSourceConductance', 'The first part must make the conductance equal to the source’s.'),
        ),
        [
          equation(`Q = ${signOf(sign)}sqrt(1/(${near.G}_L*${far.G}_S) - 1)`, q),
          equation(`${near.B}_1 = Q*${near.G}_L - ${near.B}_L`, added[0], near.unit),
        ],
        pieces[0].label,
      ),
      branches[0].step(`${near.B}_1`),
      step(
        dual(
          connection,
          say(
            'step.cancelBothReactances',
            'The impedance is now R_S(1 − j$Q$). Cancel its reactance, and the source’s too.',
          ),
          say(
            'step.cancelBothSusceptances',
            'The admittance is now G_S(1 − j$Q$). Cancel its susceptance, and the source’s too.',
          ),
        ),
        [equation(`${far.B}_2 = Q*${far.G}_S - ${far.B}_S`, added[1], far.unit)],
        pieces[1].label,
      ),
      branches[1].step(`${far.B}_2`),
    ];
    return { pieces, steps };
  });
}
