// A load over frequency.
import { oneOf, positive, refuse } from '../input-error.js';
import { add, complex, impedanceOf, invert, isOpen, reflectionOf, scale } from '../math/complex.js';
import { firstIndexAtLeast } from '../math/lists.js';
import { say } from '../phrase.js';
import type { Complex, Load, LoadFunction, LoadModel, Measurement } from '../types.js';
import { checkTolerance } from './mismatch.js';

export const LOAD_MODELS: readonly LoadModel[] = ['constant', 'series', 'parallel'];

export const valueAt = (load: Load, hertz: number): Complex =>
  checkImpedance(typeof load === 'function' ? load(hertz) : load);

export const rangeOf = (load: Load): readonly [number, number] =>
  (typeof load === 'function' && load.range) || [0, Infinity];

export function checkImpedance(z: Complex, field = 'load'): Complex {
  if (typeof z?.re !== 'number' || typeof z.im !== 'number' || Number.isNaN(z.re) || Number.isNaN(z.im))
    refuse(
      field,
      say('analysis.notAnImpedance', 'must be an impedance {shape} of two numbers', { shape: '{ re, im }' }),
    );
  return z;
}

/** The resistor with one series or parallel L or C that has the impedance `load` at `frequency`. */
export function modelLoad(load: Complex, model: LoadModel, frequency: number): Load {
  const kind = oneOf('loadModel', model, LOAD_MODELS);
  positive('frequency', frequency);
  if (checkImpedance(load).im === 0 || kind === 'constant' || isOpen(load)) return load;
  // A positive reactance or susceptance grows with frequency, and a negative one shrinks.
  const { re, im } = kind === 'series' ? load : invert(load);
  return (hertz) => {
    const value = complex(re, im * (im > 0 ? hertz / frequency : frequency / hertz));
    if (hertz === frequency) return load;
    return kind === 'series' ? value : invert(value);
  };
}

/** Γ is interpolated, against this reference impedance, because Γ stays bounded through a resonance and Z does not. */
export const INTERPOLATION_Z0 = 50;

/** The index of the last frequency at or below `hertz`, but never the last index. */
export function intervalOf(frequencies: readonly number[], hertz: number): number {
  let above = firstIndexAtLeast(frequencies, hertz);
  while (frequencies[above] === hertz) above++;
  return Math.max(0, Math.min(above, frequencies.length - 1) - 1);
}

/** A measured load at any frequency within its range. Outside it, the function throws. */
export function measuredLoad(measurement: Pick<Measurement, 'frequencies' | 'impedances'>): LoadFunction {
  const { frequencies, impedances } = measurement ?? {};
  const isInOrder = (hertz: number, index: number): boolean =>
    Number.isFinite(hertz) && hertz >= (frequencies[index - 1] ?? 0);
  if (!frequencies?.length || frequencies.length !== impedances?.length || !frequencies.every(isInOrder))
    refuse(
      'load',
      say('analysis.notAMeasurement', 'a measurement needs ascending frequencies, with an impedance for each'),
    );
  for (const impedance of impedances) checkImpedance(impedance);
  const last = frequencies.length - 1;
  const range = [frequencies[0], frequencies[last]] as const;
  const at = (hertz: number): Complex => {
    if (!(hertz >= range[0] && hertz <= range[1]))
      refuse(
        'frequency',
        say('analysis.outsideMeasurement', '{hertz} Hz is outside the measured range, {low} to {high} Hz', {
          hertz,
          low: range[0],
          high: range[1],
        }),
      );
    const below = intervalOf(frequencies, hertz);
    const above = below + 1;
    for (const index of [below, above]) if (frequencies[index] === hertz) return impedances[index];
    const fraction = (hertz - frequencies[below]) / (frequencies[above] - frequencies[below]);
    const weighted = (index: number, weight: number): Complex =>
      scale(reflectionOf(impedances[index], INTERPOLATION_Z0), weight);
    return impedanceOf(add(weighted(below, 1 - fraction), weighted(above, fraction)), INTERPOLATION_Z0);
  };
  return Object.assign(at, { range, frequencies });
}

/**
 * The Bode–Fano limit: the widest band, as a fraction of the design frequency, over which any lossless network can
 * hold a resistor with one L or C to |Γ| ≤ maxGamma. It is π/(Q·ln(1/Γm)) with Q = |X|/R, for all four circuits;
 * for series RC and parallel RL, of a band whose geometric centre is the design frequency.
 */
export function bodeFanoLimit(load: Complex, maxGamma: number): number {
  const nepers = -Math.log(checkTolerance(maxGamma));
  return checkImpedance(load).re > 0 && !isOpen(load) ? (Math.PI * load.re) / (Math.abs(load.im) * nepers) : 0;
}
