// Ladder networks as the search sees them: a topology of slots, and a vector of variables.
import { isBranch } from '../../parts/parts.js';
import type { Connection, Line, Lumped, Stub } from '../../types.js';

export type Bounds = readonly [min: number, max: number];

/** A part as the inner loop reads it. The fields have one shape for every kind, which keeps that loop fast. */
export interface SearchModel {
  /** A template, with the problem's defaults. `partsIn` replaces its value, or its length and impedance. */
  part: Lumped | Line | Stub;
  form: 'lumped' | 'line' | 'stub';
  isSeries: boolean;
  /** Whether the part's impedance in series, or its admittance in shunt, rises from 0 at 0 Hz. */
  isLowPass: boolean;
  /** ω₀/Q, or 0 for a part without a Q. */
  loss: number;
}

/** A kind of part that a ladder may contain. The search chooses its value, or its length and impedance. */
export interface Slot extends SearchModel {
  /** One for each variable: a lumped part's value; or a line's length, and then its impedance. */
  bounds: Bounds[];
  /** The only values allowed, in ascending order, if the search keeps to an E series. */
  stock?: number[];
  /** The index in the task's slots. Neighbours that can be swapped are kept in this order. */
  rank: number;
}

/** A topology, from the load to the source. */
export type Ladder = Slot[];

/** A ladder with a value for each of its variables. */
export interface Candidate {
  ladder: Ladder;
  values: number[];
  /** The highest cost among the samples that it was last fitted to. response.ts defines the cost. */
  cost: number;
}

export const ladderKey = (ladder: Ladder): string => ladder.map(({ rank }) => rank).join('');

export const boundsOf = (ladder: Ladder): Bounds[] => ([] as Bounds[]).concat(...ladder.map(({ bounds }) => bounds));

/** Where the variables of the slot at `index` start among a candidate's values. */
export function offsetOf(ladder: Ladder, index: number): number {
  let offset = 0;
  for (let before = 0; before < index; before++) offset += ladder[before].bounds.length;
  return offset;
}

export const partsIn = ({ ladder, values }: Candidate): Slot['part'][] =>
  ladder.map(({ part }, index) => {
    const offset = offsetOf(ladder, index);
    return 'value' in part
      ? { ...part, value: values[offset] }
      : { ...part, length: values[offset], z0: values[offset + 1] };
  });

export const connectionOf = (slot?: Slot): Connection | undefined =>
  slot && isBranch(slot.part) ? slot.part.connection : undefined;

/**
 * Whether a ladder is the one form of its circuit that the search tries. Neighbours in the same connection can be
 * swapped, so only one order counts, and at most two may stand together. Two such neighbours of the same lumped kind
 * amount to one part, and so do two adjacent lines that cannot differ in impedance.
 */
export const isCanonical = (ladder: Ladder): boolean =>
  ladder.every((slot, index) => {
    const [before, connection] = [ladder[index - 1], connectionOf(slot)];
    if (!connection) return before !== slot || slot.bounds[1][0] < slot.bounds[1][1];
    if (connectionOf(before) !== connection) return true;
    const isInOrder = before.rank < slot.rank || (before === slot && slot.form === 'stub');
    return isInOrder && connectionOf(ladder[index - 2]) !== connection;
  });

export const byCost = (one: { cost: number }, other: { cost: number }): number => one.cost - other.cost;

export const hasLines = (slots: Slot[]): boolean => slots.some(({ form }) => form !== 'lumped');

/** Two candidates whose values all differ by less than this fraction are taken to lead to the same local minimum. */
const SAME_MINIMUM = 0.2;

/** The best candidate at each local minimum, best first. */
export function bestDistinct(candidates: Candidate[], maxCount = Infinity): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates.toSorted(byCost)) {
    const isDuplicate = ({ ladder, values }: Candidate): boolean =>
      ladder === candidate.ladder &&
      values.every((value, index) => Math.abs(candidate.values[index] / value - 1) < SAME_MINIMUM);
    if (kept.length < maxCount && !kept.some(isDuplicate)) kept.push(candidate);
  }
  return kept;
}
