// The few frequencies that a search works on, with all that it needs to know at each.
// Figures are cut to single precision, which hides the last bit in which engines differ.
import { delivery } from '../../analysis/efficiency.js';
import { valueAt } from '../../analysis/load.js';
import { sourceOf } from '../../analysis/source.js';
import { TAU } from '../../math/complex.js';
import { clamp, times } from '../../math/lists.js';
import { cosine } from '../../math/portable.js';
import { modelOf } from '../../media/media.js';
import { designWith } from '../../network/design.js';
import { withFeedline, type Problem } from '../../problem/outcome.js';
import { hasLossyFeedline } from '../../problem/score.js';
import type { Bands } from '../../types.js';
import type { Task } from '../task.js';
import { hasLines } from './ladders.js';

/** A line's γ for each wavelength, and its Z₀ over the nominal one. */
export interface LineSample {
  alpha: number;
  beta: number;
  ratioRe: number;
  ratioIm: number;
}

export interface FrequencySample {
  hertz: number;
  loadRe: number;
  loadIm: number;
  /** The current that gives the load all the power available from a source of 1 V. */
  current: number;
  sourceRe: number;
  sourceIm: number;
  /** For each place in a ladder. Where there is only one, it serves them all. */
  lines: LineSample[];
  /** Whether power may be lost as well as reflected. */
  isLossy: boolean;
  /** Where this is above 0, the sample's miss is |Γ|² times it, and not the power that is missed. */
  reflectionWeight: number;
}

const { fround } = Math;
/** Keeps a sample finite where a load that is passive at every point is not so between them. */
const LEAST_OHMS = 1e-12;

/** `count` in each band, crowded toward its edges as the ripples of a good match are. */
export const spreadOver = (bands: Bands, count: number): number[] =>
  bands.flatMap(([low, high]) =>
    times(low < high ? count : 1, (index) =>
      clamp(low + ((high - low) * (1 - cosine((Math.PI * index) / (count - 1)))) / 2, low, high),
    ),
  );

/** The share of the power that enters the feedline and reaches its far end. */
function feedlineShare(problem: Problem): (hertz: number) => number {
  if (!hasLossyFeedline(problem)) return () => 1;
  const bare = designWith(problem, []);
  const [arriving, entering] = [delivery(...withFeedline(problem, bare)), delivery(bare, problem.loadAt)];
  return (hertz) => fround(arriving(hertz) / entering(hertz));
}

/** A printed line's loss and dispersion depend on its impedance, so each place may be given its own. */
export function samplesAt(task: Task, frequencies: number[], impedances = [task.problem.z0]): FrequencySample[] {
  const { problem, maximisesPower, places } = task;
  const [sourceAt, shareAt] = [sourceOf(problem), feedlineShare(problem)];
  const needed = hasLines(places) ? impedances : [];
  const linesAt = needed.map((ohms) => {
    const propagationAt = modelOf(problem.medium).line(ohms, problem.frequency);
    return (hertz: number): LineSample => {
      const { gamma, z0 } = propagationAt(hertz);
      return {
        alpha: fround(gamma.re),
        beta: fround(gamma.im),
        ratioRe: fround(z0.re / ohms),
        ratioIm: fround(z0.im / ohms),
      };
    };
  });
  return frequencies.map((hertz) => {
    const [load, source] = [valueAt(problem.loadAt, hertz), sourceAt(hertz)];
    const loadRe = Math.max(LEAST_OHMS, fround(load.re));
    return {
      hertz,
      loadRe,
      loadIm: fround(load.im),
      current: 1 / Math.sqrt(4 * source.re * loadRe * shareAt(hertz)),
      sourceRe: source.re,
      sourceIm: source.im,
      lines: linesAt.map((lineAt) => lineAt(hertz)),
      isLossy: maximisesPower,
      reflectionWeight: 0,
    };
  });
}

/** With a weight, each frequency twice: for its power, and for its reflection. */
export const withReflection = (samples: FrequencySample[], reflectionWeight: number): FrequencySample[] =>
  reflectionWeight > 0 ? [...samples, ...samples.map((sample) => ({ ...sample, reflectionWeight }))] : samples;

export const omegaOf = ({ hertz }: FrequencySample): number => TAU * hertz;
