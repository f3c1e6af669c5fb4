// The frequencies at which a network is judged.
import { abs, conjugate, mismatchOf } from '../math/complex.js';
import { evenly } from '../math/lists.js';
import type { Work } from '../math/work.js';
import type { Bands, Complex, Load } from '../types.js';
import { valueAt } from './load.js';

export interface LoadPoint {
  hertz: number;
  load: Complex;
}

/** One band's points, in ascending order from edge to edge. */
export interface Stretch {
  points: LoadPoint[];
  /** Whether a peak between the points counts too. */
  isContinuous: boolean;
}

/** With fewer measured points in a band, a network could suit them all and fail between them. */
const ENOUGH_MEASURED = 20;
const INTERVALS = 96;
const MOST_INTERVALS = 5000;
/** Neighbours are parted while their loads differ by more than this |Γ|, or their frequencies by this ratio. */
const MOST_CHANGE = 0.05;
const MOST_RATIO = 1.1;
const MOST_HALVINGS = 8;
export const PAUSE_EVERY = 128;

const areFarApart = (below: LoadPoint, above: LoadPoint): boolean =>
  above.hertz > MOST_RATIO * below.hertz ||
  (Math.min(below.load.re, above.load.re) > 0 && abs(mismatchOf(below.load, conjugate(above.load))) > MOST_CHANGE);

/** The index of the first of these ascending numbers that is at least `value`. */
export function firstFrom(ascending: readonly number[], value: number): number {
  let [below, above] = [0, ascending.length];
  while (below < above) {
    const middle = (below + above) >> 1;
    if (ascending[middle] < value) below = middle + 1;
    else above = middle;
  }
  return below;
}

function* stretchOf(load: Load, [low, high]: Bands[number], step: number): Work<Stretch> {
  const pointAt = (hertz: number): LoadPoint => ({ hertz, load: valueAt(load, hertz) });
  const points = [pointAt(low)];
  if (low === high) return { points, isContinuous: false };
  const all = (typeof load === 'function' && load.frequencies) || [];
  const [first, end] = [firstFrom(all, low), firstFrom(all, high)];
  if (end - first >= ENOUGH_MEASURED) {
    for (let index = first; index <= end; index++)
      if (points.push(pointAt(Math.min(all[index] ?? high, high))) % PAUSE_EVERY === 0) yield;
    return { points, isContinuous: false };
  }
  const intervals = Math.min(MOST_INTERVALS, Math.max(INTERVALS, Math.ceil((high - low) / step)));
  const grid = [...evenly(low, high, intervals), ...all.slice(first, end)].sort((one, other) => one - other);
  for (const hertz of grid.slice(1)) {
    const waiting = [{ point: pointAt(hertz), halvings: 0 }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const last = points[points.length - 1];
      if (next.halvings < MOST_HALVINGS && areFarApart(last, next.point)) {
        const halvings = ++next.halvings;
        waiting.push(next, { point: pointAt(Math.sqrt(last.hertz * next.point.hertz)), halvings });
      } else if (points.push(next.point) % PAUSE_EVERY === 0) yield;
    }
  }
  return { points, isContinuous: true };
}

/** A measurement's own points; or a grid no coarser than `step`, and finer wherever the load changes quickly. */
export function* stretchesOf(load: Load, bands: Bands, step = Infinity): Work<Stretch[]> {
  const stretches: Stretch[] = [];
  for (const band of bands) stretches.push(yield* stretchOf(load, band, step));
  return stretches;
}
