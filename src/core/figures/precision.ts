// How many digits to print, so that a network built from the printed values behaves like the exact one.
import { response } from '../analysis/sweep.js';
import { abs, subtract } from '../math/complex.js';
import { LENGTH } from '../parts/measures.js';
import { amountOf, hasLine, measureOf, quantitiesOf } from '../parts/parts.js';
import { formatDegrees, roundedLength, rulerOn, type Ruler } from '../text/ruler.js';
import type { Complex, Design, Load, Part, Quantity } from '../types.js';

/** The largest change in Γ that rounding for print may cause. */
const MAX_GAMMA_ERROR = 0.02;
const MAX_EXTRA_DIGITS = 12;

/** Rounds a length as it is printed in one unit. The length and the result are both in wavelengths. */
type LengthRounding = (length: number, part: Part) => number;

function asPrinted(part: Part, z0: number, extraDigits: number, roundLength: LengthRounding): Part {
  const printed = (quantity: Quantity): number => {
    const amount = amountOf(part, quantity);
    if (quantity === 'length') return roundLength(amount, part);
    // A line of the feed line's impedance is cut from the same cable, so its impedance is exact however it is printed.
    return hasLine(part) && amount === z0 ? z0 : measureOf(part, quantity).rounded(amount, extraDigits);
  };
  return quantitiesOf(part).reduce((built, quantity) => ({ ...built, [quantity]: printed(quantity) }), part);
}

function fewestDigits(areEnough: (extra: number) => boolean): number {
  let extra = 0;
  while (extra < MAX_EXTRA_DIGITS && !areEnough(extra)) extra++;
  return extra;
}

/** The `plain` ruler with enough digits that rounding, in any unit of length, moves Γ by at most 0.02 at each frequency. */
export function rulerFor(design: Design, load: Load, plain: Ruler, frequencies = [design.frequency]): Ruler {
  const gammasOf = (parts: Part[]): Complex[] => frequencies.map(response({ ...design, parts }, load));
  const exact = gammasOf(design.parts);
  const isClose = (extraDigits: number, roundLength: LengthRounding): boolean => {
    const built = design.parts.map((part) => asPrinted(part, design.z0, extraDigits, roundLength));
    return !gammasOf(built).some((gamma, index) => abs(subtract(gamma, exact[index])) > MAX_GAMMA_ERROR);
  };

  // The other values must also be accurate with exact lengths, or no number of digits in degrees or metres would do.
  const extraDigits = fewestDigits(
    (extra) => isClose(extra, (length) => LENGTH.rounded(length, extra)) && isClose(extra, (same) => same),
  );
  const ruler = { ...plain, extraDigits };
  const extraDegreeDigits = fewestDigits((extra) =>
    isClose(extraDigits, (length) => parseFloat(formatDegrees(length, { ...ruler, extraDegreeDigits: extra })) / 360),
  );
  const extraMetreDigits = fewestDigits((extra) =>
    isClose(extraDigits, (length, part) => roundedLength(length, { ...rulerOn(part, ruler), extraMetreDigits: extra })),
  );
  return { ...ruler, extraDegreeDigits, extraMetreDigits };
}
