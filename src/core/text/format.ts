// Numbers as a textbook prints them. Whatever is formatted with a unit here can be parsed again.
import { abs, arg, DEGREE, isOpen } from '../math/complex.js';
import { clamp } from '../math/lists.js';
import type { Complex } from '../types.js';

const PREFIXES = ['f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T'];

/**
 * Engineers write 0.5 Ω, 1200 Ω and 0.92 pF, not 500 mΩ, 1.2 kΩ and 920 fF. Each pair is the factor of the preferred
 * prefix, and the value below which that prefix is used.
 */
const PREFERRED_PREFIXES: Record<string, number[] | undefined> = {
  Ω: [1, 1e4],
  F: [1e-12, 1e-12],
  H: [1e-9, 1e-9],
  m: [1e-3, 1e-3],
};

const typeset = (text: string): string =>
  text
    .replace(/^-(?=[0.]*$)/, '')
    .replace(/^-/, '−')
    .replace('Infinity', '∞');

export const round = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** At most `digits` significant digits. */
export const formatNumber = (value: number, digits = 4): string => typeset(String(round(value, digits)));

export const formatFixed = (value: number, decimals: number): string => typeset(value.toFixed(decimals));

/** Exactly `digits` significant digits, so that a column lines up and 8.00 is seen to be a result. */
export const formatDigits = (value: number, digits = 3): string =>
  Math.abs(round(value, digits)) >= 10 ** digits ? formatNumber(value, digits) : typeset(value.toPrecision(digits));

/** The SI prefix for a value of this size, and what it multiplies by. */
export function prefixFor(size: number, digits = 4): [string, number] {
  // The exponent is read from the digits, since an engine's logarithm of 0.001 may be just under −3.
  const [, exponent = 0] = size.toExponential(digits - 1).split('e');
  const thousands = clamp(Math.floor(Number(exponent) / 3), -5, 4);
  return [PREFIXES[thousands + 5], Number(`1e${3 * thousands}`)];
}

export function formatSi(value: number, unit: string, digits = 4, format = formatNumber): string {
  const [preferred, below] = PREFERRED_PREFIXES[unit] ?? [];
  // "mHz" and "Mm" would be read back as MHz and mm.
  const size = unit === 'Hz' ? Math.max(1, value) : unit === 'm' ? Math.min(1e3, value) : value;
  const [prefix, factor] = prefixFor(preferred && value < below && value > preferred / 1e4 ? preferred : size, digits);
  return `${format(value / factor, digits)} ${prefix}${unit}`;
}

export const formatOhms = (ohms: number, digits = 4): string => formatSi(ohms, 'Ω', digits);
export const formatHertz = (hertz: number, digits = 4): string => formatSi(hertz, 'Hz', digits);
export const formatPercent = (fraction: number): string => `${formatDigits(100 * fraction)} %`;

/** A short length gets more decimals, so that it is never shown as 0. */
export const formatWavelengths = (length: number, decimals = 3): string =>
  `${length > 0 && length < 10 ** (1 - decimals) ? formatDigits(length, 2) : formatFixed(length, decimals)} λ`;

/** Formats a frequency range, with enough digits to tell its two ends apart. */
export function formatRange(low: number, high: number): string {
  const digits = clamp(2 + Math.ceil(Math.log10(high / (high - low))), 4, 12) || 4;
  const [prefix, factor] = prefixFor(high);
  const ends = [low / factor, high / factor];
  const decimals = digits - String(Math.floor(ends[1])).length;
  // Both ends get the same decimals, unless they are round or far apart in size.
  const isPlain = low < high / 20 || ends.every((end) => round(end, digits) === round(end, digits - 1));
  return `${ends.map((end) => (isPlain ? formatNumber(end, digits) : formatFixed(end, Math.max(0, decimals)))).join('–')} ${prefix}Hz`;
}

export function formatComplex(z: Complex, digits = 4): string {
  // Rounding noise beside a far larger part is not worth printing.
  const hasReactance = Math.abs(z.im) > 10 ** (-digits - 6) * abs(z);
  const real = formatNumber(z.re, digits);
  return hasReactance ? `${real} ${z.im < 0 ? '−' : '+'} j${formatNumber(Math.abs(z.im), digits)}` : real;
}

export const formatImpedance = (z: Complex, digits = 4): string =>
  isOpen(z) ? 'open' : `${formatComplex(z, digits)} Ω`;

export const formatPolar = (z: Complex, digits = 3): string =>
  `${formatNumber(abs(z), digits)}∠${formatNumber(arg(z) / DEGREE, digits + 1)}°`;

export const formatVswr = (vswr: number): string =>
  vswr < 99.99 ? formatFixed(vswr, 2) : vswr < 1e6 || vswr === Infinity ? formatNumber(vswr, 3) : vswr.toExponential(0);

/** `ℓ_1` as plain text: `ℓ₁`. */
export const plainLabel = (label: string): string =>
  label.replace(/_(\d+)/g, (_, digits: string) => digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]));

/** Changes the decimal mark in text that zmatch formatted, which has no digit groups. Typed text needs `respelled`. */
export const withDecimalMark = (text: string, mark: string): string =>
  mark === '.' ? text : text.replace(/(?<=\d)\.(?=\d)/g, mark);
