import { CONNECTIONS } from '../../parts/parts.js';
import { say, type Phrase } from '../../phrase.js';
import {
  withoutRepeats,
  type Findings,
  type Outcome,
  type Piece,
  type Problem,
  type Solution,
} from '../../problem/outcome.js';
import { ROUNDING, type MatchOptions } from '../../problem/problem.js';
import { equation, signOf, step } from '../../steps/working.js';
import type { Connection, Result } from '../../types.js';
import { targetCircle } from '../circles.js';
import { dual, dualOf, normalised, normalisedEquation, splitEquations, TERMS } from '../duality.js';
import { lumpedBranch, negligibleToZero } from '../lumped-branch.js';
import { resultOf, solve } from '../solve.js';
import { characterOf, HIGH_PASS, LOW_PASS, lowPassFirst } from './character.js';
import { lNetworksToSource } from './l-to-source.js';
import { roundingFor, type StockOptions } from './rounding.js';

export interface LNetworkOptions extends MatchOptions, StockOptions {}

const nameOf = (pieces: Piece[]): Phrase =>
  ({
    'low-pass': LOW_PASS,
    'high-pass': HIGH_PASS,
    mixed:
      pieces[0].part.kind === 'inductor'
        ? say('solution.twoInductors', 'two inductors')
        : say('solution.twoCapacitors', 'two capacitors'),
  })[characterOf(pieces)];

/** The design with a part in this `connection` at the load. The code is written for shunt, and series is its dual. */
function solution(problem: Problem, connection: Connection, sign: number): Solution {
  const near = TERMS[connection];
  const far = TERMS[dualOf(connection)];
  const load = normalised(problem, connection);
  const q = sign && sign * Math.sqrt((1 - load.re) / load.re);
  const added = [q * load.re - load.im, q];
  // If the load is on the g = 1 or r = 1 circle, the second part is left out. It keeps its subscript, so that the
  // labels differ.
  const branches = [connection, dualOf(connection)].map((where, index) => {
    const subscript = sign || index ? `_${index + 1}` : '';
    return lumpedBranch(problem, where, negligibleToZero(problem, added[index]), subscript, ['Z_0', problem.z0]);
  });
  const pieces = branches.map(({ piece }) => ({ ...piece, findsConnection: true }));
  return {
    pieces,
    steps: () => [
      step(
        dual(
          connection,
          say('step.shuntFirst', 'The load’s normalised conductance is not above 1, so a shunt part can come first.'),
          say('step.seriesFirst', 'The load’s normalised resistance is not above 1, so a series part can come first.'),
        ),
        [normalisedEquation(problem, connection), ...splitEquations(connection, `${near.y}_L`, load)],
      ),
      step(
        dual(
          connection,
          say('step.toUnitResistance', 'It must bring the admittance to the $r$ = 1 circle.'),
          say('step.toUnitConductance', 'It must bring the impedance to the $g$ = 1 circle.'),
        ),
        [
          equation(`Q = ${signOf(sign)}sqrt(1/${near.g} - 1)`, q),
          equation(`${near.b}_1 = Q*${near.g} - ${near.b}`, added[0]),
        ],
        pieces[0].label,
      ),
      branches[0].step(`${near.b}_1`),
      step(
        dual(
          connection,
          say('step.cancelQReactance', 'The impedance is now 1 − j$Q$. Cancel its reactance.'),
          say('step.cancelQSusceptance', 'The admittance is now 1 − j$Q$. Cancel its susceptance.'),
        ),
        [equation(`${far.b}_2 = Q`, q)],
        pieces[1].label,
      ),
      branches[1].step(`${far.b}_2`),
    ],
  };
}

/** The signs of Q that give a design with a part in this connection at the load. */
function signsFor(problem: Problem, connection: Connection): number[] {
  const isOnCircle = (which: Connection): boolean => Math.abs(normalised(problem, which).re - 1) < ROUNDING;
  const { re, im } = normalised(problem, connection);
  if (isOnCircle(connection)) return [0];
  if (re > 1) return [];
  // If the load is on the dual circle, one sign would only repeat that circle's one-part design.
  if (isOnCircle(dualOf(connection))) return [im > 0 ? -1 : 1];
  return [1, -1];
}

function findNetworks(problem: Problem): Findings {
  const toLine = (connection: Connection): Solution[] =>
    signsFor(problem, connection).map((sign) => solution(problem, connection, sign));
  const solutions = problem.source
    ? withoutRepeats(CONNECTIONS.flatMap((connection) => lNetworksToSource(problem, connection)))
    : CONNECTIONS.flatMap(toLine);
  return { solutions: lowPassFirst(solutions).map((one) => ({ ...one, name: nameOf(one.pieces) })) };
}

export const solveLNetwork = (options: LNetworkOptions): Outcome =>
  solve(options, findNetworks, {
    construction: (problem) => ({ guides: CONNECTIONS.map((connection) => targetCircle(problem, connection)) }),
    takesSource: true,
    finish: roundingFor(options),
  });

/** Two lumped parts: shunt at the load where g < 1, series at the load where r < 1. One part on either circle. */
export const lNetwork = (options: LNetworkOptions): Result => resultOf(solveLNetwork(options));
