// From a promising candidate to a design that has been judged at every point of the bands.
import type { Stretch } from '../../analysis/band-points.js';
import type { Work } from '../../math/work.js';
import { isBoard } from '../../media/media.js';
import { designWith } from '../../network/design.js';
import { verdictOn, type Verdict } from '../../problem/score.js';
import { round } from '../../text/format.js';
import type { Task } from '../task.js';
import { descend, type Effort } from './descent.js';
import { offsetOf, partsIn, rangesOf, type Candidate } from './ladders.js';
import { missOf } from './response.js';
import { samplesAt, withReflection, type FrequencySample } from './samples.js';
import { withStockValues } from './stock-search.js';

/** Its miss is its worst anywhere in the bands. */
export interface Finalist extends Candidate {
  verdict: Verdict;
}

const DIGITS = 6;
const MOST_EXCHANGES = 8;
/** Steps between pauses. */
const BURST = 6;
const MOST_BURSTS = 8;

/** |Γ|/√(1 − |Γ|²) must fall by 0.3 % and a little more for a part to be worth having. */
export const isClearlyBelow = (miss: number, other: number): boolean =>
  Math.sqrt(miss) < 0.997 * Math.sqrt(other) - 0.0003;

/** Toward the least worst miss, through norms of each of these sharpnesses. */
export function* polished(
  start: Candidate,
  samples: FrequencySample[],
  sharpnesses: number[],
  bursts = MOST_BURSTS,
): Work<Candidate> {
  const ranges = rangesOf(start.ladder);
  let candidate = start;
  for (const sharpness of sharpnesses) {
    const effort: Effort = { sharpness, steps: BURST, settled: 1e-5, isExact: true };
    for (let burst = 0; burst < bursts; burst++) {
      const before = candidate.miss;
      candidate = descend(candidate, ranges, samples, effort);
      yield;
      if (Math.abs(before - candidate.miss) < 1e-3 * before) break;
    }
  }
  return candidate;
}

export function* judged({ problem }: Task, stretches: Stretch[], candidate: Candidate): Work<Finalist> {
  const rounded = { ...candidate, values: candidate.values.map((value) => round(value, DIGITS)) };
  const verdict = yield* verdictOn(problem, designWith(problem, partsIn(rounded)), stretches);
  // In single precision, equal designs rank alike in every engine.
  const miss = verdict.leastPower > 0 ? Math.fround(1 / verdict.leastPower - 1 + 1e-9) : Infinity;
  return { ...rounded, verdict, miss };
}

function withoutIdleParts(candidate: Candidate, samples: FrequencySample[]): Candidate {
  for (const [index, { ranges }] of candidate.ladder.entries()) {
    const ladder = candidate.ladder.toSpliced(index, 1);
    const values = candidate.values.toSpliced(offsetOf(candidate.ladder, index), ranges.length);
    const miss = missOf({ ladder, values }, samples);
    if (!isClearlyBelow(candidate.miss, miss)) return withoutIdleParts({ ladder, values, miss }, samples);
  }
  return candidate;
}

function impedancesIn({ problem }: Task, candidate: Candidate): number[] | undefined {
  if (!isBoard(problem.medium)) return undefined;
  return partsIn(candidate).map((part) => ('z0' in part ? round(part.z0, 3) : problem.z0));
}

/** Its worst miss of either kind, and where that is. */
function worstOf({ miss, verdict }: Finalist, reflectionWeight: number): { miss: number; hertz: number } {
  const reflected = Math.fround(reflectionWeight * verdict.worstGamma * verdict.worstGamma);
  return reflected > miss ? { miss: reflected, hertz: verdict.gammaHertz } : { miss, hertz: verdict.hertz };
}

/** By exchange: while the worst point of the bands is worse than the samples, it joins them. */
export function* finalistFrom(
  task: Task,
  stretches: Stretch[],
  start: Candidate,
  shared: FrequencySample[],
  reflectionWeight = 0,
): Work<Finalist> {
  const frequencies = shared.map(({ hertz }) => hertz);
  let candidate = withoutIdleParts(start, withReflection(shared, reflectionWeight));
  let best: Finalist | undefined;
  for (let exchange = 0; ; exchange++) {
    const samples = withReflection(samplesAt(task, frequencies, impedancesIn(task, candidate)), reflectionWeight);
    candidate = yield* polished(candidate, samples, exchange > 0 ? [6, 9] : [9]);
    const built = yield* withStockValues(candidate, samples);
    const finalist = yield* judged(task, stretches, built);
    const { miss, hertz } = worstOf(finalist, reflectionWeight);
    if (!best || miss < worstOf(best, reflectionWeight).miss) best = finalist;
    if (exchange === MOST_EXCHANGES || !isClearlyBelow(built.miss, miss) || frequencies.includes(hertz)) return best;
    frequencies.push(hertz);
  }
}
