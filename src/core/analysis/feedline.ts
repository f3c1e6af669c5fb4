// A load at the far end of a line.
import { positive, within } from '../input-error.js';
import { divide } from '../math/complex.js';
import { checkAvailable, mediumFrom, modelOf } from '../media/media.js';
import type { Propagation } from '../media/medium.js';
import { lineMatrix, phasorsOf, throughUndivided } from '../parts/matrix.js';
import type { Load, LoadFunction, Medium } from '../types.js';
import { alongArcs } from './between-points.js';
import { checkImpedance, valueAt } from './load.js';

export interface FeedlineOptions {
  /** In ohms. Default: a named cable's own, or 50. */
  z0?: number;
  /** A negative length takes the line off a load that was measured through it. */
  metres: number;
  /** The line's medium, or a cable's name. Default: air, with no loss. */
  medium?: Medium | string;
  /** On a board, the frequency at which the strip has that impedance. Default: a low one. */
  frequency?: number;
}

const LONGEST_METRES = 1e5;
export const checkFeedline = (field: string, metres: number): number =>
  within(field, metres, -LONGEST_METRES, LONGEST_METRES, ' m');

/** The load as it is seen through a line of `length` wavelengths, which may be negative. */
export function throughLine(load: Load, propagationAt: (hertz: number) => Propagation, length: number): LoadFunction {
  const seen: LoadFunction = (hertz) => {
    const matrix = lineMatrix(propagationAt(hertz), length);
    const { voltage, current } = throughUndivided(matrix, phasorsOf(valueAt(load, hertz)));
    return { ...divide(voltage, current) };
  };
  if (typeof load !== 'function' || !load.range) return seen;
  const { range, frequencies } = load;
  // Through a long line, Γ turns fast between the measured points. Without the line it is smooth enough to interpolate.
  return Object.assign(length < 0 && frequencies ? alongArcs(frequencies, seen) : seen, { range, frequencies });
}

/** The load as it is seen through a length of line. A measurement keeps its range, and has a line taken off at each of its points. */
export function behindLine(load: Load, options: FeedlineOptions): LoadFunction {
  const medium = mediumFrom(options?.medium ?? { kind: 'cable', velocityFactor: 1 });
  const model = modelOf(medium);
  const frequency = positive('frequency', options?.frequency ?? 1e6);
  const z0 = checkAvailable('z0', medium, options?.z0 ?? model.ownZ0 ?? 50, frequency);
  const length = checkFeedline('metres', options?.metres) / model.wavelength(z0, frequency);
  if (typeof load !== 'function') checkImpedance(load);
  return throughLine(load, model.line(z0, frequency), length);
}
