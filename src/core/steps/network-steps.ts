// The worked steps that analyse any network, one part at a time from the load.
import { impedances } from '../analysis/trace.js';
import { abs, isOpen, mismatchOf, reflectionOf, TAU, ZERO } from '../math/complex.js';
import { designWith, modelOfPart } from '../network/design.js';
import { kindOf } from '../parts/kinds.js';
import { amountOf, hasLine, isBranch, isUniformLine, mainQuantityOf, measureOf } from '../parts/parts.js';
import { nounOf } from '../parts/wording.js';
import { say } from '../phrase.js';
import { designOf, type Equation, type Piece, type Problem, type Step } from '../problem/outcome.js';
import { withoutNoise } from '../text/point-text.js';
import type { Complex, Part } from '../types.js';
import { lineFormula, lossyLineEquations } from './line-equations.js';
import { equation, impedanceEquation, step } from './working.js';

/** The letters of the reference planes between the parts. L is kept for the load, and S for the source. */
const PLANES = [...'ABCDEFGHJKMNPQRTUVWXY'];

export const withPlanes = (pieces: Piece[]): Piece[] =>
  pieces.map((piece, index) => ({ ...piece, plane: `Z_${PLANES[index]}` }));

const isFiniteAndNonZero = (z: Complex): boolean => !isOpen(z) && abs(z) > 0;

function givenEquations(problem: Problem, part: Part, label: string): Equation[] {
  if (modelOfPart(part, problem).isLossy) return lossyLineEquations(problem, part, 'ℓ');
  if (hasLine(part)) return [equation('Z_c', amountOf(part, 'z0'), 'Ω'), equation('βℓ', TAU * part.length, '°')];
  const quantity = mainQuantityOf(part);
  const q = 'q' in part && part.q ? [equation('Q', part.q)] : [];
  return [equation(label, amountOf(part, quantity), measureOf(part, quantity).unit), ...q];
}

function partEquations(problem: Problem, piece: Piece, from: string, [before, after]: Complex[]): Equation[] {
  const { label, plane = '' } = piece;
  const [part] = designWith(problem, [piece.part]).parts;
  const hasLoss = modelOfPart(part, problem).isLossy;
  if (isUniformLine(part)) {
    const formula = lineFormula(isOpen(before) ? undefined : from, 'Z_c', 'ℓ', hasLoss);
    return [...givenEquations(problem, part, label), impedanceEquation(plane, after, formula)];
  }
  if (!isBranch(part)) return [impedanceEquation(plane, after)];
  const own = withoutNoise(impedances(designWith(problem, [{ ...part, connection: 'series' }]), ZERO)[1], problem.z0);
  const combination = part.connection === 'series' ? `${from} + Z_p` : `${from}*Z_p/(${from} + Z_p)`;
  return [
    ...givenEquations(problem, part, label),
    impedanceEquation('Z_p', own, kindOf(part).formula(part, label, hasLoss)),
    impedanceEquation(plane, after, [before, own].every(isFiniteAndNonZero) ? combination : undefined),
  ];
}

function mismatchStep({ z0, source }: Problem, plane: string, input: Complex): Step {
  const gamma = source ? mismatchOf(input, source) : reflectionOf(input, z0);
  const [sentence, formula] = source
    ? [
        say('step.inputMismatch', 'Compare what is left with the source’s conjugate.'),
        `(${plane} - Re(Z_S) + j*Im(Z_S))/(${plane} + Z_S)`,
      ]
    : [
        say('step.inputGamma', 'Compare what is left with the line’s own impedance.'),
        `(${plane} - Z_0)/(${plane} + Z_0)`,
      ];
  return step(sentence, [equation(isOpen(input) ? 'Γ' : `Γ = ${formula}`, gamma), equation('ρ = abs(Γ)', abs(gamma))]);
}

/** Every piece must have a `plane`: see `withPlanes`. */
export function networkSteps(problem: Problem, pieces: Piece[]): Step[] {
  const all = impedances(designOf(problem, pieces), problem.load).map((z) => withoutNoise(z, problem.z0));
  const planes = ['Z_L', ...pieces.map(({ plane = '' }) => plane)];
  const [input, last] = [all[pieces.length], planes[pieces.length]];
  return [
    ...pieces.map((piece, index) =>
      step(
        kindOf(piece.part).stepSentence(piece.part, { part: nounOf(piece.part), symbol: piece.label }),
        partEquations(problem, piece, planes[index], all.slice(index)),
        piece.label,
      ),
    ),
    mismatchStep(problem, last, input),
  ];
}
