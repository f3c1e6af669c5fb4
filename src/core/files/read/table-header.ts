import type { Cells } from './numbers.js';
import { hertzPerUnit } from './points.js';
import { separatorOf, splitCells, startsAsNumber, type Row } from './rows.js';
import { findPairs, type Column } from './table-columns.js';

/** A table's header, and what stands below it. */
export interface Table extends Cells {
  /** The column of the frequency. */
  index: number;
  /** Empty if no columns hold a load. */
  pairs: Column[][];
  body: Row[];
}

/** Pairing columns takes quadratic time, so their number is bounded. */
const MAX_COLUMNS = 999;
/** A spreadsheet's #N/A or #REF! is a broken cell, not a remark. */
const REMARK = /^\s*[#%](?![A-Z])/;

const namesFrequency = (cell: string): boolean => /^f(\b|_)|fr.q/i.test(cell);

function headersOf(row: Row): string[] {
  const text = row.text.replace(/^\s*[#%]/, '');
  // Between spaces, a bracketed unit stays with its name, and wide gaps outrank single spaces.
  const spaced = text
    .trim()
    .replace(/(\w) (?=[([])/g, '$1')
    .replace(/ {2,}/g, '\t');
  return splitCells(separatorOf(text) === ' ' ? spaced : text).slice(0, MAX_COLUMNS);
}

/** The first header that names a frequency and a load; failing that, the last that names a frequency. */
export function findTable(allRows: Row[]): Table | undefined {
  const rows = allRows.filter((row) => /\w/.test(row.text));
  let table: Table | undefined;

  for (let at = 0; at + 1 < rows.length && !table?.pairs[0]; at++) {
    let cells = headersOf(rows[at]);
    let index = cells.findIndex(namesFrequency);
    if (index < 0) index = cells.findIndex(hertzPerUnit);
    if (index < 0) continue;

    const below = headersOf(rows[at + 1]);
    const hasUnitsRow = !below.some(startsAsNumber);
    // A title may mention the frequency too.
    if (hasUnitsRow && below.some(namesFrequency)) continue;
    if (hasUnitsRow) cells = cells.map((cell, column) => `${cell} ${below[column] ?? ''}`);
    const pairs = findPairs(cells);
    const body = pairs[0] ? rows.slice(at + (hasUnitsRow ? 2 : 1)).filter((row) => !REMARK.test(row.text)) : [];
    table = { ...rows[at], cells, index, pairs, body };
  }
  return table;
}
