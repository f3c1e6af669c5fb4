// Splits a header into the names of its columns.
import { MAX_COLUMNS } from '../../limits.js';
import { separatorOf, splitCells } from '../../plain-text/cells.js';

/** A line is cut to this length in the search for the header. That leaves room for the widest table allowed. */
export const MAX_HEADER_LENGTH = 100 * MAX_COLUMNS;

/** Splits at spaces, but keeps a unit with its name. If there are wide gaps, single spaces do not split. */
function splitAtSpaces(text: string): string[] {
  const glued = text.trim().replace(/(?<=\w) (?=[([])|(?<=\S) (?=\/ )|(?<= \/) (?=\S)/g, '');
  const gapped = glued.replace(/ {2,}/g, '\t');
  return splitCells(gapped, gapped.includes('\t') ? '\t' : ' ');
}

/** A header need not be separated like its rows: AntScope has semicolons above commas, and CST commas in its names. */
export function splitHeader(line: string, rowSeparator: string): string[] {
  const text = line.slice(0, MAX_HEADER_LENGTH).replace(/^\s*[#%]/, '');
  const separator = separatorOf(text);
  const hasCommasInNames = separator === ',' && /\s/.test(rowSeparator) && /\d,\d/.test(text) && !text.includes(', ');
  const isSpaced = separator === ' ' || hasCommasInNames;
  const names = isSpaced ? splitAtSpaces(text) : splitCells(text, separator);
  // One name may have a semicolon in it.
  const likeRows = /[,\t]/.test(rowSeparator) && separator === ';' ? splitCells(text, rowSeparator) : [];
  return (likeRows.length > names.length ? likeRows : names).slice(0, MAX_COLUMNS);
}
