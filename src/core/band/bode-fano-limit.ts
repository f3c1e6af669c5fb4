// The Bode–Fano limit over bands.
import { LOAD_MODELS } from '../analysis/load.js';
import { oneOf } from '../input-error.js';
import { sum } from '../math/lists.js';
import type { BandMatchOptions, Task } from './task.js';

/**
 * The lowest worst-case |Γ| of any lossless network, e^(−π/(Q·w)), for a resistor with one L or C on a real source. The
 * width w is Σ Δf/f₀ for series RL and parallel RC, and Σ f₀·Δ(1/f) for series RC and parallel RL.
 */
export function bandBodeFanoLimit(
  options: BandMatchOptions,
  { problem, bands, maximisesPower }: Task,
): number | undefined {
  const { load, frequency, source, feedline } = problem;
  const model = oneOf('loadModel', options.loadModel, LOAD_MODELS);
  const isOneReactance = typeof options.load !== 'function' && model !== 'constant' && load.im !== 0;
  if (!isOneReactance || source?.im || feedline || maximisesPower) return undefined;
  const isLowPass = (model === 'series') === load.im > 0;
  const width = sum(
    bands.map(([low, high]) => (isLowPass ? (high - low) / frequency : frequency / low - frequency / high)),
  );
  return Math.exp((-Math.PI * load.re) / (Math.abs(load.im) * width));
}
