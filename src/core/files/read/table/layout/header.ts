// Finds a table's header among the titles and remarks.
import { times } from '../../../../math/lists.js';
import { MAX_COLUMNS } from '../../limits.js';
import { separatorOf, splitCells, startsAsNumber, type TextRow } from '../../plain-text/cells.js';
import { parseComplexCell } from '../../plain-text/complex-cell.js';
import type { TextLine } from '../../plain-text/lines.js';
import { isMissing, isNumber } from '../../plain-text/numbers.js';
import type { TextFile } from '../../plain-text/text-file.js';
import { frequencyIndicesOf, namesFrequency } from '../frequency.js';
import { columnNamesOf, namesQuantity } from '../names/column-name.js';
import { matrixEntriesIn } from '../names/header-words.js';
import { bodyRows, isDivider, isRemark, isValue, type BodyLayout } from './body.js';
import { joinQuotedLines } from './quoted-lines.js';
import type { TextTable } from './table.js';

/** This many lines below a header are used to find how its rows are written. */
const SAMPLE_LINES = 20;
/** Examining a header is slow. No real file has more lines that mention a frequency, or more names in those lines. */
const MAX_HEADER_LINES = 200;
const MAX_NAMES = 2_000;
const MAY_NAME_FREQUENCY = /(?<![a-z])f(?![a-z])|fr.[qck]|h(ert)?z|周波数|[频頻]率|частот|гц/i;

/** A line is cut to this length in the search for the header. That leaves room for the widest table allowed. */
const MAX_HEADER_LENGTH = 100 * MAX_COLUMNS;

/** Splits at spaces, but keeps a unit with its name. If there are wide gaps, single spaces do not split. */
function splitAtSpaces(text: string): string[] {
  const glued = text.trim().replace(/(?<=\w) (?=[([])|(?<=\S) (?=\/ )|(?<= \/) (?=\S)/g, '');
  const gapped = glued.replace(/ {2,}/g, '\t');
  return splitCells(gapped, gapped.includes('\t') ? '\t' : ' ');
}

/** A header need not be separated like its rows: AntScope has semicolons above commas, and CST commas in its names. */
function splitHeader(line: string, rowSeparator: string): string[] {
  const text = line.slice(0, MAX_HEADER_LENGTH).replace(/^\s*[#%]/, '');
  const separator = separatorOf(text);
  const hasCommasInNames = separator === ',' && /\s/.test(rowSeparator) && /\d,\d/.test(text) && !text.includes(', ');
  const isSpaced = separator === ' ' || hasCommasInNames;
  const names = isSpaced ? splitAtSpaces(text) : splitCells(text, separator);
  // One name may have a semicolon in it.
  const likeRows = /[,\t]/.test(rowSeparator) && separator === ';' ? splitCells(text, rowSeparator) : [];
  return (likeRows.length > names.length ? likeRows : names).slice(0, MAX_COLUMNS);
}

/** The number of cells, without any empty ones at the end. */
const widthOf = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;

function linesBelow(lines: TextLine[], at: number): TextLine[] {
  const below: TextLine[] = [];
  for (let index = at + 1; index < lines.length && below.length < SAMPLE_LINES; index++) {
    const text = lines[index].text.slice(0, MAX_HEADER_LENGTH);
    if (/\w/.test(text) && !isDivider(text)) below.push({ ...lines[index], text });
  }
  return below;
}

/** The separator that splits a row into the most numbers. A note in the row may contain other separators. */
function separatorOfRow(row: string, header = ''): string {
  const numbersBetween = (mark: string): number =>
    splitCells(row, mark).filter((cell) => isNumber(cell) || parseComplexCell(cell)).length;
  const [own, ofHeader] = [separatorOf(row), header ? separatorOf(header) : ','];
  // "300,30 - 40j" looks like a row with spaces between its cells and a decimal comma.
  if (own === ' ' && header.includes(',') && splitCells(row, ',').some(parseComplexCell)) return ',';
  const marks = header.includes(',') ? [ofHeader, ','] : [ofHeader];
  const better = marks.find((mark) => mark !== ' ' && numbersBetween(mark) > numbersBetween(own));
  return numbersBetween(own) < 2 && better ? better : own;
}

function separatorOfRows(header: string, below: TextLine[]): string {
  const hasNumber = (text: string): boolean =>
    [undefined, separatorOf(header)].some((mark) => splitCells(text, mark).some(startsAsNumber));
  const row = below.find(({ text }) => !isRemark(text) && hasNumber(text));
  return row ? separatorOfRow(row.text, header) : separatorOf(header);
}

const rowsIn = (lines: TextLine[], separator: string): TextRow[] =>
  lines
    .filter(({ text }) => !isRemark(text))
    .map(({ line, text }) => ({ line, cells: splitCells(text, separator).slice(0, MAX_COLUMNS) }));

const rowReader =
  (file: TextFile, layout: BodyLayout): TextTable['rows'] =>
  (onUnread, frequencyIndex = layout.frequencyIndex) =>
    bodyRows(file.lines(), { ...layout, frequencyIndex }, onUnread);

/** The cells of a second header line, if there is one. It holds units, or the parts of each quantity. */
function unitsIn(line: TextLine | undefined, headers: string[], separator: string): string[] | undefined {
  if (line && splitCells(line.whole, separator).some(isNumber)) return undefined;
  const cells = line ? splitHeader(line.text, '') : [];
  const isUnits = widthOf(cells) <= headers.length && !cells.some(isValue) && !cells.every(isMissing);
  return isUnits ? cells : undefined;
}

/** Bare parts such as "Re" and "Im" belong to the entries named on the line above: S11 and S21, say. */
function withEntriesFrom(above: TextLine | undefined, headers: string[]): string[] {
  const entries = above ? matrixEntriesIn(above.text + above.comment) : [];
  if (!entries.length) return headers;
  const known = columnNamesOf(headers).flatMap((name, index) =>
    name && (name.isBare || namesQuantity(name)) ? [{ name, index }] : [],
  );
  if (known.length !== 2 * entries.length || !known.every(({ name }) => name.isBare)) return headers;
  const named = [...headers];
  known.forEach(({ index }, place) => (named[index] = `${entries[Math.floor(place / 2)]} ${headers[index]}`));
  return named;
}

/** The table under `lines[at]`, if `text` names a frequency. `text` is that line's text or its comment. */
function tableAt(file: TextFile, lines: TextLine[], at: number, text: string): TextTable | undefined {
  const below = linesBelow(lines, at);
  const separator = separatorOfRows(text, below);

  const names = splitHeader(text, separator);
  if (!frequencyIndicesOf(names).length) return undefined;
  const units = unitsIn(below[0], names, separator);
  // A title may mention the frequency too.
  if (units?.some(namesFrequency)) return undefined;
  const written = units ? names.map((name, index) => `${name} ${units[index] ?? ''}`.trim()) : names;

  const frequencyIndices = frequencyIndicesOf(written);
  return {
    line: lines[at].line,
    headers: withEntriesFrom(lines[at - 1], written),
    frequencyIndices,
    firstRows: rowsIn(below.slice(units ? 1 : 0), separator),
    preamble: lines.slice(0, at),
    separator,
    rows: rowReader(file, {
      header: lines[at],
      width: written.length,
      lastHeaderLine: (units ? below[0] : lines[at]).line,
      separator,
      frequencyIndex: frequencyIndices[0],
    }),
  };
}

function tablesAt(file: TextFile, lines: TextLine[], places: number[], field: 'text' | 'comment'): TextTable[] {
  const tables: TextTable[] = [];
  let names = 0;
  for (const at of places.filter((place) => MAY_NAME_FREQUENCY.test(lines[place][field])).slice(0, MAX_HEADER_LINES)) {
    const table = tableAt(file, lines, at, lines[at][field]);
    if (!table?.frequencyIndices.length) continue;
    tables.push(table);
    names += table.headers.length;
    if (names > MAX_NAMES) break;
  }
  return tables;
}

/** The tables are cached, since several formats ask for them. */
const tablesOfFiles = new WeakMap<TextFile, TextTable[]>();

/** A table for each line that names a frequency, from the top down. */
export function tablesIn(file: TextFile): TextTable[] {
  const known = tablesOfFiles.get(file);
  if (known) return known;
  const lines = [...joinQuotedLines(file.outline.lines)];
  const tables = tablesAt(file, lines, [...lines.keys()], 'text');
  tablesOfFiles.set(file, tables);
  return tables;
}

/** Like `tablesIn`, for headers in `!` comments, from the numbers upwards. A header must name every column. */
export function tablesInComments(file: TextFile): TextTable[] {
  const { lines } = file.outline;
  const firstRowAt = lines.findIndex(({ text }) => startsAsNumber(text.trim()));
  const places = [...lines.keys()].filter((at) => at < firstRowAt).slice(-SAMPLE_LINES);
  const namesEachNumber = ({ headers, separator }: TextTable): boolean =>
    widthOf(splitCells(lines[firstRowAt].text, separator)) === widthOf(headers);
  return tablesAt(file, lines, places.reverse(), 'comment').filter(namesEachNumber);
}

/** The table at the first rows of numbers, if no header names a frequency. The line above is its header if it fits. */
export function tableWithoutFrequency(file: TextFile): TextTable | undefined {
  const lines = [...joinQuotedLines(file.outline.lines)].filter(
    ({ text }) => /[\p{L}\d]/u.test(text) && !isDivider(text) && !/^\W*end\b/i.test(text),
  );
  const valuesIn = ({ text }: TextLine): number => {
    const row = text.slice(0, MAX_HEADER_LENGTH);
    return isRemark(row) || !/\d/.test(row) ? 0 : splitCells(row, separatorOfRow(row)).filter(isValue).length;
  };
  const at = lines.findIndex((line, place) => valuesIn(line) > 1 && valuesIn(lines[place + 1] ?? line) > 1);
  if (at < 0) return undefined;

  const separator = separatorOfRow(lines[at].text.slice(0, MAX_HEADER_LENGTH));
  const firstRows = rowsIn(linesBelow(lines, at - 1), separator);
  const [{ cells, line }] = firstRows;
  const width = widthOf(cells);
  const names = at ? splitHeader(lines[at - 1].text, separator) : [];
  const header = widthOf(names) >= width && names.length <= cells.length + 1 ? lines[at - 1] : undefined;
  const frequencyIndex = cells.findIndex(isValue);
  return {
    line: header?.line ?? line,
    headers: header ? names : times(width, () => ''),
    frequencyIndices: [],
    firstRows,
    preamble: lines.slice(0, header ? at - 1 : at),
    separator,
    rows: rowReader(file, { header, width, lastHeaderLine: line - 1, separator, frequencyIndex }),
  };
}
