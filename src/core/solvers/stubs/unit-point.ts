// Where along a line an impedance shows a normalised conductance of 1, or in the dual a resistance of 1.
import { arg, reflectionOf, TAU } from '../../math/complex.js';
import type { Complex, Connection } from '../../types.js';

export interface UnitPoint {
  susceptance: number;
  /** In wavelengths, not yet brought into the first half wave. */
  distance: number;
  /** The quarter turn in that distance's formula. */
  turn: string;
}

/** There are two in each half wave: `sign` is that of the susceptance. */
export function unitPoint(end: Complex, z0: number, connection: Connection, sign: number): UnitPoint {
  // This is ±2|Γ|/√(1 − |Γ|²), in a form that keeps its precision as |Γ| nears 1.
  const susceptance = (sign * Math.hypot(end.re - z0, end.im)) / Math.sqrt(end.re * z0);
  const quarterTurns = connection === 'shunt' ? sign : -sign;
  const distance = (arg(reflectionOf(end, z0)) + (quarterTurns * Math.PI) / 2 + Math.atan(susceptance / 2)) / (2 * TAU);
  return { susceptance, distance, turn: `${quarterTurns > 0 ? '+' : '-'} 90°` };
}
