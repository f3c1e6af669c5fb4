// The width of strip that gives an impedance, and the impedances that a board can give.
import { cache } from '../../math/cache.js';
import { peakBetween } from '../../math/golden-section.js';
import { evenly } from '../../math/lists.js';
import type { Board } from '../../types.js';
import { impedanceOfStrip } from './strip.js';

/** The narrowest and the widest strip, over the board's height. */
const WIDTHS = [0.01, 100];
const SCAN_INTERVALS = 32;
const PEAK_ROUNDS = 30;

/**
 * A narrower strip has a higher Z₀. But for a strip narrower than its copper is thick, the coplanar model's Z₀ peaks
 * and then falls. Only the widths on the wide side of such a peak are used.
 */
function narrowestOn(board: Board, hertz: number): number {
  const impedanceAt = (place: number): number => impedanceOfStrip(board, Math.exp(place) * board.height, hertz);
  const places = evenly(Math.log(WIDTHS[1]), Math.log(WIDTHS[0]), SCAN_INTERVALS);
  const impedances = places.map(impedanceAt);
  const top = impedances.findIndex((z0, index) => !(impedances[index + 1] > z0));
  const peak = peakBetween(impedanceAt, places[top - 1] ?? places[top], places[top + 1] ?? places[top], PEAK_ROUNDS);
  return Math.exp(impedanceAt(peak) > impedances[top] ? peak : places[top]) * board.height;
}

const narrowest = cache<number>(64);

const widthRange = (board: Board, hertz: number): number[] => [
  narrowest(JSON.stringify([board, hertz]), () => narrowestOn(board, hertz)),
  WIDTHS[1] * board.height,
];

/** The lowest and the highest impedance that the board can give. */
export const impedanceRangeOn = (board: Board, hertz: number): number[] =>
  widthRange(board, hertz)
    .map((width) => impedanceOfStrip(board, width, hertz))
    .reverse();

/** By false position on the analysis itself, in logarithms. Out of the board's range, it is the nearest width. */
export function widthFor(board: Board, z0: number, hertz: number): number {
  const at = (place: number): { place: number; miss: number } => ({
    place,
    miss: Math.log(impedanceOfStrip(board, Math.exp(place), hertz) / z0),
  });
  let [kept, latest] = widthRange(board, hertz).map((width) => at(Math.log(width)));
  if (kept.miss <= 0) return Math.exp(kept.place);
  if (latest.miss >= 0) return Math.exp(latest.place);
  for (let round = 0; round < 100 && Math.abs(latest.miss) > 1e-14; round++) {
    const next = at(latest.place - (latest.miss * (latest.place - kept.place)) / (latest.miss - kept.miss));
    // An end that is kept counts for less each time, or it would be kept for ever.
    const weight = latest.miss / (latest.miss + next.miss);
    kept = next.miss * latest.miss < 0 ? latest : { ...kept, miss: kept.miss * weight };
    latest = next;
  }
  return Math.exp(latest.place);
}
