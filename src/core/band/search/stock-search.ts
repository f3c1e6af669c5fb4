// The best combination of stock values near a candidate, by branch and bound.
import { firstFrom } from '../../analysis/band-points.js';
import type { Work } from '../../math/work.js';
import { descend, type Effort } from './descent.js';
import { offsetOf, rangesOf, type Candidate, type Range } from './ladders.js';
import { missOf } from './response.js';
import type { FrequencySample } from './samples.js';

const REFIT: Effort = { sharpness: 5, steps: 8, settled: 1e-3, isExact: true };
/** A refit may leave the miss this far above its least, so a branch is given up only beyond that. */
const SLACK = 1.05;
/** Stock values on either side of the ideal one. */
const REACH = 6;
const REFITS_FOR_EACH_PART = 60;

interface Choice {
  /** Among the candidate's values. */
  offset: number;
  stock: number[];
}

/** A part fixed at the stock value at `index`, which is `taken` steps from the ideal, upward or downward. */
interface Front {
  candidate: Candidate;
  fixed: Range[];
  index: number;
  way: number;
  taken: number;
}

/** The touchiest part comes first, while the most others are still free to make up for it. */
function choicesIn({ ladder, values }: Candidate, samples: FrequencySample[]): Choice[] {
  const choices = ladder.flatMap(({ stock }, index) => {
    if (!stock) return [];
    const offset = offsetOf(ladder, index);
    const [below, above] = [0.95, 1.05].map((factor) =>
      missOf({ ladder, values: values.with(offset, values[offset] * factor) }, samples),
    );
    return [{ offset, stock, harm: below + above }];
  });
  return choices.sort((one, other) => other.harm - one.harm);
}

/** Fixes one part after another at a stock value, and fits the rest again. No branch can beat its own refit. */
export function* withStockValues(ideal: Candidate, samples: FrequencySample[]): Work<Candidate> {
  const choices = choicesIn(ideal, samples);
  let refitsLeft = REFITS_FOR_EACH_PART * choices.length;
  let best: Candidate | undefined;

  function* choose(parent: Candidate, ranges: Range[], depth: number): Work<void> {
    if (depth === choices.length) {
      if (!best || parent.miss < best.miss) best = parent;
      return;
    }
    const { offset, stock } = choices[depth];
    const fixedAt = (from: Candidate, index: number, way: number, taken: number): Front[] => {
      const value = stock[index];
      if (value === undefined || taken === REACH) return [];
      refitsLeft--;
      const fixed = ranges.with(offset, [value, value]);
      const candidate = descend({ ...from, values: from.values.with(offset, value) }, fixed, samples, REFIT);
      return [{ candidate, fixed, index, way, taken }];
    };
    const above = firstFrom(stock, parent.values[offset]);
    // One front moves up the series and one down, and the better goes first.
    const fronts = fixedAt(parent, above, 1, 0);
    yield;
    fronts.push(...fixedAt(parent, above - 1, -1, 0));
    for (;;) {
      yield;
      const front = fronts.sort((one, other) => one.candidate.miss - other.candidate.miss).shift();
      if (!front || (best && (refitsLeft <= 0 || front.candidate.miss >= SLACK * best.miss))) return;
      const { candidate, fixed, index, way, taken } = front;
      yield* choose(candidate, fixed, depth + 1);
      fronts.push(...fixedAt(candidate, index + way, way, taken + 1));
    }
  }

  yield* choose(ideal, rangesOf(ideal.ladder), 0);
  return best ?? ideal;
}
