// The equations of a length of line, with or without loss, for worked steps.
import { scale } from '../math/complex.js';
import { modelOfPart, type Setting } from '../network/design.js';
import { amountOf, lengthOf } from '../parts/parts.js';
import type { Equation } from '../problem/outcome.js';
import type { Part } from '../types.js';
import { equation } from './working.js';

/**
 * The formula for the input impedance of a line. The arguments are the symbols of its load (undefined for an open
 * circuit), its characteristic impedance and its length.
 */
export function lineFormula(load: string | undefined, z0: string, length: string, isLossy: boolean): string {
  const [cos, jSin] = isLossy
    ? [`cosh(γ${length})`, (factor: string) => `${factor}*sinh(γ${length})`]
    : [`cos(β${length})`, (factor: string) => `j*${factor}*sin(β${length})`];
  if (!load) return isLossy ? `${z0}*coth(γ${length})` : `-j*${z0}*cot(β${length})`;
  return `${z0}*(${load}*${cos} + ${jSin(z0)})/(${z0}*${cos} + ${jSin(load)})`;
}

/** A lossy line's complex impedance Z_c, and its γℓ, where γ = α + jβ. `symbol` is that of the length. */
export function lossyLineEquations(setting: Setting, part: Part, symbol: string): Equation[] {
  const { gamma, z0 } = modelOfPart(part, setting).line(amountOf(part, 'z0'), setting.frequency)(setting.frequency);
  return [equation('Z_c', z0, 'Ω'), equation(`γ${symbol}`, scale(gamma, lengthOf(part)))];
}
