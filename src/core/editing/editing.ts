// The parts that a reader can add to a network, and the sizes that they can be given by sliding or dragging.
import { impedances } from '../analysis/trace.js';
import { abs, reflectionOf, subtract } from '../math/complex.js';
import { best, clamp, evenly } from '../math/lists.js';
import { designWith, type Setting } from '../network/design.js';
import type { Kind } from '../parts/kind.js';
import { kindOf, KINDS } from '../parts/kinds.js';
import { amountOf, mainQuantityOf, MAX_LENGTH, measureOf, quantitiesOf } from '../parts/parts.js';
import { round } from '../text/format.js';
import type { Complex, Part } from '../types.js';

/** The parts that the builder offers. */
export const startersFor = ({ z0, frequency }: Setting): Part[] =>
  Object.values<Kind>(KINDS).flatMap((kind) => kind.starters?.(z0, frequency) ?? []);

/** Makes `starter` ready to replace `old`, by copying each quantity that has the same unit in both. */
export function withSizeOf(starter: Part, old: Part): Part {
  const shared = quantitiesOf(starter).filter(
    (quantity) => kindOf(old).measures[quantity]?.unit === measureOf(starter, quantity).unit,
  );
  return shared.reduce((part, quantity) => ({ ...part, [quantity]: amountOf(old, quantity) }), starter);
}

/** The centre of the slider for a part's main quantity, unless that is a length. */
export const sliderCentreOf = (part: Part, { z0, frequency }: Setting): number =>
  kindOf(part).typicalValue?.(z0, frequency) ?? 1;

/** A slider runs from its centre divided by this factor to its centre multiplied by it. */
export const SLIDER_RANGE_FACTOR = 100;

/**
 * The value of a part's main quantity that moves the impedance `before` nearest to the point Γ = `wanted`. It is found
 * by a coarse-to-fine grid search over a position from −1 to 1.
 */
export function valueNearestTo(part: Part, before: Complex, wanted: Complex, setting: Setting): number {
  const quantity = mainQuantityOf(part);
  const current = amountOf(part, quantity);
  const centre = sliderCentreOf(part, setting);
  // Γ repeats every half wave, so a length is searched only within a quarter wave of its present value.
  const sizeAt = (position: number): number =>
    quantity === 'length'
      ? clamp(current + position / 4, 0, MAX_LENGTH)
      : centre * SLIDER_RANGE_FACTOR ** clamp(1.2 * position, -1.2, 1.2);
  const errorAt = (position: number): number => {
    const [, after] = impedances(designWith(setting, [{ ...part, [quantity]: sizeAt(position) }]), before);
    return abs(subtract(reflectionOf(after, setting.z0), wanted));
  };
  let position = 0;
  for (let radius = 1; radius > 1e-4; radius /= 16) {
    const around = position;
    // The small penalty breaks ties in favour of position 0.
    position = best(
      evenly(around - radius, around + radius, 32),
      (candidate) => -errorAt(candidate) - 1e-3 * radius * Math.abs(candidate),
    );
  }
  return quantity === 'length' ? Number(sizeAt(position).toFixed(4)) : round(sizeAt(position), 3);
}
