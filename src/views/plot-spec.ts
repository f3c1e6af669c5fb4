// What the plot of a scene's sweep is to draw.
import { returnLossOf, vswrOf } from '../core/analysis/mismatch.js';
import { clamp } from '../core/math/lists.js';
import { say } from '../core/phrase.js';
import { prefixFor } from '../core/text/format.js';
import type { PlotKind } from '../state/figure-fields.js';
import type { Scene } from '../state/scene.js';
import { BUILD_STYLE, sweepOf } from '../state/sweep-curves.js';
import type { PlotSpec } from './plot.js';
import type { Palette } from './theme.js';
import type { Words } from './words.js';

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

/** In hertz: the band that an exercise is judged over, or else the one that the network has. */
export function shadedBand(scene: Scene): [number, number] | undefined {
  const { goal, pieces, passband } = scene;
  if (goal) return goal.low < goal.high ? [goal.low, goal.hasHighEdge ? goal.high : Infinity] : undefined;
  const band = pieces.length > 0 ? scene.bandOf() : undefined;
  if (!band) return undefined;
  return [band.low, !band.hasHighEdge && passband?.[1] === Infinity ? Infinity : band.high];
}

export function plotSpecOf(scene: Scene, palette: Palette, words: Words): PlotSpec {
  const { frequencies, curves, builds, ends } = sweepOf(scene);
  const [low, high] = ends;
  const [prefix, unit] = prefixFor(high);
  const measure = MEASURES[scene.values.plot];
  const yRange = yRangeOf(scene);
  // A perfect match is an infinite return loss, and total reflection an infinite VSWR. Either would blank the curve.
  const finite = (gamma: number): number => clamp(measure(gamma) || 0, -yRange[1], 3 * yRange[1]);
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
    threshold: scene.values.plot === 'efficiency' ? undefined : measure(scene.tolerance),
    centre: scene.problem.frequency / unit,
    bands: (scene.bands ?? [shadedBand(scene) ?? []])
      .map((edges) => edges.map((hertz) => Math.min(hertz, high) / unit))
      .filter((edges) => edges.length > 0),
    palette,
  };
}
