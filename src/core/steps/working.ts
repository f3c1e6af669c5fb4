// The building blocks of worked steps. A solver passes in the numbers that it has already computed.
import { abs, arg, isOpen } from '../math/complex.js';
import { withinHalfWave } from '../parts/parts.js';
import { say, type Phrase } from '../phrase.js';
import type { Equation, Problem, Step } from '../problem/outcome.js';
import type { Complex } from '../types.js';

/** `text` is `symbol = formula`, or only a symbol for a given value. */
export function equation(text: string, value: number | Complex, unit = ''): Equation {
  const [symbol, formula] = text.split(' = ');
  return { symbol, formula, value, unit };
}

/** The equation of a length in wavelengths. It writes out each ±λ/2 that brings the length into [0, λ/2). */
export function lengthEquation(text: string, length: number): Equation {
  const wrapped = withinHalfWave(length);
  const halves = Math.round(2 * (wrapped - length));
  return equation(text + (halves > 0 ? ' + λ/2' : ' - λ/2').repeat(Math.abs(halves)), wrapped, 'λ');
}

/** An impedance in ohms. For an open circuit the formula is left out, since it would divide by zero. */
export const impedanceEquation = (symbol: string, value: Complex, formula?: string): Equation =>
  isOpen(value) ? equation(symbol, Infinity, 'Ω') : equation(formula ? `${symbol} = ${formula}` : symbol, value, 'Ω');

export const step = (sentence: Phrase, equations: Equation[], label?: string): Step => ({
  sentence,
  equations,
  label,
});

export const reflectionStep = ({ gamma }: Problem): Step =>
  step(say('step.loadGamma', 'Find the load’s reflection coefficient, its size and its angle.'), [
    equation('Γ_L = (Z_L - Z_0)/(Z_L + Z_0)', gamma),
    equation('ρ = abs(Γ_L)', abs(gamma)),
    equation('θ = arg(Γ_L)', arg(gamma), '°'),
  ]);

/** The sign to write before a square root: "-" or nothing. */
export const signOf = (sign: number): string => (sign < 0 ? '-' : '');

export const ROTATION_SENTENCE = say(
  'step.turnToStub',
  'Γ turns 720° a wavelength toward the source. Find how far it must turn.',
);
