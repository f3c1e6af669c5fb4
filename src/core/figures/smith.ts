import { vswrOf } from '../analysis/mismatch.js';
import { trace } from '../analysis/trace.js';
import { abs, add, complex, impedanceOf, polar, reflectionOf, TAU } from '../complex.js';
import { evenly } from '../lists.js';
import { designOf, type Circle, type Guide, type Piece, type Problem } from '../outcome.js';
import { hasEffect } from '../parts.js';
import { formatImpedance, formatVswr, plainLabel, round } from '../text/format.js';
import type { Complex } from '../types.js';
import { LabelPlacer } from './label-placer.js';
import {
  ACCENT,
  arrowhead,
  circle,
  fill,
  label,
  polyline,
  stroke,
  textWidth,
  toneOf,
  type Picture,
  type Point,
  type Shape,
  type Style,
} from './picture.js';
import { samplesOf } from './samples.js';
import { gridLabels, gridLines, pointOf, RADIUS, SMITH_SIZE, type Grid } from './smith-grid.js';

export interface SmithContent {
  problem: Pick<Problem, 'load' | 'z0' | 'frequency'> & Partial<Pick<Problem, 'maxGamma'>>;
  pieces: Piece[];
  grid: Grid;
  guides?: Guide[];
  /** Γ at the input over the sweep. */
  swept?: Complex[];
  /** The ideal design, behind a tuned one. */
  ghost?: Piece[];
}

/** The chart, with what changes while the reader only points left to be added cheaply. */
export type SmithChart = (highlight?: string, cursor?: Complex) => Picture;

interface Leg {
  label: string;
  tone: number;
  points: Point[];
  end: Complex;
}

const ORIGIN = complex(0);
const VSWR_STYLE: Style = { dash: [1.5, 3], opacity: 0.7 };
const SWEPT_STYLE: Style = { tone: ACCENT, width: 1, opacity: 0.55 };
/** With more parts than this, only the first and last are labelled. */
const MOST_LABELS = 6;

function legsOf({ problem }: SmithContent, pieces: Piece[]): Leg[] {
  const shown = pieces.filter(({ part }) => hasEffect(part));
  return trace(designOf(problem, pieces), problem.load).passages.map((passage, index) => {
    const piece = shown[index];
    const samples = samplesOf(piece.part, passage, problem.z0);
    return {
      label: piece.label,
      tone: toneOf(pieces.indexOf(piece)),
      points: samples.map(({ gamma }) => pointOf(gamma)),
      end: samples[samples.length - 1].gamma,
    };
  });
}

/** How long a leg is drawn, and the point at any share of that. */
function measure(points: Point[]): [number, (share: number) => Point] {
  let total = 0;
  const reached = points.map(
    ([x, y], index) => (total += index && Math.hypot(x - points[index - 1][0], y - points[index - 1][1])),
  );
  const at = (share: number): Point => {
    const index = Math.max(
      1,
      reached.findIndex((length) => length >= share * total),
    );
    const back = (reached[index] - share * total) / (reached[index] - reached[index - 1] || 1);
    const [[x0, y0], [x1, y1]] = points.slice(index - 1);
    return [x1 + back * (x0 - x1), y1 + back * (y0 - y1)];
  };
  return [total, at];
}

const outline = ({ centre, radius }: Circle): string => circle(pointOf(centre), radius * RADIUS);
const around = ({ centre, radius }: Circle, count: number): Point[] =>
  evenly(0.25, 1.25, count).map((turn) => pointOf(add(centre, polar(radius, TAU * turn))));

/** A line of the key, in a bottom or top corner. */
function key(placer: LabelPlacer, text: string, isRight: boolean, y: number, sample: (x: number) => Shape): Shape[] {
  const size = 10.5;
  const width = textWidth(text, size);
  const left = isRight ? SMITH_SIZE - width - 20 : 0;
  placer.avoid(
    evenly(left, left + width + 18, 12).map((x) => [x, y]),
    1e4,
    5,
  );
  return [sample(left), label(text, [left + 18, y], { anchor: 'start', size })];
}

export function smithChart(content: SmithContent): SmithChart {
  const { problem, pieces, grid, guides = [], swept = [], ghost } = content;
  const gamma = reflectionOf(problem.load, problem.z0);
  const start = pointOf(gamma);
  const legs = legsOf(content, pieces);
  const vswrCircle = { centre: ORIGIN, radius: Math.min(1, abs(gamma)) };
  const sweptPoints = swept.map((value) => pointOf(value));
  const lines = guides.filter(({ shaded }) => !shaded);
  const guideStyle = (index: number): Style => ({ opacity: 0.6, dash: index ? [6, 3] : undefined });

  const placer = new LabelPlacer(SMITH_SIZE, SMITH_SIZE);
  placer.avoid(sweptPoints, 1);
  for (const ring of [vswrCircle, { centre: ORIGIN, radius: 1 }, ...lines.flatMap(({ circles }) => circles)])
    placer.avoid(around(ring, 90), 4, 0);
  for (const { points } of legs) placer.avoid(points, 40, 2);
  placer.avoid([start], 200, 6);

  const bottom = SMITH_SIZE - 7;
  const behind = [
    ...gridLines(grid),
    ...guides
      .filter(({ shaded }) => shaded)
      .flatMap(({ circles, label: text }) => [
        fill(circles.map(outline).join(''), { opacity: 0.13 }),
        ...key(placer, text, false, 7, (x) => fill(`M${x} 2h14v10h-14`, { opacity: 0.2 })),
      ]),
    ...lines.map(({ circles }, index) => stroke(circles.map(outline).join(''), guideStyle(index))),
    fill(outline({ centre: ORIGIN, radius: problem.maxGamma ?? 0 }), { tone: ACCENT, opacity: 0.12 }),
    stroke(outline(vswrCircle), VSWR_STYLE),
    ...key(placer, `VSWR ${formatVswr(vswrOf(abs(gamma)))}`, false, bottom, (x) =>
      stroke(`M${x} ${bottom}h14`, VSWR_STYLE),
    ),
    stroke(polyline(sweptPoints), SWEPT_STYLE),
    ...(swept.length > 0 ? key(placer, 'swept Γ', true, bottom, (x) => stroke(`M${x} ${bottom}h14`, SWEPT_STYLE)) : []),
    ...(ghost
      ? [
          stroke(polyline(legsOf(content, ghost).flatMap(({ points }) => points)), { width: 4, opacity: 0.2 }),
          ...key(placer, 'ideal', true, 7, (x) => stroke(`M${x} 7h14`, { width: 4, opacity: 0.2 })),
        ]
      : []),
  ];

  const front = [
    ...legs.map(({ points, tone }) => stroke(polyline(points), { tone, width: points.length > 400 ? 1 : 2.4 })),
    ...placer.beside('load', [start], {}, 11),
    ...legs.flatMap(({ points, tone, label: text }, index) => {
      const [length, at] = measure(points);
      const isNamed = legs.length <= MOST_LABELS || index % (legs.length - 1) === 0;
      const tip = length > 400 ? 60 / length : 0.5 + 4 / length;
      return [
        ...(length > 16 ? [fill(arrowhead(at(tip), at(tip - 8 / length), 10), { tone })] : []),
        fill(circle(at(1), legs.length > MOST_LABELS ? 1.5 : 2.6)),
        ...(isNamed ? placer.beside(plainLabel(text), [0.5, 0.35, 0.65, 0.2, 0.8].map(at), { tone, size: 14 }) : []),
      ];
    }),
    fill(circle(start, 5)),
    ...lines.flatMap(({ circles, label: text }) =>
      placer.beside(text, around(circles[0], 12), { size: 10.5, opacity: 0.85 }, 2),
    ),
    ...gridLabels(grid, placer),
  ];

  const stops = legs.map(({ label: text, end }) => {
    const { re, im } = impedanceOf(end, problem.z0);
    return `${plainLabel(text)} leads to ${formatImpedance(complex(round(re, 4), Math.abs(im) < 1e-5 * re ? 0 : im), 3)}`;
  });
  const description = `Smith chart, ${grid} grid. The load is ${[formatImpedance(problem.load), ...stops].join('; ')}.`;
  return (highlight, cursor) => ({
    width: SMITH_SIZE,
    height: SMITH_SIZE,
    description,
    shapes: [
      ...behind,
      // Always one shape each, so that the others keep their places in the list.
      stroke(polyline(legs.find((leg) => leg.label === highlight)?.points ?? []), {
        tone: legs.find((leg) => leg.label === highlight)?.tone,
        width: 11,
        opacity: 0.3,
      }),
      ...front,
      stroke(cursor ? circle(pointOf(cursor), 4.5) : '', { tone: ACCENT, width: 2.2 }),
    ],
  });
}
