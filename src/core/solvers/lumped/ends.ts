// The load or the source as the part next to it sees it: an admittance for a shunt part, an impedance for a series one.
import { complex, invert } from '../../math/complex.js';
import type { Equation, Problem } from '../../problem/outcome.js';
import { difference } from '../../problem/problem.js';
import { equation } from '../../steps/working.js';
import type { Complex, Connection } from '../../types.js';

/** Y = G + jB in siemens, or Z = R + jX in ohms. */
export const SYMBOLS = {
  shunt: { G: 'G', B: 'B', unit: 'S' },
  series: { G: 'R', B: 'X', unit: 'Ω' },
};

export interface End extends Complex {
  /** L for the load, or S for the source. */
  subscript: string;
  equations: Equation[];
}

export function endOf(problem: Problem, subscript: 'L' | 'S', connection: Connection): End {
  const { load, z0, source } = problem;
  const { G, B, unit } = SYMBOLS[connection];
  const impedance = subscript === 'L' ? load : (source ?? complex(z0));
  const isShunt = connection === 'shunt';
  const value = isShunt ? invert(impedance) : impedance;
  const symbol = `${isShunt ? 'Y' : 'Z'}_${subscript}`;
  const equations =
    subscript === 'S' && !source
      ? [equation(`${G}_S = ${isShunt ? '1/' : ''}Z_0`, value.re, unit), equation(`${B}_S`, 0, unit)]
      : [
          ...(isShunt ? [equation(`${symbol} = 1/Z_${subscript}`, value, unit)] : []),
          equation(`${G}_${subscript} = Re(${symbol})`, value.re, unit),
          equation(`${B}_${subscript} = Im(${symbol})`, value.im, unit),
        ];
  return { ...value, subscript, equations };
}

/** The susceptance (or reactance) that a part must add at an end, so that B/G (or X/R) becomes `q`. */
export const addedAt = ({ re, im }: Complex, q: number): number => difference(q * re, im);
