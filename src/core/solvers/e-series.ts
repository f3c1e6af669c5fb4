// The preferred values in which inductors and capacitors are sold.
import { best, times } from '../lists.js';

export type ESeries = 'exact' | 'E12' | 'E24' | 'E96';
export const E_SERIES: readonly ESeries[] = ['exact', 'E12', 'E24', 'E96'];

/** E24 keeps older roundings, so unlike E96 it follows no formula. */
const E24 = [
  100, 110, 120, 130, 150, 160, 180, 200, 220, 240, 270, 300, 330, 360, 390, 430, 470, 510, 560, 620, 680, 750, 820,
  910,
];

/** The nearest preferred value, by ratio. */
export function preferredValue(value: number, series: ESeries): number {
  if (series === 'exact' || value === 0) return value;
  const decade =
    series === 'E96'
      ? times(96, (index) => Math.round(100 * 10 ** (index / 96)))
      : E24.filter((_, index) => series === 'E24' || index % 2 === 0);
  const exponent = Math.floor(Math.log10(value)) - 2;
  return best(
    [...decade, 1000].map((digits) => Number(`${digits}e${exponent}`)),
    (candidate) => -Math.abs(Math.log(candidate / value)),
  );
}
