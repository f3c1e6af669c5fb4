// Finds the reading of a table, by running steps 2 to 4 on the columns from step 1. read-table.ts has the overview.
import { portList } from '../../ports.js';
import { sampleOfFirstRows } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { rolesIn, type Reference } from '../reading.js';
import { candidatesOf, isLoad, type CandidateReading } from './candidates.js';
import { GUESSED, POSSIBLE, STATED, USUAL, type SampledTable } from './column.js';
import { subjectOf, testReading, type TestedReading } from './evidence.js';
import { withGuesses } from './guesses.js';
import { columnsOf } from './meanings.js';
import { isAcceptable, pickReading } from './pick-reading.js';
import { referenceFinder } from './reference.js';
import { checkNotTransmission, refuseAmbiguous } from './refusals.js';

/** Only this many of the least doubtful readings are tested. A table with more holds many loads, and is ambiguous. */
const MAX_READINGS = 150;
/** Guessing in a wider table would always give more than MAX_READINGS readings. */
const MAX_COLUMNS_TO_GUESS = 12;

const loadsOfTables = new WeakMap<TextTable, CandidateReading[]>();

/** The readings that the headers suggest, judged by the first rows alone. */
export function namedLoadsOf(table: TextTable): CandidateReading[] {
  const isNamed = (load: CandidateReading): boolean =>
    isLoad(load) &&
    rolesIn(load).every(
      ({ doubt, column: { name } }) => doubt < GUESSED && (name.quantity !== 'unstated' || name.isBare),
    );
  const loads = loadsOfTables.get(table) ?? candidatesOf(columnsOf(table, sampleOfFirstRows(table))).filter(isNamed);
  loadsOfTables.set(table, loads);
  return loads;
}

/** The ports that a table has loads for. Doubtful readings count only if there are no others. */
export function portsOf(table: TextTable): number[] {
  const loads = namedLoadsOf(table);
  const isPaired = ({ pairingDoubt, first, second }: CandidateReading): boolean =>
    pairingDoubt <= USUAL
      ? Math.max(first.doubt, second?.doubt ?? 0) < POSSIBLE
      : Boolean(first.column.name.port && first.column.name.port === second?.column.name.port);
  const likely = loads.filter(isPaired);
  return portList(loads.length ? (likely.length ? likely : loads).map(({ port }) => port) : [1]);
}

/** Makes the test for readings of one port. A reading is given the table's own reference, unless another is passed. */
export function readingTester(
  { table, sample, columns }: SampledTable,
  candidates: CandidateReading[],
  port: number,
): (load: CandidateReading, reference?: Reference) => TestedReading {
  const stated = candidates.filter((load) => isLoad(load) && load.port === port && load.doubt === STATED);
  const subjects = new Set(stated.map(subjectOf));
  const evidence = { sample, columns, subjects, defaultPort: portsOf(table).length === 1 ? port : 1 };
  const referenceOf = referenceFinder(table, columns, candidates);
  return (load, reference = referenceOf(load)) => testReading(load, reference, evidence);
}

function testedReadings(sampled: SampledTable, port: number): TestedReading[] {
  const candidates = candidatesOf(sampled.columns);
  const test = readingTester(sampled, candidates, port);
  const loads = candidates.filter((load) => isLoad(load) && load.port === port).slice(0, MAX_READINGS);
  return loads.map((load) => test(load));
}

/** Guesses from the values when the names give no reading. The result counts only if every candidate was tested. */
function readingByValues(sampled: SampledTable, port: number): TestedReading | undefined {
  if (sampled.columns.length > MAX_COLUMNS_TO_GUESS) return undefined;
  const readings = testedReadings({ ...sampled, columns: sampled.columns.map(withGuesses) }, port);
  return readings.length < MAX_READINGS ? pickReading(readings).winner : undefined;
}

/** Finds the reading of a port's load. It returns undefined if there is none, and refuses an ambiguous table. */
export function findReading(sampled: SampledTable, port: number): TestedReading | undefined {
  const { table } = sampled;
  const readings = testedReadings(sampled, port);
  const picked = pickReading(readings);
  const winner = readings.some(isAcceptable) ? picked.winner : readingByValues(sampled, port);
  if (!winner) return namedLoadsOf(table).length ? refuseAmbiguous(table, picked.tied) : undefined;

  if (rolesIn(winner).every(({ column }) => column.name.quantity === 'unstated')) checkNotTransmission(table);
  return winner;
}
