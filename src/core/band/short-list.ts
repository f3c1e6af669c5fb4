// The few designs that are worth choosing from.
import { isClearlyBelow, type Finalist } from './search/finish.js';
import { byMiss, ladderKey } from './search/ladders.js';
import type { Task } from './task.js';
import { isWithin, matchesAmong, WORTHWHILE } from './tolerance.js';

const MOST_LISTED = 6;
/** A rival's miss is at most this many times that of the best with as many parts: about twice its |Γ|. */
const RIVALRY = 4;
/** Or else it is as good as matched: a |Γ| of 0.03. */
const MATCHED = 1e-3;

/**
 * The best with each number of parts, and other ladders. None is taken unless it clearly beats all with fewer parts. The
 * bare load is taken only if nothing beats it.
 */
function contendersAmong(finalists: Finalist[]): { leaders: Finalist[]; rivals: Finalist[] } {
  const leaders: Finalist[] = [];
  const rivals: Finalist[] = [];
  const listed = new Set<string>();
  for (const finalist of finalists.toSorted(
    (one, other) => one.ladder.length - other.ladder.length || byMiss(one, other),
  )) {
    const { ladder, miss } = finalist;
    const shorter = leaders.findLast((leader) => leader.ladder.length < ladder.length);
    if (listed.has(ladderKey(ladder)) || (shorter && !isClearlyBelow(miss, shorter.miss))) continue;
    listed.add(ladderKey(ladder));
    const leader = leaders.at(-1);
    if (leader?.ladder.length !== ladder.length) leaders.push(finalist);
    else if (miss <= Math.max(MATCHED, RIVALRY * leader.miss)) rivals.push(finalist);
  }
  return {
    leaders: leaders.slice(leaders.length > 1 && leaders[0].ladder.length === 0 ? 1 : 0),
    rivals: rivals.sort(byMiss),
  };
}

function byPower(finalists: Finalist[]): Finalist[] {
  const { leaders, rivals } = contendersAmong(finalists);
  return [...leaders, ...rivals].slice(0, MOST_LISTED).sort(byMiss);
}

/** Each part counts as a small loss of power. */
const costOf = ({ ladder, miss }: Finalist): number => ladder.reduce((cost) => cost * WORTHWHILE, 1 + miss);

/** The matches come first. A design that misses the tolerance follows if it has fewer parts, or clearly more power. */
function matchesFirst(matches: Finalist[], misses: Finalist[]): Finalist[] {
  const { leaders, rivals } = contendersAmong(matches);
  const offersMore = ({ ladder, miss }: Finalist): boolean =>
    ladder.length > 0 &&
    matches.every((match) => match.ladder.length > ladder.length || isClearlyBelow(miss, match.miss));
  const others = contendersAmong(misses).leaders.filter(offersMore);
  const listed = [...leaders, ...others, ...rivals].slice(0, MOST_LISTED);
  return [
    ...listed.filter((one) => matches.includes(one)).sort((one, other) => costOf(one) - costOf(other)),
    ...listed.filter((one) => others.includes(one)).sort(byMiss),
  ];
}

/** Best first. Without loss, the most power is also the least |Γ|. */
export function shortListOf({ problem: { maxGamma }, maximisesPower }: Task, finalists: Finalist[]): Finalist[] {
  if (!maximisesPower) return byPower(finalists);
  const matches = matchesAmong(finalists, maxGamma);
  const misses = finalists.filter((finalist) => !isWithin(finalist, maxGamma));
  return matches.length > 0 ? matchesFirst(matches, misses) : byPower(misses);
}
