import { abs, OPEN, subtract } from '../../../complex.js';
import { say } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import type { LoadFile } from '../format.js';
import { MAX_COLUMNS } from '../limits.js';
import { startsAsNumber, type Row } from '../plain-text/cells.js';
import { numberReader, type ReadNumber } from '../plain-text/numbers.js';
import { Points } from '../points.js';
import { choosePort, onlyZerosWarning, portList } from '../ports.js';
import { excerpt, quotedList, refuseFile } from '../refusal.js';
import { FrequencyColumn } from './frequency.js';
import { entriesIn, headerWords } from './header-words.js';
import { converterToOhms } from './impedance.js';
import type { Table } from './table.js';
import { valueReader } from './trace-values.js';
import { bestTraces, headersOf, isLoad, portOf, type Trace } from './traces.js';

/** Two traces of the same load differ by no more than their rounding. */
const ROUNDING = 0.01;
/** No table repeats one load more often than this. */
const MOST_RIVALS = 4;

function refuseAmbiguous({ line }: Table, traces: Trace[]): never {
  refuseFile(
    say(
      'file.ambiguousColumns',
      'Line {line} is ambiguous: the columns {columns} can be read in more than one way. Keep only those of the load, named R and X, say.',
      { line, columns: quotedList(headersOf(traces)) },
    ),
  );
}

/** A bare "Re" and "Im" under a title that speaks only of S21 are that S21. */
function checkNotTransmission({ preamble }: Table): void {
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

/** A surplus number, or a gap between spaces, would shift the columns. */
function checkWidth({ headers, separator }: Table, { cells, line }: Row): void {
  const [needed, count] = [headers.length, cells.length];
  if (count > MAX_COLUMNS && cells.slice(MAX_COLUMNS).some(Boolean)) {
    refuseFile(
      say('file.tooManyColumns', 'Line {line} is over the limit of {limit} columns.', { line, limit: MAX_COLUMNS }),
    );
  }
  const isShifted = count > needed ? cells.slice(needed).some(startsAsNumber) : count < needed && separator === ' ';
  if (isShifted) {
    refuseFile(say('file.cellCount', 'Line {line} needs {needed} cells, but has {count}.', { line, needed, count }));
  }
}

function agree({ first }: Trace, one: Complex, other: Complex): boolean {
  const size = first.quantity === 'reflection' ? 1 : Math.min(abs(one), abs(other));
  return (one.re === other.re && one.im === other.im) || abs(subtract(one, other)) <= ROUNDING * size;
}

/** zmatch's own export leaves R empty at an exact open. A reflection of 1 beside it is an open against any reference. */
function openFinder(table: Table, traces: Trace[], readNumber: ReadNumber): (row: Row) => Complex | undefined {
  const reflection = traces.find(({ first }) => first.quantity === 'reflection' && first.part === 'real');
  const reflectionIn = reflection && valueReader(table, reflection, readNumber);
  return (row) => {
    const value = reflectionIn?.(row);
    return value?.re === 1 && Math.abs(value.im) < Number.EPSILON ? OPEN : undefined;
  };
}

/** Reads the best of the traces that hold the port's load. Those as good as it must agree with it. */
function readPort(table: Table, port: number): Points {
  const traces = table.traces.filter((trace) => isLoad(trace) && portOf(trace.first) === port);
  const best = bestTraces(traces);
  const [trace, ...rivals] = best;
  if (trace.isDoubtful || rivals.length > MOST_RIVALS) refuseAmbiguous(table, best);
  if (trace.first.quantity === 'unstated') checkNotTransmission(table);

  const points = new Points();
  const readNumber = numberReader(() => table.rows(), table.separator === ';');
  const frequency = new FrequencyColumn(table, readNumber);
  const valueIn = valueReader(table, trace, readNumber);
  const rivalReaders = rivals.map((rival) => valueReader(table, rival, readNumber));
  const toOhms = converterToOhms(table, trace, readNumber, points);
  const openIn = openFinder(table, traces, readNumber);
  const warnOfUnread = (line: number): void =>
    points.warn(say('file.unread', 'Line {line} and the rest of the file are not read.', { line }));

  let isAllZeros = true;
  for (const row of table.rows(warnOfUnread)) {
    checkWidth(table, row);
    const hertz = frequency.hertzIn(row);
    const value = valueIn(row);
    for (const rivalIn of rivalReaders) {
      const other = rivalIn(row);
      if (other && value && !agree(trace, value, other)) refuseAmbiguous(table, best);
    }
    if (value?.re || value?.im) isAllZeros = false;
    points.add(hertz, value ? toOhms(value, row) : openIn(row), row.line);
  }

  frequency.checkUnit(points);
  if (isAllZeros && table.traces.length > traces.length && trace.first.port) points.warn(onlyZerosWarning(port));
  return points;
}

const portsOf = ({ traces }: Table): number[] => traces.filter(isLoad).map(({ first }) => portOf(first));

/** A file may have a table for each port. Of those that hold the same port, the first is read. */
export function readTables(tables: Table[], wantedPort: number | undefined): LoadFile {
  const ports = portList(tables.flatMap(portsOf));
  const port = choosePort(ports, wantedPort);
  const [table] = tables.filter((candidate) => portsOf(candidate).includes(port));
  return readPort(table, port).finish(ports);
}
