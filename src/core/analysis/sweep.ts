import { complex } from '../complex.js';
import { refuse, within } from '../input-error.js';
import { checkDesign } from '../parts.js';
import type { Complex, Design, Load } from '../types.js';
import { Chain, MAX_HERTZ } from './chain.js';
import { checkImpedance, valueAt } from './load.js';

/** Γ in columns, one entry a frequency. */
export interface Sweep {
  re: Float64Array;
  im: Float64Array;
}

/** Rotations drift by a rounding error each, so true sines and cosines are taken this often. */
const RESTART_EVERY = 64;

/** Γ at the input of a design, at each of the frequencies. */
export function sweep(design: Design, load: Load, frequencies: ArrayLike<number>): Sweep {
  const chain = new Chain(checkDesign(design));
  const count = frequencies?.length ?? refuse('frequencies', 'must be a list of numbers');
  const re = new Float64Array(count);
  const im = new Float64Array(count);
  const first = frequencies[0];
  const step = (frequencies[count - 1] - first) / (count - 1);
  const fixed = typeof load === 'function' ? undefined : checkImpedance(load);
  chain.setStep(step / design.frequency);

  let wasOnGrid = false;
  for (let index = 0; index < count; index++) {
    const hertz = within('frequencies', frequencies[index], 0, MAX_HERTZ);
    const isOnGrid = Math.abs(first + index * step - hertz) < 1e-15 * hertz;
    const isStepping = isOnGrid && wasOnGrid && index % RESTART_EVERY > 0 && hertz !== design.frequency;
    chain.tune(hertz / design.frequency, isStepping).terminate(fixed ?? valueAt(load, hertz));
    re[index] = chain.re;
    im[index] = chain.im;
    wasOnGrid = isOnGrid;
  }
  return { re, im };
}

/** Γ at the input as a function of frequency, for searches and curves that pick their own points. */
export function response(design: Design, load: Load): (hertz: number) => Complex {
  const chain = new Chain(design);
  return (hertz) => {
    const { re, im } = chain.tune(hertz / design.frequency).terminate(valueAt(load, hertz));
    return complex(re, im);
  };
}

/** |Γ| at the input as a function of frequency. */
export function mismatch(design: Design, load: Load): (hertz: number) => number {
  const chain = new Chain(design);
  return (hertz) => {
    const { re, im } = chain.tune(hertz / design.frequency).terminate(valueAt(load, hertz));
    return Math.sqrt(re * re + im * im);
  };
}
