// A reading says which columns hold the load, and as what.
import { DEGREE } from '../../../math/complex.js';

/** `parallel` is Rp with Xp, and `normalised` is Z/Z₀. */
export type Quantity = 'impedance' | 'normalised' | 'parallel' | 'admittance' | 'reflection' | 'reference';

/** `unsigned` is an imaginary part without its sign, and `whole` is a complex value in one cell. */
export type Part = 'real' | 'imaginary' | 'unsigned' | 'magnitude' | 'decibels' | 'swr' | 'angle' | 'whole';

/** What one column is read as. */
export interface Role {
  index: number;
  quantity: Quantity;
  part: Part;
  /** Turns the cells into ohms, siemens or degrees. It is −1 for a return loss, and for a negated reactance. */
  scale: number;
}

/** The `scale` of an angle in radians. */
export const RADIANS = 1 / DEGREE;

/** The columns of one complex value. */
export interface Pair<Column extends Role = Role> {
  first: Column;
  second?: Column;
  /** The angle that gives an unsigned reactance its sign. */
  sign?: Column;
}

/** A number of ohms, or the columns that give it for each row. */
export type Reference = number | Pair;

export interface FrequencyColumn {
  index: number;
  /** The hertz in its unit. */
  unit: number;
}

export interface Reading {
  frequency: FrequencyColumn;
  load: Pair;
  reference: Reference;
}

const PARTNERS: Partial<Record<Part, Part[]>> = {
  real: ['imaginary', 'unsigned'],
  magnitude: ['angle'],
  decibels: ['angle'],
  swr: ['angle'],
};

/** Whether the two parts, in this order, make a complex value. */
export const arePartners = (first: Part, second: Part): boolean => PARTNERS[first]?.includes(second) ?? false;

/** Whether the part gives a magnitude, in any form. */
export const isSize = (part: Part): boolean => arePartners(part, 'angle');

export const rolesIn = <Column extends Role>({ first, second, sign }: Pair<Column>): Column[] =>
  [first, second, sign].filter((role) => role !== undefined);

export const needsReference = ({ quantity }: Role): boolean => quantity === 'reflection' || quantity === 'normalised';
