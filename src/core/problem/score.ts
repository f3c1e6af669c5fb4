// A network's worst |Γ| and least power over the bands, by the same analysis as every sweep.
import { gridsForDesign, PAUSE_EVERY, type BandGrid } from '../analysis/band-points.js';
import { transducerGain } from '../analysis/efficiency.js';
import { valueAt } from '../analysis/load.js';
import { gammaCurve, type LoadCurve } from '../analysis/sweep.js';
import { highestValue } from '../math/curve-search.js';
import { runToEnd, type Work } from '../math/work.js';
import { hasLoss, losesPower } from '../network/design.js';
import type { Bands, Design } from '../types.js';
import { withFeedline, type Problem } from './outcome.js';

/** How a network does at its worst, anywhere in the bands. */
export interface Score {
  worstGamma: number;
  /** The fraction of the available power that reaches the load, beyond any feedline. */
  minPower: number;
}

/** A score, with the grid frequencies at which its two extremes occur. */
export interface LocatedScore extends Score {
  powerHertz: number;
  gammaHertz: number;
}

/** The grid is so fine that a peak between two points is less than this ratio above them. */
const MAX_HIDDEN_RISE = 1.1;
/** Locating a peak takes about as long as evaluating this many points. */
const POINTS_PER_PEAK = 16;

export const hasLossyFeedline = ({ feedline, ...setting }: Problem): boolean =>
  feedline !== undefined && feedline.metres > 0 && losesPower(feedline.part, setting);

/** The curve's maximum, including peaks between grid points, and the frequency of the highest grid point. */
function* maximumOf(curve: LoadCurve, { loadAt }: Problem, grids: BandGrid[]): Work<{ max: number; hertz: number }> {
  const between = (hertz: number): number => curve(hertz, valueAt(loadAt, hertz));
  let [max, highest, hertz, pointsSpent] = [0, -1, NaN, 0];
  for (const { points, isContinuous } of grids) {
    const values: number[] = [];
    for (const point of points) {
      const value = curve(point.hertz, point.load);
      // Single precision makes every JavaScript engine break ties alike.
      if (Math.fround(value) > highest) [highest, hertz] = [Math.fround(value), point.hertz];
      max = Math.max(max, value);
      if (values.push(value) % PAUSE_EVERY === 0) yield;
    }
    for (let index = 0; isContinuous && index < values.length; index++) {
      const value = values[index];
      if (value * MAX_HIDDEN_RISE < max || values[index - 1] >= value || values[index + 1] > value) continue;
      const [from, to] = [index - 1, index + 1].map((beside) => (points[beside] ?? points[index]).hertz);
      if (to > from) max = Math.max(max, highestValue(between, from, to, (to - from) / 4));
      if ((pointsSpent += POINTS_PER_PEAK) % PAUSE_EVERY === 0) yield;
    }
    yield;
  }
  return { max, hertz };
}

/** `scoreOver` as work that can be paused, on grids that the caller already has. */
export function* scoreOnGrids(problem: Problem, design: Design, grids: BandGrid[]): Work<LocatedScore> {
  const { max: worstGamma, hertz } = yield* maximumOf(gammaCurve(design), problem, grids);
  if (!hasLoss(design) && !hasLossyFeedline(problem))
    return { worstGamma, minPower: 1 - worstGamma * worstGamma, powerHertz: hertz, gammaHertz: hertz };
  const powerAt = transducerGain(...withFeedline(problem, design));
  const lost = yield* maximumOf((at) => 1 - powerAt(at), problem, grids);
  return { worstGamma, minPower: 1 - lost.max, powerHertz: lost.hertz, gammaHertz: hertz };
}

export const plainScore = ({ worstGamma, minPower }: Score): Score => ({ worstGamma, minPower });

/** A measurement is scored at its points in the bands and at the edges. Any other load gets the true extremes. */
export function scoreOver(problem: Problem, design: Design, bands: Bands): Score {
  const grids = gridsForDesign(design, problem.loadAt, bands);
  return plainScore(runToEnd(scoreOnGrids(problem, design, grids)));
}
