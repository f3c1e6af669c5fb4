// Converts the cells of one row to an impedance.
import { gammaOfVswr } from '../../../analysis/mismatch.js';
import { complex, DEGREE, invert, multiply, OPEN, scale } from '../../../math/complex.js';
import type { Complex } from '../../../types.js';
import type { TextRow } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import { impedanceAgainst, pairToComplex, refuseReference, type PairFormat } from '../quantities.js';
import {
  needsReference,
  type ColumnPair,
  type ColumnQuantity,
  type ComplexPart,
  type Role,
  type TableReading,
} from './reading.js';

export const pairFormatOf = (part: ComplexPart): PairFormat =>
  part === 'decibels' ? 'db' : part === 'magnitude' || part === 'swr' ? 'ma' : 'ri';

export const reflectionOfSwr = (swr: number): number => (swr === Infinity ? 1 : gammaOfVswr(swr));

/** The sign of X, from an angle. X has the same sign as ∠Z and ∠Γ, and the opposite sign to ∠Y. */
export const signFrom = ({ quantity }: Role, degrees: number): number =>
  Number.isNaN(degrees) ? NaN : Math.sin(degrees * DEGREE) < 0 === (quantity === 'admittance') ? 1 : -1;

export function toOhms(quantity: ColumnQuantity, value: Complex, reference: Complex): Complex {
  if (quantity === 'reflection') return impedanceAgainst(value, reference);
  if (quantity === 'normalised') return multiply(value, reference);
  if (quantity === 'admittance') return invert(value);
  if (quantity !== 'parallel') return value;
  // Y = 1/Rp + 1/jXp, and either of them shorts the load if it is zero.
  return value.re && value.im ? invert(complex(1 / value.re, -1 / value.im)) : complex(0);
}

/** The unit that may follow a number in this column. A cell with any other unit is refused. */
function unitOf({ quantity, part, scale: factor }: Role): RegExp | undefined {
  if (part === 'decibels') return /(?<=[\d)]) ?db$/i;
  if (Math.abs(factor) !== 1) return undefined;
  if (part === 'angle') return /(?<=[\d)]) ?(°|deg)$/i;
  if (quantity === 'admittance') return /(?<=[\d)]) ?S$/;
  return quantity === 'reflection' || quantity === 'normalised' ? undefined : /(?<=[\d)]) ?(ω|ohms?)$/i;
}

function numberReaderOf(role: Role, readNumber: ReadNumber): (row: TextRow) => number {
  const unit = unitOf(role);
  return ({ cells, line }) => {
    const cell = cells[role.index] ?? '';
    const number = readNumber(unit ? cell.replace(unit, '') : cell, line) * role.scale;
    return role.part === 'swr' ? reflectionOfSwr(number) : role.part === 'unsigned' ? Math.abs(number) : number;
  };
}

/** Reads a complex value from a row. It returns undefined if a number is missing. */
type ValueIn = (row: TextRow) => Complex | undefined;

/** Reads the value that the columns hold, before it is converted to ohms. */
export function valueReader({ first, second, sign }: ColumnPair, readNumber: ReadNumber): ValueIn {
  const firstIn = numberReaderOf(first, readNumber);
  const secondIn = second ? numberReaderOf(second, readNumber) : () => 0;
  const angleIn = sign && numberReaderOf(sign, readNumber);

  const join = (format: PairFormat, one: number, other: number, line: number): Complex | undefined => {
    const isInfinite = one === Infinity || (format === 'ri' && Math.abs(other) === Infinity);
    if (isInfinite && first.quantity === 'impedance') return OPEN;
    // Xp is infinite at resonance, and Rp where there is no loss.
    if (isInfinite && first.quantity === 'parallel' && !Number.isNaN(one * other)) return complex(one, other);
    return pairToComplex(format, one, other, line);
  };

  return (row) => {
    const written = first.part === 'whole' ? parseComplexCell(row.cells[first.index]) : undefined;
    if (written) {
      const value = join(written.format, written.first, written.second, row.line);
      return value && scale(value, first.scale);
    }
    const direction = sign && angleIn ? signFrom(sign, angleIn(row)) : 1;
    return join(pairFormatOf(first.part), firstIn(row), direction * secondIn(row), row.line);
  };
}

/** Reads the reference impedance. If the load needs none, its columns are ignored, so a gap in them skips no row. */
export function referenceReader({ load, reference }: TableReading, readNumber: ReadNumber): ValueIn {
  if (typeof reference === 'number' || !needsReference(load.first)) {
    const fixed = complex(typeof reference === 'number' ? reference : NaN);
    return () => fixed;
  }
  const valueIn = valueReader(reference, readNumber);
  return (row) => {
    const value = valueIn(row);
    return value && value.re <= 0 ? refuseReference(row.line) : value;
  };
}
