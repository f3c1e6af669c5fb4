// |Γ|, VSWR and return loss, which are three measures of one mismatch.
import { positive, refuse } from '../input-error.js';
import { isOpen } from '../math/complex.js';
import { say } from '../phrase.js';
import type { Complex } from '../types.js';

export function checkTolerance(maxGamma: number): number {
  if (!(maxGamma > 0 && maxGamma < 1))
    refuse(
      'maxGamma',
      say('analysis.badTolerance', '|Γ| must be above 0 and below 1, not {value}', { value: String(maxGamma) }),
    );
  return positive('maxGamma', maxGamma);
}

export const vswrOf = (gamma: number): number => (gamma < 1 ? (1 + gamma) / (1 - gamma) : Infinity);
export const gammaOfVswr = (vswr: number): number => (vswr - 1) / (vswr + 1);
export const returnLossOf = (gamma: number): number => -20 * Math.log10(gamma);

/** |Γ|/√(1 − |Γ|²): the reflected wave over the transmitted one. */
export const wavesRatio = (gamma: number): number => gamma / Math.sqrt(1 - gamma * gamma);

/** A load's VSWR, in a form that keeps its precision where |Γ| is very near 1. */
export function loadVswr(load: Complex, z0: number): number {
  if (load.re <= 0 || isOpen(load)) return Infinity;
  const sum = Math.hypot(load.re + z0, load.im) + Math.hypot(load.re - z0, load.im);
  // The square of a very large load overflows long before its VSWR does.
  return sum < 1e150 ? sum ** 2 / (4 * load.re * z0) : (sum / load.re) * (sum / (4 * z0));
}
