// The ladders to try with one more part.
import type { Work } from '../../math/work.js';
import { fits } from '../footprint.js';
import type { Task } from '../task.js';
import { hasLines, isDistinct, ladderKey, offsetOf, type Candidate, type Ladder } from './ladders.js';
import type { FrequencySample } from './samples.js';
import { slightValues } from './starts.js';

export interface Trial {
  ladder: Ladder;
  /** From each shorter ladder that it contains: its best numbers, and a further part that does little. */
  inherited: number[][];
}

/** Beyond this many, only ladders of Ls and Cs alone are added. */
const MOST_LADDERS = 400;

/** Each of `parents` with any part put in anywhere. Where that gives too many, the first parents have their way. */
export function* trialsAfter(
  task: Task,
  parents: Candidate[],
  sample: FrequencySample,
): Work<{ trials: Trial[]; isComplete: boolean }> {
  const trials = new Map<string, Trial>();
  const slight = task.places.map((place) => slightValues(place, sample));
  let isComplete = true;
  for (const { ladder: shorter, values } of parents) {
    for (let index = 0; index <= shorter.length; index++)
      for (const place of task.places) {
        const ladder = shorter.toSpliced(index, 0, place);
        if (!isDistinct(ladder) || !fits(task.footprint, ladder)) continue;
        const key = ladderKey(ladder);
        if (!trials.has(key) && (trials.size < MOST_LADDERS || !hasLines(ladder)))
          trials.set(key, { ladder, inherited: [] });
        isComplete &&= trials.has(key);
        trials.get(key)?.inherited.push(values.toSpliced(offsetOf(shorter, index), 0, ...slight[place.rank]));
      }
    yield;
  }
  return { trials: [...trials.values()], isComplete };
}
