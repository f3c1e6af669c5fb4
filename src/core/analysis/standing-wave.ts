import { abs, arg, TAU } from '../math/complex.js';
import { times } from '../math/lists.js';
import type { Phasors } from '../parts/matrix.js';
import { withinHalfWave } from '../parts/parts.js';
import { forwardWave, reflectionAt } from './trace.js';

interface Extreme {
  /** From the line's load end, in wavelengths. */
  distance: number;
  voltage: number;
  isMaximum: boolean;
}

/** The voltage maxima and minima on a line that is `length` wavelengths long, given the phasors at its load end. */
export function extremesOf(start: Phasors, z0: number, length: number): Extreme[] {
  const gamma = reflectionAt(start, z0);
  const forward = abs(forwardWave(start, z0));
  return [true, false].flatMap((isMaximum) => {
    const first = withinHalfWave((arg(gamma) + (isMaximum ? 0 : Math.PI)) / (2 * TAU));
    const voltage = forward * Math.abs(1 + (isMaximum ? 1 : -1) * abs(gamma));
    return times(Math.floor(2 * (length - first)) + 1, (index) => ({
      distance: first + index / 2,
      voltage,
      isMaximum,
    }));
  });
}
