// A column with its possible meanings, and simple questions about its values.
import { sum } from '../../../../math/lists.js';
import type { ColumnName } from '../names/column-name.js';
import type { Role } from '../reading.js';

// The doubt about a meaning, or about a reading, has four levels.
/** The headers say so. */
export const STATED = 0;
/** It is what such headers usually mean, and holds unless another column contradicts it. */
export const USUAL = 1;
/** The headers allow it, but another column must confirm it. */
export const POSSIBLE = 2;
/** The same, for a header that says nothing. */
export const GUESSED = 3;

export interface Column {
  index: number;
  header: string;
  name: ColumnName;
  /** Its numbers in the sample, or the magnitudes of complex ones. */
  values: number[];
  meanings: Meaning[];
}

export interface Meaning extends Role {
  doubt: number;
  column: Column;
}

/** No passive load reflects this much, even badly calibrated. */
export const LARGEST_REFLECTION = 1.5;
/** Nor has its impedance an angle of more degrees than this. */
export const LARGEST_ANGLE = 100;

export const largestOf = (values: number[]): number => Math.max(0, ...values.map(Math.abs));
export const areMostly = <Value>(values: Value[], test: (value: Value, row: number) => boolean): boolean =>
  values.filter(test).length > values.length / 2;
export const hasNoSign = (values: number[]): boolean => values.every((value) => value >= 0);

/** A simulator's variable, or a limit line, keeps its value from one row to the next. */
export const isSetting = ({ values }: Column): boolean =>
  values.length > 2 && values.filter((value, row) => row && value === values[row - 1]).length >= 0.65 * values.length;

/** Return loss is −20·log|Γ|, but many programs write it negative. */
export const signOfLoss = (values: number[]): number => (sum(values) > 0 ? -1 : 1);
