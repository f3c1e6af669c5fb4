// Splits a header into the names of its columns.
import { MAX_COLUMNS } from '../limits.js';
import { separatorOf, splitCells } from '../plain-text/cells.js';
import type { Line } from '../plain-text/lines.js';

/** Room for the most columns that a table may have. */
export const LONGEST_LINE = 100 * MAX_COLUMNS;
const MOST_BREAKS = 20;

const hasOpenQuote = (text: string): boolean => text.split('"', 2 * MAX_COLUMNS + 1).length % 2 === 0;

/** A spreadsheet quotes a cell that has a line break in it. The joined line takes the number of its last part. */
export function withBrokenCellsJoined(lines: Line[]): Line[] {
  const joined: Line[] = [];
  for (let at = 0; at < lines.length; at++) {
    const { text } = lines[at];
    const isBroken = /(^|[,;\t])"[^"]*$/.test(text) && hasOpenQuote(text);
    const following = isBroken ? lines.slice(at + 1, at + 1 + MOST_BREAKS) : [];
    const parts = following.slice(0, following.findIndex((line) => hasOpenQuote(line.text)) + 1);
    at += parts.length;
    joined.push({ ...lines[at], text: [text, ...parts.map((part) => part.text)].join(' ') });
  }
  return joined;
}

/** Between spaces, a unit stays with its name, and wide gaps outrank single spaces. */
function splitAtSpaces(text: string): string[] {
  const glued = text.trim().replace(/(?<=\w) (?=[([])|(?<=\S) (?=\/ )|(?<= \/) (?=\S)/g, '');
  const gapped = glued.replace(/ {2,}/g, '\t');
  return splitCells(gapped, gapped.includes('\t') ? '\t' : ' ');
}

/** A header need not be separated like its rows: AntScope has semicolons above commas, and CST commas in its names. */
export function splitHeader(line: string, rowSeparator: string): string[] {
  const text = line.slice(0, LONGEST_LINE).replace(/^\s*[#%]/, '');
  const separator = separatorOf(text);
  const hasCommasInNames = separator === ',' && /\s/.test(rowSeparator) && /\d,\d/.test(text) && !text.includes(', ');
  const isSpaced = separator === ' ' || hasCommasInNames;
  return (isSpaced ? splitAtSpaces(text) : splitCells(text, separator)).slice(0, MAX_COLUMNS);
}
