import { vswrOf } from '../analysis/mismatch.js';
import { response } from '../analysis/sweep.js';
import { abs } from '../complex.js';
import { oneOf } from '../input-error.js';
import { designOf, partsOf, type Findings, type Outcome, type Piece, type Problem, type Solution } from '../outcome.js';
import { CONNECTIONS, isLumped, measureOf } from '../parts.js';
import { say, type Phrase } from '../phrase.js';
import { formatVswr } from '../text/format.js';
import type { Connection, Lumped, Part, Result } from '../types.js';
import { branch, dual, normalised, normalisedEquation, splitEquations, TERMS, unitCircle } from './branch.js';
import { E_SERIES, preferredValue, type ESeries } from './e-series.js';
import { resultOf, ROUNDING, solve, type MatchOptions } from './problem.js';
import { equation, step } from './working.js';

export interface LNetworkOptions extends MatchOptions {
  /** Rounds each value to this series. Default `exact`. */
  eSeries?: ESeries;
}

/** In the order in which the designs are listed. */
const CHARACTERS = ['low-pass', 'high-pass', 'alike'] as const;

const dualOf = (connection: Connection): Connection => (connection === 'shunt' ? 'series' : 'shunt');

function characterOf(pieces: Piece[]): (typeof CHARACTERS)[number] {
  const passesLow = (part: Part): boolean =>
    isLumped(part) && (part.kind === 'inductor') === (part.connection === 'series');
  if (partsOf(pieces).every(passesLow)) return 'low-pass';
  return partsOf(pieces).some(passesLow) ? 'alike' : 'high-pass';
}

const nameOf = (pieces: Piece[]): Phrase =>
  ({
    'low-pass': say('solution.lowPass', 'low-pass'),
    'high-pass': say('solution.highPass', 'high-pass'),
    alike:
      pieces[0].part.kind === 'inductor'
        ? say('solution.twoInductors', 'two inductors')
        : say('solution.twoCapacitors', 'two capacitors'),
  })[characterOf(pieces)];

/** The design with a part in this `connection` at the load. Written for shunt; series is its dual. */
function solution(problem: Problem, connection: Connection, sign: number, eSeries: ESeries): Solution {
  const near = TERMS[connection];
  const far = TERMS[dualOf(connection)];
  const load = normalised(problem, connection);
  const q = sign && sign * Math.sqrt((1 - load.re) / load.re);
  const added = [q * load.re - load.im, q];
  // On a circle the second part is left out. It keeps its subscript, so that no two labels are the same.
  const branches = [connection, dualOf(connection)].map((where, index) =>
    branch(problem, { connection: where, termination: 'lumped' }, added[index], sign || index ? `_${index + 1}` : ''),
  );
  const pieces = branches.map(({ piece }) => {
    const part = piece.part as Lumped;
    return { ...piece, part: { ...part, value: preferredValue(part.value, eSeries) }, findsConnection: true };
  });
  const rounded = pieces
    .filter(({ part }) => part.value > 0)
    .map(({ label, part }) => equation(label, part.value, measureOf(part, 'value').unit));
  return {
    pieces,
    name: nameOf(pieces),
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
          say('step.toUnitResistance', 'It must bring the admittance to the r = 1 circle.'),
          say('step.toUnitConductance', 'It must bring the impedance to the g = 1 circle.'),
        ),
        [
          equation(`Q = ${sign < 0 ? '-' : ''}sqrt(1/${near.g} - 1)`, q),
          equation(`${near.b}_1 = Q*${near.g} - ${near.b}`, added[0]),
        ],
        pieces[0].label,
      ),
      branches[0].step(`${near.b}_1`),
      step(
        dual(
          connection,
          say('step.cancelQReactance', 'The impedance is now 1 − jQ. Cancel its reactance.'),
          say('step.cancelQSusceptance', 'The admittance is now 1 − jQ. Cancel its susceptance.'),
        ),
        [equation(`${far.b}_2 = Q`, q)],
        pieces[1].label,
      ),
      branches[1].step(`${far.b}_2`),
      ...(eSeries === 'exact'
        ? []
        : [step(say('step.nearestValues', 'Take the nearest {series} values.', { series: eSeries }), rounded)]),
    ],
  };
}

/** The signs of Q that give a design with a part in this connection at the load. */
function signsFor(problem: Problem, connection: Connection): number[] {
  const isOnCircle = (which: Connection): boolean => Math.abs(normalised(problem, which).re - 1) < ROUNDING;
  const { re, im } = normalised(problem, connection);
  if (isOnCircle(connection)) return [0];
  if (re > 1) return [];
  // On the other circle, one sign would only repeat that circle's one-part design.
  if (isOnCircle(dualOf(connection))) return [im > 0 ? -1 : 1];
  return [1, -1];
}

function roundingNote(problem: Problem, solutions: Solution[], series: ESeries): Phrase {
  const gammaOf = ({ pieces }: Solution): number =>
    abs(response(designOf(problem, pieces), problem.load)(problem.frequency));
  const gamma = Math.min(...solutions.map(gammaOf));
  const values = { series, vswr: formatVswr(vswrOf(gamma)) };
  return gamma <= problem.maxGamma
    ? say('note.rounded', 'With values rounded to {series}, the best of these has a VSWR of {vswr}.', values)
    : say(
        'note.roundedPastTolerance',
        'With values rounded to {series}, none of these keeps the tolerance: the best has a VSWR of {vswr}. This load needs closer values, or parts that can be trimmed.',
        values,
      );
}

function findNetworks(problem: Problem, eSeries: ESeries): Findings {
  const rank = ({ pieces }: Solution): number => CHARACTERS.indexOf(characterOf(pieces));
  const solutions = CONNECTIONS.flatMap((connection) =>
    signsFor(problem, connection).map((sign) => solution(problem, connection, sign, eSeries)),
  ).sort((one, other) => rank(one) - rank(other));
  return { solutions, notes: eSeries === 'exact' ? [] : [roundingNote(problem, solutions, eSeries)] };
}

export function solveLNetwork(options: LNetworkOptions): Outcome {
  const eSeries = oneOf('eSeries', options?.eSeries, E_SERIES);
  return solve(options, (problem) => findNetworks(problem, eSeries), { guides: CONNECTIONS.map(unitCircle) });
}

/** Two lumped parts: shunt at the load where g < 1, series at the load where r < 1. One part on either circle. */
export const lNetwork = (options: LNetworkOptions): Result => resultOf(solveLNetwork(options));
