// The load and the source as a part beside them sees them: an admittance for a shunt part, and an impedance for a series one.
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
  /** L or S. */
  subscript: string;
  equations: Equation[];
}

export function endOf(problem: Problem, subscript: 'L' | 'S', connection: Connection): End {
  const { load, z0, source } = problem;
  const { G, B, unit } = SYMBOLS[connection];
  const impedance = subscript === 'L' ? load : (source ?? complex(z0));
  const isShunt = connection === 'shunt';
  const value = isShunt ? invert(impedance) : impedance;
  const whole = `${isShunt ? 'Y' : 'Z'}_${subscript}`;
  const equations =
    subscript === 'S' && !source
      ? [equation(`${G}_S = ${isShunt ? '1/' : ''}Z_0`, value.re, unit), equation(`${B}_S`, 0, unit)]
      : [
          ...(isShunt ? [equation(`${whole} = 1/Z_${subscript}`, value, unit)] : []),
          equation(`${G}_${subscript} = Re(${whole})`, value.re, unit),
          equation(`${B}_${subscript} = Im(${whole})`, value.im, unit),
        ];
  return { ...value, subscript, equations };
}

/** What a part must add beside an end, to leave it with a Q of this size and sign. */
export const addedAt = ({ re, im }: Complex, q: number): number => difference(q * re, im);
