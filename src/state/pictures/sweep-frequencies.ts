// The frequencies at which a scene is swept.
import { rangeOf } from '../../core/analysis/load.js';
import { clamp, evenly } from '../../core/math/lists.js';
import { totalLength } from '../../core/parts/parts.js';
import { round } from '../../core/text/format.js';
import type { Scene } from '../scene/scene.js';

/** The sweep extends this many times as far from the design frequency as the bands do. */
const BEYOND_BANDS = 2;
const POINTS_IN_A_BAND = 60;

/** Half the sweep's width, as a fraction of the design frequency. It is wide enough to show both edges of the band. */
export function automaticSpan(scene: Scene): number {
  const { bands, passband, ideal, pieces, goal, problem } = scene;
  const reach = Math.max(0, ...(bands?.flat() ?? []).map((edge) => Math.abs(edge / problem.frequency - 1)));
  if (reach > 0) return Math.min(10, round(Math.min(BEYOND_BANDS * reach, reach + 0.25), 2));
  if (rangeOf(problem.loadAt)[1] < Infinity) return Infinity;
  if (passband?.[1] === Infinity) return clamp(Math.ceil(2 * passband[0]), 3, 10);
  if (passband) return 1;
  // An exercise's sweep holds still from one attempt to the next.
  if (goal || pieces.length === 0) return 0.5;
  const fraction = scene.bandOf(ideal ?? pieces)?.fraction ?? 0;
  if (fraction > 0.5 || pieces.some(({ findsShortest }) => findsShortest)) return 1;
  const isNarrow = fraction > 0 && fraction <= 0.02;
  return isNarrow ? Math.max(1e-12, 10 ** Math.ceil(Math.log10(4 * fraction))) : 0.5;
}

/** The frequencies ascend, include the design frequency, and are closer together within a narrow dip. */
export function sweepFrequencies(scene: Scene): number[] {
  const { frequency, loadAt } = scene.problem;
  const span = scene.values.span ?? automaticSpan(scene);
  const [low, high] = [1 - span, 1 + span].map((ratio) => clamp(ratio * frequency, ...rangeOf(loadAt)));
  const ripples = (2 * totalLength(scene.design.parts) * (high - low)) / frequency;
  const grid = evenly(low, high, clamp(20 * Math.ceil(ripples), 300, 600));

  const networks = [scene.pieces, ...scene.comparedNetworks.flatMap(({ pieces }) => (pieces ? [pieces] : []))];
  const dips = networks.flatMap((pieces) => {
    const width = (scene.bandOf(pieces)?.fraction ?? Infinity) * frequency;
    const isNarrow = width < (high - low) / 20;
    return isNarrow ? evenly(-1, 1, 40).map((place) => frequency + 0.2 * width * Math.sinh(4.6 * place)) : [];
  });
  const inside = [
    ...grid,
    ...dips,
    ...(scene.bands ?? []).flatMap((edges) => evenly(...edges, POINTS_IN_A_BAND)),
  ].filter((hertz) => hertz >= low && hertz <= high && Math.abs(hertz - frequency) > 1e-15 * frequency);
  return [...new Set([...inside, frequency])].sort((one, other) => one - other);
}
