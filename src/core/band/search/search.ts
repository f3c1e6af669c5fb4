// The search: ladders of one part, then of two, and so on, each through a funnel from many rough fits to a few finished.
import type { Stretch } from '../../analysis/band-points.js';
import { times } from '../../math/lists.js';
import type { Work } from '../../math/work.js';
import type { Task } from '../task.js';
import { allowedMiss, leastMissWith, matchesAmong } from '../tolerance.js';
import { finalistsWithin, LEAST_GAIN } from './constrained.js';
import { descend, type Effort } from './descent.js';
import { finalistFrom, isClearlyBelow, judged, polished, type Finalist } from './finish.js';
import { bestDistinct, byMiss, hasLines, rangesOf, type Candidate, type Ladder } from './ladders.js';
import { missOf } from './response.js';
import { samplesAt, spreadOver, type FrequencySample } from './samples.js';
import { Starts } from './starts.js';
import { trialsAfter, type Trial } from './trials.js';

/** What was tried with one number of parts. */
export interface Tally {
  ladders: number;
  starts: number;
  /** Whether those were all the ladders there are. */
  isComplete: boolean;
}

/** How hard a ladder is worked. */
interface Care {
  /** From every start. */
  firstLook: Effort;
  /** At the best `kept` minima. */
  secondLook: Effort;
  kept: number;
  /** For each of its parts, if it is among the best. */
  shakes: number;
}

const look = (sharpness: number, steps: number, settled: number): Effort => ({
  sharpness,
  steps,
  settled,
  isExact: false,
});

const LUMPED: Care = { firstLook: look(0, 8, 3e-3), secondLook: look(2, 12, 1e-3), kept: 2, shakes: 2 };
/** A line has two numbers and repeats every half wave, so it gives a ladder many more minima. */
const WITH_LINES: Care = { firstLook: look(0, 15, 3e-3), secondLook: look(2, 25, 1e-3), kept: 5, shakes: 25 };
const careOf = (places: Ladder): Care => (hasLines(places) ? WITH_LINES : LUMPED);

/** By the number of Ls and Cs in a ladder, and then for each line or stub. */
const RANDOM_STARTS = { lumped: [3, 4, 5, 6, 7, 18, 18], line: 16 };

function randomStartsFor(ladder: Ladder): number {
  const lines = ladder.filter(({ form }) => form !== 'lumped').length;
  return RANDOM_STARTS.lumped[ladder.length - lines] + RANDOM_STARTS.line * lines;
}

/** For all the ladders of one number of parts together. */
const MOST_RANDOM_STARTS = 10000;

/** For each part: the ladders that are shaken, and the fits that are polished where they rank well or badly. */
const SHAKEN = 2;
const POLISHED = { few: 3, many: 12 };
/** A fit whose miss is this many times that of a design with fewer parts is not worth polishing. */
const HOPELESS = 1.5;
/** The last polish leaves more than this share of a miss. */
const HOPE = 0.98;
/** The best, and two rivals. */
const WANTED = 3;
const MOST_SURPRISES = 4;
/** The samples have missed a feature of the load if the truth is this many times their miss. */
const SURPRISE = 1.5;

export class LadderSearch {
  /** Every design that has been finished, the bare load among them. */
  readonly finalists: Finalist[] = [];
  /** For one part, for two, and so on. */
  readonly tallies: Tally[] = [];
  /** From 0 to 1, within the present number of parts. */
  share = 0;
  /** The best fit of each ladder of the last number of parts, best first. */
  #parents: Candidate[] = [{ ladder: [], values: [], miss: Infinity }];
  /** Frequencies at which the load does something that evenly spread samples miss. */
  readonly #surprises: number[] = [];

  constructor(
    readonly task: Task,
    readonly stretches: Stretch[],
  ) {}

  *judgeBareLoad(): Work<Finalist> {
    const bare = yield* judged(this.task, this.stretches, this.#parents[0]);
    this.finalists.push(bare);
    return bare;
  }

  /** Searches the ladders of one more part than the last time. */
  *addPart(): Work<void> {
    const { task, tallies } = this;
    const count = tallies.length + 1;
    this.share = 0;
    const [middle] = samplesAt(task, [(task.bands[0][0] + task.bands[0][1]) / 2]);
    const { trials, isComplete } = yield* trialsAfter(task, this.#parents, middle);
    const tally = { ladders: trials.length, starts: 0, isComplete: isComplete && (tallies.at(-1)?.isComplete ?? true) };
    for (let isSurprised = true; isSurprised;) {
      const rough = this.#samples(count + (hasLines(task.places) ? 5 : 3));
      const fits = yield* this.#fitsOfAll(trials, rough, tally);
      this.#parents = fits.map(([best]) => best).sort(byMiss);
      const [ranked, fine] = [fits.flat().sort(byMiss), this.#samples(9 + 2 * count)];
      const finalists = yield* this.#finalistsAmong(ranked, fine);
      this.finalists.push(...finalists);
      isSurprised = finalists.length > 0 && this.#learnsFrom(finalists[0], rough);
      if (task.maximisesPower && !isSurprised) yield* this.#seekTolerance(ranked, { rough, fine });
    }
    tallies.push(tally);
  }

  /** Where the most power comes with too much reflection, a little less may meet the tolerance. */
  *#seekTolerance(fits: Candidate[], samples: { rough: FrequencySample[]; fine: FrequencySample[] }): Work<void> {
    const { task, stretches, finalists } = this;
    const count = this.tallies.length + 1;
    const bestMatch = leastMissWith(matchesAmong(finalists, task.problem.maxGamma), count);
    if (1 + bestMatch <= LEAST_GAIN * (1 + leastMissWith(finalists, count))) return;
    const ceiling = Math.min(bestMatch, allowedMiss(finalists, count));
    finalists.push(...(yield* finalistsWithin(task, stretches, fits, samples, ceiling)));
  }

  /** About `count` in all, and at least three in each band. */
  #samples(count: number): FrequencySample[] {
    const { bands } = this.task;
    const inEach = Math.max(3, Math.ceil(count / bands.length));
    return samplesAt(this.task, [...spreadOver(bands, inEach), ...this.#surprises]);
  }

  /** If a design is far worse than the samples suggest, its worst frequency joins them from now on. */
  #learnsFrom({ ladder, values, miss, verdict }: Finalist, samples: FrequencySample[]): boolean {
    const isSurprise = isClearlyBelow(SURPRISE * missOf({ ladder, values }, samples), miss);
    if (!isSurprise || this.#surprises.length === MOST_SURPRISES) return false;
    this.#surprises.push(verdict.hertz);
    return true;
  }

  /** For each ladder, its best few minima, best first. */
  *#fitsOfAll(trials: Trial[], samples: FrequencySample[], tally: Tally): Work<Candidate[][]> {
    const starts = new Starts(this.task.bands, samples);
    const all: Candidate[][] = [];
    for (const { ladder, inherited } of trials) {
      const drawn = starts.anywhere(
        ladder,
        Math.min(randomStartsFor(ladder), Math.ceil(MOST_RANDOM_STARTS / trials.length)),
      );
      all.push(yield* fitsOf(ladder, [...inherited, ...drawn], samples, tally));
      this.share = Math.max(this.share, all.length / (trials.length + 1));
    }
    all.sort(([one], [other]) => byMiss(one, other));
    for (const [rank, own] of all.slice(0, SHAKEN * (this.tallies.length + 1)).entries()) {
      const [{ ladder }] = own;
      const shaken = times(ladder.length * careOf(ladder).shakes, (index) => starts.shaken(own[index % own.length]));
      all[rank] = bestDistinct([...own, ...(yield* fitsOf(ladder, shaken, samples, tally))]);
    }
    return all;
  }

  /** Best first. */
  *#finalistsAmong(fits: Candidate[], samples: FrequencySample[]): Work<Finalist[]> {
    const { task, stretches } = this;
    const count = this.tallies.length + 1;
    const toBeat = leastMissWith(this.finalists, count - 1);
    const ranksWell = !hasLines(task.places) && task.eSeries === 'exact';
    const hopefuls: Candidate[] = [];
    for (const fit of fits.slice(0, count * (ranksWell ? POLISHED.few : POLISHED.many)))
      if (fit.miss < HOPELESS * toBeat) hopefuls.push(yield* polished(fit, samples, [3, 6]));
    const finalists: Finalist[] = [];
    for (const hopeful of bestDistinct(hopefuls)) {
      if (!isClearlyBelow(HOPE * hopeful.miss, Math.min(toBeat, finalists[WANTED - 1]?.miss ?? Infinity))) break;
      finalists.push(yield* finalistFrom(task, stretches, hopeful, samples));
      finalists.sort(byMiss);
    }
    return finalists;
  }
}

/** The best few minima that these starts lead to, best first. */
function* fitsOf(ladder: Ladder, starts: number[][], samples: FrequencySample[], tally: Tally): Work<Candidate[]> {
  const [ranges, { firstLook, secondLook, kept }] = [rangesOf(ladder), careOf(ladder)];
  tally.starts += starts.length;
  const glimpses: Candidate[] = [];
  for (const values of starts)
    if (glimpses.push(descend({ ladder, values }, ranges, samples, firstLook)) % 3 === 0) yield;
  const fits: Candidate[] = [];
  for (const glimpse of bestDistinct(glimpses, kept)) {
    fits.push(descend(glimpse, ranges, samples, secondLook));
    yield;
  }
  return bestDistinct(fits);
}
