// The vocabulary of the table reader. A "reading" says which columns hold the load, and as what.
import { DEGREE } from '../../../math/complex.js';
import { compact } from '../../../math/lists.js';

/** `parallel` is Rp with Xp, and `normalised` is Z/Z₀. */
export type ColumnQuantity = 'impedance' | 'normalised' | 'parallel' | 'admittance' | 'reflection' | 'reference';

/** `unsigned` is an imaginary part without its sign, and `whole` is a complex value in one cell. */
export type ComplexPart = 'real' | 'imaginary' | 'unsigned' | 'magnitude' | 'decibels' | 'swr' | 'angle' | 'whole';

/** What one column is read as. */
export interface Role {
  index: number;
  quantity: ColumnQuantity;
  part: ComplexPart;
  /** The factor that turns the cells into ohms, siemens or degrees. It is −1 for a return loss or a negated X. */
  scale: number;
}

/** The `scale` of an angle in radians. */
export const RADIANS = 1 / DEGREE;

/** The columns of one complex value. */
export interface ColumnPair<Column extends Role = Role> {
  first: Column;
  second?: Column;
  /** The angle that gives an unsigned reactance its sign. */
  sign?: Column;
}

/** A number of ohms, or the columns that give it for each row. */
export type Reference = number | ColumnPair;

export interface FrequencyColumn {
  index: number;
  /** The column's unit, in hertz. */
  unit: number;
}

export interface TableReading {
  frequency: FrequencyColumn;
  load: ColumnPair;
  reference: Reference;
}

const PARTNERS: Partial<Record<ComplexPart, ComplexPart[]>> = {
  real: ['imaginary', 'unsigned'],
  magnitude: ['angle'],
  decibels: ['angle'],
  swr: ['angle'],
};

/** Whether the two parts, in this order, make a complex value. */
export const arePartners = (first: ComplexPart, second: ComplexPart): boolean =>
  PARTNERS[first]?.includes(second) ?? false;

/** Whether the part gives a magnitude, in any form. */
export const isMagnitude = (part: ComplexPart): boolean => arePartners(part, 'angle');

export const rolesIn = <Column extends Role>({ first, second, sign }: ColumnPair<Column>): Column[] =>
  compact([first, second, sign]);

export const needsReference = ({ quantity }: Role): boolean => quantity === 'reflection' || quantity === 'normalised';
