// The L or C that adds a given susceptance in shunt, or a given reactance in series.
import { TAU } from '../math/complex.js';
import { say } from '../phrase.js';
import type { Piece, Problem, Step } from '../problem/outcome.js';
import { ROUNDING } from '../problem/problem.js';
import { equation, step } from '../steps/working.js';
import type { Connection } from '../types.js';

/** A stub, L or C that is connected in shunt or in series. */
export interface SolvedBranch {
  piece: Piece;
  /** The worked step that finds the part's length or value from the susceptance or reactance called `symbol`. */
  step(symbol: string): Step;
}

const SENTENCES = {
  shunt: {
    capacitor: say('step.shuntCapacitor', 'A positive susceptance is a shunt capacitor.'),
    inductor: say('step.shuntInductor', 'A negative susceptance is a shunt inductor.'),
  },
  series: {
    capacitor: say('step.seriesCapacitor', 'A negative reactance is a series capacitor.'),
    inductor: say('step.seriesInductor', 'A positive reactance is a series inductor.'),
  },
};

/** Rounds a negligible normalised susceptance or reactance to 0. Leaving it out adds up to value·VSWR to |Γ|. */
export const negligibleToZero = ({ vswr }: Problem, value: number): number =>
  Math.abs(value) < Math.min(ROUNDING, 1e-9 / vswr) ? 0 : value;

/** A normalising impedance, with its symbol. */
type Reference = [symbol: string, ohms: number];

/** `added` is in siemens or ohms, unless a `reference` is given to which it is normalised. */
export function lumpedBranch(
  { frequency }: Problem,
  connection: Connection,
  added: number,
  subscript: string,
  reference?: Reference,
): SolvedBranch {
  const [Z, ohms] = reference ?? ['', 1];
  const isShunt = connection === 'shunt';
  const isCapacitor = isShunt === added >= 0;
  const omega = TAU * frequency;
  const value = ((added < 0 ? -1 / added : added) * (isCapacitor ? 1 / ohms : ohms)) / omega;
  const kind = isCapacitor ? 'capacitor' : 'inductor';
  const label = (isCapacitor ? 'C' : 'L') + subscript;
  const formulasFor = (b: string): [ofPositive: string, ofNegative: string] => {
    if (!Z) return [`${b}/ω`, `-1/(ω*${b})`];
    return isShunt ? [`${b}/(ω*${Z})`, `-${Z}/(ω*${b})`] : [`${b}*${Z}/ω`, `-1/(ω*${b}*${Z})`];
  };
  return {
    piece: { part: { kind, connection, value }, label, found: ['value'] },
    step(b) {
      if (!added) return step(say('step.leftOut', 'Nothing needs to be added there, so that part is left out.'), []);
      return step(
        SENTENCES[connection][kind],
        [equation(`${label} = ${formulasFor(b)[added > 0 ? 0 : 1]}`, value, isCapacitor ? 'F' : 'H')],
        label,
      );
    },
  };
}
