// Any network worked through, one part at a time from the load.
import { impedances } from '../analysis/trace.js';
import { abs, isOpen, reflectionOf, TAU } from '../complex.js';
import { kindOf } from '../network/kinds.js';
import { nounOf } from '../network/wording.js';
import { designOf, type Equation, type Piece, type Problem, type Step } from '../outcome.js';
import { amountOf, isBranch, isLumped, isTapered, lengthOf, measureOf } from '../parts.js';
import { say, type Phrase } from '../phrase.js';
import { withoutNoise } from '../text/point-text.js';
import type { Complex, Part } from '../types.js';
import { equation, step } from './working.js';

/** The planes between the parts. L is the load's. */
const PLANES = [...'ABCDEFGHJKMNPQRSTUVWX'];

export const withPlanes = (pieces: Piece[]): Piece[] =>
  pieces.map((piece, index) => ({ ...piece, plane: `Z_${PLANES[index]}` }));

const isUsable = (z: Complex): boolean => !isOpen(z) && abs(z) > 0;
const result = (symbol: string, value: Complex, formula?: string): Equation =>
  isOpen(value) ? equation(symbol, Infinity, 'Ω') : equation(formula ? `${symbol} = ${formula}` : symbol, value, 'Ω');

function givensOf({ part, label }: Piece): Equation[] {
  if (isLumped(part)) return [equation(label, part.value, measureOf(part, 'value').unit)];
  return [equation('Z_c', amountOf(part, 'z0'), 'Ω'), equation('βℓ', TAU * lengthOf(part), '°')];
}

function sentenceOn(part: Part, label: string): Phrase {
  const values = { part: nounOf(part), symbol: label };
  if (isTapered(part))
    return say(
      'step.throughTaper',
      'A computer carries the impedance through the {part} {symbol}, in many short steps.',
      values,
    );
  if (!isBranch(part)) return say('step.throughLine', 'Carry the impedance along the {part} {symbol}.', values);
  return part.connection === 'series'
    ? say('step.addInSeries', 'The {part} {symbol} adds its own impedance Z_p.', values)
    : say('step.addInShunt', 'The {part} {symbol} adds its own admittance, 1/Z_p.', values);
}

function workingOf(problem: Problem, piece: Piece, from: string, [before, after]: Complex[]): Equation[] {
  const { part, label, plane = '' } = piece;
  if (isTapered(part)) return [result(plane, after)];
  if (!isBranch(part)) {
    const formula = isOpen(before)
      ? '-j*Z_c*cot(βℓ)'
      : `Z_c*(${from}*cos(βℓ) + j*Z_c*sin(βℓ))/(Z_c*cos(βℓ) + j*${from}*sin(βℓ))`;
    return [...givensOf(piece), result(plane, after, formula)];
  }
  const { z0, frequency } = problem;
  const own = withoutNoise(
    impedances({ z0, frequency, parts: [{ ...part, connection: 'series' }] }, { re: 0, im: 0 })[1],
    z0,
  );
  const sum = part.connection === 'series' ? `${from} + Z_p` : `${from}*Z_p/(${from} + Z_p)`;
  return [
    ...givensOf(piece),
    result('Z_p', own, kindOf(part).formula(part, label)),
    result(plane, after, [before, own].every(isUsable) ? sum : undefined),
  ];
}

/** Each of the pieces must have its plane. */
export function networkSteps(problem: Problem, pieces: Piece[]): Step[] {
  const all = impedances(designOf(problem, pieces), problem.load).map((z) => withoutNoise(z, problem.z0));
  const planes = ['Z_L', ...pieces.map(({ plane = '' }) => plane)];
  const [input, last] = [all[pieces.length], planes[pieces.length]];
  const gamma = reflectionOf(input, problem.z0);
  return [
    ...pieces.map((piece, index) =>
      step(
        sentenceOn(piece.part, piece.label),
        workingOf(problem, piece, planes[index], all.slice(index)),
        piece.label,
      ),
    ),
    step(say('step.inputGamma', 'Compare what is left with the line’s own impedance.'), [
      equation(isOpen(input) ? 'Γ' : `Γ = (${last} - Z_0)/(${last} + Z_0)`, gamma),
      equation('ρ = abs(Γ)', abs(gamma)),
    ]),
  ];
}
