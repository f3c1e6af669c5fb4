// Maximises the power that a lossy ladder delivers, subject to |Γ| ≤ maxGamma, by Huard's method of centres.
//
// Given a ceiling on the cost, each |Γ|² is weighted so that it equals the ceiling at the tolerance. The higher of the
// cost and the weighted |Γ|² is then minimised. A result below the ceiling meets the tolerance at a lower cost, and
// that cost is the next ceiling.
import type { BandGrid } from '../../analysis/band-points.js';
import type { Work } from '../../math/work.js';
import type { Task } from '../task.js';
import { meetsTolerance } from '../tolerance.js';
import { descend, type DescentOptions } from './descent.js';
import { bestDistinct, boundsOf, byCost, type Candidate } from './ladders.js';
import { polish, refineByExchange, type ScoredCandidate } from './refine.js';
import { withReflection, type FrequencySample, type SampleSets } from './samples.js';

const SCREENING: DescentOptions = { log2P: 2, maxSteps: 12, minDecrease: 1e-3, hessian: 'gauss-newton' };
/** The search aims at this fraction of the tolerance, because the samples are not the whole band. */
const MARGIN = 0.995;
const MAX_SCREENED = 150;
const MAX_POLISHED = 10;
/** Polishing seldom lowers a cost by more than this ratio. */
const MAX_POLISH_GAIN = 1.3;
/** The final refinement lowers a cost by less than this ratio. */
const MAX_REFINEMENT_GAIN = 1.03;
const MAX_ROUNDS = 6;
/** A design is moved nearer to the tolerance only if that raises its power by this ratio. */
export const MIN_POWER_GAIN = 1.002;

const reflectionWeightFor = ({ problem: { maxGamma } }: Task, ceiling: number): number =>
  ceiling / (MARGIN * maxGamma * MARGIN * maxGamma);

function* methodOfCentres(
  task: Task,
  grids: BandGrid[],
  start: Candidate,
  samples: FrequencySample[],
  firstCeiling: number,
): Work<ScoredCandidate | undefined> {
  let best: ScoredCandidate | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const weight = reflectionWeightFor(task, best?.cost ?? firstCeiling);
    const from = best ? yield* polish(best, withReflection(samples, weight), [6]) : start;
    const next = yield* refineByExchange(task, grids, from, samples, weight);
    if (!meetsTolerance(next, task.problem.maxGamma)) break;
    if (best && MIN_POWER_GAIN * (1 + next.cost) > 1 + best.cost) break;
    best = next;
  }
  return best;
}

/**
 * Finds designs near `minima` that meet the tolerance at a cost of up to about `ceiling`. Both lists are best first.
 */
export function* searchWithinTolerance(
  task: Task,
  grids: BandGrid[],
  minima: Candidate[],
  samples: SampleSets,
  ceiling: number,
): Work<ScoredCandidate[]> {
  const weight = reflectionWeightFor(task, ceiling);
  const [coarse, fine] = [samples.coarse, samples.fine].map((set) => withReflection(set, weight));
  const isPromising = ({ cost }: Candidate): boolean => cost < MAX_POLISH_GAIN * ceiling;
  const screened: Candidate[] = [];
  for (const candidate of minima.filter(isPromising).slice(0, MAX_SCREENED)) {
    screened.push(descend(candidate, boundsOf(candidate.ladder), coarse, SCREENING));
    yield;
  }
  const polished: Candidate[] = [];
  for (const candidate of bestDistinct(screened.filter(isPromising), MAX_POLISHED))
    polished.push(yield* polish(candidate, fine, [3, 6]));
  const designs: ScoredCandidate[] = [];
  for (const candidate of bestDistinct(polished).filter(({ cost }) => cost < MAX_REFINEMENT_GAIN * ceiling)) {
    const design = yield* methodOfCentres(task, grids, candidate, samples.fine, ceiling);
    if (design) designs.push(design);
  }
  return designs.sort(byCost);
}
