// Follows a match as the loss is turned up from nothing, by Newton's method, so that it stays the same solution.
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
import { turnedBy, type Knob } from './variables.js';

/** |Γ| at which to stop, and the most that counts as a match where rounding allows no better. */
const EXACT = 1e-11;
export const MATCHED = 1e-7;
/** From further off than this, Newton's method may leap to another solution. */
const NEAR = 0.5;
const NUDGE = 1e-7;
const MOST_ITERATIONS = 30;
const MOST_STAGES = 400;

const towards = (from: Complex, to: Complex, share: number): Complex => add(from, scale(subtract(to, from), share));

/** A medium at the design frequency, with its γ and Z₀ a fraction of the way from the ideal values to the true ones. */
const partlyIdeal = (real: MediumModel, fraction: number): PartContext['medium'] => ({
  isIdeal: false,
  line(ohms, frequency) {
    const { gamma, z0 } = real.line(ohms, frequency)(frequency);
    return () => ({ gamma: towards(complex(0, TAU), gamma, fraction), z0: towards(complex(ohms), z0, fraction) });
  },
});

/** Γ at the design frequency, with a fraction of the loss. A length may be negative on the way. */
export function gammaWith(problem: Problem, fraction: number): (pieces: Piece[]) => Complex {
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

/** The smallest turns that cancel `gamma`, if each knob moved it in a straight line at its slope. */
function leastTurns(gamma: Complex, slopes: Complex[]): number[] {
  const [xx, xy, yy] = [
    sum(slopes.map(({ re }) => re * re)),
    sum(slopes.map(({ re, im }) => re * im)),
    sum(slopes.map(({ im }) => im * im)),
  ];
  const determinant = xx * yy - xy * xy;
  const [x, y] = [(xy * gamma.im - yy * gamma.re) / determinant, (xy * gamma.re - xx * gamma.im) / determinant];
  return slopes.map(({ re, im }) => re * x + im * y);
}

/** Undefined unless every step brings Γ well down. */
function newton(gammaAt: (turns: number[]) => Complex, start: number[]): number[] | undefined {
  let [turns, gamma] = [start, gammaAt(start)];
  if (!(abs(gamma) < NEAR)) return undefined;
  for (let round = 0; round < MOST_ITERATIONS && abs(gamma) > EXACT; round++) {
    const slopes = turns.map((turn, index) =>
      scale(subtract(gammaAt(turns.with(index, turn + NUDGE)), gamma), 1 / NUDGE),
    );
    const change = leastTurns(gamma, slopes);
    const next = turns.map((turn, index) => turn + change[index]);
    const nextGamma = gammaAt(next);
    if (!(abs(nextGamma) < abs(gamma) / 2)) break;
    [turns, gamma] = [next, nextGamma];
  }
  return abs(gamma) < MATCHED ? turns : undefined;
}

/** The pieces that match with all of the loss. Undefined if the solution vanishes on the way. */
export function follow(problem: Problem, pieces: Piece[], knobs: Knob[]): Piece[] | undefined {
  let [turns, reached, stride] = [knobs.map(() => 0), 0, 1];
  for (let stage = 0; stage < MOST_STAGES && stride > 1e-3 * reached + 1e-10; stage++) {
    const share = Math.min(1, reached + stride);
    const gammaOf = gammaWith(problem, share);
    const found = newton((tried) => gammaOf(turnedBy(pieces, knobs, tried)), turns);
    if (found && share === 1) return turnedBy(pieces, knobs, found);
    stride = (share - reached) * (found ? 2 : 0.25);
    if (found) [turns, reached] = [found, share];
  }
  return undefined;
}
