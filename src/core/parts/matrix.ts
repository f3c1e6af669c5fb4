// Chain (ABCD) matrices. Each takes the voltage and current on its load side to those on its source side.
import { add, complex, coshAndSinh, divide, isOpen, multiply, ONE, scale, timesJ, ZERO } from '../math/complex.js';
import type { Propagation } from '../media/medium.js';
import type { Complex, Connection } from '../types.js';

export interface Phasors {
  voltage: Complex;
  /** Toward the load. */
  current: Complex;
}

/** The matrix [[a, b], [c, d]]/`divisor`. With the divisor kept apart, it stays finite for an open, a short or any loss. */
export interface Matrix {
  a: Complex;
  b: Complex;
  c: Complex;
  d: Complex;
  divisor: Complex;
}

/** The matrix [[a, jb], [jc, d]] of a lossless network. */
export interface LosslessMatrix {
  a: number;
  b: number;
  c: number;
  d: number;
}

/** Stands in for an exact zero, so that two short circuits in a row still multiply to a short circuit. */
export const ALMOST_ZERO = 1e-30;
/** Numbers from 1/HUGE to HUGE can be multiplied and squared without overflow or underflow. */
export const HUGE = 1e60;

export const IDENTITY: Matrix = { a: ONE, b: ZERO, c: ZERO, d: ONE, divisor: ONE };

export const fromLossless = ({ a, b, c, d }: LosslessMatrix, divisor = 1): Matrix => ({
  a: complex(a),
  b: complex(0, b),
  c: complex(0, c),
  d: complex(d),
  divisor: complex(divisor),
});

/** [[cosh γℓ, Z₀ sinh γℓ], [sinh γℓ/Z₀, cosh γℓ]] */
export function lineMatrix({ gamma, z0 }: Propagation, length: number): Matrix {
  const { cosh, sinh, shrink } = coshAndSinh(scale(gamma, length));
  return { a: cosh, b: multiply(sinh, z0), c: divide(sinh, z0), d: cosh, divisor: complex(shrink) };
}

/** An exact open in series, or short in shunt, becomes a reactance too extreme to tell from one. */
const nonZero = (value: Complex, other: Complex): Complex =>
  value.re === 0 && value.im === 0 ? timesJ(scale(other, ALMOST_ZERO)) : value;

/** [[1, Z], [0, 1]] or [[1, 0], [1/Z, 1]], for the branch whose impedance Z is `voltage` over `current`. */
export function branchMatrix(connection: Connection, { voltage, current }: Phasors): Matrix {
  const isSeries = connection === 'series';
  const divisor = isSeries ? nonZero(current, voltage) : nonZero(voltage, current);
  return { a: divisor, b: isSeries ? voltage : ZERO, c: isSeries ? ZERO : current, d: divisor, divisor };
}

/** w·x + y·z */
const dot = (w: Complex, x: Complex, y: Complex, z: Complex): Complex => ({
  re: w.re * x.re - w.im * x.im + y.re * z.re - y.im * z.im,
  im: w.re * x.im + w.im * x.re + y.re * z.im + y.im * z.re,
});

const roughSize = ({ re, im }: Complex): number => Math.abs(re) + Math.abs(im);

/** The matrix of two networks in cascade, with `next` on the source side of `first`. */
export function cascade(first: Matrix, next: Matrix): Matrix {
  const a = dot(next.a, first.a, next.b, first.c);
  const b = dot(next.a, first.b, next.b, first.d);
  const c = dot(next.c, first.a, next.d, first.c);
  const d = dot(next.c, first.b, next.d, first.d);
  const divisor = multiply(first.divisor, next.divisor);
  const size = roughSize(a) + roughSize(b) + roughSize(c) + roughSize(d);
  if (size < HUGE && size > 1 / HUGE) return { a, b, c, d, divisor };
  // Rescale, or many short circuits in a row would make the whole matrix underflow.
  const resized = (entry: Complex): Complex => scale(entry, 1 / size);
  return { a: resized(a), b: resized(b), c: resized(c), d: resized(d), divisor: resized(divisor) };
}

/** Phasors in the ratio of this impedance, which may be an open circuit. */
export const phasorsOf = (impedance: Complex): Phasors =>
  isOpen(impedance) ? { voltage: ONE, current: ZERO } : { voltage: impedance, current: ONE };

/** The phasors on the source side, times the divisor. Their ratio is the true impedance. */
export const throughUndivided = ({ a, b, c, d }: Matrix, { voltage, current }: Phasors): Phasors => ({
  voltage: dot(a, voltage, b, current),
  current: dot(c, voltage, d, current),
});

/** The phasors on the source side. */
export function through(matrix: Matrix, start: Phasors): Phasors {
  const { voltage, current } = throughUndivided(matrix, start);
  return { voltage: divide(voltage, matrix.divisor), current: divide(current, matrix.divisor) };
}

/** The open-circuit voltage that a source of this impedance needs, to drive these phasors: V + Zs·I. */
export const drivingVoltage = ({ voltage, current }: Phasors, source: Complex): Complex =>
  add(voltage, multiply(source, current));
