// The best combination of stock values near a candidate, by depth-first branch and bound.
import { firstIndexAtLeast } from '../../math/lists.js';
import type { Work } from '../../math/work.js';
import { descend, type DescentOptions } from './descent.js';
import { boundsOf, byCost, offsetOf, type Bounds, type Candidate } from './ladders.js';
import { worstCostOf } from './response.js';
import type { FrequencySample } from './samples.js';

const REFIT: DescentOptions = { log2P: 5, maxSteps: 8, minDecrease: 1e-3, hessian: 'full' };
/** A refit may stop at this ratio above its minimum, so a branch is pruned only when it is worse by more. */
const PRUNING_RATIO = 1.05;
/** How many stock values are tried on each side of the continuous optimum. */
const MAX_DISTANCE = 6;
const REFITS_PER_PART = 60;

interface DiscreteVariable {
  /** The index among the candidate's values. */
  offset: number;
  stock: number[];
}

/** A node of the search tree. One more variable is fixed at a stock value, and the free ones have been refitted. */
interface TreeNode {
  candidate: Candidate;
  bounds: Bounds[];
  /** The index of the stock value. It lies `distance` values beyond the nearest one in `direction`, which is ±1. */
  index: number;
  direction: number;
  distance: number;
}

/** The most sensitive part is fixed first, while the others are still free to compensate for it. */
function branchingOrder({ ladder, values }: Candidate, samples: FrequencySample[]): DiscreteVariable[] {
  const variables = ladder.flatMap(({ stock }, index) => {
    if (!stock) return [];
    const offset = offsetOf(ladder, index);
    const [below, above] = [0.95, 1.05].map((factor) =>
      worstCostOf({ ladder, values: values.with(offset, values[offset] * factor) }, samples),
    );
    return [{ offset, stock, sensitivity: below + above }];
  });
  return variables.sort((one, other) => other.sensitivity - one.sensitivity);
}

/**
 * Fixes one part after another at a stock value, and refits the rest. The refitted cost is the branch's lower bound.
 */
export function* withStockValues(continuous: Candidate, samples: FrequencySample[]): Work<Candidate> {
  const variables = branchingOrder(continuous, samples);
  let refitsLeft = REFITS_PER_PART * variables.length;
  let best: Candidate | undefined;

  function* branch(parent: Candidate, parentBounds: Bounds[], depth: number): Work<void> {
    if (depth === variables.length) {
      if (!best || parent.cost < best.cost) best = parent;
      return;
    }
    const { offset, stock } = variables[depth];
    const nodeAt = (from: Candidate, index: number, direction: number, distance: number): TreeNode[] => {
      const value = stock[index];
      if (value === undefined || distance === MAX_DISTANCE) return [];
      refitsLeft--;
      const bounds = parentBounds.with(offset, [value, value]);
      const candidate = descend({ ...from, values: from.values.with(offset, value) }, bounds, samples, REFIT);
      return [{ candidate, bounds, index, direction, distance }];
    };
    const above = firstIndexAtLeast(stock, parent.values[offset]);
    // There are two open nodes: one moves up the series and one down. The one with the lower cost is explored first.
    const open = nodeAt(parent, above, 1, 0);
    yield;
    open.push(...nodeAt(parent, above - 1, -1, 0));
    for (;;) {
      yield;
      const node = open.sort((one, other) => byCost(one.candidate, other.candidate)).shift();
      if (!node || (best && (refitsLeft <= 0 || node.candidate.cost >= PRUNING_RATIO * best.cost))) return;
      const { candidate, bounds, index, direction, distance } = node;
      yield* branch(candidate, bounds, depth + 1);
      open.push(...nodeAt(candidate, index + direction, direction, distance + 1));
    }
  }

  yield* branch(continuous, boundsOf(continuous.ladder), 0);
  return best ?? continuous;
}
