// How each sort of number on a part is printed and read.
import { lengthUnitIn, siUnitIn, type UnitFinder } from '../text/bare-number.js';
import { formatDigits, formatSi, formatWavelengths, round } from '../text/format.js';
import { OHM, parseQuantity, type Unit } from '../text/number.js';
import { isPhysical, parseLength } from '../text/parse.js';
import type { Scale } from '../text/ruler.js';
import type { Spelling } from '../text/spelling.js';

export interface Measure {
  /** The unit that the part holds it in: λ, Ω, H or F. */
  unit: string;
  /** The unit of a number typed without one: λ, Ω, nH or pF. */
  bareUnit: string;
  /** Finds the unit in a typed value. */
  unitIn: UnitFinder;
  mayBeZero: boolean;
  format(amount: number, extraDigits: number): string;
  /** The amount that `format` prints. */
  rounded(amount: number, extraDigits: number): number;
  parse(field: string, text: string, scale: Scale, spelling?: Spelling): number;
}

const BARE_NUMBER = /^[\d.,\s]*\d\s*$/;

function siMeasure(unit: Unit, digits: number, barePrefix: string, mayBeZero: boolean): Measure {
  return {
    unit: unit.symbol,
    bareUnit: barePrefix + unit.symbol,
    unitIn: siUnitIn(unit),
    mayBeZero,
    format: (amount, extraDigits) => formatSi(amount, unit.symbol, digits + extraDigits, formatDigits),
    rounded: (amount, extraDigits) => round(amount, digits + extraDigits),
    parse: (field, text, _scale, spelling) =>
      parseQuantity(field, BARE_NUMBER.test(text) ? text + barePrefix : text, unit, spelling),
  };
}

/** The value of a lumped part. A "4.7" with no unit is never meant in henries or farads, so it takes `barePrefix`. */
export const valueIn = (unit: Unit, barePrefix = ''): Measure => siMeasure(unit, 3, barePrefix, true);

export const LINE_IMPEDANCE = siMeasure(OHM, 4, '', false);

export const LENGTH: Measure = {
  unit: 'λ',
  bareUnit: 'λ',
  unitIn: lengthUnitIn,
  mayBeZero: true,
  format: (amount, extraDigits) => formatWavelengths(amount, 3 + extraDigits),
  rounded: (amount, extraDigits) => parseFloat(formatWavelengths(amount, 3 + extraDigits)),
  parse(field, text, { metres, allowance = 0 }, spelling) {
    const length = parseLength(field, text, metres, spelling);
    return allowance && length > 0 && isPhysical(text) ? length + allowance / metres : length;
  },
};
