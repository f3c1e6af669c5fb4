// How long a taper must be. Its response depends only on its electrical length βL, the angle in all that follows.
import { SEARCH_ANGLE } from '../../analysis/bandwidth.js';
import { magnitudeResponse } from '../../analysis/sweep.js';
import { complex, TAU } from '../../math/complex.js';
import { firstCrossing, highestPeak, type Curve } from '../../math/curve-search.js';
import { evenly } from '../../math/lists.js';
import { MAX_LENGTH } from '../../parts/parts.js';
import { klopfensteinA } from '../../parts/taper/profiles.js';
import type { Profile, Taper } from '../../types.js';

/** Longer than the ripple's period in every profile. The peaks fall from one such window to the next. */
const WINDOW = 3 * Math.PI;

/** A taper one radian long at 1 Hz, so that frequency reads as βL. */
export const perRadian = (taper: Taper): Taper => ({ ...taper, length: 1 / TAU });

/** The exact |Γ| against βL. */
export const exactCurve = (taper: Taper): Curve =>
  magnitudeResponse({ z0: taper.zSource, frequency: 1, parts: [perRadian(taper)] }, complex(taper.zLoad));

const holdsFrom = (curve: Curve, limit: number, angle: number): boolean =>
  firstCrossing(curve, limit, angle, angle + WINDOW, SEARCH_ANGLE) === undefined;

/** The βL above which the curve stays within the limit, if that is no more than `most`. */
export function cutoff(curve: Curve, limit: number, most = TAU * MAX_LENGTH): number | undefined {
  let [fails, holds] = [0, WINDOW];
  while (!holdsFrom(curve, limit, holds)) {
    if (holds >= most) return undefined;
    [fails, holds] = [holds, Math.min(most, 2 * holds)];
  }
  while (holds - fails > WINDOW) {
    const middle = (fails + holds) / 2;
    if (holdsFrom(curve, limit, middle)) holds = middle;
    else fails = middle;
  }
  return firstCrossing(curve, limit, holds, 0, SEARCH_ANGLE) ?? 0;
}

/** The highest ripple peak of a Klopfenstein taper. Far above the cutoff, the two end steps alone give tanh(ripple). */
export function ripplePeak(taper: Taper): number {
  const a = klopfensteinA(taper);
  return Math.max(Math.tanh(taper.ripple ?? 0), highestPeak(exactCurve(taper), a, a + 2 * WINDOW, SEARCH_ANGLE));
}

/** The largest `ripple` whose exact peaks stay within the limit. The peaks grow nearly in proportion to it. */
function largestRipple(taper: Taper, limit: number): number {
  let ripple = Math.atanh(limit);
  for (let round = 0; round < 40; round++) {
    const peak = ripplePeak({ ...taper, ripple });
    if (peak <= limit * (1 + 1e-12)) break;
    // Aiming a little low ends the search from the safe side.
    ripple *= (limit / peak) ** 1.2 * (1 - 1e-4);
  }
  return ripple;
}

/**
 * The `ripple` of the shortest Klopfenstein taper. At a high ratio the first peaks stand far above the rest, and it
 * can pay to leave them below the design frequency rather than to lower the ripple until they pass.
 */
export function bestRipple(taper: Taper, limit: number): number {
  const most = Math.atanh(limit);
  let ripple = largestRipple(taper, limit);
  let edge = cutoff(exactCurve({ ...taper, ripple }), limit) ?? TAU * MAX_LENGTH;
  // Close to the textbook length, the first lobe is in the passband already and no other ripple can gain.
  if (edge < 1.1 * klopfensteinA({ ...taper, ripple }) && ripple > 0.8 * most) return ripple;
  const attempt = (other: number): void => {
    const curve = exactCurve({ ...taper, ripple: other });
    if (other > most || !holdsFrom(curve, limit, edge)) return;
    ripple = other;
    edge = firstCrossing(curve, limit, edge, 0, SEARCH_ANGLE) ?? 0;
  };
  for (const share of evenly(0.98, 0.26, 12)) attempt(share * most);
  for (const share of [0.03, 0.015, 0.007]) attempt(ripple + share * most);
  return ripple;
}

export function withProfile(
  { kind, zLoad, zSource, length }: Omit<Taper, 'profile'>,
  profile: Profile,
  ripple: number,
): Taper {
  return { kind, profile, zLoad, zSource, length, ...(profile === 'klopfenstein' && { ripple }) };
}
