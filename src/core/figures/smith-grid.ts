import { complex, reflectionOf } from '../complex.js';
import type { Complex } from '../types.js';
import type { LabelPlacer } from './label-placer.js';
import { circle, label, polyline, stroke, type Point, type Shape } from './picture.js';

export type Grid = 'impedance' | 'admittance';

export const GRIDS: readonly Grid[] = ['impedance', 'admittance'];
export const SMITH_SIZE = 312;
export const RADIUS = 134;
export const CENTRE = SMITH_SIZE / 2;
const LEVELS = [1, 0.5, 2, 0.2, 5];

/** Where Γ is drawn. An active load, which lies outside the chart, is held just beyond the rim. */
export function pointOf(gamma: Complex, radius = RADIUS): Point {
  const size = Math.sqrt(gamma.re ** 2 + gamma.im ** 2);
  if (!(size < Infinity)) return [CENTRE - 1.05 * radius, CENTRE];
  const factor = size > 1.05 ? (1.05 * radius) / size : radius;
  return [CENTRE + factor * gamma.re, CENTRE - factor * gamma.im];
}

/** The admittance grid is the impedance grid turned by 180°. */
const gridPoint = (grid: Grid, re: number, im: number, radius = RADIUS): Point =>
  pointOf(reflectionOf(complex(re, im), 1), grid === 'impedance' ? radius : -radius);

const bothSigns = LEVELS.flatMap((level) => [level, -level]);

function linesOf(grid: Grid): Shape[] {
  const side = grid === 'impedance' ? RADIUS : -RADIUS;
  const circles = LEVELS.map((r) => circle([CENTRE + (side * r) / (1 + r), CENTRE], RADIUS / (1 + r)));
  const arcs = bothSigns.map((x) => {
    const radius = RADIUS / Math.abs(x);
    return `M${CENTRE + side} ${CENTRE}A${radius} ${radius} 0 0 ${Number(x > 0)} ${polyline([gridPoint(grid, 0, x)]).slice(1)}`;
  });
  return [
    stroke(`M${CENTRE - RADIUS} ${CENTRE}h${2 * RADIUS}${circles.join('')}${arcs.join('')}`, {
      width: 0.7,
      opacity: 0.22,
    }),
    stroke(circle([CENTRE, CENTRE], RADIUS), { opacity: 0.6 }),
  ];
}

const NUMBER_STYLE = { size: 9.5, opacity: 0.75 };
/** A number is left out rather than cover more than this. */
const MOST_COVERED = 30;

/** A number on the grid, with its shape at each place where it may stand. */
interface GridNumber {
  text: string;
  places: Point[];
  shapes: Shape[];
}

function numbersOf(grid: Grid): GridNumber[] {
  const number = (text: string, places: Point[]): GridNumber => ({
    text,
    places,
    shapes: places.map((place) => label(text, place, NUMBER_STYLE)),
  });
  const onAxis = LEVELS.map((r) => {
    const [x, y] = gridPoint(grid, r, 0);
    const aside = (grid === 'impedance' ? -1 : 1) * (r < 1 ? 9 : 5);
    return number(
      String(r),
      [-7, 8].map((drop) => [x + aside, y + drop]),
    );
  });
  const onRim = bothSigns.map((x) => {
    const size = Math.abs(x);
    return number(`${x < 0 ? '−' : ''}j${size}`, [gridPoint(grid, 0, x, RADIUS + (size === 1 ? 9 : 13))]);
  });
  return [...onAxis, ...onRim];
}

/** Made once, since a painter skips a shape that is the same object as before. */
const made: Partial<Record<Grid, { lines: Shape[]; numbers: GridNumber[] }>> = {};
const partsOfGrid = (grid: Grid): { lines: Shape[]; numbers: GridNumber[] } =>
  (made[grid] ??= { lines: linesOf(grid), numbers: numbersOf(grid) });

export const gridLines = (grid: Grid): Shape[] => partsOfGrid(grid).lines;

const NOTHING = label('', [0, 0]);

/** Numbers on the grid. One that something more important covers is empty, so that the rest keep their places. */
export const gridLabels = (grid: Grid, placer: LabelPlacer): Shape[] =>
  partsOfGrid(grid).numbers.map(
    ({ text, places, shapes }) => shapes[placer.claim(text, places, NUMBER_STYLE.size, MOST_COVERED)] ?? NOTHING,
  );
