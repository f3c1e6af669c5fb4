// CSV, TSV and cells pasted from a spreadsheet.
import type { FileFormat } from '../format.js';
import { startsAsNumber } from '../plain-text/cells.js';
import { findFirstBlock, type TextFile } from '../plain-text/text-file.js';
import { namedLoadsOf } from '../table/finding/find-reading.js';
import { tablesIn, tablesInComments, tableWithoutFrequency } from '../table/layout/header.js';
import type { TextTable } from '../table/layout/table.js';
import { readTables } from '../table/read-table.js';
import { refuseUnrecognised, timeSweepLine } from '../unrecognised.js';

const namesItsPorts = (table: TextTable): boolean => namedLoadsOf(table).some(({ first }) => first.column.name.port);

/** Tells a real header from a title that happens to name a frequency, R and X. */
const standsAboveNumbers = ({ firstRows, frequencyIndices }: TextTable): boolean =>
  startsAsNumber(firstRows.at(0)?.cells[frequencyIndices[0]]);

function withLoads(tables: TextTable[]): TextTable[] {
  const candidates = tables.filter((candidate) => namedLoadsOf(candidate).length);
  const [first, ...later] = candidates.slice(Math.max(0, candidates.findIndex(standsAboveNumbers)));
  // A later header counts as another table only if it names its ports. Otherwise it may be a line of the first table.
  return first ? [first, ...later.filter(namesItsPorts)] : [];
}

const formatOf = (findTables: (file: TextFile) => TextTable[]): FileFormat => ({
  recognises: (file) => withLoads(findTables(file)).length > 0,
  read: (file, port, columns) => readTables(withLoads(findTables(file)), port, columns),
});

export const table = formatOf(tablesIn);

/** Touchstone files also name their columns in a `!` comment, so this format must be tried after Touchstone. */
export const tableWithHeaderInComment = formatOf(tablesInComments);

/** The nearest header above the numbers, unless it is a setting such as "Stop Frequency,200000000,Hz". */
function headerOf(file: TextFile): TextTable | undefined {
  const block = findFirstBlock(file);
  const isHeader = ({ line, headers }: TextTable): boolean =>
    line < (block?.firstRow.line ?? Infinity) &&
    headers.length > 1 &&
    !headers.some((header) => /^[-+.]?\d[\d.,e+-]* ?([kmg]?hz)?$/i.test(header));
  const fitsRows = ({ line, headers }: TextTable): boolean =>
    !block || line === block.above?.line || headers.length === block.firstRow.cells.length;
  const tables = [...tablesIn(file), ...tablesInComments(file)].filter(isHeader).filter(fitsRows);
  return tables.find(standsAboveNumbers) ?? tables.at(-1);
}

/** A table whose headers name no load. Its numbers may still show one, or `columns` may say where it is. */
export const tableOfUnknownColumns: FileFormat = {
  recognises(file, columns) {
    const [header, timeLine] = [headerOf(file), timeSweepLine(file)];
    // A sweep over frequency may list the time first.
    return timeLine ? timeLine === header?.line : Boolean(header ?? (columns && tableWithoutFrequency(file)));
  },
  read: (file, port, columns) =>
    readTables([headerOf(file) ?? tableWithoutFrequency(file) ?? refuseUnrecognised(file)], port, columns),
};
