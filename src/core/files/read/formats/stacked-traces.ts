// A load whose two parts are in two tables, one after the other, as impedance analysers such as the 4294A write it.
import { say } from '../../../phrase.js';
import type { FileFormat } from '../format.js';
import { splitCells, startsAsNumber, type TextRow } from '../plain-text/cells.js';
import type { TextFile } from '../plain-text/text-file.js';
import { excerpt, refuseFile } from '../refusal.js';
import { namedLoadsOf } from '../table/finding/find-reading.js';
import { tablesIn } from '../table/layout/header.js';
import type { TextTable } from '../table/layout/table.js';
import { columnNamesOf } from '../table/names/column-name.js';
import { readTables } from '../table/read-table.js';

/** One column of one of the two tables, and what it holds. */
interface Half {
  table: TextTable;
  index: number;
  header: string;
}

/** The 4294A gives both traces this column name. Its MEASURE PARAMETER line says what they hold. */
const ANALYSER_COLUMN = /^data trace real$/i;
const ANALYSER_PARAMETER = /MEASURE PARAMETER:([^"]*)/i;
const ANALYSER_TRACES: [RegExp, string, string][] = [
  [/imped.*mag.*phase.*rad/i, '|Z|', 'Phase (rad)'],
  [/imped.*mag.*phase/i, '|Z|', 'Phase'],
  [/admit.*mag.*phase.*rad/i, '|Y|', 'Phase (rad)'],
  [/admit.*mag.*phase/i, '|Y|', 'Phase'],
  [/imped.*real.*imag|\bR-X\b/i, 'R', 'X'],
  [/admit.*real.*imag|\bG-B\b/i, 'G', 'B'],
];

/** Yields a table's rows, up to the first line after them that has no frequency. */
function* rowsOf(file: TextFile, { line: headerLine, separator, frequencyIndices }: TextTable): Generator<TextRow> {
  let hasData = false;
  for (const { line, text } of file.lines()) {
    if (line <= headerLine || !/\w/.test(text)) continue;
    const cells = splitCells(text, separator);
    if (startsAsNumber(cells[frequencyIndices[0]])) {
      hasData = true;
      yield { line, cells };
    } else if (hasData) return;
  }
}

function refuseUnequal(line: number): never {
  refuseFile(
    say('file.unequalTraces', 'Line {line} has a frequency that the other trace does not have there.', { line }),
  );
}

function* sideBySide(file: TextFile, upper: Half, lower: Half): Generator<TextRow> {
  const lowerRows = rowsOf(file, lower.table);
  for (const { line, cells } of rowsOf(file, upper.table)) {
    const next = lowerRows.next();
    const frequency = cells[upper.table.frequencyIndices[0]];
    if (next.done || next.value.cells[lower.table.frequencyIndices[0]] !== frequency) refuseUnequal(line);
    yield { line, cells: [frequency, cells[upper.index] ?? '', next.value.cells[lower.index] ?? ''] };
  }
  for (const { line } of lowerRows) refuseUnequal(line);
}

function joined(file: TextFile, frequencyHeader: string, upper: Half, lower: Half): TextTable {
  const firstRows = upper.table.firstRows.map(({ line, cells }, place) => ({
    line,
    cells: [
      cells[upper.table.frequencyIndices[0]],
      cells[upper.index],
      lower.table.firstRows.at(place)?.cells[lower.index],
    ].map((cell) => cell ?? ''),
  }));
  return {
    ...upper.table,
    headers: [frequencyHeader, upper.header, lower.header],
    firstRows,
    frequencyIndices: [0],
    rows: () => sideBySide(file, upper, lower),
  };
}

function fromAnalyser(file: TextFile, tables: TextTable[]): TextTable | undefined {
  const halves = tables
    .map((table) => ({ table, index: table.headers.findIndex((header) => ANALYSER_COLUMN.test(header)) }))
    .filter(({ index }) => index > 0);
  const parameter = ANALYSER_PARAMETER.exec(file.find(ANALYSER_PARAMETER)?.text ?? '')?.[1] ?? '';
  const [, upper, lower] = ANALYSER_TRACES.find(([pattern]) => pattern.test(parameter.slice(0, 99))) ?? [];
  if (halves.length !== 2 || !upper || !lower) return undefined;
  return joined(file, 'Frequency (Hz)', { ...halves[0], header: upper }, { ...halves[1], header: lower });
}

/** Joins two tables that each have a frequency and one named column. */
function fromHeaders(file: TextFile, tables: TextTable[]): TextTable | undefined {
  const halves = tables
    .filter(({ headers }) => headers.filter(Boolean).length === 2)
    .map((table) => {
      const index = table.headers.findIndex((header, place) => header && !table.frequencyIndices.includes(place));
      return { table, index, header: table.headers[index] ?? '' };
    })
    .filter(({ header }) => (columnNamesOf([header])[0]?.quantity ?? 'unknown') !== 'unknown');
  const [upper, lower] = halves.map(({ table }) => table.headers[table.frequencyIndices[0]]);
  return halves.length === 2 && upper === lower ? joined(file, upper, halves[0], halves[1]) : undefined;
}

function tableOf(file: TextFile): TextTable | undefined {
  const tables = tablesIn(file);
  const table = fromAnalyser(file, tables) ?? fromHeaders(file, tables);
  return table && namedLoadsOf(table).length ? table : undefined;
}

function refuseParameter(file: TextFile): never {
  const { line = 1, text = '' } = file.find(ANALYSER_PARAMETER) ?? {};
  refuseFile(
    say(
      'file.analyserParameter',
      'Line {line} says that this 4294A file holds “{parameter}”. Save both traces of |Z| and θ, R and X, or G and B.',
      { line, parameter: excerpt(ANALYSER_PARAMETER.exec(text)?.[1].trim() ?? '') },
    ),
  );
}

export const stackedTraces: FileFormat = {
  recognises: (file) => Boolean(tableOf(file) ?? (file.find(/4294A/i) && file.find(ANALYSER_PARAMETER))),
  read: (file, port, columns) => readTables([tableOf(file) ?? refuseParameter(file)], port, columns),
};
