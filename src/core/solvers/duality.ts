// Shunt and series connections are duals: admittances add in one, and impedances in the other. The solvers are written
// for shunt, and these helpers give the series form.
import { complex, divide, invert, scale, TAU } from '../math/complex.js';
import type { Phrase } from '../phrase.js';
import type { Equation, Problem } from '../problem/outcome.js';
import { equation } from '../steps/working.js';
import type { Complex, Connection } from '../types.js';

/** The symbols of each connection: y = g + jb, or z = r + jx. */
export const TERMS = {
  shunt: { y: 'y', g: 'g', b: 'b' },
  series: { y: 'z', g: 'r', b: 'x' },
};

export const dualOf = (connection: Connection): Connection => (connection === 'shunt' ? 'series' : 'shunt');

/** Chooses between the shunt and series forms of a sentence in a derivation. */
export const dual = (connection: Connection, shunt: Phrase, series: Phrase): Phrase =>
  connection === 'shunt' ? shunt : series;

/** The load's normalised admittance for a shunt connection, or its normalised impedance for a series one. */
export const normalised = ({ load, z0 }: Pick<Problem, 'load' | 'z0'>, connection: Connection): Complex =>
  connection === 'shunt' ? invert(scale(load, 1 / z0)) : scale(load, 1 / z0);

export const normalisedEquation = (problem: Problem, connection: Connection): Equation =>
  equation(connection === 'shunt' ? 'y_L = Z_0/Z_L' : 'z_L = Z_L/Z_0', normalised(problem, connection));

/** The equations that split y into g and b, or z into r and x. */
export function splitEquations(connection: Connection, symbol: string, value: Complex): Equation[] {
  const { g, b } = TERMS[connection];
  return [equation(`${g} = Re(${symbol})`, value.re), equation(`${b} = Im(${symbol})`, value.im)];
}

/** Transforms a normalised admittance or impedance along a lossless line, `length` wavelengths toward the source. */
export function alongLine({ re, im }: Complex, length: number): Complex {
  const [cos, sin] = [Math.cos(TAU * length), Math.sin(TAU * length)];
  const denominator = complex(cos - im * sin, re * sin);
  // The real part comes from conservation of power, so rounding cannot make it negative.
  return complex(
    re / (denominator.re ** 2 + denominator.im ** 2),
    divide(complex(re * cos, im * cos + sin), denominator).im,
  );
}

/** The formula of `alongLine`, for a worked step. */
export const alongLineFormula = (value: string, angle: string): string =>
  `(${value}*cos(${angle}) + j*sin(${angle}))/(cos(${angle}) + j*${value}*sin(${angle}))`;
