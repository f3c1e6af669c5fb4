// Turns the numbers of a worked step into formula trees.
import { abs, DEGREE } from '../../../../core/math/complex.js';
import type { Equation } from '../../../../core/problem/outcome.js';
import { formatNumber, formatSi } from '../../../../core/text/format.js';
import type { Complex } from '../../../../core/types.js';
import type { Expression, Term } from './tree.js';

export type Value = Pick<Equation, 'value' | 'unit'>;

const PREFIXED_UNITS = ['F', 'H', 'Hz', 'm'];
/** A smaller value is rounding error and is shown as 0, unless its unit takes a prefix (0.01 pF is a real value). */
const ROUNDING_ERROR = 1e-13;

const number = (text: string): Expression => ({ kind: 'number', text });
const signed = (isNegative: boolean, value: Expression): Expression =>
  isNegative ? { kind: 'sum', terms: [{ sign: '−', value }] } : value;
const withUnit = (amount: Expression, unit: string): Expression => (unit ? { kind: 'quantity', amount, unit } : amount);

function unsigned(size: number, digits: number): Expression {
  if (!size || !Number.isFinite(size) || (size >= 1e-4 && size < 1e6)) return number(formatNumber(size, digits));
  const [mantissa, exponent] = size
    .toExponential(digits - 1)
    .split('e')
    .map(Number);
  return {
    kind: 'product',
    sign: '×',
    left: number(String(mantissa)),
    right: { kind: 'power', base: number('10'), exponent: signed(exponent < 0, number(String(Math.abs(exponent)))) },
  };
}

function real(value: number, unit: string, digits: number): Expression {
  return signed(value < 0, withUnit(unsigned(Math.abs(value), digits), unit));
}

function complex(value: Complex, unit: string, digits: number): Expression {
  const floor = Math.max(ROUNDING_ERROR, 10 ** (-digits - 6) * abs(value));
  const [re, im] = [value.re, value.im].map((part) => (Math.abs(part) < floor ? 0 : part));
  if (!im) return real(re, unit, digits);
  const terms: Term[] = [
    { sign: re < 0 ? '−' : '', value: unsigned(Math.abs(re), digits) },
    {
      sign: im < 0 ? '−' : '+',
      value: { kind: 'product', left: { kind: 'symbol', name: 'j' }, right: unsigned(Math.abs(im), digits) },
    },
  ];
  return withUnit({ kind: 'sum', terms }, unit);
}

function withoutPrefix({ value, unit }: Value, shownUnit: string, digits: number): Expression {
  if (typeof value !== 'number') return complex(value, shownUnit, digits);
  if (Math.abs(value) < ROUNDING_ERROR && !PREFIXED_UNITS.includes(unit)) return real(0, shownUnit, digits);
  return real(unit === '°' ? value / DEGREE : value, shownUnit, digits);
}

/** A value to substitute into a formula. It is in base units, and the only units shown are ° and λ. */
export const operand = (value: Value, digits: number): Expression =>
  withoutPrefix(value, ['°', 'λ'].includes(value.unit) ? value.unit : '', digits);

/** The value at the end of an equation, with its unit. */
export function result({ value, unit }: Value, digits: number): Expression {
  if (typeof value !== 'number' || !PREFIXED_UNITS.includes(unit)) return withoutPrefix({ value, unit }, unit, digits);
  const [amount, prefixedUnit] = formatSi(Math.abs(value), unit, digits).split(' ');
  return signed(value < 0, withUnit(number(amount), prefixedUnit));
}
