// The search for the ladder network with the lowest worst-case cost over the bands.
//
// The cost at one frequency is the transducer loss less 1: available power over delivered power, less 1. Without loss
// that is |Γ|²/(1 − |Γ|²). The search takes ladders of one part, then of two, and so on. For each number of parts:
//
// 1. Beam search (beam.ts). One more part is inserted into the best ladders of the round before.
// 2. Multistart (starts.ts, descent.ts). Each ladder is optimised from many starting points, on a few frequencies
//    (samples.ts). The best ladders are then perturbed and optimised again.
// 3. Refinement (refine.ts). The best minima are polished on more frequencies, moved to stock values if a series is
//    set (stock-search.ts), and scored over the whole bands by the project's general analysis.
// 4. If that score shows that the samples missed a feature of the load, its frequency is added and steps 2–3 repeat.
// 5. With loss, the most power may come with too high a |Γ|. constrained.ts then seeks designs within the tolerance.
//
// Nearly all of the time is spent in response.ts. The generators yield wherever the search may be paused.
import type { BandGrid } from '../../analysis/band-points.js';
import { times } from '../../math/lists.js';
import type { Work } from '../../math/work.js';
import type { Task } from '../task.js';
import { matchesAmong, maxMatchCost, minCostWith } from '../tolerance.js';
import { extendLadders, type ExtendedLadder } from './beam.js';
import { MIN_POWER_GAIN, searchWithinTolerance } from './constrained.js';
import { descend, type DescentOptions } from './descent.js';
import { bestDistinct, boundsOf, byCost, hasLines, type Candidate, type Ladder } from './ladders.js';
import { isClearlyBelow, polish, refineByExchange, scoreCandidate, type ScoredCandidate } from './refine.js';
import { worstCostOf } from './response.js';
import { chebyshevFrequencies, samplesAt, type FrequencySample, type SampleSets } from './samples.js';
import { RandomStarts } from './starts.js';

/** What was tried with one number of parts. */
export interface SearchStats {
  ladders: number;
  starts: number;
  /** Whether every possible ladder was tried. */
  isComplete: boolean;
}

/** How much work the multistart gives to one ladder. */
interface MultistartPlan {
  /** The descent from every starting point. */
  firstPass: DescentOptions;
  /** The descent from the best `minimaKept` results of the first pass. */
  secondPass: DescentOptions;
  minimaKept: number;
  /** Only the best ladders are perturbed. */
  perturbationsPerPart: number;
}

const LUMPED_PLAN: MultistartPlan = {
  firstPass: { log2P: 0, maxSteps: 8, minDecrease: 3e-3, hessian: 'gauss-newton' },
  secondPass: { log2P: 2, maxSteps: 12, minDecrease: 1e-3, hessian: 'gauss-newton' },
  minimaKept: 2,
  perturbationsPerPart: 2,
};
/** A line has two variables and repeats every half wave, so it gives a ladder many more local minima. */
const LINE_PLAN: MultistartPlan = {
  firstPass: { ...LUMPED_PLAN.firstPass, maxSteps: 15 },
  secondPass: { ...LUMPED_PLAN.secondPass, maxSteps: 25 },
  minimaKept: 5,
  perturbationsPerPart: 25,
};
const planFor = (ladder: Ladder): MultistartPlan => (hasLines(ladder) ? LINE_PLAN : LUMPED_PLAN);

/** `lumped` is indexed by the number of Ls and Cs in a ladder. Each line or stub adds `perLine`. */
const RANDOM_STARTS = { lumped: [3, 4, 5, 6, 7, 18, 18], perLine: 16 };
/** This budget is shared by all the ladders with the same number of parts. */
const MAX_RANDOM_STARTS = 10000;

function randomStartsFor(ladder: Ladder): number {
  const lines = ladder.filter(({ form }) => form !== 'lumped').length;
  return RANDOM_STARTS.lumped[ladder.length - lines] + RANDOM_STARTS.perLine * lines;
}

const PERTURBED_LADDERS_PER_PART = 2;
/** With lines or stock values, the order on the coarse samples is a poor guide, so more minima are polished. */
const POLISHED_PER_PART = { reliableOrder: 3, unreliableOrder: 12 };
/** A minimum whose cost is this many times that of a design with fewer parts is not worth polishing. */
const MAX_COST_RATIO = 1.5;
/** The final refinement leaves more than this fraction of a cost. */
const MIN_REFINED_FRACTION = 0.98;
/** The best design and two alternatives are wanted for each number of parts. */
const DESIGNS_WANTED = 3;
/** The samples have missed a feature of the load if the true cost is this many times the cost on them. */
const UNDERSAMPLING_RATIO = 1.5;
const MAX_EXTRA_FREQUENCIES = 4;

export class LadderSearch {
  /** Every design that has been scored over the whole bands, including the load with no network. */
  readonly designs: ScoredCandidate[] = [];
  /** One entry for each number of parts that has been searched. */
  readonly stats: SearchStats[] = [];
  /** From 0 to 1, within the current number of parts. */
  progress = 0;
  /** The best minimum of each ladder in the last round, best first. */
  #parents: Candidate[] = [{ ladder: [], values: [], cost: Infinity }];
  /** Frequencies at which the load has a feature that the regular samples miss. */
  readonly #extraFrequencies: number[] = [];

  constructor(
    readonly task: Task,
    readonly grids: BandGrid[],
  ) {}

  *scoreBareLoad(): Work<ScoredCandidate> {
    const bare = yield* scoreCandidate(this.task, this.grids, this.#parents[0]);
    this.designs.push(bare);
    return bare;
  }

  /** Searches the ladders that have one more part than in the last call. */
  *addPart(): Work<void> {
    const { task } = this;
    const count = this.#partCount;
    this.progress = 0;
    const [middle] = samplesAt(task, [(task.bands[0][0] + task.bands[0][1]) / 2]);
    const { beam, isComplete } = yield* extendLadders(task, this.#parents, middle);
    const stats = {
      ladders: beam.length,
      starts: 0,
      isComplete: isComplete && (this.stats.at(-1)?.isComplete ?? true),
    };
    for (let mustRepeat = true; mustRepeat;) {
      const coarse = this.#samples(count + (hasLines(task.slots) ? 5 : 3));
      const minimaByLadder = yield* this.#multistartAll(beam, coarse, stats);
      this.#parents = minimaByLadder.map(([best]) => best).sort(byCost);
      const [minima, fine] = [minimaByLadder.flat().sort(byCost), this.#samples(9 + 2 * count)];
      const designs = yield* this.#refineBest(minima, fine);
      this.designs.push(...designs);
      mustRepeat = designs.length > 0 && this.#addMissedFrequency(designs[0], coarse);
      if (task.maximisesPower && !mustRepeat) yield* this.#seekTolerance(minima, { coarse, fine });
    }
    this.stats.push(stats);
  }

  /** The number of parts in the current round. */
  get #partCount(): number {
    return this.stats.length + 1;
  }

  /** Where the most power comes with too much reflection, a design with a little less power may meet the tolerance. */
  *#seekTolerance(minima: Candidate[], samples: SampleSets): Work<void> {
    const { task, grids, designs } = this;
    const count = this.#partCount;
    const bestMatchCost = minCostWith(matchesAmong(designs, task.problem.maxGamma), count);
    if (1 + bestMatchCost <= MIN_POWER_GAIN * (1 + minCostWith(designs, count))) return;
    const ceiling = Math.min(bestMatchCost, maxMatchCost(designs, count));
    designs.push(...(yield* searchWithinTolerance(task, grids, minima, samples, ceiling)));
  }

  /** About `count` samples in all, with at least three in each band. */
  #samples(count: number): FrequencySample[] {
    const { bands } = this.task;
    const perBand = Math.max(3, Math.ceil(count / bands.length));
    return samplesAt(this.task, [...chebyshevFrequencies(bands, perBand), ...this.#extraFrequencies]);
  }

  /**
   * If a design is far worse than the samples suggest, adds its worst frequency to all later samples and returns true.
   */
  #addMissedFrequency(design: ScoredCandidate, samples: FrequencySample[]): boolean {
    const isUndersampled = isClearlyBelow(UNDERSAMPLING_RATIO * worstCostOf(design, samples), design.cost);
    if (!isUndersampled || this.#extraFrequencies.length === MAX_EXTRA_FREQUENCIES) return false;
    this.#extraFrequencies.push(design.score.powerHertz);
    return true;
  }

  /** Returns the best few local minima of each ladder, best first. */
  *#multistartAll(beam: ExtendedLadder[], samples: FrequencySample[], stats: SearchStats): Work<Candidate[][]> {
    const starts = new RandomStarts(this.task.bands, samples);
    const all: Candidate[][] = [];
    for (const { ladder, warmStarts } of beam) {
      const drawn = starts.draw(ladder, Math.min(randomStartsFor(ladder), Math.ceil(MAX_RANDOM_STARTS / beam.length)));
      all.push(yield* multistart(ladder, [...warmStarts, ...drawn], samples, stats));
      this.progress = Math.max(this.progress, all.length / (beam.length + 1));
    }
    all.sort(([one], [other]) => byCost(one, other));
    for (const [rank, minima] of all.slice(0, PERTURBED_LADDERS_PER_PART * this.#partCount).entries()) {
      const [{ ladder }] = minima;
      const count = ladder.length * planFor(ladder).perturbationsPerPart;
      const perturbed = times(count, (index) => starts.perturb(minima[index % minima.length]));
      all[rank] = bestDistinct([...minima, ...(yield* multistart(ladder, perturbed, samples, stats))]);
    }
    return all;
  }

  /** Refines and scores the minima that may beat every design with fewer parts. Both lists are best first. */
  *#refineBest(minima: Candidate[], samples: FrequencySample[]): Work<ScoredCandidate[]> {
    const { task, grids } = this;
    const count = this.#partCount;
    const costToBeat = minCostWith(this.designs, count - 1);
    const order = hasLines(task.slots) || task.eSeries !== 'exact' ? 'unreliableOrder' : 'reliableOrder';
    const polished: Candidate[] = [];
    for (const candidate of minima.slice(0, count * POLISHED_PER_PART[order]))
      if (candidate.cost < MAX_COST_RATIO * costToBeat) polished.push(yield* polish(candidate, samples, [3, 6]));
    const designs: ScoredCandidate[] = [];
    for (const candidate of bestDistinct(polished)) {
      const cutoff = Math.min(costToBeat, designs[DESIGNS_WANTED - 1]?.cost ?? Infinity);
      if (!isClearlyBelow(MIN_REFINED_FRACTION * candidate.cost, cutoff)) break;
      designs.push(yield* refineByExchange(task, grids, candidate, samples));
      designs.sort(byCost);
    }
    return designs;
  }
}

/** Returns the best few local minima that these starting points lead to, best first. */
function* multistart(
  ladder: Ladder,
  starts: number[][],
  samples: FrequencySample[],
  stats: SearchStats,
): Work<Candidate[]> {
  const [bounds, { firstPass, secondPass, minimaKept }] = [boundsOf(ladder), planFor(ladder)];
  stats.starts += starts.length;
  const screened: Candidate[] = [];
  for (const values of starts)
    if (screened.push(descend({ ladder, values }, bounds, samples, firstPass)) % 3 === 0) yield;
  const minima: Candidate[] = [];
  for (const candidate of bestDistinct(screened, minimaKept)) {
    minima.push(descend(candidate, bounds, samples, secondPass));
    yield;
  }
  return bestDistinct(minima);
}
