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

/** A part of another kind in the place of `old`. It keeps the numbers that mean the same to both. */
export function withSizeOf(starter: Part, old: Part): Part {
  const shared = quantitiesOf(starter).filter(
    (quantity) => kindOf(old).measures[quantity]?.unit === measureOf(starter, quantity).unit,
  );
  return shared.reduce((part, quantity) => ({ ...part, [quantity]: amountOf(old, quantity) }), starter);
}

/** The centre of the slider for a part's main quantity, unless that is a length. */
export const sliderCentreOf = (part: Part, { z0, frequency }: Setting): number =>
  kindOf(part).typicalValue?.(z0, frequency) ?? 1;

/** A slider reaches this many times its middle, either way. */
export const VALUE_REACH = 100;

/** The size of a part that takes `before` nearest to the point `wanted` of the chart. */
export function sizeToward(part: Part, before: Complex, wanted: Complex, feed: Setting): number {
  const quantity = mainQuantityOf(part);
  const now = amountOf(part, quantity);
  const middle = sliderCentreOf(part, feed);
  // A length goes once round the chart in a half wave, so it stays within a quarter wave of where it was.
  const sizeAt = (place: number): number =>
    quantity === 'length'
      ? clamp(now + place / 4, 0, MAX_LENGTH)
      : middle * VALUE_REACH ** clamp(1.2 * place, -1.2, 1.2);
  const missAt = (place: number): number => {
    const [, after] = impedances(designWith(feed, [{ ...part, [quantity]: sizeAt(place) }]), before);
    return abs(subtract(reflectionOf(after, feed.z0), wanted));
  };
  let place = 0;
  for (let reach = 1; reach > 1e-4; reach /= 16) {
    const around = place;
    place = best(
      evenly(around - reach, around + reach, 32),
      (other) => -missAt(other) - 1e-3 * reach * Math.abs(other),
    );
  }
  return quantity === 'length' ? Number(sizeAt(place).toFixed(4)) : round(sizeAt(place), 3);
}
