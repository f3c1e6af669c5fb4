// The preferred values in which inductors and capacitors are sold.
import { best, times } from '../math/lists.js';

export type ESeries = 'exact' | 'E12' | 'E24' | 'E96';
export const E_SERIES: readonly ESeries[] = ['exact', 'E12', 'E24', 'E96'];

/** E24 keeps older roundings, so unlike E96 it follows no formula. */
const E24 = [
  100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300, 330, 360, 390, 430, 470, 510, 560, 620, 680, 750, 820,
  910,
];

/** A series' values from 100 up to 1000, which is left out. */
const decadeOf = (series: ESeries): number[] =>
  series === 'E96'
    ? times(96, (index) => Math.round(100 * 10 ** (index / 96)))
    : E24.filter((_, index) => series === 'E24' || index % 2 === 0);

/** Every preferred value in `decades` decades from 10 to the power `first`, in ascending order. */
export function preferredValues(series: ESeries, first: number, decades: number): number[] {
  const decade = decadeOf(series);
  return times(decades, (index) => decade.map((digits) => Number(`${digits}e${first + index - 2}`))).flat();
}

/** The nearest preferred value, by ratio. */
export function preferredValue(value: number, series: ESeries): number {
  if (series === 'exact' || value === 0) return value;
  const exponent = Math.floor(Math.log10(value)) - 2;
  return best(
    [...decadeOf(series), 1000].map((digits) => Number(`${digits}e${exponent}`)),
    (candidate) => -Math.abs(Math.log(candidate / value)),
  );
}
