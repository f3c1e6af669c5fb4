// A column with its possible meanings, and simple questions about its values.
import { sum } from '../../../../math/lists.js';
import type { RowSample } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import type { ColumnName } from '../names/column-name.js';
import type { Role } from '../reading.js';

// The doubt about a meaning, or about a reading, has four levels.
/** The headers state the meaning. */
export const STATED = 0;
/** Such headers usually have this meaning. It holds unless another column contradicts it. */
export const USUAL = 1;
/** The headers allow the meaning, but another column must confirm it. */
export const POSSIBLE = 2;
/** The header says nothing, so the meaning is guessed from the values. Another column must confirm it. */
export const GUESSED = 3;

export interface Column {
  index: number;
  header: string;
  name: ColumnName;
  /** The column's numbers in the sample. For complex cells, these are the magnitudes. */
  values: number[];
  meanings: Meaning[];
}

/** A table, with a sample of its rows and the columns that may describe a load. */
export interface SampledTable {
  table: TextTable;
  sample: RowSample;
  columns: Column[];
}

/** One thing that a column might be. */
export interface Meaning extends Role {
  doubt: number;
  column: Column;
}

/** No passive load reflects this much, even badly calibrated. */
export const MAX_REFLECTION = 1.5;
/** No passive load's impedance has a larger angle than this, in degrees. */
export const MAX_IMPEDANCE_ANGLE = 100;

export const largestOf = (values: number[]): number => Math.max(0, ...values.map(Math.abs));
export const areMostly = <Value>(values: Value[], test: (value: Value, row: number) => boolean): boolean =>
  values.filter(test).length > values.length / 2;
export const hasNoSign = (values: number[]): boolean => values.every((value) => value >= 0);

/** Whether a column mostly keeps its value from row to row, as a simulator's variable or a limit line does. */
export const isMostlyConstant = ({ values }: Column): boolean =>
  values.length > 2 && values.filter((value, row) => row && value === values[row - 1]).length >= 0.65 * values.length;

/** Return loss is −20·log|Γ|, but many programs write it negative. */
export const signOfLoss = (values: number[]): number => (sum(values) > 0 ? -1 : 1);
