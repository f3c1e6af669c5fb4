// Step 4: picks the reading that the other columns confirm.
import { sum } from '../../../../math/lists.js';
import { rolesIn, type ColumnQuantity } from '../reading.js';
import { areMostly, POSSIBLE, STATED, USUAL } from './column.js';
import { areSameLoad, type RowEstimate } from './estimate.js';
import { contradictionsOf, type TestedReading } from './evidence.js';

/** A column that is wrong in at most this fraction of its rows has typing errors. It is not another quantity. */
const FEW_ROWS = 0.25;

/** The order of preference among readings that agree. R and X come first, since they need no reference. */
const QUANTITIES: ColumnQuantity[] = ['impedance', 'reflection', 'admittance', 'parallel', 'normalised'];

/** Keeps the readings with the lowest first measure, then those of them with the lowest second measure, and so on. */
function lowestBy(readings: TestedReading[], ...measures: ((reading: TestedReading) => number)[]): TestedReading[] {
  return measures.reduce((remaining, measure) => {
    const min = Math.min(...remaining.map(measure));
    return remaining.filter((reading) => measure(reading) === min);
  }, readings);
}

const contradictedShare = (reading: TestedReading): number => sum(contradictionsOf(reading).map(({ wrong }) => wrong));
const isRefuted = (reading: TestedReading): boolean => contradictionsOf(reading).some(({ wrong }) => wrong > FEW_ROWS);

/** Decibels of the wrong sign give the same |Z| and X, but a negative resistance. */
const isActive = ({ estimates }: TestedReading): boolean =>
  areMostly(estimates, (estimate) => estimate !== undefined && estimate.impedance.re < 0);

/** Clear headers are accepted even if other columns disagree, with a warning. Any other reading must agree. */
export const isAcceptable = (reading: TestedReading): boolean =>
  reading.doubt === STATED ||
  (!isRefuted(reading) && (reading.doubt === USUAL || (reading.isConfirmed && !isActive(reading))));

/**
 * Ranks readings that are used only if there is no other (0 is a normal reading). A memory trace is an earlier sweep,
 * the radiation resistance leaves out the losses, and Z11 and Y11 do not terminate the other ports.
 */
function lastResortRank({ first }: TestedReading): number {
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
    readings.every((other, otherPlace) => {
      if (!rolesIn(reading).some(({ index }) => explained[otherPlace].has(index))) return true;
      const lead = explained[otherPlace].size - explained[place].size;
      // Whether a reactance lacks its sign is for the numbers to settle, and not for the headers.
      return lead ? lead < 0 : Boolean(reading.sign) || other.doubt >= reading.doubt;
    }),
  );
}

function agree(one: TestedReading, other: TestedReading): boolean {
  // The same quantity twice may be two loads that are written with few digits, and not one load that is rounded.
  const isAlike = one.first.quantity === other.first.quantity && one.first.part === other.first.part;
  return one.estimates.every((estimate, row) => {
    const otherEstimate = other.estimates[row];
    return !estimate || !otherEstimate || areSameLoad(estimate, otherEstimate, isAlike ? 0.02 : Infinity);
  });
}

const preferred = (readings: TestedReading[]): TestedReading[] =>
  lowestBy(
    readings,
    ({ doubt }) => Math.max(doubt, USUAL),
    lastResortRank,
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

/** A difference in resistance matters if it is more than this fraction. */
const RESISTANCE_MARGIN = 0.1;

/** The uncertainty of the resistance from the rounding of the last digits, in ohms. */
const resistanceRounding = ({ impedance, neighbours }: RowEstimate): number =>
  Math.max(...neighbours().map((near) => Math.abs(near.re - impedance.re)));

/**
 * Whether, in most rows, `fine` gives R precisely and rounding has spoiled it in `coarse`. Near the rim of the Smith
 * chart, for example, a return loss of 0.1 dB says almost nothing about R.
 */
function hasBetterResistance(fine: TestedReading, coarse: TestedReading): boolean {
  return areMostly(fine.estimates, (estimate, row) => {
    const other = coarse.estimates[row];
    if (!estimate || !other) return false;
    const margin = RESISTANCE_MARGIN * estimate.impedance.re;
    const isMoved = Math.abs(other.impedance.re - estimate.impedance.re) > margin;
    return isMoved && resistanceRounding(estimate) < margin && resistanceRounding(other) > margin;
  });
}

/** The reading to take, or else the readings that the table cannot decide between. */
export function pickReading(readings: TestedReading[]): { winner?: TestedReading; tied: TestedReading[] } {
  const acceptable = readings.filter(isAcceptable);
  if (!acceptable.length) return { tied: lowestBy(readings, ({ doubt }) => Math.max(doubt, POSSIBLE)) };

  const unrefuted = acceptable.filter((reading) => !isRefuted(reading));
  const considered = unrefuted.length ? unrefuted : withoutReflections(acceptable);
  const best = lowestBy(considered, contradictedShare);
  const survivors = lowestBy(explainingMost(best), lastResortRank);
  // If every reading is contradicted, the simplest is taken, and a warning will say so.
  const remaining = survivors.every((reading) => contradictionsOf(reading).length) ? preferred(survivors) : survivors;
  const [leader] = remaining;
  if (!remaining.every((reading) => agree(leader, reading))) return { tied: remaining };

  const isAsGood = (reading: TestedReading): boolean =>
    agree(leader, reading) && (contradictionsOf(leader).length > 0 || !contradictionsOf(reading).length);
  const agreeing = best.filter(isAsGood);
  const [plainest] = preferred(agreeing).sort((one, other) => one.first.index - other.first.index);
  const finer = agreeing.find((other) => other.doubt <= USUAL && hasBetterResistance(other, plainest));
  return { winner: finer ?? plainest, tied: [] };
}
