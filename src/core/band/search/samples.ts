// The few frequencies that the optimiser works on, with the load, the source and the lines at each.
// Numbers are rounded to single precision, because JavaScript engines differ in the last bit of a double.
import { transducerGain } from '../../analysis/efficiency.js';
import { valueAt } from '../../analysis/load.js';
import { sourceOf } from '../../analysis/source.js';
import { TAU } from '../../math/complex.js';
import { clamp, times } from '../../math/lists.js';
import { cosine } from '../../math/portable.js';
import { isBoard } from '../../media/media.js';
import { designWith, mediumOfPart, modelOfPart } from '../../network/design.js';
import { hasLine } from '../../parts/parts.js';
import { withFeedline, type Problem } from '../../problem/outcome.js';
import { hasLossyFeedline } from '../../problem/score.js';
import { round } from '../../text/format.js';
import type { Bands, Part } from '../../types.js';
import type { Slot } from './ladders.js';

/** A line's γ = α + jβ per wavelength, and the ratio of its complex Z₀ to the nominal one. */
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
  /** The current at which the load, beyond any feedline, takes the power available from a source of 1 V. */
  current: number;
  sourceRe: number;
  sourceIm: number;
  /** One for each slot of the ladder, or a single one that serves every slot. */
  lines: LineSample[];
  /** Whether power may be lost as well as reflected. */
  isLossy: boolean;
  /** If this is above 0, the sample's cost is this weight times |Γ|², instead of the transducer loss less 1. */
  reflectionWeight: number;
}

/** The coarse samples are for the multistart, and the fine ones for polishing. */
export interface SampleSets {
  coarse: FrequencySample[];
  fine: FrequencySample[];
}

/** The fields of a `Task` that its samples depend on. */
interface SampledTask {
  problem: Problem;
  slots: Slot[];
  maximisesPower: boolean;
}

const { fround } = Math;
/** Keeps a sample finite if the load is passive at every grid point, but not between them. */
const MIN_OHMS = 1e-12;

/** `count` Chebyshev–Lobatto points in each band. They crowd toward the edges, as the ripples of a good match do. */
export const chebyshevFrequencies = (bands: Bands, count: number): number[] =>
  bands.flatMap(([low, high]) =>
    times(low < high ? count : 1, (index) =>
      clamp(low + ((high - low) * (1 - cosine((Math.PI * index) / (count - 1)))) / 2, low, high),
    ),
  );

/** The fraction of the power entering the feedline that reaches its far end. */
function feedlineEfficiency(problem: Problem): (hertz: number) => number {
  if (!hasLossyFeedline(problem)) return () => 1;
  const bare = designWith(problem, []);
  const [arriving, entering] = [transducerGain(...withFeedline(problem, bare)), transducerGain(bare, problem.loadAt)];
  return (hertz) => fround(arriving(hertz) / entering(hertz));
}

type LineSampler = (hertz: number) => LineSample;

function lineSampler(problem: Problem, part: Part, ohms: number): LineSampler {
  const propagationAt = modelOfPart(part, problem).line(ohms, problem.frequency);
  return (hertz) => {
    const { gamma, z0 } = propagationAt(hertz);
    return {
      alpha: fround(gamma.re),
      beta: fround(gamma.im),
      ratioRe: fround(z0.re / ohms),
      ratioIm: fround(z0.im / ohms),
    };
  };
}

function samplesWith(
  { problem, maximisesPower }: SampledTask,
  frequencies: number[],
  linesAt: LineSampler[],
): FrequencySample[] {
  const [sourceAt, efficiencyAt] = [sourceOf(problem), feedlineEfficiency(problem)];
  return frequencies.map((hertz) => {
    const [load, source] = [valueAt(problem.loadAt, hertz), sourceAt(hertz)];
    const loadRe = Math.max(MIN_OHMS, fround(load.re));
    return {
      hertz,
      loadRe,
      loadIm: fround(load.im),
      current: 1 / Math.sqrt(4 * source.re * loadRe * efficiencyAt(hertz)),
      sourceRe: source.re,
      sourceIm: source.im,
      lines: linesAt.map((lineAt) => lineAt(hertz)),
      isLossy: maximisesPower,
      reflectionWeight: 0,
    };
  });
}

/**
 * Samples that suit any ladder. They take every line and stub to be like the task's first line, at the feed's
 * impedance.
 */
export function samplesAt(task: SampledTask, frequencies: number[]): FrequencySample[] {
  const { problem, slots } = task;
  const line = slots.map(({ part }) => part).find(hasLine);
  return samplesWith(task, frequencies, line ? [lineSampler(problem, line, problem.z0)] : []);
}

/**
 * Samples for one ladder's parts, each in its own medium. On a board, loss and dispersion also depend on the impedance.
 */
export function samplesForParts(task: SampledTask, frequencies: number[], parts: Part[]): FrequencySample[] {
  const { problem } = task;
  const samplerFor = (part: Part): LineSampler =>
    lineSampler(problem, part, 'z0' in part && isBoard(mediumOfPart(part, problem)) ? round(part.z0, 3) : problem.z0);
  return samplesWith(task, frequencies, parts.some(hasLine) ? parts.map(samplerFor) : []);
}

/** With a weight above 0, adds a copy of each sample whose cost is the weighted |Γ|². */
export const withReflection = (samples: FrequencySample[], reflectionWeight: number): FrequencySample[] =>
  reflectionWeight > 0 ? [...samples, ...samples.map((sample) => ({ ...sample, reflectionWeight }))] : samples;

export const omegaOf = ({ hertz }: FrequencySample): number => TAU * hertz;
