// A taper in any medium: the slices of slices.ts, with a complex γ and Z₀ that both vary along it.
import {
  abs,
  add,
  complex,
  coshAndSinh,
  divide,
  logarithm,
  multiply,
  ONE,
  scale,
  squareRoot,
  subtract,
  TAU,
  timesJ,
  ZERO,
} from '../../math/complex.js';
import type { Complex, Taper } from '../../types.js';
import type { PartContext } from '../kind.js';
import { cascade, type Matrix } from '../matrix.js';
import { profileOf } from './profiles.js';
import { byOctave, slicesOf, type Slice } from './slices.js';

/** The medium is sampled at three points a slice, so even an exponential taper needs several slices. */
const WIDEST_SLICE = 1 / 16;

/** The power series of j₁(k)/k and j₂(k)/k², in k². */
const J1_SERIES = [1 / 3, -1 / 30, 1 / 840, -1 / 45360, 1 / 3991680, -1 / 518918400];
const J2_SERIES = [1 / 15, -1 / 210, 1 / 7560, -1 / 498960, 1 / 51891840];

/** The medium at one point of the taper. */
interface Station {
  z0: Complex;
  /** θ = γℓ/j, for the whole length ℓ. */
  angle: Complex;
  /** ½ ln(Z₀/nominal Z₀) */
  departure: Complex;
}

const polynomial = (coefficients: number[], x: Complex): Complex =>
  coefficients.reduceRight((total, coefficient) => add(multiply(total, x), complex(coefficient)), ZERO);

/** cos k and the spherical Bessel terms j₀(k), j₁(k)/k and j₂(k)/k², each times `shrink`. `kk` is k². */
function besselsOf(kk: Complex): { cos: Complex; j0: Complex; j1: Complex; j2: Complex; shrink: number } {
  if (abs(kk) < 0.5) {
    const j1 = polynomial(J1_SERIES, kk);
    const j2 = polynomial(J2_SERIES, kk);
    const j0 = subtract(scale(j1, 3), multiply(kk, j2));
    return { cos: subtract(j0, multiply(kk, j1)), j0, j1, j2, shrink: 1 };
  }
  const jk = timesJ(squareRoot(kk));
  const { cosh: cos, sinh, shrink } = coshAndSinh(jk);
  const j0 = divide(sinh, jk);
  const j1 = divide(subtract(j0, cos), kk);
  return { cos, j0, j1, j2: divide(subtract(scale(j1, 3), j0), kk), shrink };
}

/** The slice's matrix for p and q. */
function sliceMatrix(slice: Slice, first: Station, middle: Station, last: Station): Matrix {
  const rise = (key: keyof Station): Complex => subtract(last[key], first[key]);
  const sag = (key: keyof Station): Complex => subtract(add(first[key], last[key]), scale(middle[key], 2));
  // The Legendre components of N and of θ.
  const mean = add(complex(slice.mean), rise('departure'));
  const slope = add(complex(slice.slope), scale(sag('departure'), 2));
  const turn = scale(add(middle.angle, scale(sag('angle'), 1 / 6)), slice.width);
  const turnSlope = scale(rise('angle'), slice.width / 2);
  const turnBend = scale(sag('angle'), slice.width / 3);

  const { cos, j0, j1, j2, shrink } = besselsOf(subtract(multiply(turn, turn), multiply(mean, mean)));
  const bent = multiply(j2, subtract(scale(turn, slice.bend), multiply(turnBend, mean)));
  const shear = multiply(j1, subtract(multiply(turnSlope, mean), multiply(slope, turn)));
  const stretch = subtract(multiply(mean, j0), multiply(bent, turn));
  const rotation = subtract(multiply(turn, j0), multiply(bent, mean));
  return {
    a: subtract(cos, stretch),
    b: add(shear, rotation),
    c: subtract(shear, rotation),
    d: add(cos, stretch),
    divisor: complex(shrink),
  };
}

const diagonal = (a: Complex, d: Complex): Matrix => ({ a, b: ZERO, c: ZERO, d, divisor: ONE });

/** The change of variables to p = V/√Z and q = jI√Z. `fromWaves` is its inverse. */
function toWaves({ z0 }: Station): Matrix {
  const root = squareRoot(z0);
  return diagonal(divide(ONE, root), timesJ(root));
}
function fromWaves({ z0 }: Station): Matrix {
  const root = squareRoot(z0);
  return diagonal(root, divide(ONE, timesJ(root)));
}

/** The ABCD matrix of a taper from u = `from` to `to`, where u is a fraction of its electrical length at f₀. */
export function taperMatrixIn(context: PartContext, taper: Taper, from: number, to: number): (hertz: number) => Matrix {
  const { medium, frequency } = context;
  const profile = profileOf(taper);
  const stationAt = (u: number): ((hertz: number) => Station) => {
    const nominal = profile(u);
    const propagationAt = medium.line(nominal, frequency);
    return (hertz) => {
      const { gamma, z0 } = propagationAt(hertz);
      const departure = scale(logarithm(scale(z0, 1 / nominal)), 0.5);
      return { z0, angle: timesJ(scale(gamma, -taper.length)), departure };
    };
  };
  const start = stationAt(from);
  const slicesFor = byOctave((angle) =>
    slicesOf(taper, angle, from, to, WIDEST_SLICE).map((slice) => ({
      slice,
      middle: stationAt(slice.end + slice.width / 2),
      end: stationAt(slice.end),
    })),
  );

  return (hertz) => {
    let first = start(hertz);
    let matrix = toWaves(first);
    for (const { slice, middle, end } of slicesFor((TAU * taper.length * hertz) / frequency)) {
      const last = end(hertz);
      matrix = cascade(matrix, sliceMatrix(slice, first, middle(hertz), last));
      first = last;
    }
    return cascade(matrix, fromWaves(first));
  };
}
