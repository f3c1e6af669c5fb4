// CSV, TSV and cells pasted from a spreadsheet.
import type { Format } from '../format.js';
import type { TextFile } from '../plain-text/text-file.js';
import { tablesIn, tablesInComments } from '../table/header.js';
import { readTables } from '../table/read-table.js';
import type { Table } from '../table/table.js';
import { isLoad } from '../table/traces.js';

const namesItsPorts = ({ traces }: Table): boolean => traces.filter(isLoad).every(({ first }) => first.port);

function withLoads(tables: Table[]): Table[] {
  const candidates = tables.filter(({ traces }) => traces.some(isLoad));
  const [first, ...later] = candidates.slice(
    Math.max(
      0,
      candidates.findIndex((candidate) => candidate.standsAboveNumbers),
    ),
  );
  // Only a table that names its ports is surely another one, and not a line of the first.
  return first ? [first, ...later.filter(namesItsPorts)] : [];
}

const formatOf = (findTables: (file: TextFile) => Table[]): Format => ({
  recognises: (file) => withLoads(findTables(file)).length > 0,
  read: (file, port) => readTables(withLoads(findTables(file)), port),
});

export const table = formatOf(tablesIn);

/** Touchstone files name their columns behind `!` too, so this is only for files with no option line. */
export const tableWithHeaderInComment = formatOf(tablesInComments);
