// The few designs that are worth choosing from.
import { isClearlyBelow, type Finalist } from './finish.js';
import { byMiss, keyOf } from './ladders.js';

const MOST_LISTED = 6;
/** A rival's miss is at most this many times that of the best with as many parts: about twice its |Γ|. */
const RIVALRY = 4;
/** Or else it is as good as matched: a |Γ| of 0.03. */
const MATCHED = 1e-3;

/**
 * The best with each number of parts, and then other ladders, best first. None is listed unless it clearly beats
 * all with fewer parts. The bare load is listed only if nothing beats it.
 */
export function shortListOf(finalists: Finalist[]): Finalist[] {
  const leaders: Finalist[] = [];
  const rivals: Finalist[] = [];
  const listed = new Set<string>();
  for (const finalist of finalists.toSorted(
    (one, other) => one.ladder.length - other.ladder.length || byMiss(one, other),
  )) {
    const { ladder, miss } = finalist;
    const shorter = leaders.findLast((leader) => leader.ladder.length < ladder.length);
    if (listed.has(keyOf(ladder)) || (shorter && !isClearlyBelow(miss, shorter.miss))) continue;
    listed.add(keyOf(ladder));
    const leader = leaders.at(-1);
    if (leader?.ladder.length !== ladder.length) leaders.push(finalist);
    else if (miss <= Math.max(MATCHED, RIVALRY * leader.miss)) rivals.push(finalist);
  }
  const networks = leaders.length > 1 ? leaders.slice(1) : leaders;
  return [...networks, ...rivals.sort(byMiss)].slice(0, MOST_LISTED).sort(byMiss);
}
