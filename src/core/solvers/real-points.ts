// The points along a line at which the load's impedance is real. Quarter-wave and broadband transformers start there.
import { arg, TAU } from '../math/complex.js';
import { line, withinHalfWave } from '../parts/parts.js';
import { say, type Phrase } from '../phrase.js';
import type { Piece, Problem, Step } from '../problem/outcome.js';
import { equation, lengthEquation, reflectionStep, step } from '../steps/working.js';

interface RealPoint {
  name: Phrase;
  /** The line from the load to the point. */
  lead: Piece;
  /** In wavelengths from the load. */
  distance: number;
  /** The impedance there, Z_A. */
  resistance: number;
  steps(): Step[];
}

/** The voltage maximum and minimum, nearest first. For a real load, the first is at the load itself. */
export function realPoints(problem: Problem): RealPoint[] {
  const { load, z0, gamma, vswr } = problem;
  return [true, false]
    .map((isMaximum) => {
      const unwrapped = (arg(gamma) + (isMaximum ? 0 : Math.PI)) / (2 * TAU);
      const distance = withinHalfWave(unwrapped);
      const resistance = load.im === 0 && distance === 0 ? load.re : isMaximum ? z0 * vswr : z0 / vswr;
      const name = isMaximum
        ? say('solution.atMaximum', 'voltage maximum')
        : say('solution.atMinimum', 'voltage minimum');
      const steps = (): Step[] => [
        reflectionStep(problem),
        step(
          isMaximum
            ? say(
                'step.turnToMaximum',
                'Γ turns 720° a wavelength toward the source. At the voltage maximum its angle is 0°.',
              )
            : say(
                'step.turnToMinimum',
                'Γ turns 720° a wavelength toward the source. At the voltage minimum its angle is 180°.',
              ),
          [lengthEquation(`d = ${isMaximum ? 'θ' : '(θ + 180°)'}/720°*λ`, unwrapped)],
          'd',
        ),
        step(
          say('step.realThere', 'There the impedance is real, and set by the VSWR.'),
          [equation('S = (1 + ρ)/(1 - ρ)', vswr), equation(isMaximum ? 'Z_A = Z_0*S' : 'Z_A = Z_0/S', resistance, 'Ω')],
          'd',
        ),
      ];
      const lead: Piece = { part: line(z0, distance), label: 'd', found: ['length'], plane: 'Z_A' };
      return { name, lead, distance, resistance, steps };
    })
    .sort((one, other) => one.distance - other.distance);
}
