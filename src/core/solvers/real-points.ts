// Where along the line a load looks real. Every transformer but the generalized one starts there.
import { arg, TAU } from '../complex.js';
import type { Piece, Problem, Step } from '../outcome.js';
import { line, withinHalfWave } from '../parts.js';
import { equation, lengthEquation, reflectionStep, step } from './working.js';

export interface RealPoint {
  name: string;
  /** The line from the load to the point. */
  lead: Piece;
  distance: number;
  /** The impedance there, Z_A. */
  resistance: number;
  steps(): Step[];
}

/** The voltage maximum and minimum, nearest first. A real load is itself the first. */
export function realPoints(problem: Problem): RealPoint[] {
  const { load, z0, gamma, vswr } = problem;
  return [true, false]
    .map((isMaximum) => {
      const unwrapped = (arg(gamma) + (isMaximum ? 0 : Math.PI)) / (2 * TAU);
      const distance = withinHalfWave(unwrapped);
      const resistance = load.im === 0 && distance === 0 ? load.re : isMaximum ? z0 * vswr : z0 / vswr;
      const name = `voltage ${isMaximum ? 'maximum' : 'minimum'}`;
      const steps = (): Step[] => [
        reflectionStep(problem),
        step(
          `Γ turns 720° a wavelength toward the source. At the ${name} its angle is ${isMaximum ? 0 : 180}°.`,
          [lengthEquation(`d = ${isMaximum ? 'θ' : '(θ + 180°)'}/720°*λ`, unwrapped)],
          'd',
        ),
        step(
          'There the impedance is real, and set by the VSWR.',
          [equation('S = (1 + ρ)/(1 - ρ)', vswr), equation(isMaximum ? 'Z_A = Z_0*S' : 'Z_A = Z_0/S', resistance, 'Ω')],
          'd',
        ),
      ];
      const lead: Piece = { part: line(z0, distance), label: 'd', found: ['length'] };
      return { name, lead, distance, resistance, steps };
    })
    .sort((one, other) => one.distance - other.distance);
}
