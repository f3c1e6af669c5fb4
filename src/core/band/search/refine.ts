// From a promising candidate to a design that has been scored at every point of the bands.
import type { BandGrid } from '../../analysis/band-points.js';
import type { Work } from '../../math/work.js';
import { designWith } from '../../network/design.js';
import { scoreOnGrids, type LocatedScore } from '../../problem/score.js';
import { round } from '../../text/format.js';
import type { Task } from '../task.js';
import { descend, type DescentOptions } from './descent.js';
import { boundsOf, offsetOf, partsIn, type Candidate } from './ladders.js';
import { worstCostOf } from './response.js';
import { samplesForParts, withReflection, type FrequencySample } from './samples.js';
import { withStockValues } from './stock-search.js';

/** A candidate whose `cost` is the highest anywhere in the bands, not only on the samples. */
export interface ScoredCandidate extends Candidate {
  score: LocatedScore;
}

const SIGNIFICANT_DIGITS = 6;
const MAX_EXCHANGES = 8;
/** A descent cannot pause, so polishing runs several short ones. */
const STEPS_PER_DESCENT = 6;
const MAX_DESCENTS = 8;

/** Whether a cost is enough below another to be worth a further part: its root must be lower by 0.3 % plus 0.0003. */
export const isClearlyBelow = (cost: number, other: number): boolean =>
  Math.sqrt(cost) < 0.997 * Math.sqrt(other) - 0.0003;

/** Approaches the minimax optimum by minimising the p-norm for each of these rising values of log₂ p in turn. */
export function* polish(
  start: Candidate,
  samples: FrequencySample[],
  log2Ps: number[],
  maxDescents = MAX_DESCENTS,
): Work<Candidate> {
  const bounds = boundsOf(start.ladder);
  let candidate = start;
  for (const log2P of log2Ps) {
    const options: DescentOptions = { log2P, maxSteps: STEPS_PER_DESCENT, minDecrease: 1e-5, hessian: 'full' };
    for (let descent = 0; descent < maxDescents; descent++) {
      const before = candidate.cost;
      candidate = descend(candidate, bounds, samples, options);
      yield;
      if (Math.abs(before - candidate.cost) < 1e-3 * before) break;
    }
  }
  return candidate;
}

/** Rounds a candidate's values, and scores the result by the general analysis. */
export function* scoreCandidate({ problem }: Task, grids: BandGrid[], candidate: Candidate): Work<ScoredCandidate> {
  const rounded = { ...candidate, values: candidate.values.map((value) => round(value, SIGNIFICANT_DIGITS)) };
  const score = yield* scoreOnGrids(problem, designWith(problem, partsIn(rounded)), grids);
  // Single precision makes equal designs rank alike in every JavaScript engine.
  const cost = score.minPower > 0 ? Math.fround(1 / score.minPower - 1 + 1e-9) : Infinity;
  return { ...rounded, score, cost };
}

function withoutNeedlessParts(candidate: Candidate, samples: FrequencySample[]): Candidate {
  for (const [index, { bounds }] of candidate.ladder.entries()) {
    const ladder = candidate.ladder.toSpliced(index, 1);
    const values = candidate.values.toSpliced(offsetOf(candidate.ladder, index), bounds.length);
    const cost = worstCostOf({ ladder, values }, samples);
    if (!isClearlyBelow(candidate.cost, cost)) return withoutNeedlessParts({ ladder, values, cost }, samples);
  }
  return candidate;
}

/** The higher of a design's cost and its weighted |Γ|², and the frequency at which that occurs. */
function worstPointOf({ cost, score }: ScoredCandidate, reflectionWeight: number): { cost: number; hertz: number } {
  const reflected = Math.fround(reflectionWeight * score.worstGamma * score.worstGamma);
  return reflected > cost ? { cost: reflected, hertz: score.gammaHertz } : { cost, hertz: score.powerHertz };
}

/**
 * An exchange method, in which no point is ever removed: optimise on the samples, find the worst frequency in the
 * bands, and add it to the samples if it is clearly worse than they are.
 */
export function* refineByExchange(
  task: Task,
  grids: BandGrid[],
  start: Candidate,
  firstSamples: FrequencySample[],
  reflectionWeight = 0,
): Work<ScoredCandidate> {
  const frequencies = firstSamples.map(({ hertz }) => hertz);
  let candidate = withoutNeedlessParts(start, withReflection(firstSamples, reflectionWeight));
  let best: ScoredCandidate | undefined;
  for (let exchange = 0; ; exchange++) {
    const samples = withReflection(samplesForParts(task, frequencies, partsIn(candidate)), reflectionWeight);
    candidate = yield* polish(candidate, samples, exchange > 0 ? [6, 9] : [9]);
    const buildable = yield* withStockValues(candidate, samples);
    const design = yield* scoreCandidate(task, grids, buildable);
    const { cost, hertz } = worstPointOf(design, reflectionWeight);
    if (!best || cost < worstPointOf(best, reflectionWeight).cost) best = design;
    if (exchange === MAX_EXCHANGES || !isClearlyBelow(buildable.cost, cost) || frequencies.includes(hertz)) return best;
    frequencies.push(hertz);
  }
}
