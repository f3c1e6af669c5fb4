// What a refused table leaves behind, so that somebody can choose its columns.
import { InputError } from '../../../../input-error.js';
import type { TablePreview } from '../../format.js';
import { statedUnit } from '../frequency.js';
import { isValue } from '../layout/body.js';
import { sampleOfFirstRows } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { writeChoice } from './columns-option.js';

const ROWS = 4;
const LONGEST_CELL = 60;

const previews = new WeakMap<InputError, TablePreview>();

const shortened = (cell: string): string => (cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell);

/** The frequency, if the table says which column it is and in what unit. */
function knownColumns(table: TextTable): string {
  const [index, rival] = table.frequencyIndices;
  const unit = index !== undefined && rival === undefined && statedUnit(table, index, sampleOfFirstRows(table));
  return writeChoice({ frequencies: unit ? [{ index, unit }] : [], roles: [] });
}

export function previewOf(table: TextTable, columns = knownColumns(table)): TablePreview {
  const rows = table.firstRows.filter(({ cells }) => cells.some(isValue)).slice(0, ROWS);
  // A separator at the end of each line makes no column.
  const width = table.headers.findLastIndex((header, index) => header || rows.some(({ cells }) => cells[index])) + 1;
  const headers = table.headers.slice(0, width).map(shortened);
  return {
    headers,
    firstRows: rows.map(({ cells }) => headers.map((_, index) => shortened(cells[index] ?? ''))),
    columns,
  };
}

/** Does the work. If that refuses the table, another choice of columns may help, so the error keeps a preview. */
export function offeringChoice<Result>(table: TextTable, work: () => Result, columns?: string): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !previews.has(error)) previews.set(error, previewOf(table, columns));
    throw error;
  }
}

/** The table behind a refusal that a choice of columns may mend. */
export const refusedTableOf = (error: unknown): TablePreview | undefined =>
  error instanceof InputError ? previews.get(error) : undefined;
