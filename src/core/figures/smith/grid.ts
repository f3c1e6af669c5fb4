// The Smith chart's grid, and the numbers on it.
import { cache } from '../../math/cache.js';
import { complex, impedanceOf, reflectionOf, scale, ZERO } from '../../math/complex.js';
import { arc, circle, polyline, type Point } from '../../math/geometry.js';
import { best } from '../../math/lists.js';
import { formatNumber } from '../../text/format.js';
import type { Complex } from '../../types.js';
import type { LabelPlacer } from '../label-placer.js';
import { ACCENT, label, stroke, type Shape, type Style } from '../picture.js';
import type { ChartFrame } from './frame.js';
import { fineGridLines, MAIN_LEVELS, type GridLine } from './grid-lines.js';

export type Grid = 'impedance' | 'admittance' | 'both';

export const GRIDS: readonly Grid[] = ['impedance', 'admittance', 'both'];

/** 1 for the impedance grid, and −1 for the admittance grid, which is the impedance grid rotated by 180°. */
type Side = 1 | -1;

/** A number on the grid, with a shape for each of its possible places. */
interface GridNumber {
  text: string;
  places: Point[];
  shapes: Shape[];
}

interface DrawnGrid {
  lines: Shape[];
  numbers: GridNumber[];
}

const NUMBER_SIZE = 9.5;
/** The minimum spacing of fine lines, in pixels. A screen is kept uncluttered, and a worksheet needs a finer grid. */
const SPACING = { screen: 15, paper: 6 };
/** A number is left out if what it would cover costs this much. */
const MAX_NUMBER_COST = 30;
/** This value of r or x stands for infinity, where a line reaches the open circuit. */
const NEAR_INFINITY = 1e6;

const gammaOn = (side: Side, re: number, im: number): Complex => scale(reflectionOf(complex(re, im), 1), side);

/** A grid line's four arcs: constant r and constant x, each above and below the real axis. */
function arcsOf(frame: ChartFrame, side: Side, { level, from, to }: GridLine): string {
  const at = (re: number, im: number): Point => frame.at(gammaOn(side, re, im));
  return [1, -1]
    .map(
      (sign) =>
        arc(at(level, sign * from), at(level, sign * to), frame.radius / (1 + level), sign > 0) +
        arc(at(from, sign * level), at(to, sign * level), frame.radius / level, sign < 0),
    )
    .join('');
}

function numbersOf(frame: ChartFrame, side: Side, fine: GridLine[], isSecond: boolean): GridNumber[] {
  const style: Style = { size: NUMBER_SIZE, opacity: isSecond ? undefined : 0.75, tone: isSecond ? ACCENT : undefined };
  const number = (text: string, places: Point[]): GridNumber => ({
    text,
    places,
    shapes: places.map((place) => label(text, place, style)),
  });
  // The roundest numbers are placed first, so that they have priority.
  const rank = (level: number): number =>
    String(level).replace(/0+$/, '').length - Number(/5$/.test(String(level))) / 2;
  const maxCharacters = frame.isZoomed ? 5 : 3;
  const others = fine
    .filter(({ from, level }) => from === 0 && String(level).length <= maxCharacters)
    .map(({ level }) => level);
  const levels = [...MAIN_LEVELS, ...others.sort((one, other) => rank(one) - rank(other))];

  // In a zoomed view the axis and the rim may be out of sight, so the numbers follow two lines through the middle.
  const middle = impedanceOf(scale(frame.view.centre, side), 1);
  const nearest = (value: number): number =>
    Math.sign(value) * best([0, ...levels], (level) => -Math.abs(level - Math.abs(value)));
  const [r, x] = frame.isZoomed ? [nearest(Math.max(0, middle.re)), nearest(middle.im)] : [0, 0];

  const resistances = levels.map((level) => {
    const [left, top] = frame.at(gammaOn(side, level, x));
    const xOffset = -side * (2 + 2.4 * String(level).length);
    return number(
      String(level),
      (isSecond ? [8] : [-7, 8]).map((yOffset) => [left + xOffset, top + yOffset]),
    );
  });
  const reactances = levels.flatMap((level) =>
    [level, -level].map((signed) => {
      const gamma = gammaOn(side, r, signed);
      const outward = (isSecond ? -1 : 1) * (8 + 6 * Math.abs(gamma.re));
      const [left, top] = frame.at(r ? gamma : scale(gamma, 1 + outward / frame.radius));
      return number(`${signed < 0 ? '−' : ''}j${formatNumber(level)}`, [[left, r ? top - 6 : top]]);
    }),
  );
  return [...resistances.slice(0, MAIN_LEVELS.length), ...reactances, ...resistances.slice(MAIN_LEVELS.length)].filter(
    ({ places }) => frame.shows(places[0]),
  );
}

function drawGrid(grid: Grid, frame: ChartFrame, isWorksheet: boolean): DrawnGrid {
  const fine = fineGridLines(frame.radius, isWorksheet ? SPACING.paper : SPACING.screen);
  const main = MAIN_LEVELS.map((level) => ({ level, from: 0, to: NEAR_INFINITY }));
  const sides: Side[] = grid === 'both' ? [1, -1] : [grid === 'impedance' ? 1 : -1];
  const axis = polyline([frame.at(complex(-1)), frame.at(complex(1))]);
  const lines = sides.flatMap((side, index) => {
    const path = (list: GridLine[]): string => list.map((line) => arcsOf(frame, side, line)).join('');
    // The second grid is told apart by its dashes as well as its colour.
    const style: Style = index ? { tone: ACCENT, dash: [3, 2] } : {};
    const strength = (isWorksheet ? 2.2 : 1) * (index ? 1.6 : 1);
    return [
      stroke(path(fine), { ...style, width: 0.5, opacity: 0.15 * strength }),
      stroke((index ? '' : axis) + path(main), { ...style, width: 0.7, opacity: 0.22 * strength }),
    ];
  });
  return {
    lines: [...lines, stroke(circle(frame.at(ZERO), frame.radius), { opacity: 0.6 })],
    numbers: sides.flatMap((side, index) => numbersOf(frame, side, index ? [] : fine, index > 0)),
  };
}

/** Recent grids are cached, since the painter skips a shape that is the same object as before. */
const recentGrids = cache<DrawnGrid>(8);
const EMPTY_LABEL = label('', [0, 0]);

export function gridOf(
  grid: Grid,
  frame: ChartFrame,
  isWorksheet = false,
): { lines: Shape[]; numbers(placer: LabelPlacer): Shape[] } {
  const key = [grid, frame.key, isWorksheet].join();
  const drawn = recentGrids(key, () => drawGrid(grid, frame, isWorksheet));
  return {
    lines: drawn.lines,
    // A number with no room becomes an empty label, so that the other shapes keep their indexes.
    numbers: (placer) =>
      drawn.numbers.map(
        ({ text, places, shapes }) => shapes[placer.claim(text, places, NUMBER_SIZE, MAX_NUMBER_COST)] ?? EMPTY_LABEL,
      ),
  };
}
