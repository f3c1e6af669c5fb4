// A network at its worst over the bands, by the same analysis as every sweep.
import { PAUSE_EVERY, stretchesOf, type Stretch } from '../analysis/band-points.js';
import { searchStep } from '../analysis/bandwidth.js';
import { delivery } from '../analysis/efficiency.js';
import { valueAt } from '../analysis/load.js';
import { sourceOf } from '../analysis/source.js';
import { highestValue } from '../math/curve-search.js';
import { runToEnd, type Work } from '../math/work.js';
import { chainOf } from '../network/chain.js';
import { hasLoss, losesPower } from '../network/design.js';
import type { Bands, Complex, Design } from '../types.js';
import { withFeedline, type Problem } from './outcome.js';

type Curve = (hertz: number, load: Complex) => number;

export interface Verdict extends Score {
  /** The point at which the least power arrives. */
  hertz: number;
  /** The point with the worst |Γ|. */
  gammaHertz: number;
}

/** On so fine a grid, a peak rises less than this above the points beside it. */
const HIDDEN_RISE = 1.1;
/** Climbing a peak costs about as much as this many points. */
const CLIMB_COST = 16;

export const hasLossyFeedline = ({ feedline, ...setting }: Problem): boolean =>
  feedline !== undefined && feedline.metres > 0 && losesPower(feedline.part, setting);

/** |Γ| at the input, for a load that is known already. */
export function gammaCurve(design: Design): Curve {
  const [chain, sourceAt] = [chainOf(design), sourceOf(design)];
  return (hertz, load) => {
    const { re, im } = chain.setFrequency(hertz).terminate(load, sourceAt(hertz));
    return Math.sqrt(re * re + im * im);
  };
}

/** The curve's highest value, and the highest of the points themselves. */
function* topOf(curve: Curve, { loadAt }: Problem, stretches: Stretch[]): Work<{ top: number; hertz: number }> {
  const between = (hertz: number): number => curve(hertz, valueAt(loadAt, hertz));
  let [top, highest, hertz, effort] = [0, -1, NaN, 0];
  for (const { points, isContinuous } of stretches) {
    const values: number[] = [];
    for (const point of points) {
      const value = curve(point.hertz, point.load);
      // In single precision, a tie is a tie in every engine.
      if (Math.fround(value) > highest) [highest, hertz] = [Math.fround(value), point.hertz];
      top = Math.max(top, value);
      if (values.push(value) % PAUSE_EVERY === 0) yield;
    }
    for (let index = 0; isContinuous && index < values.length; index++) {
      const value = values[index];
      if (value * HIDDEN_RISE < top || values[index - 1] >= value || values[index + 1] > value) continue;
      const [from, to] = [index - 1, index + 1].map((beside) => (points[beside] ?? points[index]).hertz);
      if (to > from) top = Math.max(top, highestValue(between, from, to, (to - from) / 4));
      if ((effort += CLIMB_COST) % PAUSE_EVERY === 0) yield;
    }
    yield;
  }
  return { top, hertz };
}

/** `scoreOver`, with pauses, on points that are known already. */
export function* verdictOn(problem: Problem, design: Design, stretches: Stretch[]): Work<Verdict> {
  const { top: worstGamma, hertz } = yield* topOf(gammaCurve(design), problem, stretches);
  if (!hasLoss(design) && !hasLossyFeedline(problem))
    return { worstGamma, leastPower: 1 - worstGamma * worstGamma, hertz, gammaHertz: hertz };
  const powerAt = delivery(...withFeedline(problem, design));
  const lost = yield* topOf((at) => 1 - powerAt(at), problem, stretches);
  return { worstGamma, leastPower: 1 - lost.top, hertz: lost.hertz, gammaHertz: hertz };
}

export const scoreIn = ({ worstGamma, leastPower }: Score): Score => ({ worstGamma, leastPower });

/** Over all of a measurement's points in the bands, and the edges. For any other load, the true extremes. */
export function scoreOver(problem: Problem, design: Design, bands: Bands): Score {
  const stretches = runToEnd(stretchesOf(problem.loadAt, bands, searchStep(design)));
  return scoreIn(runToEnd(verdictOn(problem, design, stretches)));
}

/** How a network does at its worst, anywhere in the bands. */
export interface Score {
  worstGamma: number;
  /** The share of the available power that ends in the load, beyond any feedline. */
  leastPower: number;
}
