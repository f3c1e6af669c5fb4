// What double and triple stubs share: the stubs are at fixed positions, and the last two complete the match.
import { refuse, within } from '../../input-error.js';
import { complex, TAU } from '../../math/complex.js';
import { line, MAX_LENGTH } from '../../parts/parts.js';
import { say } from '../../phrase.js';
import type { Construction, Piece, Problem, Step } from '../../problem/outcome.js';
import { ROUNDING } from '../../problem/problem.js';
import { equation, signOf, step } from '../../steps/working.js';
import { formatNumber } from '../../text/format.js';
import type { Complex } from '../../types.js';
import { circleGuide, constantCircle } from '../circles.js';
import {
  alongLine,
  alongLineFormula,
  dual,
  normalised,
  normalisedEquation,
  splitEquations,
  TERMS,
} from '../duality.js';
import { branch, branchStyleOf, type BranchStyle, type StubOptions } from './branch.js';

export interface DoubleStubOptions extends StubOptions {
  /** From one stub to the next, in wavelengths. Default 0.125. */
  spacing?: number;
  /** From the load to the first stub, in wavelengths. Default 0. */
  offset?: number;
}

/** The stubs' style and positions. */
export interface StubLayout extends BranchStyle {
  spacing: number;
  offset: number;
  /** sin²βs and cot βs of the spacing. */
  sinSquared: number;
  cot: number;
}

/** The network so far, starting at the load, and the normalised admittance (or impedance) that it presents. */
export interface PartialNetwork {
  pieces: Piece[];
  steps(): Step[];
  value: Complex;
}

export function stubLayoutOf(options: DoubleStubOptions): StubLayout {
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
  return { ...branchStyleOf(options), spacing, offset, sinSquared: sin * sin, cot: Math.cos(TAU * spacing) / sin };
}

export function constructionOf({ connection, spacing }: StubLayout): Construction {
  const target = circleGuide(connection, 1);
  return {
    guides: [
      target,
      {
        label: say('guide.rotated', 'rotated {circle}', { circle: target.label }),
        circles: [constantCircle(connection, 1, spacing)],
      },
    ],
    usesAdmittance: connection === 'shunt',
  };
}

/** The line between two stubs. */
export const spacer = ({ z0 }: Problem, { spacing }: StubLayout, label: string, plane: string): Piece => ({
  part: line(z0, spacing),
  label,
  found: [],
  plane,
});

/** The line from the load to the first stub. */
export function toFirstStub(problem: Problem, { connection, offset, spacing }: StubLayout): PartialNetwork {
  const { y } = TERMS[connection];
  const value = alongLine(normalised(problem, connection), offset);
  const moved = [equation('βd', TAU * offset, '°'), equation(`${y}_A = ${alongLineFormula(`${y}_L`, 'βd')}`, value)];
  return {
    value,
    pieces: [{ part: line(problem.z0, offset), label: 'd', found: [], plane: offset ? `${y}_A` : undefined }],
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

/**
 * The ways in which stubs number `first` and `first + 1` complete the match. There are two, or one on the edge of the
 * forbidden region, or none inside it.
 */
export function lastTwoStubs(
  problem: Problem,
  layout: StubLayout,
  before: PartialNetwork,
  first: number,
): Omit<PartialNetwork, 'value'>[] {
  const { connection, cot, sinSquared, spacing } = layout;
  const { y, g, b } = TERMS[connection];
  const { re: conductance, im: susceptance } = before.value;
  const margin = 1 - conductance * sinSquared;
  const signs = margin > ROUNDING ? [1, -1] : margin < -ROUNDING ? [] : [0];
  const [last, spacerLabel, plane] = first > 1 ? [3, 's_2', `${y}_C`] : [2, 's', `${y}_B`];
  return signs.map((sign) => {
    const root = sign && sign * Math.sqrt((conductance * margin) / sinSquared);
    const added = [cot + root - susceptance, cot + root / conductance];
    const [near, far] = added.map((value, index) => branch(problem, layout, value, `_${first + index}`));
    const onRotatedCircle = complex(conductance, cot + root);
    const steps = (): Step[] => [
      ...before.steps(),
      step(
        say(
          'step.rotatedCircle',
          'Stub {stub} cannot change {g}. It must stop on the rotated circle, which the spacing carries onto {g} = 1. That circle crosses this {g} at cot βs + $q$, where $q$ is positive for one solution and negative for the other.',
          { stub: first, g },
        ),
        [equation(`q = ${signOf(sign)}sqrt(${g}/sin(βs)^2 - ${g}^2)`, root)],
        near.piece.label,
      ),
      step(
        say('step.reachCrossing', 'Stub {stub} adds what is missing to reach that crossing.', { stub: first }),
        [
          equation(`${b}_${first} = cot(βs) + q - ${b}`, added[0]),
          equation(`${y}_${first} = ${g} + j*(${b} + ${b}_${first})`, onRotatedCircle),
        ],
        near.piece.label,
      ),
      near.step(`${b}_${first}`),
      step(
        say('step.carryToUnitCircle', 'Carry that along the spacing to stub {stub}. Its real part is now 1.', {
          stub: last,
        }),
        [equation(`${plane} = ${alongLineFormula(`${y}_${first}`, 'βs')}`, alongLine(onRotatedCircle, spacing))],
        spacerLabel,
      ),
      step(
        dual(
          connection,
          say('step.stubCancelsSusceptance', 'Stub {stub} cancels the susceptance that is left.', { stub: last }),
          say('step.stubCancelsReactance', 'Stub {stub} cancels the reactance that is left.', { stub: last }),
        ),
        [equation(`${b}_${last} = -Im(${plane})`, added[1]), equation(`${y}_${last} = ${plane} + j*${b}_${last}`, 1)],
        far.piece.label,
      ),
      far.step(`${b}_${last}`),
    ];
    return { pieces: [...before.pieces, near.piece, spacer(problem, layout, spacerLabel, plane), far.piece], steps };
  });
}
