// What the plot of a scene's sweep is to draw.
import { returnLossOf, vswrOf } from '../../core/analysis/mismatch.js';
import type { Style } from '../../core/figures/picture.js';
import { clamp } from '../../core/math/lists.js';
import { say } from '../../core/phrase.js';
import { formatNumber, prefixFor } from '../../core/text/format.js';
import type { PlotKind } from '../fields/figure-fields.js';
import type { Scene } from '../scene/scene.js';
import type { Words } from '../words.js';
import type { KeyEntry } from './picture-context.js';
import { BUILD_STYLE, sweepOf } from './sweep-curves.js';
import { describeSweep } from './sweep-text.js';

export interface PlotSpec {
  x: number[];
  /** The series are drawn in this order. Every value must be finite. */
  series: { values: number[]; style: Style }[];
  /** Both ranges must be finite and not empty, or uPlot hangs. */
  xRange: [number, number];
  yRange: [number, number];
  isInverted: boolean;
  xLabel: string;
  decimalMark: string;
  threshold?: number;
  /** The x value of the design frequency. */
  centre: number;
  /** The two edges of each band to shade. */
  bands: number[][];
  key: KeyEntry[];
  /** The text equivalent. */
  description: string;
}

const MEASURES: Record<PlotKind, (value: number) => number> = {
  efficiency: (share) => 100 * share,
  gamma: (gamma) => gamma,
  vswr: vswrOf,
  'return-loss': returnLossOf,
};

function yRangeOf(scene: Scene): [number, number] {
  const { tolerance, problem, values } = scene;
  if (values.plot === 'efficiency') return [0, 100];
  const bare = problem.source ? vswrOf(problem.mismatch) : problem.vswr;
  if (values.plot === 'vswr')
    return [1, Math.max(Math.ceil(1.1 * vswrOf(tolerance)), Math.min(10, Math.ceil(bare + 0.3)))];
  if (values.plot === 'return-loss') return [0, Math.max(40, 10 * Math.ceil(returnLossOf(tolerance) / 10 + 1))];
  const ceiling = scene.comparesRipple ? 4 * tolerance : 1;
  const highest = clamp(
    Math.max(...sweepOf(scene).curves.map((curve) => Math.max(...curve.values))),
    tolerance,
    ceiling,
  );
  return [0, highest < 0.97 ? Math.ceil(10.3 * highest) / 10 : 1];
}

/** The band to shade, in hertz: the one that an exercise is judged over, or else the network's own. */
export function shadedBand(scene: Scene): [number, number] | undefined {
  const { goal, pieces, passband } = scene;
  if (goal) return goal.low < goal.high ? [goal.low, goal.hasHighEdge ? goal.high : Infinity] : undefined;
  const band = pieces.length > 0 ? scene.bandOf() : undefined;
  if (!band) return undefined;
  return [band.low, !band.hasHighEdge && passband?.[1] === Infinity ? Infinity : band.high];
}

function keyOf(scene: Scene, words: Words, threshold?: number): KeyEntry[] {
  const { curves, builds } = sweepOf(scene);
  const limit = threshold && formatNumber(threshold, 3) + (scene.values.plot === 'return-loss' ? ' dB' : '');
  return [
    ...curves,
    ...(builds.length > 0 ? [{ name: say('curve.builds', 'builds'), style: { ...BUILD_STYLE, opacity: 0.6 } }] : []),
    ...(limit ? [{ name: say('sweep.limit', 'limit {limit}', { limit }), style: { opacity: 0.6 } }] : []),
  ].map(({ name, style }) => ({ name: words(name), style }));
}

export function plotSpecOf(scene: Scene, words: Words): PlotSpec {
  const { frequencies, curves, builds, ends } = sweepOf(scene);
  const [low, high] = ends;
  const [prefix, unit] = prefixFor(high);
  const measure = MEASURES[scene.values.plot];
  const yRange = yRangeOf(scene);
  // A perfect match is an infinite return loss, and total reflection an infinite VSWR. Either would blank the curve.
  const finite = (gamma: number): number => clamp(measure(gamma) || 0, -yRange[1], 3 * yRange[1]);
  const threshold = scene.values.plot === 'efficiency' ? undefined : measure(scene.tolerance);
  const pad = high > low ? 0 : high / 100;
  return {
    x: frequencies.map((hertz) => hertz / unit),
    series: [...curves, ...builds.map((values) => ({ style: BUILD_STYLE, values }))]
      .map(({ style, values }) => ({ style, values: values.map(finite) }))
      .reverse(),
    xRange: [(low - pad) / unit, (high + pad) / unit],
    yRange,
    isInverted: scene.values.plot === 'return-loss',
    decimalMark: words.spelling.decimalMark,
    xLabel: words(say('sweep.axis', 'Frequency ({unit})', { unit: `${prefix}Hz` })),
    threshold,
    centre: scene.problem.frequency / unit,
    bands: (scene.bands ?? [shadedBand(scene) ?? []])
      .map((edges) => edges.map((hertz) => Math.min(hertz, high) / unit))
      .filter((edges) => edges.length > 0),
    key: keyOf(scene, words, threshold),
    description: words(describeSweep(scene)),
  };
}
