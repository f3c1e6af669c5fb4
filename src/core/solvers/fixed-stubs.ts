// What double and triple stubs share: stubs at fixed places, of which the last two finish the match.
import { complex, divide, TAU } from '../complex.js';
import { refuse, within } from '../input-error.js';
import type { Findings, Piece, Problem, Step } from '../outcome.js';
import { line, MAX_LENGTH } from '../parts.js';
import { inEnglish, say } from '../phrase.js';
import { formatNumber } from '../text/format.js';
import type { Complex } from '../types.js';
import {
  branch,
  constantCircle,
  dual,
  normalised,
  normalisedEquation,
  splitEquations,
  styleOf,
  TERMS,
  unitCircle,
  type BranchStyle,
  type StubOptions,
} from './branch.js';
import { ROUNDING } from './problem.js';
import { equation, step } from './working.js';

export interface DoubleStubOptions extends StubOptions {
  /** From one stub to the next, in wavelengths. Default 0.125. */
  spacing?: number;
  /** From the load to the first stub, in wavelengths. Default 0. */
  offset?: number;
}

/** The stubs' style, and where they stand. */
export interface Placing extends BranchStyle {
  spacing: number;
  offset: number;
  /** sin²βs and cot βs of the spacing. */
  sinSquared: number;
  cot: number;
}

/** Part of a network, from the load on, and the normalised admittance (or impedance) that it presents. */
export interface Progress {
  pieces: Piece[];
  steps(): Step[];
  value: Complex;
}

export function placingOf(options: DoubleStubOptions): Placing {
  const spacing = within('spacing', options?.spacing ?? 0.125, 0, MAX_LENGTH, ' λ');
  const offset = within('offset', options?.offset ?? 0, 0, MAX_LENGTH, ' λ');
  const sin = Math.sin(TAU * spacing);
  if (Math.abs(sin) < 1e-5)
    refuse(
      'spacing',
      say(
        'input.halfWaveSpacing',
        'stubs {spacing} λ apart act as one, since the line repeats every half wave (λ/2). Try λ/8 or 3λ/8',
        { spacing: formatNumber(spacing) },
      ),
    );
  return { ...styleOf(options), spacing, offset, sinSquared: sin * sin, cot: Math.cos(TAU * spacing) / sin };
}

export function chartOf({
  connection,
  spacing,
}: Placing): Pick<Findings, 'usesAdmittance'> & Required<Pick<Findings, 'guides'>> {
  const target = unitCircle(connection);
  return {
    guides: [
      target,
      {
        label: inEnglish(say('guide.rotated', 'rotated {circle}', { circle: target.label })),
        circles: [constantCircle(connection, 1, spacing)],
      },
    ],
    usesAdmittance: connection === 'shunt',
  };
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

export const spacer = ({ z0 }: Problem, { spacing }: Placing, label: string): Piece => ({
  part: line(z0, spacing),
  label,
  found: [],
});

export function toFirstStub(problem: Problem, { connection, offset, spacing }: Placing): Progress {
  const { y } = TERMS[connection];
  const value = along(normalised(problem, connection), offset);
  const moved = [equation('βd', TAU * offset, '°'), equation(`${y}_A = ${alongFormula(`${y}_L`, 'βd')}`, value)];
  return {
    value,
    pieces: [{ part: line(problem.z0, offset), label: 'd', found: [] }],
    steps: () => [
      step(
        dual(
          connection,
          say(
            'step.admittanceAtStub',
            'Find the normalised admittance at the first stub, and the spacing as an angle.',
          ),
          say('step.impedanceAtStub', 'Find the normalised impedance at the first stub, and the spacing as an angle.'),
        ),
        [
          normalisedEquation(problem, connection),
          ...(offset ? moved : []),
          ...splitEquations(connection, y + (offset ? '_A' : '_L'), value),
          equation('βs', TAU * spacing, '°'),
        ],
        'd',
      ),
    ],
  };
}

/** The ways in which stubs number `first` and `first + 1` finish the match: two, one on the edge, or none. */
export function lastTwoStubs(
  problem: Problem,
  placing: Placing,
  before: Progress,
  first: number,
): Omit<Progress, 'value'>[] {
  const { g, b } = TERMS[placing.connection];
  const { re: conductance, im: susceptance } = before.value;
  const room = 1 - conductance * placing.sinSquared;
  const signs = room > ROUNDING ? [1, -1] : room < -ROUNDING ? [] : [0];
  return signs.map((sign) => {
    const root = sign && sign * Math.sqrt((conductance * room) / placing.sinSquared);
    const added = [placing.cot + root - susceptance, placing.cot + root / conductance];
    const [near, far] = added.map((value, index) => branch(problem, placing, value, `_${first + index}`));
    const [nearSymbol, farSymbol] = [`${b}_${first}`, `${b}_${first + 1}`];
    return {
      pieces: [...before.pieces, near.piece, spacer(problem, placing, first > 1 ? 's_2' : 's'), far.piece],
      steps: () => [
        ...before.steps(),
        step(
          say(
            'step.reachRotatedCircle',
            'Stub {stub} must reach the rotated circle, which the spacing then carries onto {circle}.',
            { stub: first, circle: `${g} = 1` },
          ),
          [
            equation(`q = ${sign < 0 ? '-' : ''}sqrt(${g}/sin(βs)^2 - ${g}^2)`, root),
            equation(`${nearSymbol} = cot(βs) + q - ${b}`, added[0]),
          ],
          near.piece.label,
        ),
        near.step(nearSymbol),
        step(
          dual(
            placing.connection,
            say('step.stubCancelsSusceptance', 'Stub {stub} cancels the susceptance that is left.', {
              stub: first + 1,
            }),
            say('step.stubCancelsReactance', 'Stub {stub} cancels the reactance that is left.', { stub: first + 1 }),
          ),
          [equation(`${farSymbol} = cot(βs) + q/${g}`, added[1])],
          far.piece.label,
        ),
        far.step(farSymbol),
      ],
    };
  });
}
