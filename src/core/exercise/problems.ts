// Practice problems in round numbers. Pages store seeds, so what a seed gives must never change.
import { loadVswr, vswrOf } from '../analysis/mismatch.js';
import { response } from '../analysis/sweep.js';
import { abs, complex, subtract } from '../math/complex.js';
import { times } from '../math/lists.js';
import { designOf, type Outcome } from '../problem/outcome.js';
import { round } from '../text/format.js';
import type { Complex, Design, Part } from '../types.js';

const MEGAHERTZ = [100, 200, 400, 500, 800, 1000, 1500, 2000, 2400, 3000];
const MOST_TRIES = 300;

/** Whole numbers below a limit, the same for the same text. */
function diceFor(seed: string): (sides: number) => number {
  let state = 0;
  const stir = (value: number): number => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + value;
    state = Math.imul(state ^ (state >>> 12), 0x297a2d39);
    return (state ^ (state >>> 15)) >>> 0;
  };
  for (const character of seed) stir(character.charCodeAt(0));
  return (sides) => stir(0x9e3779b9) % sides;
}

export const seededFrequency = (seed: string): number => 1e6 * MEGAHERTZ[diceFor(`${seed}f`)(MEGAHERTZ.length)];

/** Whether an answer still works at three decimals. Seeds depend on this, so it does not follow how answers are printed. */
function survivesRounding(design: Design, load: Complex): boolean {
  const rounded = (part: Part): Part => ({
    ...part,
    ...('value' in part && { value: round(part.value, 3) }),
    ...('length' in part && { length: Number(part.length.toFixed(3)) }),
    ...('z0' in part && part.z0 !== design.z0 && { z0: round(part.z0, 4) }),
  });
  const gammaOf = (parts: Part[]): Complex => response({ ...design, parts }, load)(design.frequency);
  return abs(subtract(gammaOf(design.parts.map(rounded)), gammaOf(design.parts))) <= 0.02;
}

/** A whole number of fiftieths of a wavelength, never near a quarter or a half wave, where there is nothing to work out. */
export function seededLength(seed: string): number {
  const roll = diceFor(`${seed}l`);
  return (25 * roll(2) + (roll(2) ? 2 + roll(9) : 15 + roll(9))) / 50;
}

/** Gives one load after another, in round numbers. */
function candidatesFor(seed: string, z0: number, isReal: boolean): () => Complex {
  const roll = diceFor(seed);
  const unit = 5 * 10 ** Math.round(Math.log10(z0 / 50));
  const ohms = (tenths: number): number => round(unit * Math.round((tenths * z0) / (10 * unit)), 6);
  return () => {
    const resistance = ohms(roll(2) ? 2 + roll(10) : 12 + 2 * roll(isReal ? 35 : 15));
    return complex(resistance, isReal ? 0 : ohms((roll(2) ? 1 : -1) * (2 + roll(23))));
  };
}

const isClearlyMismatched = (vswr: number): boolean => vswr >= 2 && vswr <= 8;

/** For a problem that no one method has to solve. */
export function anySeededLoad(seed: string, z0: number): Complex {
  const candidate = candidatesFor(seed, z0, false);
  const loads = times(MOST_TRIES, candidate);
  return loads.find((load) => isClearlyMismatched(loadVswr(load, z0))) ?? loads[0];
}

/** A load that is clearly mismatched, that the method can match, and whose answers survive rounding. */
export function seededLoad(seed: string, z0: number, isReal: boolean, solve: (load: Complex) => Outcome): Complex {
  const candidate = candidatesFor(seed, z0, isReal);
  const isFair = ({ problem, solutions }: Outcome): boolean =>
    isClearlyMismatched(problem.source ? vswrOf(problem.mismatch) : problem.vswr) &&
    solutions.length > 0 &&
    solutions.every(({ pieces }) => pieces.length > 0 && survivesRounding(designOf(problem, pieces), problem.load));

  let solvable: Complex | undefined;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const load = candidate();
    const outcome = solve(load);
    if (isFair(outcome)) return load;
    if (outcome.solutions[0]?.pieces.length) solvable ??= load;
  }
  return solvable ?? candidate();
}
