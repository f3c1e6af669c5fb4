import { abs, impedanceOf } from '../../complex.js';
import { numberReader, type Cells } from './numbers.js';
import { hertzPerUnit, pairToComplex, type Point } from './points.js';
import { quote, refuse, refusePort, sentence } from './refusal.js';
import { separatorOf, splitCells, startsAsNumber } from './rows.js';
import { rankOf, type Column } from './table-columns.js';
import type { Table } from './table-header.js';

/** No passive load reflects this much, even badly calibrated, so larger unlabelled values are ohms. */
const LARGEST_REFLECTION = 1.5;

/** The rows down to END or a footer. */
function dataRows(table: Table, separator: string, warnings: string[]): Cells[] {
  const rows = table.body.map((row) => ({ line: row.line, text: row.text, cells: splitCells(row.text, separator) }));
  const end =
    rows.findIndex((row) => /^end\b/i.test(row.text)) + 1 ||
    rows.findLastIndex((row) => startsAsNumber(row.cells[table.index])) + 1;
  const [unread] = rows.splice(end);
  if (unread) warnings.push(sentence('and the rest of the file are not read', unread));
  return rows.filter((row) => !/^end\b/i.test(row.text));
}

/** Takes the unit off a cell such as "100 MHz", and returns it. */
function takeUnit({ cells }: Cells, index: number, unit: RegExp): string {
  const [, number, found = ''] = /^(.*\d) ?(\D+)$/.exec(cells[index]) ?? [];
  if (!unit.test(found)) return '';
  cells[index] = number;
  return found;
}

/** A load's cell may only repeat the unit of its header. Any other stays in the cell, and is refused. */
function unitOf({ kind, part, scale }: Column): RegExp | undefined {
  if (scale !== 1) return undefined;
  if (part === 'angle') return /^(°|deg)$/i;
  if (part === 'db') return /^db$/i;
  return kind === 'z' ? /^(ω|ohms?)$/i : undefined;
}

export function readTable(table: Table, warnings: string[], port?: number): Point[] {
  const warnOfReading = (header: string, reading: string) =>
    warnings.push(sentence(`has ${quote(header)}, read as ${reading}`, table));

  const ofPort = table.pairs.filter(([first]) => Number(first.port || 1) === (port ?? 1));
  if (port && !ofPort[0]) refusePort(port);
  const [[first, second], rival] = ofPort[0] ? ofPort : table.pairs;
  if (rival && rankOf(rival[0]) === rankOf(first)) warnOfReading(first.text, 'the first of several loads');

  const separator = separatorOf(table.body[0]?.text ?? '');
  const rows = dataRows(table, separator, warnings);
  for (const column of [first, second]) {
    const unit = unitOf(column);
    if (unit) for (const row of rows) takeUnit(row, column.index, unit);
  }
  const cellHertz = rows.map((row) => hertzPerUnit(takeUnit(row, table.index, /^[kmgt]?hz$/i)));
  const numberAt = numberReader(rows, separator === ';');
  const width = table.cells.length;

  // Return loss is −20·log|Γ|, but many programs write it negative.
  const isLoss =
    /loss|\brl\W*db/i.test(first.text) && rows.reduce((sum, row) => sum + numberAt(row, first.index), 0) > 0;
  const values = rows.map((row) => {
    // A surplus number, or a gap between spaces, would shift the columns.
    if (row.cells.slice(width).some(startsAsNumber) || (separator === ' ' && row.cells.length < width)) {
      refuse(`needs ${width} cells, but has ${row.cells.length}`, row);
    }
    const [a, b] = [first, second].map((column) => numberAt(row, column.index) * column.scale);
    return pairToComplex(first.part, isLoss ? -a : a, b, row);
  });

  const frequencyHeader = table.cells[table.index];
  const hertz = hertzPerUnit(frequencyHeader);
  if (/rad|\d(\^|e\+?\d)|[x×*] ?10/i.test(frequencyHeader))
    refuse('needs a plain frequency unit, such as "Frequency (MHz)"', table);
  // Qucs, known by its "r S[1,1]", always writes hertz.
  if (!hertz && !cellHertz.every(Boolean) && !/^r \S+\[/i.test(first.text)) {
    if (rows.every((row) => numberAt(row, table.index) < 1e6)) {
      refuse('needs a frequency unit, such as "Frequency (MHz)"', table);
    }
    warnOfReading(frequencyHeader, 'Hz');
  }

  const isOhms = first.kind
    ? first.kind === 'z'
    : first.part !== 'db' && values.some((value) => abs(value) > LARGEST_REFLECTION);
  if (first.kind !== 'z') warnOfReading(first.text, isOhms ? 'ohms' : 'a reflection against 50 ohms');
  return rows.map((row, index) => [
    numberAt(row, table.index) * (cellHertz[index] ?? hertz ?? 1),
    isOhms ? values[index] : impedanceOf(values[index], 50),
    row,
  ]);
}
