// The frequencies at which a network is scored over a band.
import { abs, conjugate, mismatchOf } from '../math/complex.js';
import { evenly, firstIndexAtLeast } from '../math/lists.js';
import { runToEnd, type Work } from '../math/work.js';
import type { Bands, Complex, Design, Load } from '../types.js';
import { searchStep } from './bandwidth.js';
import { valueAt } from './load.js';

export interface LoadPoint {
  hertz: number;
  load: Complex;
}

/** One band's points, in ascending order from edge to edge. */
export interface BandGrid {
  points: LoadPoint[];
  /** Whether a peak between the points counts too. */
  isContinuous: boolean;
}

/** With fewer measured points in a band, a network could suit them all and fail between them. */
const MIN_MEASURED_POINTS = 20;
const MIN_INTERVALS = 96;
const MAX_INTERVALS = 5000;
/**
 * An interval is bisected while the loads at its ends differ by more than this |Γ|, or the frequencies by this ratio.
 */
const MAX_GAMMA_CHANGE = 0.05;
const MAX_FREQUENCY_RATIO = 1.1;
const MAX_HALVINGS = 8;
export const PAUSE_EVERY = 128;

const areFarApart = (below: LoadPoint, above: LoadPoint): boolean =>
  above.hertz > MAX_FREQUENCY_RATIO * below.hertz ||
  (Math.min(below.load.re, above.load.re) > 0 && abs(mismatchOf(below.load, conjugate(above.load))) > MAX_GAMMA_CHANGE);

function* bandGridOf(load: Load, [low, high]: Bands[number], step: number): Work<BandGrid> {
  const pointAt = (hertz: number): LoadPoint => ({ hertz, load: valueAt(load, hertz) });
  const points = [pointAt(low)];
  if (low === high) return { points, isContinuous: false };
  const all = (typeof load === 'function' && load.frequencies) || [];
  const [first, end] = [firstIndexAtLeast(all, low), firstIndexAtLeast(all, high)];
  if (end - first >= MIN_MEASURED_POINTS) {
    for (let index = first; index <= end; index++)
      if (points.push(pointAt(Math.min(all[index] ?? high, high))) % PAUSE_EVERY === 0) yield;
    return { points, isContinuous: false };
  }
  const intervals = Math.min(MAX_INTERVALS, Math.max(MIN_INTERVALS, Math.ceil((high - low) / step)));
  const grid = [...evenly(low, high, intervals), ...all.slice(first, end)].sort((one, other) => one - other);
  for (const hertz of grid.slice(1)) {
    const pending = [{ point: pointAt(hertz), halvings: 0 }];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const last = points[points.length - 1];
      if (next.halvings < MAX_HALVINGS && areFarApart(last, next.point)) {
        const halvings = ++next.halvings;
        pending.push(next, { point: pointAt(Math.sqrt(last.hertz * next.point.hertz)), halvings });
      } else if (points.push(next.point) % PAUSE_EVERY === 0) yield;
    }
  }
  return { points, isContinuous: true };
}

/**
 * For each band, a measurement's own points, or else a grid no coarser than `step` and finer where the load changes
 * fast.
 */
export function* bandGridsOf(load: Load, bands: Bands, step = Infinity): Work<BandGrid[]> {
  const grids: BandGrid[] = [];
  for (const band of bands) grids.push(yield* bandGridOf(load, band, step));
  return grids;
}

/** Grids that are fine enough to miss no ripple of this design. */
export const gridsForDesign = (design: Design, load: Load, bands: Bands): BandGrid[] =>
  runToEnd(bandGridsOf(load, bands, searchStep(design)));
