// Numerical continuation (homotopy) from an ideal design to a real one. The loss rises in stages from none to its full
// value. At each stage Newton's method restores the match, starting from the previous stage's values, so the design
// stays on the same branch of solutions.
import { cache } from '../math/cache.js';
import { abs, add, complex, scale, subtract, TAU } from '../math/complex.js';
import { sum } from '../math/lists.js';
import { modelOf, type LineMedium } from '../media/media.js';
import type { MediumModel } from '../media/medium.js';
import { designWith, mediumOfPart } from '../network/design.js';
import { GeneralChain } from '../network/general-chain.js';
import type { PartContext } from '../parts/kind.js';
import { kindOf } from '../parts/kinds.js';
import { hasLine } from '../parts/parts.js';
import type { Piece, Problem } from '../problem/outcome.js';
import type { Complex, Part } from '../types.js';
import { withOffsets, type Variable } from './variables.js';

/** Newton's method stops at this |Γ|. */
const TARGET_GAMMA = 1e-11;
/** A |Γ| below this counts as a match, since rounding may put the target out of reach. */
export const MATCHED_GAMMA = 1e-7;
/** From a higher |Γ| than this, Newton's method may jump to another solution. */
const MAX_START_GAMMA = 0.5;
/** The step of the finite differences. */
const DIFFERENCE_STEP = 1e-7;
const MAX_ITERATIONS = 30;
const MAX_STAGES = 400;

const interpolate = (from: Complex, to: Complex, fraction: number): Complex =>
  add(from, scale(subtract(to, from), fraction));

/** A medium at the design frequency, with its γ and Z₀ a fraction of the way from the ideal values to the true ones. */
const partlyIdeal = (real: MediumModel, fraction: number): PartContext['medium'] => ({
  isIdeal: false,
  line(ohms, frequency) {
    const { gamma, z0 } = real.line(ohms, frequency)(frequency);
    return () => ({
      gamma: interpolate(complex(0, TAU), gamma, fraction),
      z0: interpolate(complex(ohms), z0, fraction),
    });
  },
});

/**
 * Γ at the design frequency, with a `fraction` (up to 1) of the loss and parasitics. Lengths may be negative, as they
 * can be during a search.
 */
export function gammaAtFraction(problem: Problem, fraction: number): (pieces: Piece[]) => Complex {
  const { z0, frequency, load, source = complex(z0) } = problem;
  const contexts = cache<PartContext, LineMedium | undefined>(Infinity);
  const contextFor = (part: Part): PartContext => {
    const medium = mediumOfPart(part, problem);
    return contexts(medium, () => ({ frequency, medium: partlyIdeal(modelOf(medium), fraction) }));
  };
  const scaled = (part: Part): Part => kindOf(part).parasitics?.scaled(part, fraction) ?? part;
  return (pieces) => {
    const present = pieces
      .map(({ part }) => part)
      .filter((part) => hasLine(part) || !kindOf(part).isPlaceholder?.(part));
    const parts = designWith(problem, present).parts.map(scaled);
    const { re, im } = new GeneralChain(parts, contextFor).setFrequency(frequency).terminate(load, source);
    return complex(re, im);
  };
}

/**
 * The minimum-norm Newton step, −Jᵀ(JJᵀ)⁻¹Γ: the smallest change of the variables that cancels Γ to first order. Each
 * complex derivative of Γ is one column of the real 2×n Jacobian J.
 */
function newtonStep(gamma: Complex, derivatives: Complex[]): number[] {
  const [xx, xy, yy] = [
    sum(derivatives.map(({ re }) => re * re)),
    sum(derivatives.map(({ re, im }) => re * im)),
    sum(derivatives.map(({ im }) => im * im)),
  ];
  const determinant = xx * yy - xy * xy;
  const [x, y] = [(xy * gamma.im - yy * gamma.re) / determinant, (xy * gamma.re - xx * gamma.im) / determinant];
  return derivatives.map(({ re, im }) => re * x + im * y);
}

/**
 * Solves Γ = 0 by Newton's method, with a forward-difference Jacobian. It stops when a step fails to halve |Γ|, and
 * returns undefined if it has not reached a match by then.
 */
function newton(gammaAt: (offsets: number[]) => Complex, start: number[]): number[] | undefined {
  let [offsets, gamma] = [start, gammaAt(start)];
  if (!(abs(gamma) < MAX_START_GAMMA)) return undefined;
  for (let iteration = 0; iteration < MAX_ITERATIONS && abs(gamma) > TARGET_GAMMA; iteration++) {
    const derivatives = offsets.map((offset, index) =>
      scale(subtract(gammaAt(offsets.with(index, offset + DIFFERENCE_STEP)), gamma), 1 / DIFFERENCE_STEP),
    );
    const change = newtonStep(gamma, derivatives);
    const next = offsets.map((offset, index) => offset + change[index]);
    const nextGamma = gammaAt(next);
    if (!(abs(nextGamma) < abs(gamma) / 2)) break;
    [offsets, gamma] = [next, nextGamma];
  }
  return abs(gamma) < MATCHED_GAMMA ? offsets : undefined;
}

/**
 * Returns the pieces that match with the full loss, or undefined if the solution disappears on the way. The step in the
 * loss doubles after a stage that converges, and falls to a quarter after one that does not.
 */
export function solveByContinuation(problem: Problem, pieces: Piece[], variables: Variable[]): Piece[] | undefined {
  let [offsets, reached, stepSize] = [variables.map(() => 0), 0, 1];
  for (let stage = 0; stage < MAX_STAGES && stepSize > 1e-3 * reached + 1e-10; stage++) {
    const fraction = Math.min(1, reached + stepSize);
    const gammaOf = gammaAtFraction(problem, fraction);
    const found = newton((trial) => gammaOf(withOffsets(pieces, variables, trial)), offsets);
    if (found && fraction === 1) return withOffsets(pieces, variables, found);
    stepSize = (fraction - reached) * (found ? 2 : 0.25);
    if (found) [offsets, reached] = [found, fraction];
  }
  return undefined;
}
