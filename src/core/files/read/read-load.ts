import type { Measurement } from '../../types.js';
import { decode } from './decode.js';
import { toMeasurement, type Point } from './points.js';
import { refuse, refuseKind } from './refusal.js';
import { splitRows, startsAsNumber, wordsOf, type Row } from './rows.js';
import { findTable } from './table-header.js';
import { readTable } from './table.js';
import { findHashLines, isOptionLine } from './touchstone-options.js';
import { readTouchstone } from './touchstone.js';

/** About three times a two-port file of 100,001 points at full precision. */
export const MAX_FILE_BYTES = 64 * 2 ** 20;

/** Refuses a file that is too large. Call it before reading one into memory. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) refuse('is over the limit of 64 MB. Save fewer points');
}

/** The content decides the format, since real files have any extension. */
function readPoints(rows: Row[], warnings: string[], port?: number): Point[] {
  const hashLines = findHashLines(rows);
  const optionLine = hashLines.find(isOptionLine) ?? hashLines.at(0);
  // Tables have `#` lines too, such as "# R 50", but none that also names a format.
  const isTouchstone = optionLine && isOptionLine(optionLine) && /ri|ma|db/.test(optionLine.cells.join());
  const table = isTouchstone ? undefined : findTable(rows);
  if (table?.pairs[0]) return readTable(table, warnings, port);

  const index = rows.findIndex((row) => wordsOf(row.text)[1] && wordsOf(row.text).every(startsAsNumber));
  const [row, above] = [rows[index], rows[index - 1]?.text ?? ''];
  if (/^[\s"]*time/i.test(above)) refuseKind('a time sweep', row);
  const hasHeader = /^[\s"]*\w|#\W*f/i.test(above);
  if (optionLine && (isTouchstone || !hasHeader)) return readTouchstone(rows, optionLine, warnings, port);
  if (!row && !table) return [];
  // FieldFox and Siglent write magnitudes under no header of their own.
  if (table || !wordsOf(row.text)[2] || /^begin/i.test(above)) {
    refuseKind('no impedance or reflection with phase, which a match needs', table ?? row);
  }
  refuse('needs an option line or a header, such as "Frequency (MHz), R, X"', row);
}

/**
 * Reads a measured load from a Touchstone file or a table.
 *
 * @param options `port` picks S11 or S22 of a two-port file. `name` has no say: the content decides the format.
 * @throws InputError if the file is broken or ambiguous, or holds no load.
 */
export function readLoad(content: Uint8Array | string, options: { name?: string; port?: 1 | 2 } = {}): Measurement {
  checkFileSize(content.length);
  const warnings: string[] = [];
  return toMeasurement(readPoints(splitRows(decode(content)), warnings, options.port), warnings);
}
