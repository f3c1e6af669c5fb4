// A stub, L or C that adds a given susceptance in shunt, or a given reactance in series. The two are duals.
import { oneOf, positive } from '../../input-error.js';
import { complex, invert, polar, scale, TAU } from '../../math/complex.js';
import { CONNECTIONS, withinHalfWave } from '../../parts/parts.js';
import { say, type Phrase } from '../../phrase.js';
import type { Circle, Equation, Guide, Piece, Problem, Step } from '../../problem/outcome.js';
import { ROUNDING, type MatchOptions, type NearestOptions } from '../../problem/problem.js';
import { equation, lengthEquation, step } from '../../steps/working.js';
import { formatNumber } from '../../text/format.js';
import type { Complex, Connection } from '../../types.js';

export type Termination = 'short' | 'open' | 'lumped';
export const TERMINATIONS: readonly Termination[] = ['short', 'open', 'lumped'];

export interface StubOptions extends MatchOptions, NearestOptions {
  /** Default `shunt`. */
  connection?: Connection;
  /** Default `short`. `lumped` puts one L or C in the place of each stub. */
  termination?: Termination;
  /** The stubs' own impedance in ohms. Default: that of the line that they stand on. */
  stubZ0?: number;
}

export interface BranchStyle {
  connection: Connection;
  termination: Termination;
  stubZ0?: number;
  /** The line that the branch stands on, to which its value is normalised, if that is not the feed line. */
  lineZ0?: number;
}

export const styleOf = (options: StubOptions): BranchStyle => ({
  connection: oneOf('connection', options?.connection, CONNECTIONS),
  termination: oneOf('termination', options?.termination, TERMINATIONS),
  stubZ0: options?.stubZ0 === undefined ? undefined : positive('stubZ0', options.stubZ0),
});

/** The symbols of each connection: y = g + jb, or z = r + jx. */
export const TERMS = {
  shunt: { y: 'y', g: 'g', b: 'b' },
  series: { y: 'z', g: 'r', b: 'x' },
};

export const dualOf = (connection: Connection): Connection => (connection === 'shunt' ? 'series' : 'shunt');

/** The load as the normalised quantity that adds in this connection. */
export const normalised = ({ load, z0 }: Pick<Problem, 'load' | 'z0'>, connection: Connection): Complex =>
  connection === 'shunt' ? invert(scale(load, 1 / z0)) : scale(load, 1 / z0);

export const normalisedEquation = (problem: Problem, connection: Connection): Equation =>
  equation(connection === 'shunt' ? 'y_L = Z_0/Z_L' : 'z_L = Z_L/Z_0', normalised(problem, connection));

export function splitEquations(connection: Connection, symbol: string, value: Complex): Equation[] {
  const { g, b } = TERMS[connection];
  return [equation(`${g} = Re(${symbol})`, value.re), equation(`${b} = Im(${symbol})`, value.im)];
}

/** The Smith chart's circle of constant g (or r), turned `distance` wavelengths toward the load. */
export function constantCircle(connection: Connection, level: number, distance = 0): Circle {
  const centre = ((connection === 'shunt' ? -1 : 1) * level) / (1 + level);
  return { centre: distance ? polar(centre, 2 * TAU * distance) : complex(centre), radius: 1 / (1 + level) };
}

export const levelCircle = (connection: Connection, level: number): Guide => ({
  label: `${TERMS[connection].g} = ${formatNumber(level, 3)}`,
  circles: [constantCircle(connection, level)],
});

export const unitCircle = (connection: Connection): Guide => levelCircle(connection, 1);

/** The circle along which a last part in this connection reaches the source's conjugate. */
export const targetCircle = ({ z0, source = complex(z0) }: Problem, connection: Connection): Guide =>
  levelCircle(connection, normalised({ load: source, z0 }, connection).re);

export interface StubBranch {
  piece: Piece;
  /** The step that finds its size from the value called `symbol`. */
  step(symbol: string): Step;
}

const SENTENCES = {
  shunt: {
    capacitor: say('step.shuntCapacitor', 'A positive susceptance is a shunt capacitor.'),
    inductor: say('step.shuntInductor', 'A negative susceptance is a shunt inductor.'),
    open: say('step.openShuntStub', 'An open stub’s susceptance goes as tan βℓ. Solve for its length.'),
    short: say('step.shortedShuntStub', 'A shorted stub’s susceptance goes as −cot βℓ. Solve for its length.'),
  },
  series: {
    capacitor: say('step.seriesCapacitor', 'A negative reactance is a series capacitor.'),
    inductor: say('step.seriesInductor', 'A positive reactance is a series inductor.'),
    open: say('step.openSeriesStub', 'An open stub’s reactance goes as −cot βℓ. Solve for its length.'),
    short: say('step.shortedSeriesStub', 'A shorted stub’s reactance goes as tan βℓ. Solve for its length.'),
  },
};

/** A sentence of a derivation, and its dual. */
export const dual = (connection: Connection, shunt: Phrase, series: Phrase): Phrase =>
  connection === 'shunt' ? shunt : series;

/** An impedance, with its symbol. */
type Reference = [symbol: string, ohms: number];

/** The L or C that adds a susceptance or a reactance: in siemens or ohms, or else normalised to `reference`. */
export function lumpedBranch(
  { frequency }: Problem,
  connection: Connection,
  added: number,
  subscript: string,
  reference?: Reference,
): StubBranch {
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

/** The branch that adds the normalised susceptance or reactance `value`. */
export function branch(problem: Problem, style: BranchStyle, value: number, subscript = ''): StubBranch {
  const { connection, termination, lineZ0 = problem.z0, stubZ0 = lineZ0 } = style;
  const Z = lineZ0 === problem.z0 ? 'Z_0' : 'Z_c';
  // Leaving out a small value costs up to that value times the VSWR in |Γ|.
  const added = Math.abs(value) < Math.min(ROUNDING, 1e-9 / problem.vswr) ? 0 : value;
  if (termination === 'lumped') return lumpedBranch(problem, connection, added, subscript, [Z, lineZ0]);

  // An open stub in shunt and a shorted one in series add tan βℓ. The other two add −cot βℓ = tan(βℓ − 90°).
  const isShunt = connection === 'shunt';
  const addsTangent = isShunt === (termination === 'open');
  const tangent = added * (isShunt ? stubZ0 / lineZ0 : lineZ0 / stubZ0);
  const unwrapped = (addsTangent ? Math.atan(tangent) : Math.atan2(1, -tangent)) / TAU;
  const label = `ℓ${subscript}`;
  return {
    piece: {
      part: { kind: 'stub', connection, termination, z0: stubZ0, length: withinHalfWave(unwrapped) },
      label,
      found: ['length'],
    },
    step(b) {
      const hasOwnZ0 = stubZ0 !== lineZ0;
      const scaled = isShunt ? `${b}*Z_stub/${Z}` : `${b}*${Z}/Z_stub`;
      const arctangent = `atan(${hasOwnZ0 ? scaled : b})`;
      const angle = addsTangent ? arctangent : `(${arctangent} + 90°)`;
      return step(
        SENTENCES[connection][termination],
        [
          ...(hasOwnZ0 ? [equation('Z_stub', stubZ0, 'Ω')] : []),
          lengthEquation(`${label} = ${angle}/360°*λ`, unwrapped),
        ],
        label,
      );
    },
  };
}
