// Peaks and crossings of a smooth curve, found to full precision rather than read off a grid.
import { clamp } from './lists.js';

export type Curve = (x: number) => number;

/** Equal ripple touches its limit, and rounding must not turn a touch into a crossing. */
const TOUCH = 1 + 1e-7;
const HAIR = 1e-11;
/** A peak rises less than this above the samples around it. */
const HIDDEN_RISE = 1.4;

export const exceeds = (value: number, limit: number): boolean => !(value <= limit * TOUCH);

/** The top of the peak within `reach` of `x`, by ever narrower parabolas. */
function climb(curve: Curve, x: number, reach: number): number {
  const [least, most] = [x - reach, x + reach];
  for (let h = reach; h > reach / 100; h /= 8) {
    x = clamp(x, least + h, most - h);
    const [before, here, after] = [x - h, x, x + h].map((at) => curve(at) ** 2);
    const bend = 2 * here - before - after;
    if (bend > 0) x += h * clamp((after - before) / (2 * bend), -2, 2);
  }
  return clamp(x, least, most);
}

/** Walks from `from` toward `to`, visiting each sample and the top of each peak above `floor`, until told to stop. */
function walk(
  curve: Curve,
  from: number,
  to: number,
  step: number,
  floor: () => number,
  visit: (x: number, value: number, isPeak: boolean, lastSample: number) => boolean,
): void {
  const count = Math.max(2, Math.ceil(Math.abs(to - from) / step));
  const stride = (to - from) / count;
  let earlier = 0;
  let last = curve(from);
  for (let index = 1; index <= count; index++) {
    const x = index < count ? from + index * stride : to;
    const value = curve(x);
    if (last > earlier && last >= value && last * HIDDEN_RISE > floor()) {
      // A peak may hide within the very first stride, which has no sample before it.
      const start = index > 1 ? x - 2 * stride : from;
      const top = climb(curve, (start + x) / 2, 0.4999 * Math.abs(x - start));
      const height = curve(top);
      if ((index > 1 || height > last) && visit(top, height, true, start)) return;
    }
    if (visit(x, value, false, x - stride)) return;
    earlier = last;
    last = value;
  }
  // A peak may hide within the very last stride too.
  if (last <= earlier || last * HIDDEN_RISE <= floor()) return;
  const top = climb(curve, to - stride / 2, 0.4999 * Math.abs(stride));
  const height = curve(top);
  if (height > last) visit(top, height, true, to - stride);
}

/** The last point within the limit between one that is and one that is not, by the Illinois form of false position. */
function edgeBetween(curve: Curve, limit: number, inside: number, outside: number): number {
  // Aiming a hair inside the limit lets a hit from either side count.
  const miss = (x: number): number => curve(x) / limit - 1 + HAIR;
  let [under, over, last] = [miss(inside), miss(outside), 0];
  for (let round = 0; round < 100; round++) {
    const share = under / (under - over);
    // A dip far narrower than the bracket defeats it, and then bisection takes over.
    const next = inside + (round < 12 && share > 1e-6 && share < 1 ? share : 0.5) * (outside - inside);
    if (round >= 12 && (next === inside || next === outside)) break;
    const gap = miss(next);
    if (Math.abs(gap) < HAIR) return next;
    // An end that stays twice running counts for half, or it would stay for ever.
    const weight = gap * last > 0 ? 0.5 : 1;
    if (gap < 0) [inside, under, over] = [next, gap, over * weight];
    else [outside, over, under] = [next, gap, under * weight];
    last = gap;
  }
  return inside;
}

/** Where the curve first rises past `limit` on the way from `from` to `to`, if it does. */
export function firstCrossing(curve: Curve, limit: number, from: number, to: number, step: number): number | undefined {
  if (exceeds(curve(from), limit)) return from;
  let crossing: number | undefined;
  walk(
    curve,
    from,
    to,
    step,
    () => limit,
    (x, value, _, lastSample) => {
      if (exceeds(value, limit)) crossing = edgeBetween(curve, limit, lastSample, x);
      return crossing !== undefined;
    },
  );
  return crossing;
}

/** The height of the highest peak strictly between `from` and `to`, or 0. */
export function highestPeak(curve: Curve, from: number, to: number, step: number): number {
  let highest = 0;
  walk(
    curve,
    from,
    to,
    step,
    () => highest,
    (_, value, isPeak) => {
      if (isPeak) highest = Math.max(highest, value);
      return false;
    },
  );
  return highest;
}

export const highestValue = (curve: Curve, from: number, to: number, step: number): number =>
  Math.max(curve(from), curve(to), highestPeak(curve, from, to, step));
