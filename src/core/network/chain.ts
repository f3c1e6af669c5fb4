// The analysis that all others use: the ABCD (chain) matrix of a list of parts.
import type { Matrix } from '../parts/matrix.js';
import type { Complex, Design } from '../types.js';
import { contextsIn } from './design.js';
import { GeneralChain } from './general-chain.js';
import { LosslessChain } from './lossless-chain.js';

/** Above every design frequency, and low enough that the products in a chain stay finite. */
export const MAX_HERTZ = 1e20;

/** A design's chain matrix at one frequency after another. */
export interface Chain {
  /** Γ at the input, after `terminate`. */
  readonly re: number;
  readonly im: number;
  /** Sets the spacing of an even sweep, in hertz. `setFrequency` may then use a recurrence when `isStepping` is true. */
  setStep?(hertz: number): void;
  setFrequency(hertz: number, isStepping?: boolean): Chain;
  matrix(): Matrix;
  /** Puts a load on the far end, and finds the power-wave reflection Γ = (V − Zs*·I)/(V + Zs·I) at the near one. */
  terminate(load: Complex, source: Complex): Chain;
}

/** The fast chain where it models every part fully, and the general one otherwise. */
export function chainOf(design: Design): Chain {
  const contextOf = contextsIn(design);
  return LosslessChain.of(design, contextOf) ?? new GeneralChain(design.parts, contextOf);
}
