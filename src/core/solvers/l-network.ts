import { oneOf } from '../input-error.js';
import { partsOf, type Findings, type Outcome, type Piece, type Problem, type Solution } from '../outcome.js';
import { CONNECTIONS, isLumped } from '../parts.js';
import type { Connection, Lumped, Result } from '../types.js';
import { branch, normalised, normalisedEquation, splitEquations, TERMS, unitCircle } from './branch.js';
import { E_SERIES, preferredValue, type ESeries } from './e-series.js';
import { resultOf, ROUNDING, solve, type MatchOptions } from './problem.js';
import { equation, step } from './working.js';

export interface LNetworkOptions extends MatchOptions {
  /** Rounds each value to this series. Default `exact`. */
  eSeries?: ESeries;
}

const CHARACTERS = ['low-pass', 'high-pass', 'mixed'];

const dualOf = (connection: Connection): Connection => (connection === 'shunt' ? 'series' : 'shunt');

function characterOf(pieces: Piece[]): string {
  const passesLow = partsOf(pieces).map(
    (part) => isLumped(part) && (part.kind === 'inductor') === (part.connection === 'series'),
  );
  return CHARACTERS[passesLow.includes(false) ? (passesLow.includes(true) ? 2 : 1) : 0];
}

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
    .map(({ label, part }) => equation(label, part.value, part.kind === 'inductor' ? 'H' : 'F'));
  return {
    pieces,
    name: characterOf(pieces),
    steps: () => [
      step(`The load’s normalised ${near.real} is not above 1, so a ${connection} part can come first.`, [
        normalisedEquation(problem, connection),
        ...splitEquations(connection, `${near.y}_L`, load),
      ]),
      step(
        `It must bring the ${near.whole} to the ${far.g} = 1 circle.`,
        [
          equation(`Q = ${sign < 0 ? '-' : ''}sqrt(1/${near.g} - 1)`, q),
          equation(`${near.b}_1 = Q*${near.g} - ${near.b}`, added[0]),
        ],
        pieces[0].label,
      ),
      branches[0].step(`${near.b}_1`),
      step(
        `The ${far.whole} is now 1 − jQ. Cancel its ${far.imaginary}.`,
        [equation(`${far.b}_2 = Q`, q)],
        pieces[1].label,
      ),
      branches[1].step(`${far.b}_2`),
      ...(eSeries === 'exact' ? [] : [step(`Take the nearest ${eSeries} values.`, rounded)]),
    ],
  };
}

function findNetworks(problem: Problem, eSeries: ESeries): Findings {
  const isOnCircle = (connection: Connection): boolean => Math.abs(normalised(problem, connection).re - 1) < ROUNDING;
  const solutions = CONNECTIONS.flatMap((connection) => {
    const { re, im } = normalised(problem, connection);
    // On the other circle, one sign would only repeat that circle's one-part design.
    const signs = isOnCircle(connection)
      ? [0]
      : re > 1
        ? []
        : isOnCircle(dualOf(connection))
          ? [im > 0 ? -1 : 1]
          : [1, -1];
    return signs.map((sign) => solution(problem, connection, sign, eSeries));
  });
  const rank = ({ name = '' }: Solution): number => CHARACTERS.indexOf(name);
  return {
    solutions: solutions.sort((one, other) => rank(one) - rank(other)),
    note: eSeries === 'exact' ? undefined : `Values are rounded to ${eSeries}, so the match is no longer exact.`,
  };
}

export function solveLNetwork(options: LNetworkOptions): Outcome {
  const eSeries = oneOf('eSeries', options?.eSeries, E_SERIES);
  return solve(options, (problem) => findNetworks(problem, eSeries), { guides: CONNECTIONS.map(unitCircle) });
}

/** Two lumped parts: shunt at the load where g < 1, series at the load where r < 1. One part on either circle. */
export const lNetwork = (options: LNetworkOptions): Result => resultOf(solveLNetwork(options));
