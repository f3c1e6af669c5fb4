// The path from the load to the source on the Smith chart, a leg for each part.
import { trace } from '../../analysis/trace.js';
import { arrowhead, circle, polyline, type Point } from '../../math/geometry.js';
import { designWith, losesPower } from '../../network/design.js';
import { presentIn, type LabelledPart } from '../../network/pieces.js';
import { isSection, isTapered } from '../../parts/parts.js';
import type { Translate } from '../../phrase.js';
import type { Circuit } from '../../problem/outcome.js';
import { plainLabel } from '../../text/format.js';
import type { Complex, Part } from '../../types.js';
import type { LabelPlacer } from '../label-placer.js';
import { fill, toneOf, type Shape } from '../picture.js';
import { samplesOf } from '../samples.js';
import type { ChartFrame } from './frame.js';

/** The portion of the path that one part contributes. */
export interface Leg {
  label: string;
  part: Part;
  tone: number;
  points: Point[];
  path: string;
  start: Complex;
  end: Complex;
}

/** The radius of the chart at its default size and zoom, in pixels. */
const DEFAULT_RADIUS = 134;
/** With more parts than this, only the first and last are labelled. */
const MAX_LABELS = 6;
/** The possible places of a leg's label, as fractions of its length, with the best first. */
const LABEL_FRACTIONS = [0.5, 0.35, 0.65, 0.2, 0.8];

/** A lossless uniform line goes round the same circle in every half wave, so one whole turn shows them all. */
const withOneTurn = (part: Part): Part =>
  isSection(part) && !isTapered(part) && part.length > 1 ? { ...part, length: 0.5 + (part.length % 0.5) } : part;

export function legsOf(problem: Circuit, pieces: LabelledPart[], frame: ChartFrame): Leg[] {
  const { load, z0 } = problem;
  const shown = presentIn(pieces);
  const parts = shown.map(({ part }) => (losesPower(part, problem) ? part : withOneTurn(part)));
  const { passages } = trace(designWith(problem, parts), load);
  return shown.map((piece, index) => {
    const samples = samplesOf(parts[index], passages[index], z0, 1, frame.radius / DEFAULT_RADIUS);
    const points = samples.map(({ gamma }) => frame.pointOf(gamma));
    const [start, end] = [samples[0].gamma, samples[samples.length - 1].gamma];
    const { label, part } = piece;
    return { label, part, tone: toneOf(pieces.indexOf(piece)), points, path: polyline(points), start, end };
  });
}

/** The length of a polyline in pixels, and the point at any fraction of that length. */
function measurePolyline(points: Point[]): { length: number; at: (fraction: number) => Point } {
  const distances = [0];
  for (let index = 1; index < points.length; index++) {
    const [x0, y0] = points[index - 1];
    const [x1, y1] = points[index];
    distances.push(distances[index - 1] + Math.hypot(x1 - x0, y1 - y0));
  }
  const length = distances[distances.length - 1];
  const at = (fraction: number): Point => {
    const firstBeyond = distances.findIndex((distance) => distance >= fraction * length);
    const index = Math.max(1, firstBeyond);
    const back = (distances[index] - fraction * length) / (distances[index] - distances[index - 1] || 1);
    const [x0, y0] = points[index - 1];
    const [x1, y1] = points[index];
    return [x1 + back * (x0 - x1), y1 + back * (y0 - y1)];
  };
  return { length, at };
}

/** Each leg's arrow, the dot at its end, and its label. */
export function legMarks(legs: Leg[], placer: LabelPlacer, translate: Translate): Shape[] {
  const areMany = legs.length > MAX_LABELS;
  return legs.flatMap(({ points, tone, label }, index) => {
    const { length, at } = measurePolyline(points);
    const isNamed = !areMany || index === 0 || index === legs.length - 1;
    const tip = length > 400 ? 60 / length : 0.5 + 4 / length;
    return [
      ...(length > 16 ? [fill(arrowhead(at(tip), at(tip - 8 / length), 10), { tone })] : []),
      fill(circle(at(1), areMany ? 1.5 : 2.6)),
      ...(isNamed ? placer.beside(translate(plainLabel(label)), LABEL_FRACTIONS.map(at), { tone, size: 14 }) : []),
    ];
  });
}
