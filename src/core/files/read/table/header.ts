// Finds a table's header among the titles and remarks.
import { MAX_COLUMNS } from '../limits.js';
import { separatorOf, splitCells, startsAsNumber } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { Line } from '../plain-text/lines.js';
import { isMissing } from '../plain-text/numbers.js';
import type { TextFile } from '../plain-text/text-file.js';
import { bodyRows, isRemark } from './body.js';
import { readingsOf, type Column } from './column.js';
import { frequencyIndicesOf, namesFrequency } from './frequency.js';
import { entriesIn } from './header-words.js';
import type { Table } from './table.js';
import { tracesOf } from './traces.js';

/** The lines below a header that show how its rows are written. */
const SAMPLE_LINES = 20;
/** Weighing a header is slow, and no file has this many titles that mention a frequency. */
const MOST_TRIES = 200;
const MAY_NAME_FREQUENCY = /(?<![a-z])f(?![a-z])|fr.q|h(ert)?z/i;

const isValue = (cell: string): boolean => startsAsNumber(cell) || Boolean(parseComplexCell(cell));
const withoutMark = (text: string): string => text.replace(/^\s*[#%]/, '');

function linesBelow(lines: Line[], at: number): Line[] {
  const below: Line[] = [];
  for (let index = at + 1; index < lines.length && below.length < SAMPLE_LINES; index++) {
    if (/\w/.test(lines[index].text)) below.push(lines[index]);
  }
  return below;
}

function separatorOfRows(header: string, below: Line[]): string {
  const row = below.find(({ text }) => !isRemark(text) && splitCells(text).some(startsAsNumber))?.text ?? header;
  const separator = separatorOf(row);
  // "300,30 - 40j" looks like a row with spaces between its cells and a decimal comma.
  const hasSpacedComplex = separator === ' ' && header.includes(',') && splitCells(row, ',').some(parseComplexCell);
  return hasSpacedComplex ? ',' : separator;
}

/** Between spaces, a unit stays with its name, and wide gaps outrank single spaces. */
function splitAtSpaces(text: string): string[] {
  const glued = text.trim().replace(/(?<=\w) (?=[([])|(?<=\S) (?=\/ )|(?<= \/) (?=\S)/g, '');
  const gapped = glued.replace(/ {2,}/g, '\t');
  return splitCells(gapped, gapped.includes('\t') ? '\t' : ' ');
}

/** A header need not be separated like its rows: AntScope has semicolons above commas, and CST commas in its names. */
function splitHeader(text: string, rowSeparator: string): string[] {
  const separator = separatorOf(text);
  const hasCommasInNames = separator === ',' && /\s/.test(rowSeparator) && /\d,\d/.test(text) && !text.includes(', ');
  const isSpaced = separator === ' ' || hasCommasInNames;
  return (isSpaced ? splitAtSpaces(text) : splitCells(text, separator)).slice(0, MAX_COLUMNS);
}

/** A second line of the header, with units or with the parts of each quantity. */
function unitsIn(line: Line | undefined, headers: string[]): string[] | undefined {
  const cells = line ? splitHeader(withoutMark(line.text), '') : [];
  const count = cells.findLastIndex(Boolean) + 1;
  const isUnits = count <= headers.length && !cells.some(isValue) && !cells.every(isMissing);
  return isUnits ? cells : undefined;
}

function columnsOf(headers: string[], frequencyIndices: number[], samples: string[][]): Column[] {
  return headers.flatMap((header, index) => {
    const values = samples.map((cells) => cells[index] ?? '').filter(isValue);
    // One mistyped number does not make a column complex.
    const isComplex = values.length > 0 && values.filter(parseComplexCell).length >= values.length / 2;
    return frequencyIndices.includes(index) ? [] : readingsOf(header, index, isComplex);
  });
}

/** Bare parts such as "Re" and "Im" belong to the entries named on the line above: S11 and S21, say. */
function withEntriesFrom(above: Line | undefined, headers: string[], columns: Column[]): string[] {
  const entries = above ? entriesIn(above.text + above.comment) : [];
  if (columns.length !== 2 * entries.length || columns.some(({ quantity }) => quantity !== 'unstated')) return headers;
  const named = [...headers];
  columns.forEach(({ index, header }, place) => (named[index] = `${entries[Math.floor(place / 2)]} ${header}`));
  return named;
}

/** The table under `lines[at]`, if `text`, from that line, names a frequency. */
function tableAt(file: TextFile, lines: Line[], at: number, text: string): Table | undefined {
  const below = linesBelow(lines, at);
  const separator = separatorOfRows(text, below);

  const names = splitHeader(withoutMark(text), separator);
  if (!frequencyIndicesOf(names).length) return undefined;
  const units = unitsIn(below[0], names);
  // A title may mention the frequency too.
  if (units?.some(namesFrequency)) return undefined;
  const written = units ? names.map((name, index) => `${name} ${units[index] ?? ''}`.trim()) : names;

  const frequencyIndices = frequencyIndicesOf(written);
  const samples = below
    .slice(units ? 1 : 0)
    .filter((line) => !isRemark(line.text))
    .map((line) => splitCells(line.text, separator));
  const headers = withEntriesFrom(lines[at - 1], written, columnsOf(written, frequencyIndices, samples));
  const columns = columnsOf(headers, frequencyIndices, samples);
  const layout = {
    header: lines[at],
    lastHeaderLine: (units ? below[0] : lines[at]).line,
    separator,
    frequencyIndex: frequencyIndices[0],
  };
  return {
    line: lines[at].line,
    headers,
    columns,
    traces: tracesOf(columns),
    frequencyIndices,
    standsAboveNumbers: startsAsNumber(samples[0]?.[frequencyIndices[0]]),
    preamble: lines.slice(0, at),
    separator,
    rows: (onUnread) => bodyRows(file.lines(), layout, onUnread),
  };
}

/** A table for each line that names a frequency, from the top down. */
export function* tablesIn(file: TextFile): Generator<Table> {
  const { lines } = file.outline;
  const places = [...lines.keys()].filter((at) => MAY_NAME_FREQUENCY.test(lines[at].text));
  for (const at of places.slice(0, MOST_TRIES)) {
    const table = tableAt(file, lines, at, lines[at].text);
    if (table?.frequencyIndices.length) yield table;
  }
}

/** The same for headers behind `!`, from the numbers upwards. Only one with a name for each number counts. */
export function* tablesInComments(file: TextFile): Generator<Table> {
  const { lines } = file.outline;
  const firstRowAt = lines.findIndex(({ text }) => startsAsNumber(text.trim()));
  for (let at = firstRowAt - 1; at >= Math.max(0, firstRowAt - SAMPLE_LINES); at--) {
    const table = tableAt(file, lines, at, lines[at].comment);
    if (!table?.frequencyIndices.length) continue;
    const cells = splitCells(lines[firstRowAt].text, table.separator);
    if (cells.findLastIndex(Boolean) === table.headers.findLastIndex(Boolean)) yield table;
  }
}
