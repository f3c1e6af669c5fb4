import { times } from '../lists.js';
import { FONT_SIZE, label, textWidth, type Point, type Shape, type Style } from './picture.js';

const CELL = 3;
/** The cost of covering another label, or of leaving the picture. No label is placed at this cost. */
const FORBIDDEN = 1e4;
const DIRECTIONS = times(8, (index): Point => [Math.sin((index * Math.PI) / 4), -Math.cos((index * Math.PI) / 4)]);

/** Puts each label where it covers the least, on a coarse map of what has been drawn. */
export class LabelPlacer {
  readonly #columns: number;
  readonly #rows: number;
  readonly #costs: Float32Array;

  constructor(width: number, height: number) {
    this.#columns = Math.floor(width / CELL);
    this.#rows = Math.floor(height / CELL);
    this.#costs = new Float32Array(this.#columns * this.#rows);
  }

  /** The cost of a box around a point. Each cell in it then costs at least `raiseTo`. */
  #cover([x, y]: Point, halfWidth: number, halfHeight: number, raiseTo = 0): number {
    let total = 0;
    for (let row = Math.floor((y - halfHeight) / CELL); row * CELL <= y + halfHeight; row++)
      for (let column = Math.floor((x - halfWidth) / CELL); column * CELL <= x + halfWidth; column++) {
        const cell = row * this.#columns + column;
        if (row < 0 || row >= this.#rows || column < 0 || column >= this.#columns) total += FORBIDDEN;
        else total += this.#costs[cell] = Math.max(raiseTo, this.#costs[cell]);
      }
    return total;
  }

  avoid(points: Point[], cost: number, radius = 1): void {
    for (const point of points) this.#cover(point, radius, radius, cost);
  }

  /** A label centred on one of the places, the earlier the better, or none if each costs more than `most`. */
  at(text: string, places: Point[], style: Style = {}, most = FORBIDDEN): Shape[] {
    const halfWidth = textWidth(text, style.size) / 2;
    const halfHeight = 0.5 * (style.size ?? FONT_SIZE);
    const costs = places.map((place, index) => this.#cover(place, halfWidth, halfHeight) + index / 8);
    const least = Math.min(...costs);
    if (!(least < most)) return [];
    const place = places[costs.indexOf(least)];
    this.#cover(place, halfWidth + 3, halfHeight, FORBIDDEN);
    return [label(text, place, style)];
  }

  /** A label beside one of the points. */
  beside(text: string, points: Point[], style: Style = {}, gap = 7): Shape[] {
    const halfWidth = textWidth(text, style.size) / 2;
    const around = ([x, y]: Point): Point[] =>
      DIRECTIONS.map(([dx, dy]) => [x + dx * gap + Math.round(dx) * halfWidth, y + dy * gap + Math.round(dy) * 6]);
    return this.at(text, points.flatMap(around), style);
  }
}
