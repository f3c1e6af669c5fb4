import { vswrOf } from '../analysis/mismatch.js';
import { abs, add, complex, impedanceOf, polar, reflectionOf, scale, TAU, ZERO } from '../complex.js';
import { evenly } from '../lists.js';
import type { LabelledPart } from '../network/pieces.js';
import type { Circle, Guide, Problem } from '../outcome.js';
import { clausesOf, inEnglish, say, type Phrase, type PhraseValue, type Translate } from '../phrase.js';
import { plainLabel, round } from '../text/format.js';
import type { Complex } from '../types.js';
import { FORBIDDEN, LabelPlacer } from './label-placer.js';
import { ACCENT, circle, fill, label, polyline, stroke, textWidth } from './picture.js';
import type { Picture, Point, Shape, Style } from './picture.js';
import { gridLabels, gridLines, pointOf, RADIUS, SMITH_SIZE, type Grid } from './smith-grid.js';
import { legMarks, legsOf, type Leg } from './smith-path.js';
import { impedanceText, LOAD, textOf, vswrText } from './wording.js';

export interface SmithContent {
  problem: Pick<Problem, 'load' | 'z0' | 'frequency'> & Partial<Pick<Problem, 'maxGamma'>>;
  pieces: LabelledPart[];
  grid: Grid;
  guides?: Guide[];
  /** Γ at the input over the sweep. */
  swept?: Complex[];
  /** The ideal design, behind a tuned one. */
  ghost?: LabelledPart[];
  translate?: Translate;
}

/** The chart, with what changes while the reader only points left to be added cheaply. */
export type SmithChart = (highlight?: string, cursor?: Complex) => Picture;

const VSWR_STYLE: Style = { dash: [1.5, 3], opacity: 0.7 };
const SWEPT_STYLE: Style = { tone: ACCENT, width: 1, opacity: 0.55 };
const GHOST_STYLE: Style = { width: 4, opacity: 0.2 };
const KEY_SIZE = 10.5;
const KEY_TOP = 7;
const KEY_BOTTOM = SMITH_SIZE - 7;

/** Points round the unit circle, from its top. */
const directions = (count: number): Complex[] => evenly(0.25, 1.25, count).map((turn) => polar(1, TAU * turn));
const FINE = directions(90);
const COARSE = directions(12);

const outline = ({ centre, radius }: Circle): string => circle(pointOf(centre), radius * RADIUS);
const around = ({ centre, radius }: Circle, toward: Complex[]): Point[] =>
  toward.map((direction) => pointOf(add(centre, scale(direction, radius))));

function descriptionOf({ problem, grid }: SmithContent, legs: Leg[]): Phrase {
  const stops = legs.map(({ label: name, end }) => {
    const { re, im } = impedanceOf(end, problem.z0);
    const impedance = impedanceText(complex(round(re, 4), Math.abs(im) < 1e-5 * re ? 0 : im), 3);
    return say('figure.leadsTo', '{part} leads to {impedance}', { part: plainLabel(name), impedance });
  });
  const values = { path: clausesOf([impedanceText(problem.load), ...stops]) };
  return grid === 'impedance'
    ? say('figure.impedanceChart', 'Smith chart, impedance grid. The load is {path}.', values)
    : say('figure.admittanceChart', 'Smith chart, admittance grid. The load is {path}.', values);
}

export function smithChart(content: SmithContent): SmithChart {
  const { problem, pieces, grid, guides = [], swept = [], ghost, translate = inEnglish } = content;
  const gamma = reflectionOf(problem.load, problem.z0);
  const start = pointOf(gamma);
  const legs = legsOf(problem, pieces);
  const vswrCircle = { centre: ZERO, radius: Math.min(1, abs(gamma)) };
  const sweptPoints = swept.map((value) => pointOf(value));
  const regions = guides.filter(({ shaded }) => shaded);
  const lines = guides.filter(({ shaded }) => !shaded);
  const guideStyle = (index: number): Style => ({ opacity: 0.6, dash: index ? [6, 3] : undefined });

  const placer = new LabelPlacer(SMITH_SIZE, SMITH_SIZE);
  placer.avoid(sweptPoints, 1);
  for (const ring of [vswrCircle, { centre: ZERO, radius: 1 }, ...lines.flatMap(({ circles }) => circles)])
    placer.avoid(around(ring, FINE), 4, 0);
  for (const { points } of legs) placer.avoid(points, 40, 2);
  placer.avoid([start], 200, 6);

  /** An entry of the key, in a corner. Without a style, it is for a shaded region. */
  const key = (wording: PhraseValue, side: 'left' | 'right', y: number, style?: Style): Shape[] => {
    const text = textOf(wording, translate);
    const width = textWidth(text, KEY_SIZE);
    const left = side === 'right' ? SMITH_SIZE - width - 20 : 0;
    const covered = evenly(left, left + width + 18, 12).map((x): Point => [x, y]);
    placer.avoid(covered, FORBIDDEN, 5);
    const sample = style ? stroke(`M${left} ${y}h14`, style) : fill(`M${left} ${y - 5}h14v10h-14`, { opacity: 0.2 });
    return [sample, label(text, [left + 18, y], { anchor: 'start', size: KEY_SIZE })];
  };
  const ghostPoints = ghost && legsOf(problem, ghost).flatMap(({ points }) => points);

  const behind = [
    ...gridLines(grid),
    ...regions.flatMap(({ circles, label: text }) => [
      fill(circles.map(outline).join(''), { opacity: 0.13 }),
      ...key(text, 'left', KEY_TOP),
    ]),
    ...lines.map(({ circles }, index) => stroke(circles.map(outline).join(''), guideStyle(index))),
    fill(outline({ centre: ZERO, radius: problem.maxGamma ?? 0 }), { tone: ACCENT, opacity: 0.12 }),
    stroke(outline(vswrCircle), VSWR_STYLE),
    ...key(vswrText(vswrOf(abs(gamma))), 'left', KEY_BOTTOM, VSWR_STYLE),
    stroke(polyline(sweptPoints), SWEPT_STYLE),
    ...(swept.length > 0 ? key(say('figure.swept', 'swept Γ'), 'right', KEY_BOTTOM, SWEPT_STYLE) : []),
    ...(ghostPoints ? [stroke(polyline(ghostPoints), GHOST_STYLE)] : []),
    ...(ghostPoints ? key(say('figure.ideal', 'ideal'), 'right', KEY_TOP, GHOST_STYLE) : []),
  ];
  const front = [
    ...legs.map(({ path, points, tone }) => stroke(path, { tone, width: points.length > 400 ? 1 : 2.4 })),
    ...placer.beside(translate(LOAD), [start], {}, 11),
    ...legMarks(legs, placer),
    fill(circle(start, 5)),
    ...lines.flatMap(({ circles, label: text }) =>
      placer.beside(textOf(text, translate), around(circles[0], COARSE), { size: KEY_SIZE, opacity: 0.85 }, 2),
    ),
    ...gridLabels(grid, placer),
  ];

  const description = translate(descriptionOf(content, legs));
  return (highlight, cursor) => {
    const lit = legs.find((leg) => leg.label === highlight);
    // Always one shape each, so that the others keep their places in the list.
    const glow = stroke(lit?.path ?? '', { tone: lit?.tone, width: 11, opacity: 0.3 });
    const ring = stroke(cursor ? circle(pointOf(cursor), 4.5) : '', { tone: ACCENT, width: 2.2 });
    return { width: SMITH_SIZE, height: SMITH_SIZE, description, shapes: [...behind, glow, ...front, ring] };
  };
}
