import { quote, refuse, type Place } from './refusal.js';

/** A line of data, split into cells. */
export interface Cells extends Place {
  cells: string[];
}

/** The number in one cell of a line. */
export type NumberAt = (row: Cells, index: number) => number;

/** 1,000 or 1 000 or 1.000.000,5. The groups are the mark between the thousands, and all after the first thousands. */
const GROUPED = /^[-+]?[1-9]\d?\d?([., '])\d{3}((\1\d{3}){0,4}((?!\1)[.,]\d+)?)$/;
const NUMBER = /^[-+\d.,e]+$/i;

/** Makes a reader for the numbers of these rows. Whether 1,234 is about one or about a thousand depends on them all. */
export function numberReader(rows: Cells[], decimalCommaIsUsual: boolean): NumberAt {
  const isDecimalIn = (cell: string, mark: string) =>
    cell.includes(mark) && NUMBER.test(cell) && GROUPED.exec(cell)?.[1] !== mark;
  const decimalMarks = [...'.,']
    .filter((mark) => rows.some((row) => row.cells.some((cell) => isDecimalIn(cell, mark))))
    .join('');

  return (row, index) => {
    const cell = row.cells[index] ?? '';
    const grouped = GROUPED.exec(cell);
    let plain = cell;
    if (grouped) {
      const [, mark, rest] = grouped;
      if (mark === ',' && !rest && !decimalMarks && !decimalCommaIsUsual) {
        refuse(`has the ambiguous number ${quote(cell)}. Save it with no comma`, row);
      }
      if (rest || !(decimalMarks || '.,').includes(mark)) plain = cell.replaceAll(mark, '');
    }
    const value = Number(plain) || Number(plain.replace(',', '.'));
    if (NUMBER.test(plain) && isFinite(value)) return value;
    // −inf is an exact zero, in decibels.
    return /^-inf/i.test(cell)
      ? -Infinity
      : refuse(`has ${cell ? quote(cell) : 'nothing'} where it needs a number`, row);
  };
}
