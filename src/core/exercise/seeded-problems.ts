// Practice problems in round numbers. Pages store seeds, so what a seed gives must never change.
import { loadVswr, vswrOf } from '../analysis/mismatch.js';
import { response } from '../analysis/sweep.js';
import { abs, complex, subtract } from '../math/complex.js';
import { times } from '../math/lists.js';
import { designOf, type Outcome } from '../problem/outcome.js';
import { round } from '../text/format.js';
import type { Complex, Design, Part } from '../types.js';

const MEGAHERTZ = [100, 200, 400, 500, 800, 1000, 1500, 2000, 2400, 3000];
const MAX_TRIES = 300;

/** A pseudo-random generator (xorshift-multiply hashing) seeded by a text. Each call gives an integer in [0, count). */
function randomIntegers(seed: string): (count: number) => number {
  let state = 0;
  const mix = (value: number): number => {
    state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + value;
    state = Math.imul(state ^ (state >>> 12), 0x297a2d39);
    return (state ^ (state >>> 15)) >>> 0;
  };
  for (const character of seed) mix(character.charCodeAt(0));
  return (count) => mix(0x9e3779b9) % count;
}

export const seededFrequency = (seed: string): number => 1e6 * MEGAHERTZ[randomIntegers(`${seed}f`)(MEGAHERTZ.length)];

/**
 * Whether an answer still works when rounded to about three digits. Seeds depend on this rounding, so it must not
 * follow changes in how answers are printed.
 */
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

/** A multiple of 0.02 λ. It is never near a quarter or half wavelength, where there is nothing to calculate. */
export function seededLength(seed: string): number {
  const random = randomIntegers(`${seed}l`);
  return (25 * random(2) + (random(2) ? 2 + random(9) : 15 + random(9))) / 50;
}

/** Returns a function that gives the next random load, in round numbers. */
function candidatesFor(seed: string, z0: number, isReal: boolean): () => Complex {
  const random = randomIntegers(seed);
  const unit = 5 * 10 ** Math.round(Math.log10(z0 / 50));
  const ohms = (tenths: number): number => round(unit * Math.round((tenths * z0) / (10 * unit)), 6);
  return () => {
    const resistance = ohms(random(2) ? 2 + random(10) : 12 + 2 * random(isReal ? 35 : 15));
    return complex(resistance, isReal ? 0 : ohms((random(2) ? 1 : -1) * (2 + random(23))));
  };
}

const isClearlyMismatched = (vswr: number): boolean => vswr >= 2 && vswr <= 8;

/** A clearly mismatched load, for an exercise that has no particular method. */
export function anySeededLoad(seed: string, z0: number): Complex {
  const candidate = candidatesFor(seed, z0, false);
  const loads = times(MAX_TRIES, candidate);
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
  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const load = candidate();
    const outcome = solve(load);
    if (isFair(outcome)) return load;
    if (outcome.solutions[0]?.pieces.length) solvable ??= load;
  }
  return solvable ?? candidate();
}
