// Peaks and crossings of a smooth curve, found to full precision rather than read off a grid.
import { clamp } from './lists.js';

export type Curve = (x: number) => number;

/** An equal-ripple response touches its limit, and rounding must not turn that into a crossing. */
const TOUCH_FACTOR = 1 + 1e-7;
/** A crossing is found to this relative error in the curve's value. */
const TOLERANCE = 1e-11;
/** A peak is assumed to be less than this many times as high as the highest sample beside it. */
const MAX_PEAK_RATIO = 1.4;

export const exceeds = (value: number, limit: number): boolean => !(value <= limit * TOUCH_FACTOR);

/** Finds the peak within `reach` of `x`, by successive parabolic interpolation of the curve's square. */
function refinePeak(curve: Curve, x: number, reach: number): number {
  const [min, max] = [x - reach, x + reach];
  for (let h = reach; h > reach / 100; h /= 8) {
    x = clamp(x, min + h, max - h);
    const [before, here, after] = [x - h, x, x + h].map((at) => curve(at) ** 2);
    const curvature = 2 * here - before - after;
    if (curvature > 0) x += h * clamp((after - before) / (2 * curvature), -2, 2);
  }
  return clamp(x, min, max);
}

/** `lastSample` is the x of a sample before this point. Returning true stops the walk. */
type Visit = (x: number, value: number, isPeak: boolean, lastSample: number) => boolean;

/** Steps from `from` to `to`, and visits each sample and each peak above `floor`. */
function walk(curve: Curve, from: number, to: number, step: number, floor: () => number, visit: Visit): void {
  const count = Math.max(2, Math.ceil(Math.abs(to - from) / step));
  const stride = (to - from) / count;
  let earlier = 0;
  let last = curve(from);
  for (let index = 1; index <= count; index++) {
    const x = index < count ? from + index * stride : to;
    const value = curve(x);
    if (last > earlier && last >= value && last * MAX_PEAK_RATIO > floor()) {
      // There may be a peak within the first step, which has no sample before it.
      const start = index > 1 ? x - 2 * stride : from;
      const top = refinePeak(curve, (start + x) / 2, 0.4999 * Math.abs(x - start));
      const height = curve(top);
      if ((index > 1 || height > last) && visit(top, height, true, start)) return;
    }
    if (visit(x, value, false, x - stride)) return;
    earlier = last;
    last = value;
  }
  // There may be a peak within the last step too.
  if (last <= earlier || last * MAX_PEAK_RATIO <= floor()) return;
  const top = refinePeak(curve, to - stride / 2, 0.4999 * Math.abs(stride));
  const height = curve(top);
  if (height > last) visit(top, height, true, to - stride);
}

/** Finds where the curve crosses `limit`, by false position (the Illinois variant). The result is within the limit. */
function crossingBetween(curve: Curve, limit: number, inside: number, outside: number): number {
  // The target is just inside the limit, so that a result on either side of the target is still within the limit.
  const errorAt = (x: number): number => curve(x) / limit - 1 + TOLERANCE;
  let [under, over, last] = [errorAt(inside), errorAt(outside), 0];
  for (let round = 0; round < 100; round++) {
    const share = under / (under - over);
    // False position stalls on a dip that is much narrower than the bracket, so bisection takes over.
    const next = inside + (round < 12 && share > 1e-6 && share < 1 ? share : 0.5) * (outside - inside);
    if (round >= 12 && (next === inside || next === outside)) break;
    const error = errorAt(next);
    if (Math.abs(error) < TOLERANCE) return next;
    // The Illinois rule: halve the error of an end that is kept twice in a row, or that end would never move.
    const weight = error * last > 0 ? 0.5 : 1;
    if (error < 0) [inside, under, over] = [next, error, over * weight];
    else [outside, over, under] = [next, error, under * weight];
    last = error;
  }
  return inside;
}

/** Where the curve first rises past `limit` on the way from `from` to `to`, if it does. */
export function firstCrossing(curve: Curve, limit: number, from: number, to: number, step: number): number | undefined {
  if (exceeds(curve(from), limit)) return from;
  let crossing: number | undefined;
  const visit: Visit = (x, value, _, lastSample) => {
    if (exceeds(value, limit)) crossing = crossingBetween(curve, limit, lastSample, x);
    return crossing !== undefined;
  };
  walk(curve, from, to, step, () => limit, visit);
  return crossing;
}

/** The height of the highest peak strictly between `from` and `to`, or 0. */
export function highestPeak(curve: Curve, from: number, to: number, step: number): number {
  let highest = 0;
  const visit: Visit = (_, value, isPeak) => {
    if (isPeak) highest = Math.max(highest, value);
    return false;
  };
  walk(curve, from, to, step, () => highest, visit);
  return highest;
}

export const highestValue = (curve: Curve, from: number, to: number, step: number): number =>
  Math.max(curve(from), curve(to), highestPeak(curve, from, to, step));
