// A length of line in worked steps, with loss or without.
import { scale } from '../math/complex.js';
import { modelOf } from '../media/media.js';
import type { Setting } from '../network/design.js';
import type { Equation } from '../problem/outcome.js';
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
export function lossyGivens({ medium, frequency }: Setting, z0: number, length: number, symbol: string): Equation[] {
  const propagation = modelOf(medium).line(z0, frequency)(frequency);
  return [equation('Z_c', propagation.z0, 'Ω'), equation(`γ${symbol}`, scale(propagation.gamma, length))];
}
