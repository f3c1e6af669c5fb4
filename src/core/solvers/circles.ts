// The Smith chart's circles of constant conductance or resistance, which the methods draw as guides.
import { complex, polar, TAU } from '../math/complex.js';
import type { Circle, Guide, Problem } from '../problem/outcome.js';
import { formatNumber } from '../text/format.js';
import type { Connection } from '../types.js';
import { normalised, TERMS } from './duality.js';

/** The Smith chart's circle of constant g (or r), turned `distance` wavelengths toward the load. */
export function constantCircle(connection: Connection, level: number, distance = 0): Circle {
  const centre = ((connection === 'shunt' ? -1 : 1) * level) / (1 + level);
  return { centre: distance ? polar(centre, 2 * TAU * distance) : complex(centre), radius: 1 / (1 + level) };
}

export const levelCircle = (connection: Connection, level: number): Guide => ({
  label: `${TERMS[connection].g} = ${formatNumber(level, 3)}`,
  circles: [constantCircle(connection, level)],
});

/** The circle along which a last part in this connection reaches the source's conjugate. */
export const targetCircle = ({ z0, source = complex(z0) }: Problem, connection: Connection): Guide =>
  levelCircle(connection, normalised({ load: source, z0 }, connection).re);
