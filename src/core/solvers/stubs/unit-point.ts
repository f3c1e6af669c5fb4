// The points along a line at which the normalised conductance is 1 (or, in the series dual, the resistance).
import { arg, reflectionOf, TAU } from '../../math/complex.js';
import type { Complex, Connection } from '../../types.js';

interface UnitPoint {
  susceptance: number;
  /** In wavelengths, not yet reduced to the range from 0 to λ/2. */
  distance: number;
  /** The term "+ 90°" or "- 90°" in the formula for the distance. */
  quarterTurn: string;
}

/** `end` terminates the line. There are two points in each half wavelength, and `sign` is that of the susceptance. */
export function unitPoint(end: Complex, z0: number, connection: Connection, sign: number): UnitPoint {
  // This is ±2|Γ|/√(1 − |Γ|²), in a form that keeps its precision as |Γ| nears 1.
  const susceptance = (sign * Math.hypot(end.re - z0, end.im)) / Math.sqrt(end.re * z0);
  const quarterTurns = connection === 'shunt' ? sign : -sign;
  const distance = (arg(reflectionOf(end, z0)) + (quarterTurns * Math.PI) / 2 + Math.atan(susceptance / 2)) / (2 * TAU);
  return { susceptance, distance, quarterTurn: `${quarterTurns > 0 ? '+' : '-'} 90°` };
}
