// The complex value of a trace in one row.
import { OPEN, scale } from '../../../complex.js';
import type { Complex } from '../../../types.js';
import type { Row } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import { pairToComplex, type PairFormat } from '../quantities.js';
import type { Column, Part } from './column.js';
import type { Table } from './table.js';
import type { Trace } from './traces.js';

/** Gives nothing for a row where a number is missing. */
export type ValueIn = (row: Row) => Complex | undefined;

const FORMATS: Partial<Record<Part, PairFormat>> = { magnitude: 'ma', decibels: 'db' };

/** A cell may repeat the unit of its header. Any other stays in the cell, and is refused. */
function unitOf(column: Column): RegExp | undefined {
  if (column.scale !== 1) return undefined;
  if (column.part === 'angle') return /(?<=[\d)]) ?(°|deg)$/i;
  if (column.part === 'decibels') return /(?<=[\d)]) ?db$/i;
  if (column.quantity === 'admittance') return /(?<=[\d)]) ?S$/;
  return column.quantity === 'impedance' || column.quantity === 'reference' ? /(?<=[\d)]) ?(ω|ohms?)$/i : undefined;
}

function numberIn(column: Column, readNumber: ReadNumber): (row: Row) => number {
  const unit = unitOf(column);
  return ({ cells, line }) => {
    const cell = cells[column.index] ?? '';
    return readNumber(unit ? cell.replace(unit, '') : cell, line) * column.scale;
  };
}

/** Return loss is −20·log|Γ|, but many programs write it negative. */
function signOfLoss(table: Table, lossIn: (row: Row) => number): number {
  let sum = 0;
  for (const row of table.rows()) {
    const loss = lossIn(row);
    if (Number.isFinite(loss)) sum += loss;
  }
  return sum > 0 ? -1 : 1;
}

export function valueReader(table: Table, { first, second }: Trace, readNumber: ReadNumber): ValueIn {
  const firstIn = numberIn(first, readNumber);
  const secondIn = second ? numberIn(second, readNumber) : () => 0;
  const sign = first.isLoss ? signOfLoss(table, firstIn) : 1;

  const join = (format: PairFormat, one: number, other: number, line: number): Complex | undefined => {
    const isInfinite = one === Infinity || (format === 'ri' && Math.abs(other) === Infinity);
    return isInfinite && first.quantity === 'impedance' ? OPEN : pairToComplex(format, one, other, line);
  };

  return (row) => {
    const written = first.part === 'whole' ? parseComplexCell(row.cells[first.index]) : undefined;
    if (!written) return join(FORMATS[first.part] ?? 'ri', sign * firstIn(row), secondIn(row), row.line);
    const value = join(written.format, written.first, written.second, row.line);
    return value && scale(value, first.scale);
  };
}
