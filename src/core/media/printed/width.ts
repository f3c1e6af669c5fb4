// The width of strip that gives an impedance, and the impedances that a board can give.
import { cache } from '../../math/cache.js';
import { peakBetween } from '../../math/golden-section.js';
import { evenly } from '../../math/lists.js';
import type { Board } from '../../types.js';
import { impedanceOfStrip } from './strip.js';

/** The narrowest and the widest strip, as multiples of the board's height. */
const WIDTHS = [0.01, 100];
const SCAN_INTERVALS = 32;
const PEAK_ROUNDS = 30;

/**
 * A narrower strip has a higher Z₀. But for a strip narrower than its copper is thick, the coplanar model's Z₀ peaks
 * and then falls. Only the widths on the wide side of such a peak are used.
 */
function narrowestOn(board: Board, hertz: number): number {
  const impedanceAt = (logWidth: number): number => impedanceOfStrip(board, Math.exp(logWidth) * board.height, hertz);
  const logWidths = evenly(Math.log(WIDTHS[1]), Math.log(WIDTHS[0]), SCAN_INTERVALS);
  const impedances = logWidths.map(impedanceAt);
  const top = impedances.findIndex((z0, index) => !(impedances[index + 1] > z0));
  const peak = peakBetween(
    impedanceAt,
    logWidths[top - 1] ?? logWidths[top],
    logWidths[top + 1] ?? logWidths[top],
    PEAK_ROUNDS,
  );
  return Math.exp(impedanceAt(peak) > impedances[top] ? peak : logWidths[top]) * board.height;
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

/**
 * Solves the analysis for the width, on logarithmic scales, by the Pegasus form of false position.
 * Outside the board's range it gives the nearest width.
 */
export function widthFor(board: Board, z0: number, hertz: number): number {
  const at = (logWidth: number): { logWidth: number; error: number } => ({
    logWidth,
    error: Math.log(impedanceOfStrip(board, Math.exp(logWidth), hertz) / z0),
  });
  let [retained, latest] = widthRange(board, hertz).map((width) => at(Math.log(width)));
  if (retained.error <= 0) return Math.exp(retained.logWidth);
  if (latest.error >= 0) return Math.exp(latest.logWidth);
  for (let round = 0; round < 100 && Math.abs(latest.error) > 1e-14; round++) {
    const next = at(
      latest.logWidth - (latest.error * (latest.logWidth - retained.logWidth)) / (latest.error - retained.error),
    );
    // Scaling down the error at the retained end stops that end from staying for ever.
    const weight = latest.error / (latest.error + next.error);
    retained = next.error * latest.error < 0 ? latest : { ...retained, error: retained.error * weight };
    latest = next;
  }
  return Math.exp(latest.logWidth);
}
