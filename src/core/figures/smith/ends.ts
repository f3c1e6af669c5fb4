// What lies beyond a network's two ends on the Smith chart: the source's conjugate, and a feedline.
import { trace } from '../../analysis/trace.js';
import { abs, conjugate, reflectionOf, scale, ZERO } from '../../math/complex.js';
import { circle, polyline, type Point } from '../../math/geometry.js';
import { designWith } from '../../network/design.js';
import { say, type Translate } from '../../phrase.js';
import type { Circle, Circuit } from '../../problem/outcome.js';
import type { Complex } from '../../types.js';
import type { LabelPlacer } from '../label-placer.js';
import { ACCENT, fill, stroke, type Shape } from '../picture.js';
import { samplesOf } from '../samples.js';
import { LOAD_LABEL } from '../wording.js';
import type { ChartFrame } from './frame.js';

/** The longest feedline whose path is drawn, in wavelengths. More turns would only blacken the chart. */
const MAX_DRAWN_LENGTH = 10;

const targetOf = ({ source, z0 }: Circuit): Complex => (source ? reflectionOf(conjugate(source), z0) : ZERO);

/**
 * The region in which the mismatch is within `maxGamma`. It is always a circle, but it is centred on the target only if
 * the target is at the chart's centre.
 */
export function toleranceCircle(problem: Circuit): Circle {
  const { maxGamma = 0 } = problem;
  const target = targetOf(problem);
  const divisor = 1 - (maxGamma * abs(target)) ** 2;
  return {
    centre: scale(target, (1 - maxGamma ** 2) / divisor),
    radius: (maxGamma * (1 - abs(target) ** 2)) / divisor,
  };
}

export function targetShapes(problem: Circuit, frame: ChartFrame, placer: LabelPlacer, translate: Translate): Shape[] {
  if (!problem.source) return [];
  const point = frame.pointOf(targetOf(problem));
  const [x, y] = point;
  placer.avoid([point], 200, 7);
  return [
    stroke(`M${x} ${y - 7.5}l7.5 7.5l-7.5 7.5l-7.5-7.5z`, { tone: ACCENT, width: 1.6 }),
    ...placer.beside(translate('Zs*'), [point], { tone: ACCENT, size: 13 }, 11),
  ];
}

interface FeedlineLeg {
  /** The path from the load as it was given to the load that the network sees. */
  points: Point[];
  isDrawn: boolean;
  /** Whether the length is negative: the load was measured through the line, which is then removed. */
  isDeembedded: boolean;
}

export function feedlineLeg(problem: Circuit, frame: ChartFrame): FeedlineLeg | undefined {
  const { feedline, z0 } = problem;
  if (!feedline) return undefined;
  const { part, load } = feedline;
  const length = Math.abs(part.length);
  const isDrawn = length <= MAX_DRAWN_LENGTH;
  const gammas = isDrawn
    ? samplesOf({ ...part, length }, trace(designWith(problem, [part]), load).passages[0], z0).map(({ gamma }) => gamma)
    : [load, problem.load].map((end) => reflectionOf(end, z0));
  return { points: gammas.map((gamma) => frame.pointOf(gamma)), isDrawn, isDeembedded: part.length < 0 };
}

export function feedlineShapes(
  { points, isDrawn, isDeembedded }: FeedlineLeg,
  placer: LabelPlacer,
  translate: Translate,
): Shape[] {
  const names = isDeembedded
    ? [say('figure.measured', 'measured'), LOAD_LABEL]
    : [LOAD_LABEL, say('figure.throughFeedline', 'after feedline')];
  return [
    stroke(isDrawn ? polyline(points) : '', { dash: [4, 3], width: 1.1, opacity: 0.6 }),
    fill(circle(points[0], 5)),
    ...placer.beside(translate(names[0]), [points[0]], {}, 11),
    ...placer.beside(translate(names[1]), points.slice(-1), { size: 11 }),
  ];
}
