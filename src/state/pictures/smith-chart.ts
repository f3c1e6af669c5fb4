// A scene's Smith chart, the same on screen and in a file.
import { response } from '../../core/analysis/sweep.js';
import { smithChart, type SmithChart, type SmithContent } from '../../core/figures/smith.js';
import { WHOLE_CHART } from '../../core/figures/smith/frame.js';
import type { FrequencyMark } from '../../core/figures/smith/overlays.js';
import { abs, reflectionOf, subtract } from '../../core/math/complex.js';
import { clamp, times } from '../../core/math/lists.js';
import { onChart } from '../../core/network/design.js';
import type { Translate } from '../../core/phrase.js';
import { formatHertz } from '../../core/text/format.js';
import type { Complex } from '../../core/types.js';
import type { Scene } from '../scene/scene.js';
import { sweepOf } from './sweep-curves.js';

/** About this many round frequencies are marked across the sweep. */
const MARKS = 6;
const MAX_DOTS = 200;
const LONGEST_CHORD = 0.15;

function frequencyMarks(scene: Scene): FrequencyMark[] {
  const [low, high] = sweepOf(scene).ends;
  if (!(high > low)) return [];
  const decade = 10 ** Math.floor(Math.log10((high - low) / MARKS));
  const step = decade * ([1, 2, 2.5, 5].find((size) => (high - low) / (size * decade) <= MARKS) ?? 10);
  const first = Math.ceil(low / step - 1e-9);
  const gammaAt = response(onChart(scene.design), scene.problem.loadAt);
  return times(Math.floor(high / step + 1e-9) - first + 1, (index) => {
    const hertz = clamp((first + index) * step, low, high);
    return { gamma: gammaAt(hertz), text: formatHertz(hertz, 12) };
  });
}

/** A very long line turns Γ too fast for the sweep's points, which would then be joined by chords across the chart. */
function isSmooth(points: Complex[]): boolean {
  const jumps = points.filter((gamma, index) => index > 0 && abs(subtract(gamma, points[index - 1])) > LONGEST_CHORD);
  return jumps.length < points.length / 4;
}

/** The parts of the swept trace that lie in the bands. */
function tracesInBands(scene: Scene, swept: Complex[]): Complex[][] {
  const { frequencies } = sweepOf(scene);
  return (scene.bands ?? []).map(([low, high]) =>
    swept.filter((_, index) => frequencies[index] >= low && frequencies[index] <= high),
  );
}

/** Where builds with inexact parts end up: at the design frequency, or at each edge of the bands. */
function scatterOf(scene: Scene): Complex[] {
  const { loadAt, frequency } = scene.problem;
  const points = scene.judgedBands?.flat() ?? [frequency];
  return scene.sampleBuilds
    .slice(0, MAX_DOTS / points.length)
    .flatMap((build) => points.map(response(onChart(build), loadAt)));
}

export function smithChartOf(scene: Scene, translate: Translate, options: Partial<SmithContent> = {}): SmithChart {
  const { unrevealed, values } = scene;
  // The swept trace is that of the whole network, so it waits until every step is revealed.
  const swept = unrevealed.length > 0 || !isSmooth(sweepOf(scene).swept) ? [] : sweepOf(scene).swept;
  return smithChart({
    problem: { ...scene.problem, maxGamma: scene.tolerance },
    pieces: scene.pieces,
    grid: scene.grid,
    guides: scene.guides,
    swept,
    inBands: tracesInBands(scene, swept),
    scatter: unrevealed.length > 0 ? [] : scatterOf(scene),
    ideal: scene.ideal,
    unrevealed,
    hasScales: values.scales,
    qContours: [...new Set([scene.q ?? [], values.qContours ?? []].flat())],
    marks: values.frequencyMarks && swept.length > 0 ? frequencyMarks(scene) : [],
    translate,
    ...options,
  });
}

/** The point to ring: the response at `cursor`, in hertz, or else the scene's own marked point. */
export function ringedPointOf(
  { design, problem, marked, unrevealed, isExercise }: Scene,
  cursor?: number,
): Complex | undefined {
  if (cursor !== undefined && unrevealed.length === 0) return response(onChart(design), problem.loadAt)(cursor);
  return marked && (isExercise || unrevealed.length === 0) ? reflectionOf(marked, problem.z0) : undefined;
}

/** The width of a worksheet's chart, which fills the paper. */
const WORKSHEET_SIZE = 660;

/** The options that make the chart one for a student to draw on. */
export const WORKSHEET_CHART = {
  view: { ...WHOLE_CHART, size: WORKSHEET_SIZE },
  hasScales: true,
  isWorksheet: true,
} satisfies Partial<SmithContent>;
