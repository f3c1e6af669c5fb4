// A taper in the ideal medium: the slices of slices.ts, in real arithmetic.
import type { Taper } from '../../types.js';
import type { LosslessMatrix } from '../matrix.js';
import { interpolated, WINDOW } from './interpolated.js';
import { profileOf } from './profiles.js';
import { byOctave, slicesOf, type Slice } from './slices.js';

function cascadeSlices(slices: Slice[], angle: number): LosslessMatrix {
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

/** The ABCD matrix of a taper from u = `from` to `to`, as a function of the electrical length of the whole taper. */
export function losslessTaperMatrix(taper: Taper, from = 1, to = 0): (angle: number) => LosslessMatrix {
  const profile = profileOf(taper);
  const mean = Math.sqrt(profile(from) * profile(to));
  const step = Math.sqrt(profile(to) / profile(from));
  const slicesFor = byOctave((angle) => slicesOf(taper, angle, from, to));
  const exact = (angle: number): LosslessMatrix => {
    const { a, b, c, d } = cascadeSlices(slicesFor(angle), angle);
    // A lossless line's determinant is 1. The first-order corrections leave a second-order error in it, which this removes.
    const norm = 1 / Math.sqrt(a * d - b * c);
    return { a: a * step * norm, b: b * mean * norm, c: (-c / mean) * norm, d: (d / step) * norm };
  };
  const windows: (typeof exact)[] = [];
  return (angle) => {
    const index = Math.floor(angle / WINDOW);
    return (windows[index] ??= interpolated(exact, index * WINDOW))(angle);
  };
}
