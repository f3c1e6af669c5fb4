// The parts that a reader can add to a network, and the sizes that they can be given by sliding or dragging.
import { impedances } from '../analysis/trace.js';
import { abs, reflectionOf, subtract, TAU } from '../math/complex.js';
import { best, clamp, evenly } from '../math/lists.js';
import { designWith, type Setting } from '../network/design.js';
import { kindOf } from '../parts/kinds.js';
import { amountOf, CONNECTIONS, line, lumped, MAX_LENGTH, measureOf, quantitiesOf } from '../parts/parts.js';
import { round } from '../text/format.js';
import type { Complex, Connection, Lumped, Part, Quantity } from '../types.js';

/** The value that has a given impedance at ω. */
const VALUES: Record<Lumped['kind'], (ohms: number, omega: number) => number> = {
  inductor: (ohms, omega) => ohms / omega,
  capacitor: (ohms, omega) => 1 / (ohms * omega),
  resistor: (ohms) => ohms,
};

/** One of each, small enough to move the path by an arc that is easy to follow. */
export function startersFor({ z0, frequency }: Setting): Part[] {
  const lumpedPart = (kind: Lumped['kind'], connection: Connection): Part =>
    lumped(kind, connection, round(VALUES[kind](connection === 'series' ? z0 / 2 : 2 * z0, TAU * frequency), 2));
  const stubs = CONNECTIONS.flatMap((connection) =>
    (['short', 'open'] as const).map((termination): Part => {
      const addsNothingAtZero = (connection === 'shunt') === (termination === 'open');
      return { kind: 'stub', connection, termination, z0, length: addsNothingAtZero ? 0.07 : 0.18 };
    }),
  );
  const kinds = Object.keys(VALUES) as Lumped['kind'][];
  return [
    line(z0, 0.1),
    ...stubs,
    ...kinds.flatMap((kind) => CONNECTIONS.toReversed().map((where) => lumpedPart(kind, where))),
  ];
}

/** A part of another kind in the place of `old`. It keeps the numbers that mean the same to both. */
export function withSizeOf(starter: Part, old: Part): Part {
  const shared = quantitiesOf(starter).filter(
    (quantity) => kindOf(old).measures[quantity]?.unit === measureOf(starter, quantity).unit,
  );
  return shared.reduce((part, quantity) => ({ ...part, [quantity]: amountOf(old, quantity) }), starter);
}

/** The one that decides how far a part's arc goes. */
export const mainQuantityOf = (part: Part): Quantity => kindOf(part).summary[0];

/** Where a quantity's slider is centred: on the line's own impedance, or on the value that has it. */
export function sliderCentreOf(part: Part, quantity: Quantity, { z0, frequency }: Setting): number {
  return quantity === 'value' && 'value' in part ? VALUES[part.kind](z0, TAU * frequency) : z0;
}

/** A slider reaches this many times its middle, either way. */
export const VALUE_REACH = 100;

/** The size of a part that takes `before` nearest to the point `wanted` of the chart. */
export function sizeToward(part: Part, before: Complex, wanted: Complex, feed: Setting): number {
  const quantity = mainQuantityOf(part);
  const now = amountOf(part, quantity);
  const middle = sliderCentreOf(part, quantity, feed);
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
