// A number typed without a unit keeps the unit that its field was showing.
import { unlessRefused } from '../input-error.js';
import { prefixFor } from './format.js';
import { powerOf, PREFIX, tidy, type Unit } from './number.js';

/** Finds the unit in a field's text, written as it should follow a number. The result is empty if there is none. */
export type UnitFinder = (text: string) => string;

/** A number with an exponent or a fraction bar states its own scale, so it does not count as bare. */
const ONE_NUMBER = /^\s*[+−-]?[\d.,' ]*\d[., ]*$/;
const TWO_NUMBERS = /^[\s+−-]*[ij]?[\d., ]*\d[ij., ]*(?:[+−–-][ij ]*[\d.,]*[\dij][ij., ]*)?$/;

export const isBareNumber = (text: string): boolean => ONE_NUMBER.test(text) || TWO_NUMBERS.test(text);

export function withUnit(text: string, unit: string): string {
  const number = text.trim();
  // In "500 + j1.2 kΩ" the k might be for the last part alone.
  const needsBrackets = /^.Ω$/.test(unit) && /\d.*[+−-]/.test(number);
  return (needsBrackets ? `(${number})` : number) + (/^[°"″]?$/.test(unit) ? '' : ' ') + unit;
}

const finder =
  (find: UnitFinder): UnitFinder =>
  (text) =>
    unlessRefused(() => find(tidy('unit', text))) ?? '';

/** Finds a unit with its SI prefix. If the text has no prefix, the result is the plain unit. */
export const siUnitIn = (unit: Unit): UnitFinder =>
  finder((text) => {
    const [, prefix, name] = new RegExp(`[\\d)][ij]? ?(${PREFIX})?? ?(${unit.pattern})?$`, 'i').exec(text) ?? [];
    const isForOnePart = !name && /\d.*[+-].*[ij][^)]*$/.test(text);
    return prefixFor(10 ** powerOf(isForOnePart ? undefined : prefix, unit))[0] + unit.symbol;
  });

/** Finds whatever unit follows the number. If no unit follows, as in `3` or `λ/8`, it gives `fallback`. */
export const physicalUnitIn = (fallback: string): UnitFinder =>
  finder((text) => /\d ?([^\d/ ]+)$/.exec(text)?.[1] ?? fallback);

export const lengthUnitIn = physicalUnitIn('λ');

export const percentIn = finder((text) => (text.endsWith('%') ? '%' : ''));
