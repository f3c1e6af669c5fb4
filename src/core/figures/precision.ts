// How many digits to print, so that a network built as printed does what the exact one does.
import { response } from '../analysis/sweep.js';
import { abs, subtract } from '../math/complex.js';
import { LENGTH } from '../parts/measures.js';
import { amountOf, hasLine, measureOf, quantitiesOf } from '../parts/parts.js';
import { formatDegrees, roundedLength, rulerOn, type Ruler } from '../text/ruler.js';
import type { Complex, Design, Load, Part, Quantity } from '../types.js';

/** How far printing may move Γ. */
const PRINTING_ERROR = 0.02;
const MOST_EXTRA_DIGITS = 12;

/** A length in wavelengths, as someone who reads it in one unit would cut it. */
type Cut = (length: number, part: Part) => number;

function asPrinted(part: Part, z0: number, extraDigits: number, cut: Cut): Part {
  const printed = (quantity: Quantity): number => {
    const amount = amountOf(part, quantity);
    if (quantity === 'length') return cut(amount, part);
    // The feed line's own cable is used as it is, however its impedance is printed.
    return hasLine(part) && amount === z0 ? z0 : measureOf(part, quantity).rounded(amount, extraDigits);
  };
  return quantitiesOf(part).reduce((built, quantity) => ({ ...built, [quantity]: printed(quantity) }), part);
}

function fewestDigits(areEnough: (extra: number) => boolean): number {
  let extra = 0;
  while (extra < MOST_EXTRA_DIGITS && !areEnough(extra)) extra++;
  return extra;
}

/** The `plain` ruler with enough digits that rounding, in any unit of length, moves Γ by at most 0.02 at each frequency. */
export function rulerFor(design: Design, load: Load, plain: Ruler, frequencies = [design.frequency]): Ruler {
  const gammasOf = (parts: Part[]): Complex[] => frequencies.map(response({ ...design, parts }, load));
  const exact = gammasOf(design.parts);
  const holds = (extraDigits: number, cut: Cut): boolean => {
    const built = design.parts.map((part) => asPrinted(part, design.z0, extraDigits, cut));
    return !gammasOf(built).some((gamma, index) => abs(subtract(gamma, exact[index])) > PRINTING_ERROR);
  };

  // The other values must hold by themselves too, or no number of digits in another unit of length would do.
  const extraDigits = fewestDigits(
    (extra) => holds(extra, (length) => LENGTH.rounded(length, extra)) && holds(extra, (same) => same),
  );
  const ruler = { ...plain, extraDigits };
  const extraDegreeDigits = fewestDigits((extra) =>
    holds(extraDigits, (length) => parseFloat(formatDegrees(length, { ...ruler, extraDegreeDigits: extra })) / 360),
  );
  const extraMetreDigits = fewestDigits((extra) =>
    holds(extraDigits, (length, part) => roundedLength(length, { ...rulerOn(part, ruler), extraMetreDigits: extra })),
  );
  return { ...ruler, extraDegreeDigits, extraMetreDigits };
}
