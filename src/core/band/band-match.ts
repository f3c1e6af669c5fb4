// The best ladders over one band or several.
import { stretchesOf } from '../analysis/band-points.js';
import { sum, times } from '../math/lists.js';
import { runToEnd } from '../math/work.js';
import { designWith } from '../network/design.js';
import { labelledParts } from '../network/pieces.js';
import { unsoldNotes } from '../parts/stock.js';
import { say, sayCounted, type Phrase } from '../phrase.js';
import type { Solution } from '../problem/outcome.js';
import { scoreIn } from '../problem/score.js';
import { resultOf } from '../solvers/solve.js';
import { withPlanes } from '../steps/network-steps.js';
import { plainLabel } from '../text/format.js';
import type { Result } from '../types.js';
import { adviceOn } from './advice.js';
import { bandSteps } from './band-steps.js';
import { placesPhrase } from './footprint.js';
import { whyHopeless } from './hopeless.js';
import { leastPossibleGamma } from './limit.js';
import type { BandOutcome } from './outcome.js';
import { isClearlyBelow, type Finalist } from './search/finish.js';
import { partsIn } from './search/ladders.js';
import { LadderSearch, type Tally } from './search/search.js';
import { shortListOf } from './short-list.js';
import { checkedTask, MAX_LADDER_PARTS, type BandMatchOptions, type Task } from './task.js';

/** Each further part takes about this many times as long. */
const GROWTH = 3;
/** Pauses between reports of progress. */
const REPORT_EVERY = 64;

/** The ids of the best design with each number of parts. */
export const LEADERS = times(MAX_LADDER_PARTS, (index) => `${index + 1}-1`);

function solutionOf(task: Task, tallies: Tally[], finalist: Finalist): Solution {
  const pieces = withPlanes(labelledParts(designWith(task.problem, partsIn(finalist))));
  const count = pieces.length;
  return {
    pieces,
    name: sayCounted('band.partCount', { one: '{count} part', other: '{count} parts' }, { count }),
    steps: () => bandSteps(task, tallies, pieces, finalist.verdict),
  };
}

function listing(
  { task, tallies }: LadderSearch,
  list: Finalist[],
): Pick<BandOutcome, 'solutions' | 'scores' | 'places'> {
  const solutions = list.map((finalist, index) => {
    const { length } = finalist.ladder;
    const rank = list.slice(0, index + 1).filter(({ ladder }) => ladder.length === length).length;
    return { ...solutionOf(task, [...tallies], finalist), id: `${length}-${rank}` };
  });
  const placesOf = ({ pieces }: Solution, index: number): Phrase =>
    placesPhrase(
      task.footprint,
      list[index].ladder,
      pieces.map(({ label }) => plainLabel(label)),
    );
  return {
    solutions,
    scores: list.map(({ verdict }) => scoreIn(verdict)),
    ...(task.footprint !== 'any' && { places: solutions.map(placesOf) }),
  };
}

/** It yields wherever it can be paused: now and then its best outcome so far, and otherwise nothing. */
export function* searchBands(options: BandMatchOptions): Generator<BandOutcome | undefined, BandOutcome, void> {
  const task = yield* checkedTask(options);
  const { problem, bands, maxParts, maximisesPower, notes } = task;
  const stretches = yield* stretchesOf(problem.loadAt, bands);
  const search = new LadderSearch(task, stretches);
  const bare = yield* search.judgeBareLoad();
  const given = { problem, specification: { bands }, maximisesPower, notes, bare: scoreIn(bare.verdict) };
  const reason = yield* whyHopeless(stretches);
  if (reason) return { ...given, solutions: [], scores: [], reason, progress: 1 };
  const limit = leastPossibleGamma(options, task);

  const costs = times(maxParts, (index) => GROWTH ** index);
  let soFar: Omit<BandOutcome, 'progress'> | undefined;
  for (const [done, cost] of costs.entries()) {
    const work = search.addPart();
    for (let pause = 0; !work.next().done; pause++)
      yield soFar && pause % REPORT_EVERY === 0
        ? { ...soFar, progress: (sum(costs.slice(0, done)) + cost * search.share) / sum(costs) }
        : undefined;
    soFar = { ...given, limit, ...listing(search, shortListOf(task, search.finalists)) };
  }

  const list = shortListOf(task, search.finalists);
  const isBareBest = list[0] === bare && search.finalists.every(({ miss }) => !isClearlyBelow(miss, bare.miss));
  const remarks = [
    ...(isBareBest ? [say('band.noGain', 'No network that was tried does better than the load alone.')] : []),
    ...(yield* adviceOn(task, list, bare, limit)),
    ...unsoldNotes(list.flatMap(partsIn)),
  ];
  return { ...given, limit, ...listing(search, list), notes: [...notes, ...remarks], progress: 1 };
}

export const solveBands = (options: BandMatchOptions): BandOutcome => runToEnd(searchBands(options));

/**
 * Searches ladders for the least worst |Γ| over the bands or, with loss, for the greatest worst power delivered. The
 * designs are the best with each number of parts and a few rivals, best first.
 */
export const bandMatch = (options: BandMatchOptions): Result => resultOf(solveBands(options));
