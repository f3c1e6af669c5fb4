import { complex, reflectionOf } from '../complex.js';
import type { Complex } from '../types.js';
import type { LabelPlacer } from './label-placer.js';
import { circle, polyline, stroke, type Point, type Shape } from './picture.js';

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

export function gridLines(grid: Grid): Shape[] {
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

/** Numbers on the grid, but for those that something more important covers. */
export function gridLabels(grid: Grid, placer: LabelPlacer): Shape[] {
  const style = { size: 9.5, opacity: 0.75 };
  const onAxis = LEVELS.flatMap((r) => {
    const [x, y] = gridPoint(grid, r, 0);
    const aside = (grid === 'impedance' ? -1 : 1) * (r < 1 ? 9 : 5);
    return placer.at(
      String(r),
      [
        [x + aside, y - 7],
        [x + aside, y + 8],
      ],
      style,
      30,
    );
  });
  const onRim = bothSigns.flatMap((x) =>
    placer.at(
      `${x < 0 ? '−' : ''}j${Math.abs(x)}`,
      [gridPoint(grid, 0, x, RADIUS + (x * x === 1 ? 9 : 13))],
      style,
      30,
    ),
  );
  return [...onAxis, ...onRim];
}
