// A sample of rows from all over a table, on which its possible readings are tested.
import { say } from '../../../../phrase.js';
import { MAX_COLUMNS } from '../../limits.js';
import { startsAsNumber, type TextRow } from '../../plain-text/cells.js';
import { numberReaders, type ReadNumber } from '../../plain-text/numbers.js';
import { checkPointCount } from '../../points.js';
import { refuseFile } from '../../refusal.js';
import { isValue } from './body.js';
import type { TextTable } from './table.js';

/** A wide table has more readings to try, and gets fewer rows. */
const maxRowsOf = ({ headers }: TextTable): number => Math.max(16, Math.min(256, 2048 / headers.length));
const UNIT = /(?<=[\d)]) ?(ω|ohms?|s|°|deg|db)$/i;

/** A load with its minus sign after the number is refused, but such a column can still contradict another. */
const MINUS_AT_END = /^([\d.,]+)-$/;

export interface RowSample {
  /** The rows are evenly spread from the first to the last. Rows that have lost a cell are left out. */
  rows: TextRow[];
  /** Refuses a cell that is not a number. */
  readNumber: ReadNumber;
  /** Returns NaN for a cell that is not a number. A unit after the number is ignored. */
  numberIn(cell: string | undefined): number;
  /** Whether the row lacks a cell, so that those after the gap may stand in the wrong columns. */
  hasLostCell(row: TextRow): boolean;
}

/** Refuses a row whose columns may have shifted: it has an extra number, or it is short and separated by spaces. */
function checkWidth({ headers, separator }: TextTable, { cells, line }: TextRow): void {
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

/** Keeps evenly spaced rows, doubling the spacing whenever there are too many. It also checks every row's width. */
function spreadRows(table: TextTable, rows: Iterable<TextRow>): TextRow[] {
  const trimmed = ({ line, cells }: TextRow): TextRow => ({ line, cells: cells.slice(0, MAX_COLUMNS + 1) });
  const maxRows = maxRowsOf(table);
  let kept: TextRow[] = [];
  let last: TextRow | undefined;
  let [count, stride] = [0, 1];
  for (const row of rows) {
    checkWidth(table, row);
    checkPointCount(count + 1);
    last = count++ % stride ? row : undefined;
    if (!last) kept.push(trimmed(row));
    if (kept.length > maxRows) {
      kept = kept.filter((_, place) => place % 2 === 0);
      stride *= 2;
    }
  }
  return last ? [...kept, trimmed(last)] : kept;
}

/** A row may leave out a note at its end. It has lost a cell if it is short and lacks the last number too. */
function lostCellFinder(rows: TextRow[]): RowSample['hasLostCell'] {
  const median = (counts: number[]): number => counts.sort((one, other) => one - other)[counts.length >> 1];
  const width = median(rows.map(({ cells }) => cells.length));
  const lastNumber = median(rows.map(({ cells }) => cells.findLastIndex(isValue)));
  return ({ cells }) => cells.length < width && !isValue(cells[lastNumber] ?? '');
}

function sampleFrom(rows: TextRow[], allRows: () => Iterable<TextRow>, separator: string): RowSample {
  const { strict, lenient } = numberReaders(allRows, separator === ';');
  const hasLostCell = lostCellFinder(rows);
  return {
    rows: rows.filter((row) => !hasLostCell(row)),
    readNumber: strict,
    numberIn: (cell = '') => lenient(/\d$/.test(cell) ? cell : cell.replace(UNIT, '').replace(MINUS_AT_END, '-$1')),
    hasLostCell,
  };
}

export function sampleOf(table: TextTable, frequencyIndex?: number): RowSample {
  const rows = (): Iterable<TextRow> => table.rows(undefined, frequencyIndex);
  return sampleFrom(spreadRows(table, rows()), rows, table.separator);
}

/** A sample of the first rows only. It is quick to take, and enough to tell a table from a title. */
export const sampleOfFirstRows = ({ firstRows, separator }: TextTable): RowSample =>
  sampleFrom(firstRows, () => firstRows, separator);
