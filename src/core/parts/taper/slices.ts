// A taper cut into slices, for its exact response by a constant perturbation method.
//
// With p = V/√Z, q = jI√Z and N = ½·d(ln Z)/dx, the telegrapher's equations read p′ = −Np + θq, q′ = −θp + Nq.
// A slice with constant N is an exponential line, which has a closed form at any electrical length. The linear and
// quadratic parts of N enter as first-order corrections, also in closed form. So the number of slices follows the
// taper's shape, and stops growing with its electrical length.
import type { Taper } from '../../types.js';
import { WINDOW } from './interpolated.js';
import { profileOf } from './profiles.js';

/** A slice's fraction of the length, and the first three Legendre components of N over it, each times that fraction. */
export interface Slice {
  width: number;
  /** u on its source side. */
  end: number;
  mean: number;
  slope: number;
  bend: number;
}

/** Chosen so that Γ is good to about 1e-7: test/core/analysis/taper.test.js holds it to 1e-6. */
const SLICE_TOLERANCE = 2e-8;
const NARROWEST_SLICE = 2 ** -44;
const LOBATTO = Math.sqrt(3 / 7);

/** Adaptive bisection from u = `from` to `to`, fine enough for a whole taper of up to `angle` radians. */
export function slicesOf(taper: Taper, angle: number, from = 1, to = 0, widest = 0.25): Slice[] {
  const profile = profileOf(taper);
  const halfLogZ = (u: number): number => Math.log(profile(u)) / 2;
  const slices: Slice[] = [];
  const split = (start: number, end: number, first: number, last: number): void => {
    const width = start - end;
    const centre = (start + end) / 2;
    const [early, middle, late] = [LOBATTO, 0, -LOBATTO].map((node) => halfLogZ(centre + (node * width) / 2));
    // Five-point Lobatto quadrature of the Legendre moments, integrated by parts so that only ln Z is needed.
    const [outer, inner] = [first + last - 2 * middle, early + late - 2 * middle];
    const slope = 2.7 * outer - (49 / 30) * inner;
    const bend = 3.5 * (last - first) - (49 / 6) * LOBATTO * (late - early);
    const twist = 2.8 * outer - (98 / 15) * inner;
    const turn = Math.min(1, angle * width);
    const error = (slope * slope + Math.abs(slope * bend)) * turn + (Math.abs(twist) * turn ** 3) / 10;
    if (width > NARROWEST_SLICE && (width > widest || error > SLICE_TOLERANCE)) {
      split(start, centre, first, middle);
      split(centre, end, middle, last);
    } else slices.push({ width, end, mean: last - first, slope, bend });
  };
  split(from, to, halfLogZ(from), halfLogZ(to));
  return slices;
}

/** Caches `make` for each octave of electrical length, and calls it with the top of that octave. The last has no top. */
export function byOctave<T>(make: (angle: number) => T): (angle: number) => T {
  const made: T[] = [];
  return (angle) => {
    const octave = 32 - Math.clz32(Math.min(angle / WINDOW, 2 ** 12));
    return (made[octave] ??= make(WINDOW * 2 ** octave));
  };
}
