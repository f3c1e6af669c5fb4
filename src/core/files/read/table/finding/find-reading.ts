// The one rule: list what each column might mean, build the possible readings, test each against the other columns, and
// take the one that they confirm.
import { say } from '../../../../phrase.js';
import { portList } from '../../ports.js';
import { excerpt, quotedList, refuseFile } from '../../refusal.js';
import { sampleOfFirstRows, type RowSample } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { entriesIn, headerWords } from '../names/header-words.js';
import { rolesIn } from '../reading.js';
import { candidatesOf, isLoad, type CandidateReading } from './candidates.js';
import { GUESSED, POSSIBLE, STATED, USUAL, type Column } from './column.js';
import { subjectOf, testReading, type Evidence, type TestedReading } from './evidence.js';
import { withGuesses } from './guesses.js';
import { columnsOf } from './meanings.js';
import { referenceFinder } from './reference.js';
import { isAcceptable, pickReading } from './verdict.js';

/** The least doubtful are enough: a table with more than this holds many loads, and is ambiguous anyway. */
const MOST_READINGS = 150;
/** A wider table always has more readings by its values alone. */
const MOST_COLUMNS_TO_GUESS = 12;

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

/** A doubtful reading offers a port only if no other does. */
export function portsOf(table: TextTable): number[] {
  const loads = namedLoadsOf(table);
  const isPaired = ({ pairingDoubt, first, second }: CandidateReading): boolean =>
    pairingDoubt <= USUAL
      ? Math.max(first.doubt, second?.doubt ?? 0) < POSSIBLE
      : Boolean(first.column.name.port && first.column.name.port === second?.column.name.port);
  const likely = loads.filter(isPaired);
  return portList(loads.length ? (likely.length ? likely : loads).map(({ port }) => port) : [1]);
}

function refuseAmbiguous({ line, headers }: TextTable, rivals: TestedReading[]): never {
  const indices = new Set(rivals.flatMap((rival) => rolesIn(rival).map(({ index }) => index)));
  refuseFile(
    say(
      'file.ambiguousColumns',
      'Line {line} is ambiguous: the columns {columns} can be read in more than one way, and no other column settles it. Choose the columns to read.',
      { line, columns: quotedList(headers.filter((_, index) => indices.has(index))) },
    ),
  );
}

/** A bare "Re" and "Im" under a title that speaks only of S21 are that S21. */
function checkNotTransmission({ preamble }: TextTable): void {
  const named = preamble.flatMap(({ line, text, comment }) =>
    entriesIn(text + comment).map((entry) => ({ line, entry })),
  );
  if (!named.length || named.some(({ entry }) => headerWords(entry).entry?.isOwn)) return;
  const [{ line, entry }] = named;
  refuseFile(
    say('file.titledTransmission', 'Line {line} names {entry}, a transmission. Save the reflection, S11, as .s1p.', {
      line,
      entry: excerpt(entry),
    }),
  );
}

export function evidenceOf(
  table: TextTable,
  sample: RowSample,
  columns: Column[],
  candidates: CandidateReading[],
  port: number,
): Evidence {
  const stated = candidates.filter((load) => isLoad(load) && load.port === port && load.doubt === STATED);
  return {
    sample,
    columns,
    subjects: new Set(stated.map(subjectOf)),
    defaultPort: portsOf(table).length === 1 ? port : 1,
  };
}

function testedReadings(table: TextTable, sample: RowSample, columns: Column[], port: number): TestedReading[] {
  const candidates = candidatesOf(columns);
  const loads = candidates.filter((load) => isLoad(load) && load.port === port).slice(0, MOST_READINGS);
  const evidence = evidenceOf(table, sample, columns, candidates, port);
  const referenceOf = referenceFinder(table, columns, candidates);
  return loads.map((load) => testReading(load, referenceOf(load), evidence));
}

/** Where the names lead nowhere, the values may. Such a reading counts only if none of its rivals went untested. */
function readingByValues(
  table: TextTable,
  sample: RowSample,
  columns: Column[],
  port: number,
): TestedReading | undefined {
  if (columns.length > MOST_COLUMNS_TO_GUESS) return undefined;
  const readings = testedReadings(table, sample, columns.map(withGuesses), port);
  return readings.length < MOST_READINGS ? pickReading(readings).winner : undefined;
}

/** The reading of a port's load. It is nothing if the columns allow none, and a refusal if they allow several. */
export function findReading(
  table: TextTable,
  sample: RowSample,
  columns: Column[],
  port: number,
): TestedReading | undefined {
  const readings = testedReadings(table, sample, columns, port);
  const verdict = pickReading(readings);
  const winner = readings.some(isAcceptable) ? verdict.winner : readingByValues(table, sample, columns, port);
  if (!winner) return namedLoadsOf(table).length ? refuseAmbiguous(table, verdict.rivals) : undefined;

  if (rolesIn(winner).every(({ column }) => column.name.quantity === 'unstated')) checkNotTransmission(table);
  return winner;
}
