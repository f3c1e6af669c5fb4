// A length of line in worked steps, with loss or without.
import { scale } from '../math/complex.js';
import { modelOfPart, type Setting } from '../network/design.js';
import { amountOf, lengthOf } from '../parts/parts.js';
import type { Equation } from '../problem/outcome.js';
import type { Part } from '../types.js';
import { equation } from './working.js';

/** The impedance at the input of a line of impedance `own` that ends in `load`. `length` is its symbol. */
export function lineFormula(load: string | undefined, own: string, length: string, isLossy: boolean): string {
  const [cos, jSin] = isLossy
    ? [`cosh(γ${length})`, (factor: string) => `${factor}*sinh(γ${length})`]
    : [`cos(β${length})`, (factor: string) => `j*${factor}*sin(β${length})`];
  if (!load) return isLossy ? `${own}*coth(γ${length})` : `-j*${own}*cot(β${length})`;
  return `${own}*(${load}*${cos} + ${jSin(own)})/(${own}*${cos} + ${jSin(load)})`;
}

/** A lossy line's complex impedance Z_c, and its γ = α + jβ times its length. */
export function lossyGivens(setting: Setting, part: Part, symbol: string): Equation[] {
  const { gamma, z0 } = modelOfPart(part, setting).line(amountOf(part, 'z0'), setting.frequency)(setting.frequency);
  return [equation('Z_c', z0, 'Ω'), equation(`γ${symbol}`, scale(gamma, lengthOf(part)))];
}
