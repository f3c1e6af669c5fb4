// The expansion step of the beam search: the ladders to try with one more part.
import type { Work } from '../../math/work.js';
import { fitsFootprint } from '../footprint.js';
import type { Task } from '../task.js';
import { hasLines, isCanonical, ladderKey, offsetOf, type Candidate, type Ladder } from './ladders.js';
import type { FrequencySample } from './samples.js';
import { nearlyNeutralValues } from './starts.js';

export interface ExtendedLadder {
  ladder: Ladder;
  /** One starting point for each parent: the parent's best values, with a new part that has little effect. */
  warmStarts: number[][];
}

/** Once there are this many ladders, further ones are taken only if they have no lines or stubs. */
const BEAM_WIDTH = 400;

/**
 * Inserts each kind of part at each position of each parent. The parents come best first, so a full beam drops the
 * extensions of the worst ones. `isComplete` says that none was dropped.
 */
export function* extendLadders(
  task: Task,
  parents: Candidate[],
  sample: FrequencySample,
): Work<{ beam: ExtendedLadder[]; isComplete: boolean }> {
  const beam = new Map<string, ExtendedLadder>();
  const neutral = task.slots.map((slot) => nearlyNeutralValues(slot, sample));
  let isComplete = true;
  for (const { ladder: parent, values } of parents) {
    for (let index = 0; index <= parent.length; index++)
      for (const slot of task.slots) {
        const ladder = parent.toSpliced(index, 0, slot);
        if (!isCanonical(ladder) || !fitsFootprint(task.footprint, ladder)) continue;
        const key = ladderKey(ladder);
        if (!beam.has(key) && (beam.size < BEAM_WIDTH || !hasLines(ladder))) beam.set(key, { ladder, warmStarts: [] });
        isComplete &&= beam.has(key);
        beam.get(key)?.warmStarts.push(values.toSpliced(offsetOf(parent, index), 0, ...neutral[slot.rank]));
      }
    yield;
  }
  return { beam: [...beam.values()], isComplete };
}
