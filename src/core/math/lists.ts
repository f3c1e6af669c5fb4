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
