import { refuse, within } from '../input-error.js';
import { complex } from '../math/complex.js';
import { chainOf, MAX_HERTZ } from '../network/chain.js';
import { checkDesign } from '../network/check.js';
import { say } from '../phrase.js';
import type { Complex, Design, Load } from '../types.js';
import { checkImpedance, valueAt } from './load.js';
import { sourceOf } from './source.js';

/** Γ in columns, one entry a frequency. */
export interface Sweep {
  re: Float64Array;
  im: Float64Array;
}

/** On an even grid, sines and cosines come from a recurrence. Its error grows, so it is restarted this often. */
const RESTART_EVERY = 64;

export const countOf = (frequencies: ArrayLike<number>): number =>
  frequencies?.length ?? refuse('frequencies', say('analysis.notAList', 'must be a list of numbers'));

/** Γ at the input of a design, at each of the frequencies. With a `source`, it is (Z − Zs*)/(Z + Zs). */
export function sweep(design: Design, load: Load, frequencies: ArrayLike<number>): Sweep {
  const chain = chainOf(checkDesign(design));
  const count = countOf(frequencies);
  const re = new Float64Array(count);
  const im = new Float64Array(count);
  const first = frequencies[0];
  const step = (frequencies[count - 1] - first) / (count - 1);
  const fixedLoad = typeof load === 'function' ? undefined : checkImpedance(load);
  const sourceAt = sourceOf(design);
  const fixedSource = design.sourceModel ? undefined : sourceAt(design.frequency);
  chain.setStep?.(step);

  let wasOnGrid = false;
  for (let index = 0; index < count; index++) {
    const hertz = within('frequencies', frequencies[index], 0, MAX_HERTZ);
    const isOnGrid = Math.abs(first + index * step - hertz) < 1e-15 * hertz;
    const isStepping = isOnGrid && wasOnGrid && index % RESTART_EVERY > 0 && hertz !== design.frequency;
    chain.setFrequency(hertz, isStepping).terminate(fixedLoad ?? valueAt(load, hertz), fixedSource ?? sourceAt(hertz));
    re[index] = chain.re;
    im[index] = chain.im;
    wasOnGrid = isOnGrid;
  }
  return { re, im };
}

/** Γ at the input as a function of frequency, for searches and curves that pick their own points. */
export function response(design: Design, load: Load): (hertz: number) => Complex {
  const chain = chainOf(design);
  const sourceAt = sourceOf(design);
  return (hertz) => {
    const { re, im } = chain.setFrequency(hertz).terminate(valueAt(load, hertz), sourceAt(hertz));
    return complex(re, im);
  };
}

export type LoadCurve = (hertz: number, load: Complex) => number;

/** |Γ| at the input, given a frequency and the load's impedance there. */
export function gammaCurve(design: Design): LoadCurve {
  const [chain, sourceAt] = [chainOf(design), sourceOf(design)];
  return (hertz, load) => {
    const { re, im } = chain.setFrequency(hertz).terminate(load, sourceAt(hertz));
    return Math.sqrt(re * re + im * im);
  };
}

/** |Γ| at the input as a function of frequency. */
export function magnitudeResponse(design: Design, load: Load): (hertz: number) => number {
  const gammaAt = gammaCurve(design);
  return (hertz) => gammaAt(hertz, valueAt(load, hertz));
}
