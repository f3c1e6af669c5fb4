// Monte Carlo yield: the fraction of builds that meet the |Γ| tolerance when each part's value varies.
import { gridsForDesign, type LoadPoint } from '../analysis/band-points.js';
import { normalisedBands } from '../analysis/bands.js';
import { DEFAULT_MAX_GAMMA } from '../analysis/bandwidth.js';
import { valueAt } from '../analysis/load.js';
import { checkTolerance } from '../analysis/mismatch.js';
import { gammaCurve } from '../analysis/sweep.js';
import { refuse, whole } from '../input-error.js';
import { exceeds } from '../math/curve-search.js';
import { times } from '../math/lists.js';
import { randomFrom } from '../math/portable.js';
import { checkDesign } from '../network/check.js';
import { amountOf, mainQuantityOf } from '../parts/parts.js';
import { say } from '../phrase.js';
import type { Bands, Design, Load, Part } from '../types.js';

export interface YieldOptions {
  /** In hertz. Default: the design frequency alone. */
  bands?: Bands;
  /** The |Γ| that a build must keep. Default 0.1. */
  maxGamma?: number;
  /** Each value and length is uniform within ± this fraction of itself. */
  tolerance: number;
  /** Default 1000. */
  trials?: number;
  /** A whole number. Default 1. */
  seed?: number;
}

export interface YieldResult {
  /** The fraction of the builds that meet `maxGamma`. */
  fraction: number;
  trials: number;
  /** The 90th percentile of the builds' worst |Γ|. */
  gamma90: number;
  /** The first few builds, for drawing. */
  builds: Design[];
  /** For each part, how far the worst |Γ| rises with that part alone at the worse end of its tolerance. */
  sensitivities: number[];
  /** The index of the part with the greatest effect, or −1 if there are no parts. */
  mostSensitive: number;
}

const DEFAULT_TRIALS = 1000;
const MAX_TRIALS = 1e6;
const BUILDS_KEPT = 200;
/** A band is cut into about this many segments, and the builds are tested at one point in each. */
const SEGMENTS = 24;

export function checkPartTolerance(field: string, tolerance: number): number {
  if (typeof tolerance === 'number' && tolerance >= 0 && tolerance < 1) return tolerance;
  refuse(
    field,
    say('yield.badTolerance', 'must be a fraction from 0 to below 1, such as 0.05 for 5 %, not {value}', {
      value: String(tolerance),
    }),
  );
}

function scaled(part: Part, factor: number): Part {
  const quantity = mainQuantityOf(part);
  return { ...part, [quantity]: amountOf(part, quantity) * factor };
}

/** The band edges, and the nominal design's worst point in each segment, so that no narrow resonance is skipped. */
function testPoints(design: Design, load: Load, bands: Bands): LoadPoint[] {
  const gammaAt = gammaCurve(design);
  const chosen = gridsForDesign(design, load, bands).flatMap(({ points }) => {
    const rated = points.map((point) => ({ point, gamma: Math.fround(gammaAt(point.hertz, point.load)) }));
    const length = Math.ceil(rated.length / SEGMENTS);
    const peaks = times(Math.ceil(rated.length / length), (segment) =>
      rated
        .slice(segment * length, (segment + 1) * length)
        .reduce((peak, next) => (next.gamma > peak.gamma ? next : peak)),
    );
    return [...new Set([rated[0], ...peaks, rated[rated.length - 1]])];
  });
  return chosen.map(({ point }) => point);
}

function worstAt(design: Design, points: LoadPoint[]): number {
  const gammaAt = gammaCurve(design);
  return points.reduce((worst, { hertz, load }) => Math.max(worst, gammaAt(hertz, load)), 0);
}

function sensitivitiesOf(design: Design, points: LoadPoint[], tolerance: number): number[] {
  const worstWith = (parts: Part[]): number => worstAt({ ...design, parts }, points);
  const { parts } = design;
  const nominal = worstWith(parts);
  return parts.map((part, index) => {
    const ends = [1 - tolerance, 1 + tolerance].map((factor) => worstWith(parts.with(index, scaled(part, factor))));
    return Math.max(nominal, ...ends) - nominal;
  });
}

/** `toleranceYield`, with what a figure needs to show it. */
export function analyseYield(design: Design, load: Load, options: YieldOptions): YieldResult {
  const { parts, frequency } = checkDesign(design);
  const { bands, maxGamma = DEFAULT_MAX_GAMMA, trials = DEFAULT_TRIALS, seed = 1 } = options ?? {};
  const tolerance = checkPartTolerance('tolerance', options?.tolerance);
  checkTolerance(maxGamma);
  whole('trials', trials, 1, MAX_TRIALS);
  const random = randomFrom(whole('seed', seed, 0, 0xffffffff));
  const points =
    bands === undefined
      ? [{ hertz: frequency, load: valueAt(load, frequency) }]
      : testPoints(design, load, normalisedBands(bands, load).bands);

  const builds: Design[] = [];
  const worsts = new Float64Array(trials);
  for (let trial = 0; trial < trials; trial++) {
    const build = { ...design, parts: parts.map((part) => scaled(part, 1 + tolerance * (2 * random() - 1))) };
    worsts[trial] = worstAt(build, points);
    if (trial < BUILDS_KEPT) builds.push(build);
  }
  const sensitivities = sensitivitiesOf(design, points, tolerance);
  const rounded = sensitivities.map(Math.fround);
  const fraction = worsts.filter((gamma) => !exceeds(gamma, maxGamma)).length / trials;
  const gamma90 = worsts.sort()[Math.ceil(0.9 * trials) - 1];
  return { fraction, trials, gamma90, builds, sensitivities, mostSensitive: rounded.indexOf(Math.max(...rounded)) };
}

/** The share of builds that keep |Γ| ≤ maxGamma over the bands, by a seeded Monte Carlo. */
export const toleranceYield = (design: Design, load: Load, options: YieldOptions): { fraction: number } => ({
  fraction: analyseYield(design, load, options).fraction,
});
