// A number typed without a unit keeps the unit that its field was showing.
import { InputError } from '../input-error.js';
import { prefixFor } from './format.js';
import { powerOf, PREFIX, tidy, type Unit } from './number.js';

/** The unit that a field's text shows, written as it should follow a number. Empty if it shows none. */
export type UnitFinder = (text: string) => string;

/** With an exponent or a fraction bar, a number says its own scale. */
const ONE_NUMBER = /^\s*[+−-]?[\d.,' ]*\d[., ]*$/;
const TWO_NUMBERS = /^[\s+−-]*[ij]?[\d., ]*\d[ij., ]*(?:[+−–-][ij ]*[\d.,]*[\dij][ij., ]*)?$/;

export const isBareNumber = (text: string): boolean => ONE_NUMBER.test(text) || TWO_NUMBERS.test(text);

/** `text`, a bare number, with the unit written after it. */
export function withUnit(text: string, unit: string): string {
  const number = text.trim();
  // In "500 + j1.2 kΩ" the k might be for the last part alone.
  const needsBrackets = /^.Ω$/.test(unit) && /\d.*[+−-]/.test(number);
  return (needsBrackets ? `(${number})` : number) + (/^[°"″]?$/.test(unit) ? '' : ' ') + unit;
}

const finder =
  (find: UnitFinder): UnitFinder =>
  (text) => {
    try {
      return find(tidy('unit', text));
    } catch (error) {
      if (error instanceof InputError) return '';
      throw error;
    }
  };

/** For a unit that takes SI prefixes. Without a prefix, it is the plain unit. */
export const siUnitIn = (unit: Unit): UnitFinder =>
  finder((text) => {
    const [, prefix, name] = new RegExp(`[\\d)][ij]? ?(${PREFIX})?? ?(${unit.pattern})?$`, 'i').exec(text) ?? [];
    const isForOnePart = !name && /\d.*[+-].*[ij][^)]*$/.test(text);
    return prefixFor(10 ** powerOf(isForOnePart ? undefined : prefix, unit))[0] + unit.symbol;
  });

/** For a length. Without a unit, or as a fraction of one, it is in wavelengths. */
export const lengthUnitIn = finder((text) => /\d ?([^\d/ ]+)$/.exec(text)?.[1] ?? 'λ');

/** For a size that has nothing to do with the wavelength. Without a unit, it is in `usual`. */
export const physicalUnitIn = (usual: string): UnitFinder =>
  finder((text) => /\d ?([^\d/ ]+)$/.exec(text)?.[1] ?? usual);

export const percentIn = finder((text) => (text.endsWith('%') ? '%' : ''));
