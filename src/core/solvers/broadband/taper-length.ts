// Finds how long a taper must be. Its response depends only on its electrical length βL, so every angle here is a βL.
import { SEARCH_ANGLE } from '../../analysis/bandwidth.js';
import { magnitudeResponse } from '../../analysis/sweep.js';
import { complex, TAU } from '../../math/complex.js';
import { firstCrossing, highestPeak, type Curve } from '../../math/curve-search.js';
import { evenly } from '../../math/lists.js';
import { MAX_LENGTH } from '../../parts/parts.js';
import { klopfensteinA } from '../../parts/taper/profiles.js';
import type { Profile, Taper } from '../../types.js';

/** This span of βL is longer than the ripple period of every profile. The peaks fall from each window to the next. */
const WINDOW = 3 * Math.PI;
const MAX_ANGLE = TAU * MAX_LENGTH;

/** The taper scaled to be one radian long at 1 Hz, so that its frequency in hertz equals βL. */
export const perRadian = (taper: Taper): Taper => ({ ...taper, length: 1 / TAU });

/** The exact |Γ| against βL. */
export const exactCurve = (taper: Taper): Curve =>
  magnitudeResponse({ z0: taper.zSource, frequency: 1, parts: [perRadian(taper)] }, complex(taper.zLoad));

const staysWithin = (curve: Curve, limit: number, angle: number): boolean =>
  firstCrossing(curve, limit, angle, angle + WINDOW, SEARCH_ANGLE) === undefined;

/**
 * The βL above which the curve stays within the limit, or undefined if that is above `MAX_ANGLE`. It is bracketed by
 * doubling, narrowed by bisection, and then found by a scan downwards.
 */
export function cutoffAngle(curve: Curve, limit: number): number | undefined {
  let [fails, holds] = [0, WINDOW];
  while (!staysWithin(curve, limit, holds)) {
    if (holds >= MAX_ANGLE) return undefined;
    [fails, holds] = [holds, Math.min(MAX_ANGLE, 2 * holds)];
  }
  while (holds - fails > WINDOW) {
    const middle = (fails + holds) / 2;
    if (staysWithin(curve, limit, middle)) holds = middle;
    else fails = middle;
  }
  return firstCrossing(curve, limit, holds, 0, SEARCH_ANGLE) ?? 0;
}

/** The highest ripple peak of a Klopfenstein taper. Far above the cutoff, the two end steps alone give tanh(ripple). */
export function ripplePeak(taper: Taper): number {
  const a = klopfensteinA(taper);
  return Math.max(Math.tanh(taper.ripple ?? 0), highestPeak(exactCurve(taper), a, a + 2 * WINDOW, SEARCH_ANGLE));
}

/**
 * The largest `ripple` whose exact peaks stay within the limit. The peaks are nearly proportional to the ripple, so a
 * fixed-point iteration finds it.
 */
function largestRipple(taper: Taper, limit: number): number {
  let ripple = Math.atanh(limit);
  for (let iteration = 0; iteration < 40; iteration++) {
    const peak = ripplePeak({ ...taper, ripple });
    if (peak <= limit * (1 + 1e-12)) break;
    // Aiming slightly low makes the iteration end within the limit.
    ripple *= (limit / peak) ** 1.2 * (1 - 1e-4);
  }
  return ripple;
}

/**
 * The `ripple` of the shortest Klopfenstein taper. At a high impedance ratio the first peaks are far above the rest.
 * Leaving them below the design frequency can then give a shorter taper than lowering the ripple until they pass.
 */
export function bestRipple(taper: Taper, limit: number): number {
  const maxRipple = Math.atanh(limit);
  let ripple = largestRipple(taper, limit);
  let edge = cutoffAngle(exactCurve({ ...taper, ripple }), limit) ?? MAX_ANGLE;
  // Near the textbook length, the first lobe is already in the passband, and no other ripple gives a shorter taper.
  if (edge < 1.1 * klopfensteinA({ ...taper, ripple }) && ripple > 0.8 * maxRipple) return ripple;
  const tryRipple = (other: number): void => {
    const curve = exactCurve({ ...taper, ripple: other });
    if (other > maxRipple || !staysWithin(curve, limit, edge)) return;
    ripple = other;
    edge = firstCrossing(curve, limit, edge, 0, SEARCH_ANGLE) ?? 0;
  };
  for (const fraction of evenly(0.98, 0.26, 12)) tryRipple(fraction * maxRipple);
  for (const fraction of [0.03, 0.015, 0.007]) tryRipple(ripple + fraction * maxRipple);
  return ripple;
}

export function withProfile(
  { kind, zLoad, zSource, length }: Omit<Taper, 'profile'>,
  profile: Profile,
  ripple: number,
): Taper {
  return { kind, profile, zLoad, zSource, length, ...(profile === 'klopfenstein' && { ripple }) };
}
