// Makes the preview of a table, and attaches it to an error so that a user can still choose the columns.
import { InputError } from '../../../../input-error.js';
import type { TablePreview } from '../../format.js';
import { shortened } from '../../refusal.js';
import { statedFrequencyUnit } from '../frequency.js';
import { isValue } from '../layout/body.js';
import { sampleOfFirstRows } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { writeChoice } from './columns-option.js';

const PREVIEW_ROWS = 4;
const previews = new WeakMap<InputError, TablePreview>();

/** The `columns` entry for the frequency, if the table says which column that is and in what unit. */
function knownColumns(table: TextTable): string {
  const [index, another] = table.frequencyIndices;
  const unit =
    index !== undefined && another === undefined && statedFrequencyUnit(table, index, sampleOfFirstRows(table));
  return writeChoice({ frequencies: unit ? [{ index, unit }] : [], roles: [] });
}

export function previewOf(table: TextTable, columns = knownColumns(table)): TablePreview {
  const rows = table.firstRows.filter(({ cells }) => cells.some(isValue)).slice(0, PREVIEW_ROWS);
  // A separator at the end of each line makes no column.
  const width = table.headers.findLastIndex((header, index) => header || rows.some(({ cells }) => cells[index])) + 1;
  const headers = table.headers.slice(0, width).map(shortened);
  return {
    headers,
    firstRows: rows.map(({ cells }) => headers.map((_, index) => shortened(cells[index] ?? ''))),
    columns,
  };
}

/** Runs `work`. If it refuses the table, another choice of columns may help, so a preview is attached to the error. */
export function offeringChoice<Result>(table: TextTable, work: () => Result, columns?: string): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError && !previews.has(error)) previews.set(error, previewOf(table, columns));
    throw error;
  }
}

/** The preview attached to an error, if a choice of columns may fix that error. */
export const refusedTableOf = (error: unknown): TablePreview | undefined =>
  error instanceof InputError ? previews.get(error) : undefined;
