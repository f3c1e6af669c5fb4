// Each part's worst case over the frequencies that a design is for.
import { stretchesOf } from '../analysis/band-points.js';
import { searchStep } from '../analysis/bandwidth.js';
import { delivery } from '../analysis/efficiency.js';
import { cache } from '../math/cache.js';
import { peakBetween } from '../math/golden-section.js';
import { best } from '../math/lists.js';
import { runToEnd } from '../math/work.js';
import type { Bands, Design, Load } from '../types.js';
import { stressCurve, withoutRounding, type Stress } from './stress.js';

/** A worst value, and the frequency at which it occurs. */
export interface Worst {
  value: number;
  hertz: number;
}

export type Rating = Record<keyof Stress, Worst>;

export interface Ratings {
  /** One for each part. */
  parts: Rating[];
  /** The least power in the load, in watts. */
  delivered: Worst;
}

/** Of each band. A longer measurement is thinned out evenly. */
const MOST_POINTS = 2000;
const PEAKS_REFINED = 4;
const REFINING_ROUNDS = 24;
/** A peak between two points must be higher than both by more than rounding. */
const HIGHER = 1 + 1e-9;

/** For each band, ascending frequencies from edge to edge. */
function gridsOf(design: Design, load: Load, bands: Bands): number[][] {
  return runToEnd(stretchesOf(load, bands, searchStep(design))).map(({ points }) => {
    const all = [...new Set(points.map(({ hertz }) => hertz))];
    const stride = Math.ceil(all.length / MOST_POINTS);
    return all.filter((_, index) => index % stride === 0 || index === all.length - 1);
  });
}

/** The highest local maxima on the grids are refined between their neighbours, where a sharp resonance may be. */
function highestOf(curve: (hertz: number) => number, grids: number[][]): Worst {
  const peaks = grids.flatMap((grid) => {
    const values = grid.map(curve);
    return grid.flatMap((hertz, index) => {
      const [value, from, to] = [values[index], grid[index - 1] ?? hertz, grid[index + 1] ?? hertz];
      return values[index - 1] >= value || values[index + 1] > value ? [] : [{ value, hertz, from, to }];
    });
  });
  const refined = peaks
    .sort((one, other) => other.value - one.value)
    .slice(0, PEAKS_REFINED)
    .map(({ value, hertz, from, to }): Worst => {
      const top = from < to && value ? peakBetween(curve, from, to, REFINING_ROUNDS) : hertz;
      return curve(top) > HIGHER * value ? { value: curve(top), hertz: top } : { value, hertz };
    });
  return best(refined, ({ value }) => value);
}

/** `watts` is the power available from the source. One frequency is a band whose two edges are the same. */
export function ratingsOf(design: Design, load: Load, watts: number, bands: Bands): Ratings {
  const grids = gridsOf(design, load, bands);
  const curve = stressCurve(design, load, watts);
  const network = cache<ReturnType<typeof curve>, number>(Infinity);
  const parts = design.parts.map((_, index): Rating => {
    const stress = cache<Stress, number>(Infinity);
    const stressAt = (hertz: number): Stress => stress(hertz, () => network(hertz, () => curve(hertz))(index));
    const worst = (key: keyof Stress): Worst => highestOf((hertz) => stressAt(hertz)[key], grids);
    return {
      peakVolts: worst('peakVolts'),
      rmsAmps: worst('rmsAmps'),
      heatWatts: worst('heatWatts'),
      heatDensity: worst('heatDensity'),
    };
  });
  const shareAt = delivery(design, load);
  const { hertz } = highestOf((at) => 1 - shareAt(at), grids);
  return { parts, delivered: { value: watts * withoutRounding(shareAt(hertz), 1), hertz } };
}
