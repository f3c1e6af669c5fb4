// The impedances that the search may give a line or a stub.
import { positive, refuse } from '../input-error.js';
import { clamp } from '../math/lists.js';
import { checkAvailable } from '../media/media.js';
import { mediumOfPart, modelOfPart } from '../network/design.js';
import { say } from '../phrase.js';
import type { Problem } from '../problem/outcome.js';
import { formatApart, withDigits } from '../text/apart.js';
import { formatOhms, round } from '../text/format.js';
import type { Part } from '../types.js';
import type { Bounds } from './search/ladders.js';

export interface ImpedanceLimits {
  minLineZ0?: number;
  maxLineZ0?: number;
}

export function requestedImpedances({ z0 }: Problem, { minLineZ0, maxLineZ0 }: ImpedanceLimits): Bounds {
  if (maxLineZ0 !== undefined) positive('maxLineZ0', maxLineZ0);
  const min = positive('minLineZ0', minLineZ0 ?? Math.min(round(0.4 * z0, 6), maxLineZ0 ?? Infinity));
  const max = maxLineZ0 ?? Math.max(round(2.4 * z0, 6), min);
  if (min > max)
    refuse(
      'minLineZ0',
      say('band.limitsCross', 'must not be above the highest line impedance, {most}', {
        most: formatApart(min, max, withDigits(4, formatOhms))[1],
      }),
    );
  return [min, max];
}

/** A named cable's own impedance, unless the limits that were given rule it out. */
export function cableImpedance(
  problem: Problem,
  part: Part,
  { minLineZ0 = 0, maxLineZ0 = Infinity }: ImpedanceLimits,
): number | undefined {
  const ownZ0 = modelOfPart(part, problem).ownZ0;
  return ownZ0 && ownZ0 >= minLineZ0 && ownZ0 <= maxLineZ0 ? ownZ0 : undefined;
}

/** The requested impedances, narrowed to those that the part's medium can give. */
export function impedancesInMedium(problem: Problem, part: Part, limits: ImpedanceLimits): Bounds {
  const { frequency } = problem;
  const medium = mediumOfPart(part, problem);
  const { minLineZ0 = 0, maxLineZ0 = Infinity } = limits;
  const ownZ0 = cableImpedance(problem, part, limits);
  if (ownZ0) return [ownZ0, ownZ0];
  const [min, max] = requestedImpedances(problem, limits);
  const range = modelOfPart(part, problem).impedanceRange?.(frequency);
  if (!range) return [min, max];
  const [lowest, highest] = range;
  if (minLineZ0 > highest) checkAvailable('minLineZ0', medium, minLineZ0, frequency);
  if (maxLineZ0 < lowest) checkAvailable('maxLineZ0', medium, maxLineZ0, frequency);
  // The bounds stay 1 % inside the medium's range, so that a rounded impedance can still be made.
  const printable = (ohms: number): number =>
    clamp(clamp(ohms, round(1.01 * lowest, 3), round(0.99 * highest, 3)), minLineZ0, maxLineZ0);
  return [printable(min), printable(max)];
}
