// One point of a network, in each of the ways that it is read off a Smith chart.
import { abs, complex, invert, isOpen, OPEN, reflectionOf, scale } from '../math/complex.js';
import type { Complex } from '../types.js';
import { formatComplex, formatNumber, formatPolar, formatVswr } from './format.js';

export type PointText = Record<'Z' | 'z' | 'Y' | 'y' | 'Γ' | 'vswr', string>;

/** Removes the rounding error from an impedance that is really a short, an open, a resistance or a reactance. */
export function withoutNoise(z: Complex, z0: number): Complex {
  const size = abs(z);
  if (!(size < 1e12 * z0)) return OPEN;
  const floor = Math.max(1e-9 * size, 1e-12 * z0);
  return complex(Math.abs(z.re) < floor ? 0 : z.re, Math.abs(z.im) < floor ? 0 : z.im);
}

function written(value: Complex, digits: number): string {
  if (isOpen(value)) return '∞';
  if (value.re !== 0 || value.im === 0) return formatComplex(value, digits);
  return `${value.im < 0 ? '−' : ''}j${formatNumber(Math.abs(value.im), digits)}`;
}

export function pointText(impedance: Complex, z0: number, digits = 4): PointText {
  const z = withoutNoise(impedance, z0);
  const gamma = reflectionOf(z, z0);
  const size = z.re === 0 ? 1 : abs(gamma);
  const normalised = scale(z, 1 / z0);
  return {
    Z: `${written(z, digits)} Ω`,
    z: written(normalised, digits - 1),
    Y: `${written(scale(invert(z), 1e3), digits)} mS`,
    y: written(invert(normalised), digits - 1),
    Γ: size < 1e-9 ? '0' : formatPolar(gamma, digits - 1),
    vswr: formatVswr(size < 1 ? (1 + size) / (1 - size) : Infinity),
  };
}
