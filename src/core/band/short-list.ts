// The few designs that are worth choosing from.
import { byCost, ladderKey } from './search/ladders.js';
import { isClearlyBelow, type ScoredCandidate } from './search/refine.js';
import type { Task } from './task.js';
import { matchesAmong, meetsTolerance, WORTHWHILE_POWER_RATIO } from './tolerance.js';

const MAX_LISTED = 6;
/** An alternative may cost this many times as much as the best design with as many parts: about twice its |Γ|. */
const MAX_ALTERNATIVE_RATIO = 4;
/** An alternative is also listed if its cost is below this, which is a |Γ| of 0.03. */
const MATCHED_COST = 1e-3;

/**
 * A leader is the best design with its number of parts, and an alternative is a good design with another ladder. Each
 * must clearly beat every design with fewer parts. The bare load is taken only if nothing beats it.
 */
function leadersAndAlternatives(designs: ScoredCandidate[]): {
  leaders: ScoredCandidate[];
  alternatives: ScoredCandidate[];
} {
  const leaders: ScoredCandidate[] = [];
  const alternatives: ScoredCandidate[] = [];
  const listed = new Set<string>();
  for (const design of designs.toSorted(
    (one, other) => one.ladder.length - other.ladder.length || byCost(one, other),
  )) {
    const { ladder, cost } = design;
    const shorter = leaders.findLast((leader) => leader.ladder.length < ladder.length);
    if (listed.has(ladderKey(ladder)) || (shorter && !isClearlyBelow(cost, shorter.cost))) continue;
    listed.add(ladderKey(ladder));
    const leader = leaders.at(-1);
    if (leader?.ladder.length !== ladder.length) leaders.push(design);
    else if (cost <= Math.max(MATCHED_COST, MAX_ALTERNATIVE_RATIO * leader.cost)) alternatives.push(design);
  }
  return {
    leaders: leaders.slice(leaders.length > 1 && leaders[0].ladder.length === 0 ? 1 : 0),
    alternatives: alternatives.sort(byCost),
  };
}

function listByCost(designs: ScoredCandidate[]): ScoredCandidate[] {
  const { leaders, alternatives } = leadersAndAlternatives(designs);
  return [...leaders, ...alternatives].slice(0, MAX_LISTED).sort(byCost);
}

/** The transducer loss, with a small penalty for each part. */
const penalisedLoss = ({ ladder, cost }: ScoredCandidate): number =>
  ladder.reduce((loss) => loss * WORTHWHILE_POWER_RATIO, 1 + cost);

/** The matches come first. A design that fails the tolerance follows if it has fewer parts, or clearly more power. */
function matchesFirst(matches: ScoredCandidate[], failing: ScoredCandidate[]): ScoredCandidate[] {
  const { leaders, alternatives } = leadersAndAlternatives(matches);
  const offersMore = ({ ladder, cost }: ScoredCandidate): boolean =>
    ladder.length > 0 &&
    matches.every((match) => match.ladder.length > ladder.length || isClearlyBelow(cost, match.cost));
  const others = leadersAndAlternatives(failing).leaders.filter(offersMore);
  const listed = [...leaders, ...others, ...alternatives].slice(0, MAX_LISTED);
  return [
    ...listed.filter((one) => matches.includes(one)).sort((one, other) => penalisedLoss(one) - penalisedLoss(other)),
    ...listed.filter((one) => others.includes(one)).sort(byCost),
  ];
}

/** The list is best first. Without loss, the lowest cost is also the lowest |Γ|, so the cost alone decides. */
export function shortListOf(
  { problem: { maxGamma }, maximisesPower }: Task,
  designs: ScoredCandidate[],
): ScoredCandidate[] {
  if (!maximisesPower) return listByCost(designs);
  const matches = matchesAmong(designs, maxGamma);
  const failing = designs.filter((design) => !meetsTolerance(design, maxGamma));
  return matches.length > 0 ? matchesFirst(matches, failing) : listByCost(failing);
}
