// Step 4: the reading that the other columns confirm.
import { sum } from '../../../../math/lists.js';
import { rolesIn, type ColumnQuantity } from '../reading.js';
import { areMostly, POSSIBLE, STATED, USUAL } from './column.js';
import { areSameLoad } from './estimate.js';
import { contradictionsOf, type TestedReading } from './evidence.js';
import { hasBetterResistance } from './precision.js';

/** A column that is wrong in no more of its rows than this has typing errors, and is not another quantity. */
const FEW_ROWS = 0.25;

/** Of readings that agree, R and X come first, since they need no reference. */
const QUANTITIES: ColumnQuantity[] = ['impedance', 'reflection', 'admittance', 'parallel', 'normalised'];

function leastBy(readings: TestedReading[], ...measures: ((reading: TestedReading) => number)[]): TestedReading[] {
  return measures.reduce((remaining, measure) => {
    const least = Math.min(...remaining.map(measure));
    return remaining.filter((reading) => measure(reading) === least);
  }, readings);
}

const contradictedShare = (reading: TestedReading): number => sum(contradictionsOf(reading).map(({ wrong }) => wrong));
const isRefuted = (reading: TestedReading): boolean => contradictionsOf(reading).some(({ wrong }) => wrong > FEW_ROWS);

/** Decibels of the wrong sign give the same |Z| and X, but a negative resistance. */
const isActive = ({ estimates }: TestedReading): boolean =>
  areMostly(estimates, (estimate) => estimate !== undefined && estimate.impedance.re < 0);

/** Clear headers stand even against other columns, though with a warning. Anything less must agree with them. */
export const isAcceptable = (reading: TestedReading): boolean =>
  reading.doubt === STATED ||
  (!isRefuted(reading) && (reading.doubt === USUAL || (reading.isConfirmed && !isActive(reading))));

/**
 * Some readings are not the load, if there is another. A memory trace is an earlier sweep, the radiation resistance
 * leaves out the losses, and Z11 and Y11 do not end the other ports.
 */
function lastResort({ first }: TestedReading): number {
  const { label, matrix } = first.column.name;
  return /\b(mem|memory|radiation)\b/.test(label) ? 3 : [undefined, 'z', 'y'].indexOf(matrix);
}

/** The reading's own columns, and those that confirm it. For clear headers it is enough that a column agrees. */
function explainedBy(reading: TestedReading): Set<number> {
  const isClear = reading.doubt === STATED;
  const fits = reading.fits.filter(
    ({ confirms, meaning, differing }) => confirms || (isClear && meaning.doubt === STATED && !differing),
  );
  return new Set([...rolesIn(reading), ...fits.map(({ meaning }) => meaning)].map(({ index }) => index));
}

/** Of two readings that claim one column, the one that explains more columns wins, or else the less doubtful. */
function explainingMost(readings: TestedReading[]): TestedReading[] {
  const explained = readings.map(explainedBy);
  return readings.filter((reading, place) =>
    readings.every((rival, rivalPlace) => {
      if (!rolesIn(reading).some(({ index }) => explained[rivalPlace].has(index))) return true;
      const lead = explained[rivalPlace].size - explained[place].size;
      // Whether a reactance lacks its sign is for the numbers to settle, and not for the headers.
      return lead ? lead < 0 : Boolean(reading.sign) || rival.doubt >= reading.doubt;
    }),
  );
}

function agree(one: TestedReading, other: TestedReading): boolean {
  // The same quantity twice may be two loads that are written with few digits, and not one load that is rounded.
  const isAlike = one.first.quantity === other.first.quantity && one.first.part === other.first.part;
  return one.estimates.every((estimate, row) => {
    const rival = other.estimates[row];
    return !estimate || !rival || areSameLoad(estimate, rival, isAlike ? 0.02 : Infinity);
  });
}

const preferred = (readings: TestedReading[]): TestedReading[] =>
  leastBy(
    readings,
    ({ doubt }) => Math.max(doubt, USUAL),
    lastResort,
    ({ first }) => Number(first.column.name.quantity === 'unstated'),
    // An SWR has few digits where it matters, near a match.
    ({ first }) => Number(first.part === 'swr'),
    ({ first }) => QUANTITIES.indexOf(first.quantity),
    ({ first }) => Number(first.part !== 'real'),
  );

/** When every reading is contradicted, the likeliest cause is a reflection against some other reference. */
function withoutReflections(readings: TestedReading[]): TestedReading[] {
  const others = readings.filter(({ first }) => first.quantity !== 'reflection');
  return others.length ? others : readings;
}

/** The reading to take, or else the readings that the table cannot decide between. */
export function pickReading(readings: TestedReading[]): { winner?: TestedReading; rivals: TestedReading[] } {
  const acceptable = readings.filter(isAcceptable);
  if (!acceptable.length) return { rivals: leastBy(readings, ({ doubt }) => Math.max(doubt, POSSIBLE)) };

  const unrefuted = acceptable.filter((reading) => !isRefuted(reading));
  const considered = unrefuted.length ? unrefuted : withoutReflections(acceptable);
  const best = leastBy(considered, contradictedShare);
  const survivors = leastBy(explainingMost(best), lastResort);
  // Where all are contradicted, the warning will say so, and the plainest is taken.
  const remaining = survivors.every((reading) => contradictionsOf(reading).length) ? preferred(survivors) : survivors;
  const [leader] = remaining;
  if (!remaining.every((reading) => agree(leader, reading))) return { rivals: remaining };

  const isAsGood = (reading: TestedReading): boolean =>
    agree(leader, reading) && (contradictionsOf(leader).length > 0 || !contradictionsOf(reading).length);
  const agreeing = best.filter(isAsGood);
  const [plainest] = preferred(agreeing).sort((one, other) => one.first.index - other.first.index);
  const finer = agreeing.find((other) => other.doubt <= USUAL && hasBetterResistance(other, plainest));
  return { winner: finer ?? plainest, rivals: [] };
}
