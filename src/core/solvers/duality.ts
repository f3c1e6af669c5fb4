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

/** A sentence of a derivation, and its dual. */
export const dual = (connection: Connection, shunt: Phrase, series: Phrase): Phrase =>
  connection === 'shunt' ? shunt : series;

/** The load as the normalised quantity that adds in this connection. */
export const normalised = ({ load, z0 }: Pick<Problem, 'load' | 'z0'>, connection: Connection): Complex =>
  connection === 'shunt' ? invert(scale(load, 1 / z0)) : scale(load, 1 / z0);

export const normalisedEquation = (problem: Problem, connection: Connection): Equation =>
  equation(connection === 'shunt' ? 'y_L = Z_0/Z_L' : 'z_L = Z_L/Z_0', normalised(problem, connection));

export function splitEquations(connection: Connection, symbol: string, value: Complex): Equation[] {
  const { g, b } = TERMS[connection];
  return [equation(`${g} = Re(${symbol})`, value.re), equation(`${b} = Im(${symbol})`, value.im)];
}

/** A normalised admittance or impedance, seen through a length of line. */
export function along({ re, im }: Complex, length: number): Complex {
  const [cos, sin] = [Math.cos(TAU * length), Math.sin(TAU * length)];
  const below = complex(cos - im * sin, re * sin);
  // The real part is taken from the conservation of power, which cannot round to below zero.
  return complex(re / (below.re ** 2 + below.im ** 2), divide(complex(re * cos, im * cos + sin), below).im);
}

export const alongFormula = (value: string, angle: string): string =>
  `(${value}*cos(${angle}) + j*sin(${angle}))/(cos(${angle}) + j*${value}*sin(${angle}))`;
