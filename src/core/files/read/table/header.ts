// Finds a table's header among the titles and remarks.
import { separatorOf, splitCells, startsAsNumber } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { Line } from '../plain-text/lines.js';
import { isMissing } from '../plain-text/numbers.js';
import type { TextFile } from '../plain-text/text-file.js';
import { bodyRows, isDivider, isRemark } from './body.js';
import { readingsOf, type Column } from './column.js';
import { frequencyIndicesOf, namesFrequency } from './frequency.js';
import { LONGEST_LINE, splitHeader, withBrokenCellsJoined } from './header-cells.js';
import { entriesIn } from './header-words.js';
import type { Table } from './table.js';
import { tracesOf } from './traces.js';

/** The lines below a header that show how its rows are written. */
const SAMPLE_LINES = 20;
/** Weighing a header is slow. No real file has more lines that mention a frequency, or more names in them. */
const MOST_TRIES = 200;
const MOST_NAMES = 2_000;
const MAY_NAME_FREQUENCY = /(?<![a-z])f(?![a-z])|fr.q|h(ert)?z/i;

const isValue = (cell: string): boolean => startsAsNumber(cell) || Boolean(parseComplexCell(cell));

function linesBelow(lines: Line[], at: number): Line[] {
  const below: Line[] = [];
  for (let index = at + 1; index < lines.length && below.length < SAMPLE_LINES; index++) {
    const text = lines[index].text.slice(0, LONGEST_LINE);
    if (/\w/.test(text) && !isDivider(text)) below.push({ ...lines[index], text });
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

/** A second line of the header, with units or with the parts of each quantity. */
function unitsIn(line: Line | undefined, headers: string[]): string[] | undefined {
  const cells = line ? splitHeader(line.text, '') : [];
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

  const names = splitHeader(text, separator);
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

function tablesAt(file: TextFile, lines: Line[], places: number[], field: 'text' | 'comment'): Table[] {
  const tables: Table[] = [];
  let names = 0;
  for (const at of places.filter((place) => MAY_NAME_FREQUENCY.test(lines[place][field])).slice(0, MOST_TRIES)) {
    const table = tableAt(file, lines, at, lines[at][field]);
    if (!table?.frequencyIndices.length) continue;
    tables.push(table);
    names += table.headers.length;
    if (names > MOST_NAMES) break;
  }
  return tables;
}

/** Several formats ask for the same file's tables. */
const found = new WeakMap<TextFile, Table[]>();

/** A table for each line that names a frequency, from the top down. */
export function tablesIn(file: TextFile): Table[] {
  const known = found.get(file);
  if (known) return known;
  const lines = withBrokenCellsJoined(file.outline.lines);
  const tables = tablesAt(file, lines, [...lines.keys()], 'text');
  found.set(file, tables);
  return tables;
}

/** The same for headers behind `!`, from the numbers upwards. Only one with a name for each number counts. */
export function tablesInComments(file: TextFile): Table[] {
  const { lines } = file.outline;
  const firstRowAt = lines.findIndex(({ text }) => startsAsNumber(text.trim()));
  const places = [...lines.keys()].filter((at) => at < firstRowAt).slice(-SAMPLE_LINES);
  const namesEachNumber = ({ headers, separator }: Table): boolean =>
    splitCells(lines[firstRowAt].text, separator).findLastIndex(Boolean) === headers.findLastIndex(Boolean);
  return tablesAt(file, lines, places.reverse(), 'comment').filter(namesEachNumber);
}
