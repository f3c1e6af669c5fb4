// Each part's worst case over the frequencies that a design is for.
import { gridsForDesign } from '../analysis/band-points.js';
import { transducerGain } from '../analysis/efficiency.js';
import { cache } from '../math/cache.js';
import { peakBetween } from '../math/golden-section.js';
import { best } from '../math/lists.js';
import type { Bands, Design, Load } from '../types.js';
import { stressCurve, zeroIfNegligible, type Stress } from './stress.js';

/** A worst value, and the frequency at which it occurs. */
interface WorstCase {
  value: number;
  hertz: number;
}

export type Rating = Record<keyof Stress, WorstCase>;

export interface Ratings {
  /** One for each part. */
  parts: Rating[];
  /** The lowest power that reaches the load, in watts. */
  delivered: WorstCase;
}

/** The most frequencies that are tried in each band. A measurement with more is thinned out evenly. */
const MAX_POINTS = 2000;
const PEAKS_REFINED = 4;
const REFINING_ROUNDS = 24;
/** A refined peak must exceed its grid point by this ratio, so that rounding error does not move it. */
const MIN_PEAK_RATIO = 1 + 1e-9;

/** For each band, ascending frequencies from edge to edge. */
function gridsOf(design: Design, load: Load, bands: Bands): number[][] {
  return gridsForDesign(design, load, bands).map(({ points }) => {
    const all = [...new Set(points.map(({ hertz }) => hertz))];
    const stride = Math.ceil(all.length / MAX_POINTS);
    return all.filter((_, index) => index % stride === 0 || index === all.length - 1);
  });
}

/**
 * The maximum of a curve. The highest local maxima on the grids are refined between their neighbours by golden-section
 * search, since a sharp resonance may lie there.
 */
function maximumOf(curve: (hertz: number) => number, grids: number[][]): WorstCase {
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
    .map(({ value, hertz, from, to }): WorstCase => {
      const top = from < to && value ? peakBetween(curve, from, to, REFINING_ROUNDS) : hertz;
      return curve(top) > MIN_PEAK_RATIO * value ? { value: curve(top), hertz: top } : { value, hertz };
    });
  return best(refined, ({ value }) => value);
}

/** `watts` is the power available from the source. One frequency is a band whose two edges are the same. */
export function ratingsOf(design: Design, load: Load, watts: number, bands: Bands): Ratings {
  const grids = gridsOf(design, load, bands);
  const curve = stressCurve(design, load, watts);
  const networks = cache<ReturnType<typeof curve>, number>(Infinity);
  const parts = design.parts.map((_, index): Rating => {
    const stresses = cache<Stress, number>(Infinity);
    const stressAt = (hertz: number): Stress => stresses(hertz, () => networks(hertz, () => curve(hertz))(index));
    const worst = (key: keyof Stress): WorstCase => maximumOf((hertz) => stressAt(hertz)[key], grids);
    return {
      peakVolts: worst('peakVolts'),
      rmsAmps: worst('rmsAmps'),
      heatWatts: worst('heatWatts'),
      heatDensity: worst('heatDensity'),
    };
  });
  const efficiencyAt = transducerGain(design, load);
  const { hertz } = maximumOf((at) => 1 - efficiencyAt(at), grids);
  return { parts, delivered: { value: watts * zeroIfNegligible(efficiencyAt(hertz), 1), hertz } };
}
