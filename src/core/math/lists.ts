/** `count` values, made from 0, 1, 2, … */
export const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));

/** `intervals + 1` evenly spaced values, ending exactly on both limits. */
export const evenly = (from: number, to: number, intervals: number): number[] =>
  times(intervals + 1, (index) => (index < intervals ? from + ((to - from) * index) / intervals : to));

export const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** The first of the items with the highest score. */
export function best<T>(items: readonly T[], score: (item: T) => number): T {
  const scores = items.map(score);
  return items[Math.max(0, scores.indexOf(Math.max(...scores)))];
}

/** Drops the absent items, so that a list can be written as `[always, condition && sometimes]`. */
export const compact = <T extends object>(items: (T | false | undefined)[]): T[] =>
  items.filter((item) => typeof item === 'object');

/** Binary search. Returns the list's length if every number is below `value`. */
export function firstIndexAtLeast(ascending: readonly number[], value: number): number {
  let [below, above] = [0, ascending.length];
  while (below < above) {
    const middle = (below + above) >> 1;
    if (ascending[middle] < value) below = middle + 1;
    else above = middle;
  }
  return below;
}
