// The most power that a lossy ladder can deliver while it meets the tolerance, by the method of centres.
//
// For a ceiling on the miss, each |Γ|² is weighted so that the tolerance comes to that ceiling too. Values whose worst of
// both kinds is under the ceiling then meet the tolerance with less miss. Their own miss is the next ceiling.
import type { Stretch } from '../../analysis/band-points.js';
import type { Work } from '../../math/work.js';
import type { Task } from '../task.js';
import { isWithin } from '../tolerance.js';
import { descend, type Effort } from './descent.js';
import { finalistFrom, polished, type Finalist } from './finish.js';
import { bestDistinct, byMiss, rangesOf, type Candidate } from './ladders.js';
import { withReflection, type FrequencySample } from './samples.js';

const FIRST_LOOK: Effort = { sharpness: 2, steps: 12, settled: 1e-3, isExact: false };
/** It aims a little inside the tolerance, since the samples are not the whole band. */
const AIM = 0.995;
/** Polishing seldom takes a miss down by more than this ratio. */
const HOPELESS = 1.3;
/** The fits that get a first look, and those that are polished. */
const MOST = { tried: 150, polished: 10 };
/** The last polish takes it down by less than this. */
const NEARLY = 1.03;
const MOST_CEILINGS = 6;
/** A design is not taken nearer to the tolerance for less than this ratio of power. */
export const LEAST_GAIN = 1.002;

const weightFor = ({ problem: { maxGamma } }: Task, ceiling: number): number =>
  ceiling / (AIM * maxGamma * AIM * maxGamma);

function* withMostPower(
  task: Task,
  stretches: Stretch[],
  start: Candidate,
  samples: FrequencySample[],
  firstCeiling: number,
): Work<Finalist | undefined> {
  let best: Finalist | undefined;
  for (let round = 0; round < MOST_CEILINGS; round++) {
    const weight = weightFor(task, best?.miss ?? firstCeiling);
    const from = best ? yield* polished(best, withReflection(samples, weight), [6]) : start;
    const next = yield* finalistFrom(task, stretches, from, samples, weight);
    if (!isWithin(next, task.problem.maxGamma) || (best && LEAST_GAIN * (1 + next.miss) > 1 + best.miss)) break;
    best = next;
  }
  return best;
}

/** Designs near these fits that meet the tolerance, with a miss of up to about `ceiling`. The fits come best first. */
export function* finalistsWithin(
  task: Task,
  stretches: Stretch[],
  fits: Candidate[],
  samples: { rough: FrequencySample[]; fine: FrequencySample[] },
  ceiling: number,
): Work<Finalist[]> {
  const [rough, fine] = [samples.rough, samples.fine].map((own) => withReflection(own, weightFor(task, ceiling)));
  const isHopeful = ({ miss }: Candidate): boolean => miss < HOPELESS * ceiling;
  const glimpses: Candidate[] = [];
  for (const fit of fits.filter(isHopeful).slice(0, MOST.tried)) {
    glimpses.push(descend(fit, rangesOf(fit.ladder), rough, FIRST_LOOK));
    yield;
  }
  const hopefuls: Candidate[] = [];
  for (const glimpse of bestDistinct(glimpses.filter(isHopeful), MOST.polished))
    hopefuls.push(yield* polished(glimpse, fine, [3, 6]));
  const promising = bestDistinct(hopefuls).filter(({ miss }) => miss < NEARLY * ceiling);
  const finalists: Finalist[] = [];
  for (const hopeful of promising) {
    const finalist = yield* withMostPower(task, stretches, hopeful, samples.fine, ceiling);
    if (finalist) finalists.push(finalist);
  }
  return finalists.sort(byMiss);
}
