// The exact response of a taper.
//
// With p = V/√Z, q = jI√Z and N = ½·d(ln Z)/dx, the telegrapher's equations read p′ = −Np + θq, q′ = −θp + Nq.
// A slice with constant N is an exponential line, which has a closed form at any electrical length. The linear and
// quadratic parts of N enter as first-order corrections, also in closed form. So the number of slices follows the
// taper's shape, and stops growing with its electrical length.
import type { Taper } from '../types.js';
import { interpolated, WINDOW, type Matrix } from './matrix.js';
import { profileOf } from './profiles.js';

/** A slice's share of the length, and the Legendre components of N over it, each times that share. */
export interface Slice {
  width: number;
  mean: number;
  slope: number;
  bend: number;
}

/** Chosen so that Γ is good to about 1e-7: test/core/analysis/taper.test.js holds it to 1e-6. */
const SLICE_TOLERANCE = 2e-8;
const NARROWEST_SLICE = 2 ** -44;
const LOBATTO = Math.sqrt(3 / 7);

/** Slices from u = `from` to `to`, fine enough for electrical lengths of the whole taper up to `angle` radians. */
export function slicesOf(taper: Taper, angle: number, from = 1, to = 0): Slice[] {
  const profile = profileOf(taper);
  const level = (u: number): number => Math.log(profile(u)) / 2;
  const slices: Slice[] = [];
  const split = (start: number, end: number, first: number, last: number): void => {
    const width = start - end;
    const centre = (start + end) / 2;
    const [early, middle, late] = [LOBATTO, 0, -LOBATTO].map((node) => level(centre + (node * width) / 2));
    // Five-point Lobatto quadrature of the Legendre moments, integrated by parts so that only ln Z is needed.
    const [outer, inner] = [first + last - 2 * middle, early + late - 2 * middle];
    const slope = 2.7 * outer - (49 / 30) * inner;
    const bend = 3.5 * (last - first) - (49 / 6) * LOBATTO * (late - early);
    const twist = 2.8 * outer - (98 / 15) * inner;
    const turn = Math.min(1, angle * width);
    const error = (slope * slope + Math.abs(slope * bend)) * turn + (Math.abs(twist) * turn ** 3) / 10;
    if (width > NARROWEST_SLICE && (width > 0.25 || error > SLICE_TOLERANCE)) {
      split(start, centre, first, middle);
      split(centre, end, middle, last);
    } else slices.push({ width, mean: last - first, slope, bend });
  };
  split(from, to, level(from), level(to));
  return slices;
}

function cascadeSlices(slices: Slice[], angle: number): Matrix {
  let a = 1;
  let b = 0;
  let c = 0;
  let d = 1;
  for (const { width, mean, slope, bend } of slices) {
    const turn = angle * width;
    const kk = turn * turn - mean * mean;
    // cos k and the spherical Bessel functions j₀(k), j₁(k)/k and j₂(k)/k², where k may be imaginary.
    let cos, j0, j1, j2;
    if (Math.abs(kk) < 0.5) {
      j1 = 1 / 3 + kk * (-1 / 30 + kk * (1 / 840 + kk * (-1 / 45360 + kk * (1 / 3991680 - kk * (1 / 518918400)))));
      j2 = 1 / 15 + kk * (-1 / 210 + kk * (1 / 7560 + kk * (-1 / 498960 + kk * (1 / 51891840))));
      j0 = 3 * j1 - kk * j2;
      cos = j0 - kk * j1;
    } else {
      const k = Math.sqrt(Math.abs(kk));
      cos = kk > 0 ? Math.cos(k) : Math.cosh(k);
      j0 = (kk > 0 ? Math.sin(k) : Math.sinh(k)) / k;
      j1 = (j0 - cos) / kk;
      j2 = (3 * j1 - j0) / kk;
    }
    const bent = bend * j2 * turn;
    const stretch = mean * j0 - bent * turn;
    const rotation = turn * j0 - bent * mean;
    const shear = -slope * j1 * turn;
    const nextA = (cos - stretch) * a + (shear + rotation) * c;
    const nextB = (cos - stretch) * b + (shear + rotation) * d;
    c = (shear - rotation) * a + (cos + stretch) * c;
    d = (shear - rotation) * b + (cos + stretch) * d;
    a = nextA;
    b = nextB;
  }
  return { a, b, c, d };
}

/** The chain matrix of a taper, or of its stretch from u = `from` to `to`, for any electrical length of the whole. */
export function taperMatrix(taper: Taper, from = 1, to = 0): (angle: number) => Matrix {
  const profile = profileOf(taper);
  const mean = Math.sqrt(profile(from) * profile(to));
  const step = Math.sqrt(profile(to) / profile(from));
  const slicesByOctave: Slice[][] = [];
  const exact = (angle: number): Matrix => {
    const octave = 32 - Math.clz32(Math.min(angle / WINDOW, 2 ** 12));
    const { a, b, c, d } = cascadeSlices(
      (slicesByOctave[octave] ??= slicesOf(taper, WINDOW * 2 ** octave, from, to)),
      angle,
    );
    // A lossless line has a determinant of 1; the corrections miss that by their square.
    const norm = 1 / Math.sqrt(a * d - b * c);
    return { a: a * step * norm, b: b * mean * norm, c: (-c / mean) * norm, d: (d / step) * norm };
  };
  const windows: (typeof exact)[] = [];
  return (angle) => {
    const index = Math.floor(angle / WINDOW);
    return (windows[index] ??= interpolated(exact, index * WINDOW))(angle);
  };
}
