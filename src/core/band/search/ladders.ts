// The orders in which parts can stand.
import { isBranch } from '../../parts/parts.js';
import type { Connection, Line, Lumped, Stub } from '../../types.js';

export type Range = readonly [least: number, most: number];

/** A kind of part in a ladder, with its numbers still open. */
export interface Place {
  /** Its numbers mean nothing. */
  part: Lumped | Line | Stub;
  /** Of a lumped part's value; or of a line's length, and then its impedance. */
  ranges: Range[];
  /** The values that are sold, where the search keeps to them. */
  stock?: number[];
  /** Its place in the list of kinds, which is the order of neighbours that commute. */
  rank: number;
  // The rest repeats `part` in one shape for every kind, which keeps the inner loop quick.
  form: 'lumped' | 'line' | 'stub';
  isSeries: boolean;
  /** Whether its impedance in series, or its admittance in shunt, starts from 0 at 0 Hz. */
  isRising: boolean;
  /** ω₀/Q */
  loss: number;
}

/** From the load to the source. */
export type Ladder = Place[];

/** A ladder with numbers: one for each of its ranges. */
export interface Candidate {
  ladder: Ladder;
  values: number[];
  /** Its worst miss on the samples that it was last fitted to. A miss is available power over delivered, less 1. */
  miss: number;
}

export const ladderKey = (ladder: Ladder): string => ladder.map(({ rank }) => rank).join('');

export const rangesOf = (ladder: Ladder): Range[] => ([] as Range[]).concat(...ladder.map(({ ranges }) => ranges));

/** Where the numbers of the place at `index` start among a candidate's values. */
export function offsetOf(ladder: Ladder, index: number): number {
  let offset = 0;
  for (let before = 0; before < index; before++) offset += ladder[before].ranges.length;
  return offset;
}

export const partsIn = ({ ladder, values }: Candidate): Place['part'][] =>
  ladder.map(({ part }, index) => {
    const offset = offsetOf(ladder, index);
    return 'value' in part
      ? { ...part, value: values[offset] }
      : { ...part, length: values[offset], z0: values[offset + 1] };
  });

export const connectionOf = (place?: Place): Connection | undefined =>
  place && isBranch(place.part) ? place.part.connection : undefined;

/**
 * Neighbours in one connection commute, so only one order of them counts, and at most two stand together. Two like
 * lumped parts there are one part, and so are two lines that cannot differ in impedance.
 */
export const isDistinct = (ladder: Ladder): boolean =>
  ladder.every((place, index) => {
    const [before, connection] = [ladder[index - 1], connectionOf(place)];
    if (!connection) return before !== place || place.ranges[1][0] < place.ranges[1][1];
    if (connectionOf(before) !== connection) return true;
    const isInOrder = before.rank < place.rank || (before === place && place.form === 'stub');
    return isInOrder && connectionOf(ladder[index - 2]) !== connection;
  });

export const byMiss = (one: { miss: number }, other: { miss: number }): number => one.miss - other.miss;

export const hasLines = (places: Place[]): boolean => places.some(({ form }) => form !== 'lumped');

/** Closer than this share in every number, two candidates are on their way to one minimum. */
const TWINS = 0.2;

/** Best first, and only the best at each minimum. */
export function bestDistinct(candidates: Candidate[], most = Infinity): Candidate[] {
  const kept: Candidate[] = [];
  for (const candidate of candidates.toSorted(byMiss)) {
    const isTwin = ({ ladder, values }: Candidate): boolean =>
      ladder === candidate.ladder &&
      values.every((value, index) => Math.abs(candidate.values[index] / value - 1) < TWINS);
    if (kept.length < most && !kept.some(isTwin)) kept.push(candidate);
  }
  return kept;
}
