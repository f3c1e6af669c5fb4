// The Smith chart's circles of constant conductance or resistance, which the methods draw as guides.
import { complex, polar, TAU } from '../math/complex.js';
import type { Circle, Guide, Problem } from '../problem/outcome.js';
import { formatNumber } from '../text/format.js';
import type { Connection } from '../types.js';
import { normalised, TERMS } from './duality.js';

/** The circle on which g (or r) equals `realPart`, rotated `distance` wavelengths toward the load. */
export function constantCircle(connection: Connection, realPart: number, distance = 0): Circle {
  const centre = ((connection === 'shunt' ? -1 : 1) * realPart) / (1 + realPart);
  return { centre: distance ? polar(centre, 2 * TAU * distance) : complex(centre), radius: 1 / (1 + realPart) };
}

export const circleGuide = (connection: Connection, realPart: number): Guide => ({
  label: `${TERMS[connection].g} = ${formatNumber(realPart, 3)}`,
  circles: [constantCircle(connection, realPart)],
});

/** The circle from which one last part in this connection can reach the source's conjugate. */
export const targetCircle = ({ z0, source = complex(z0) }: Problem, connection: Connection): Guide =>
  circleGuide(connection, normalised({ load: source, z0 }, connection).re);
