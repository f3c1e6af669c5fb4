// The Smith chart, put together from the pieces in smith/.
import { loadVswr } from '../analysis/mismatch.js';
import { abs, add, complex, impedanceOf, polar, reflectionOf, scale, TAU, ZERO } from '../math/complex.js';
import { circle, polyline, type Point } from '../math/geometry.js';
import { evenly } from '../math/lists.js';
import type { LabelledPart } from '../network/pieces.js';
import { clausesOf, inEnglish, say, type Phrase, type PhraseValue, type Translate } from '../phrase.js';
import type { Circle, Circuit, Guide } from '../problem/outcome.js';
import { plainLabel, round } from '../text/format.js';
import type { Complex } from '../types.js';
import { FORBIDDEN, LabelPlacer } from './label-placer.js';
import {
  ACCENT,
  fill,
  label,
  stroke,
  textWidth,
  withLocalNumbers,
  type Picture,
  type Shape,
  type Style,
} from './picture.js';
import { feedlineLeg, feedlineShapes, targetShapes, toleranceCircle } from './smith/ends.js';
import { ChartFrame, type ChartView } from './smith/frame.js';
import { gridOf, type Grid } from './smith/grid.js';
import { markShapes, qContour, type FrequencyMark } from './smith/overlays.js';
import { legMarks, legsOf, type Leg } from './smith/path.js';
import { rimScales } from './smith/scales.js';
import { impedanceText, LOAD_LABEL, textOf, vswrPhrase } from './wording.js';

export interface SmithContent {
  problem: Circuit;
  pieces: LabelledPart[];
  grid: Grid;
  guides?: Guide[];
  /** Γ at the input over the sweep. */
  swept?: Complex[];
  /** The portions of `swept` that lie in the bands to be matched. */
  inBands?: Complex[][];
  /** Γ for each Monte Carlo trial, in which the parts vary within their tolerance. */
  scatter?: Complex[];
  /** The ideal design, which is drawn faintly behind a tuned one. */
  ideal?: LabelledPart[];
  /** The labels of pieces whose arcs are left out for now. */
  unrevealed?: string[];
  view?: ChartView;
  hasScales?: boolean;
  /** Whether the chart is a worksheet, with a grid as fine as that of a paper chart. */
  isWorksheet?: boolean;
  qContours?: number[];
  marks?: FrequencyMark[];
  translate?: Translate;
}

/** Completes the chart with a highlighted part and a cursor. This is cheap, so it can follow the pointer. */
export type SmithChart = (highlight?: string, cursor?: Complex) => Picture;

const VSWR_STYLE: Style = { dash: [1.5, 3], opacity: 0.7 };
const SWEPT_STYLE: Style = { tone: ACCENT, width: 1, opacity: 0.55 };
const BAND_STYLE: Style = { tone: ACCENT, width: 3.2, opacity: 0.75 };
const IDEAL_STYLE: Style = { width: 4, opacity: 0.2 };
const LEGEND_SIZE = 10.5;
const LEGEND_MARGIN = 7;

/** Points around the unit circle, starting at the top. */
const directions = (count: number): Complex[] => evenly(0.25, 1.25, count).map((turn) => polar(1, TAU * turn));
const FINE_RING = directions(90);
const COARSE_RING = directions(12);

function descriptionOf({ problem, grid }: SmithContent, legs: Leg[]): Phrase {
  const stops = legs.map(({ label: name, end }) => {
    const { re, im } = impedanceOf(end, problem.z0);
    const impedance = impedanceText(complex(round(re, 4), Math.abs(im) < 1e-5 * re ? 0 : im), 3);
    return say('figure.leadsTo', '{part} leads to {impedance}', { part: plainLabel(name), impedance });
  });
  const values = { path: clausesOf([impedanceText(problem.load), ...stops]) };
  return {
    impedance: say('figure.impedanceChart', 'Smith chart, impedance grid. The load is {path}.', values),
    admittance: say('figure.admittanceChart', 'Smith chart, admittance grid. The load is {path}.', values),
    both: say('figure.doubleChart', 'Smith chart, impedance and admittance grids. The load is {path}.', values),
  }[grid];
}

type LegendPosition = [side: 'left' | 'right', y: number];

/** One entry of the legend. An entry with no style is for a shaded region. */
function legendEntry(
  text: string,
  [side, y]: LegendPosition,
  size: number,
  placer: LabelPlacer,
  style?: Style,
): Shape[] {
  const width = textWidth(text, LEGEND_SIZE);
  const left = side === 'right' ? size - width - 23 : 0;
  const covered = evenly(left, left + width + 18, 12).map((x): Point => [x, y]);
  placer.avoid(covered, FORBIDDEN, 5);
  const swatch = style ? stroke(`M${left} ${y}h14`, style) : fill(`M${left} ${y - 5}h14v10h-14`, { opacity: 0.2 });
  return [swatch, label(text, [left + 18, y], { anchor: 'start', size: LEGEND_SIZE })];
}

export function smithChart(content: SmithContent): SmithChart {
  const { problem, guides = [], swept = [], ideal, unrevealed = [], hasScales, translate = inEnglish } = content;
  const frame = new ChartFrame(content.view, hasScales);
  const { size } = frame;
  const outline = ({ centre, radius }: Circle): string => circle(frame.at(centre), radius * frame.radius);
  const around = ({ centre, radius }: Circle, toward: Complex[]): Point[] =>
    toward.map((direction) => frame.at(add(centre, scale(direction, radius))));

  const gamma = reflectionOf(problem.load, problem.z0);
  const start = frame.pointOf(gamma);
  const feedline = feedlineLeg(problem, frame);
  const legs = legsOf(problem, content.pieces, frame).filter((leg) => !unrevealed.includes(leg.label));
  const vswrCircle = { centre: ZERO, radius: Math.min(1, abs(gamma)) };
  const sweptPoints = swept.map((value) => frame.pointOf(value));
  const bandPoints = (content.inBands ?? [])
    .filter((trace) => trace.length > 0)
    .map((trace) => trace.map((value) => frame.pointOf(value)));
  const dots = (content.scatter ?? []).map((value) => circle(frame.pointOf(value), 1.1));
  const regions = guides.filter(({ shaded }) => shaded);
  const guideLines = guides.filter(({ shaded }) => !shaded);
  const guideStyle = (index: number): Style => ({ opacity: 0.6, dash: index ? [6, 3] : undefined });
  const grid = gridOf(content.grid, frame, content.isWorksheet);

  const placer = new LabelPlacer(size, size);
  placer.avoid(sweptPoints, 1);
  placer.avoid(bandPoints.flat(), 30, 2);
  for (const ring of [vswrCircle, { centre: ZERO, radius: 1 }, ...guideLines.flatMap(({ circles }) => circles)])
    placer.avoid(around(ring, FINE_RING), 4, 0);
  for (const { points } of legs) placer.avoid(points, 40, 2);
  placer.avoid(feedline?.points ?? [], 2);
  placer.avoid([start, ...(feedline?.points.slice(0, 1) ?? [])], 200, 6);

  const legend = (wording: PhraseValue, position: LegendPosition, style?: Style): Shape[] =>
    legendEntry(textOf(wording, translate), position, size, placer, style);
  const bottom = size - LEGEND_MARGIN;
  const idealPoints = ideal && legsOf(problem, ideal, frame).flatMap(({ points }) => points);
  const idealPosition: LegendPosition = hasScales
    ? ['left', LEGEND_MARGIN + 13 * regions.length]
    : ['right', LEGEND_MARGIN];
  const zeroAngle = content.grid === 'admittance' ? 0 : Math.PI;
  const vswr = vswrPhrase(loadVswr(problem.load, problem.z0));
  // A student draws the VSWR circle with a compass.
  const loadCircle = content.isWorksheet
    ? []
    : [
        stroke(outline(vswrCircle), VSWR_STYLE),
        ...legend(problem.source ? say('figure.onLine', '{vswr} on Z₀', { vswr }) : vswr, ['left', bottom], VSWR_STYLE),
      ];

  const behind = [
    ...regions.flatMap(({ circles, label: text }) => [
      fill(circles.map(outline).join(''), { opacity: 0.13 }),
      ...legend(text, ['left', LEGEND_MARGIN]),
    ]),
    ...guideLines.map(({ circles }, index) => stroke(circles.map(outline).join(''), guideStyle(index))),
    fill(outline(toleranceCircle(problem)), { tone: ACCENT, opacity: 0.12 }),
    ...loadCircle,
    stroke(polyline(sweptPoints), SWEPT_STYLE),
    ...(swept.length > 0 ? legend(say('figure.swept', 'swept Γ'), ['right', bottom], SWEPT_STYLE) : []),
    ...(bandPoints.length > 0
      ? [
          stroke(bandPoints.map(polyline).join(''), BAND_STYLE),
          ...legend(say('figure.inBand', 'in band'), ['right', bottom - 13], BAND_STYLE),
        ]
      : []),
    ...(dots.length > 0 ? [stroke(dots.join(''), { tone: ACCENT, width: 0.9, opacity: 0.5 })] : []),
    ...(idealPoints
      ? [
          stroke(polyline(idealPoints), IDEAL_STYLE),
          ...legend(say('figure.ideal', 'ideal'), idealPosition, IDEAL_STYLE),
        ]
      : []),
    ...(hasScales ? rimScales(frame, zeroAngle, legs, problem.z0, placer, translate) : []),
  ];
  const front = [
    ...legs.map(({ path, points, tone }) =>
      stroke(path, { tone, width: points.length > 400 && !frame.isZoomed ? 1 : 2.4 }),
    ),
    ...targetShapes(problem, frame, placer, translate),
    ...(feedline ? feedlineShapes(feedline, placer, translate) : placer.beside(translate(LOAD_LABEL), [start], {}, 11)),
    ...legMarks(legs, placer, translate),
    fill(circle(start, feedline ? 3 : 5)),
    ...markShapes(content.marks ?? [], frame, placer),
    ...(content.qContours ?? []).flatMap((q) => qContour(q, frame, placer, translate)),
    ...guideLines.flatMap(({ circles, label: text }) =>
      placer.beside(textOf(text, translate), around(circles[0], COARSE_RING), { size: LEGEND_SIZE, opacity: 0.85 }, 2),
    ),
  ];
  // The grid's numbers are placed last, in the room that is left. They come early in the list of shapes, so that a
  // change of parts does not move them in it and cause them to be repainted.
  const numbers = grid.numbers(placer);

  const description = translate(descriptionOf(content, legs));
  return (highlight, cursor) => {
    const highlighted = legs.find((leg) => leg.label === highlight);
    // The glow and the ring are always listed, even if empty, so that the other shapes keep their indexes.
    const glow = stroke(highlighted?.path ?? '', { tone: highlighted?.tone, width: 11, opacity: 0.3 });
    const ring = stroke(cursor ? circle(frame.pointOf(cursor), 4.5) : '', { tone: ACCENT, width: 2.2 });
    return withLocalNumbers(translate, {
      width: size,
      height: size,
      description,
      shapes: [...grid.lines, ...numbers, ...behind, glow, ...front, ring],
    });
  };
}
