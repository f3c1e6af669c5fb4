// The band matcher's entry points: they run the search in search/, and turn its designs into an outcome.
import { bandGridsOf } from '../analysis/band-points.js';
import { sum, times } from '../math/lists.js';
import { runToEnd } from '../math/work.js';
import { designWith } from '../network/design.js';
import { labelledParts } from '../network/pieces.js';
import { unsoldNotes } from '../parts/stock.js';
import { say, sayCounted, type Phrase } from '../phrase.js';
import type { Solution } from '../problem/outcome.js';
import { plainScore } from '../problem/score.js';
import { resultOf } from '../solvers/solve.js';
import { withPlanes } from '../steps/network-steps.js';
import { plainLabel } from '../text/format.js';
import type { Result } from '../types.js';
import { adviceOn } from './advice.js';
import { bandSteps } from './band-steps.js';
import { bandBodeFanoLimit } from './bode-fano-limit.js';
import { placesPhrase } from './footprint.js';
import type { BandOutcome } from './outcome.js';
import { partsIn } from './search/ladders.js';
import { isClearlyBelow, type ScoredCandidate } from './search/refine.js';
import { LadderSearch, type SearchStats } from './search/search.js';
import { shortListOf } from './short-list.js';
import { checkedTask, MAX_LADDER_PARTS, type BandMatchOptions, type Task } from './task.js';
import { whyUnmatchable } from './unmatchable.js';

/** Each further part makes a round of the search take about this many times as long. */
const TIME_RATIO_PER_PART = 3;
/** The number of pauses between two reports of progress. */
const REPORT_EVERY = 64;

/** The ids of the best design with each number of parts. */
export const BEST_DESIGN_IDS = times(MAX_LADDER_PARTS, (index) => `${index + 1}-1`);

function solutionOf(task: Task, stats: SearchStats[], design: ScoredCandidate): Solution {
  const pieces = withPlanes(labelledParts(designWith(task.problem, partsIn(design))));
  const count = pieces.length;
  return {
    pieces,
    name: sayCounted('band.partCount', { one: '{count} part', other: '{count} parts' }, { count }),
    steps: () => bandSteps(task, stats, pieces, design.score),
  };
}

function listing(
  { task, stats }: LadderSearch,
  shortList: ScoredCandidate[],
): Pick<BandOutcome, 'solutions' | 'scores' | 'places'> {
  const solutions = shortList.map((design, index) => {
    const { length } = design.ladder;
    const rank = shortList.slice(0, index + 1).filter(({ ladder }) => ladder.length === length).length;
    return { ...solutionOf(task, [...stats], design), id: `${length}-${rank}` };
  });
  const placesOf = ({ pieces }: Solution, index: number): Phrase =>
    placesPhrase(
      task.footprint,
      shortList[index].ladder,
      pieces.map(({ label }) => plainLabel(label)),
    );
  return {
    solutions,
    scores: shortList.map(({ score }) => plainScore(score)),
    ...(task.footprint !== 'any' && { places: solutions.map(placesOf) }),
  };
}

/** Yields wherever the search can be paused. Some yields carry the best outcome so far, and the others nothing. */
export function* searchBands(options: BandMatchOptions): Generator<BandOutcome | undefined, BandOutcome, void> {
  const task = yield* checkedTask(options);
  const { problem, bands, maxParts, maximisesPower, notes } = task;
  const grids = yield* bandGridsOf(problem.loadAt, bands);
  const search = new LadderSearch(task, grids);
  const bare = yield* search.scoreBareLoad();
  const given = { problem, specification: { bands }, maximisesPower, notes, bare: plainScore(bare.score) };
  const reason = yield* whyUnmatchable(grids);
  if (reason) return { ...given, solutions: [], scores: [], reason, progress: 1 };
  const limit = bandBodeFanoLimit(options, task);

  const durations = times(maxParts, (index) => TIME_RATIO_PER_PART ** index);
  let soFar: Omit<BandOutcome, 'progress'> | undefined;
  for (const [done, duration] of durations.entries()) {
    const work = search.addPart();
    for (let pause = 0; !work.next().done; pause++)
      yield soFar && pause % REPORT_EVERY === 0
        ? { ...soFar, progress: (sum(durations.slice(0, done)) + duration * search.progress) / sum(durations) }
        : undefined;
    soFar = { ...given, limit, ...listing(search, shortListOf(task, search.designs)) };
  }

  const shortList = shortListOf(task, search.designs);
  const isBareBest = shortList[0] === bare && search.designs.every(({ cost }) => !isClearlyBelow(cost, bare.cost));
  const remarks = [
    ...(isBareBest ? [say('band.noGain', 'No network that was tried does better than the load alone.')] : []),
    ...(yield* adviceOn(task, shortList, bare, limit)),
    ...unsoldNotes(shortList.flatMap(partsIn)),
  ];
  return { ...given, limit, ...listing(search, shortList), notes: [...notes, ...remarks], progress: 1 };
}

export const solveBands = (options: BandMatchOptions): BandOutcome => runToEnd(searchBands(options));

/**
 * Searches ladders for the least worst |Γ| over the bands or, with loss, for the greatest worst power delivered. The
 * designs are the best with each number of parts and a few alternatives, best first.
 */
export const bandMatch = (options: BandMatchOptions): Result => resultOf(solveBands(options));
