// Complex arithmetic, and conversions between impedance and reflection coefficient.
import type { Complex } from '../types.js';

export const TAU = 2 * Math.PI;
export const DEGREE = Math.PI / 180;

export const complex = (re: number, im = 0): Complex => ({ re, im });
export const ZERO = complex(0);
export const ONE = complex(1);
export const OPEN = complex(Infinity);

export const polar = (magnitude: number, radians: number): Complex =>
  complex(magnitude * Math.cos(radians), magnitude * Math.sin(radians));

export const abs = (a: Complex): number => Math.hypot(a.re, a.im);
export const arg = (a: Complex): number => Math.atan2(a.im, a.re);
export const conjugate = (a: Complex): Complex => complex(a.re, -a.im);
export const scale = (a: Complex, factor: number): Complex => complex(a.re * factor, a.im * factor);
export const timesJ = (a: Complex): Complex => complex(-a.im, a.re);
export const add = (a: Complex, b: Complex): Complex => complex(a.re + b.re, a.im + b.im);
export const subtract = (a: Complex, b: Complex): Complex => complex(a.re - b.re, a.im - b.im);

export const multiply = (a: Complex, b: Complex): Complex =>
  complex(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);

export const isOpen = (z: Complex): boolean => Math.abs(z.re) === Infinity || Math.abs(z.im) === Infinity;

/** Up to this magnitude, and down to its inverse, a product of two numbers neither overflows nor underflows. */
const SAFE_MAGNITUDE = 1e150;

const largerPart = (a: Complex): number => Math.max(Math.abs(a.re), Math.abs(a.im));

/** Division by zero gives an open circuit, and division by an open circuit gives zero. */
export function divide(a: Complex, b: Complex): Complex {
  const size = largerPart(b);
  if (size === 0) return OPEN;
  if (size === Infinity) return complex(0);
  if (size > SAFE_MAGNITUDE || size < 1 / SAFE_MAGNITUDE) {
    const scaled = complex(a.re / size, a.im / size);
    return isOpen(scaled) ? OPEN : divide(scaled, complex(b.re / size, b.im / size));
  }
  const squared = b.re * b.re + b.im * b.im;
  return complex((a.re * b.re + a.im * b.im) / squared, (a.im * b.re - a.re * b.im) / squared);
}

export const invert = (a: Complex): Complex => divide(ONE, a);

/** The principal square root, whose real part is not negative. */
export function squareRoot({ re, im }: Complex): Complex {
  const larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
  const smaller = larger && im / (2 * larger);
  return re >= 0 ? complex(larger, smaller) : complex(Math.abs(smaller), im < 0 ? -larger : larger);
}

export const logarithm = (a: Complex): Complex => complex(Math.log(abs(a)), arg(a));

/** Returns cosh and sinh multiplied by `shrink` = e^−|re|, so that neither overflows. */
export function coshAndSinh({ re, im }: Complex): { cosh: Complex; sinh: Complex; shrink: number } {
  const cos = Math.cos(im);
  const sin = Math.sin(im);
  const fall = Math.expm1(-2 * Math.abs(re));
  const even = 1 + fall / 2;
  const odd = (-Math.sign(re) * fall) / 2;
  const shrink = Math.exp(-Math.abs(re));
  return { cosh: complex(even * cos, odd * sin), sinh: complex(odd * cos, even * sin), shrink };
}

/** Γ = (Z − Z₀)/(Z + Z₀) */
export const reflectionOf = (z: Complex, z0: number): Complex =>
  isOpen(z) ? ONE : divide(complex(z.re - z0, z.im), complex(z.re + z0, z.im));

/** The power-wave reflection, Γ = (Z − Zs*)/(Z + Zs). */
export const mismatchOf = (z: Complex, source: Complex): Complex =>
  isOpen(z) ? ONE : divide(subtract(z, conjugate(source)), add(z, source));

/** Z = Z₀(1 + Γ)/(1 − Γ), written so that rounding leaves no resistance where |Γ| = 1. */
export function impedanceOf({ re, im }: Complex, z0: number): Complex {
  const absorbed = 1 - re * re - im * im;
  return divide(complex(Math.abs(absorbed) < 1e-15 ? 0 : z0 * absorbed, 2 * z0 * im), complex((1 - re) ** 2 + im * im));
}
