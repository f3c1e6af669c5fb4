import type { Point } from '../math/geometry.js';
import { times } from '../math/lists.js';
import { FONT_SIZE, label, textWidth, type Shape, type Style } from './picture.js';

/** The side of one cell of the cost grid, in pixels. */
const CELL = 3;
const cellAt = (pixels: number): number => Math.floor(pixels / CELL);
/** The cost of covering another label, or of leaving the picture. No label is placed at this cost. */
export const FORBIDDEN = 1e4;
const DIRECTIONS = times(8, (index): Point => [Math.sin((index * Math.PI) / 4), -Math.cos((index * Math.PI) / 4)]);

/**
 * Greedy label placement. A coarse grid holds the cost of covering what is drawn, and each label takes its cheapest
 * place.
 */
export class LabelPlacer {
  readonly #columns: number;
  readonly #rows: number;
  readonly #costs: Float32Array;

  constructor(width: number, height: number) {
    this.#columns = Math.floor(width / CELL);
    this.#rows = Math.floor(height / CELL);
    this.#costs = new Float32Array(this.#columns * this.#rows);
  }

  /** The total cost of the cells in a box around a point. */
  #costOf([x, y]: Point, halfWidth: number, halfHeight: number): number {
    const [left, right] = [cellAt(x - halfWidth), cellAt(x + halfWidth)];
    const [top, bottom] = [cellAt(y - halfHeight), cellAt(y + halfHeight)];
    if (!(left >= 0 && top >= 0 && right < this.#columns && bottom < this.#rows)) return FORBIDDEN;
    let total = 0;
    for (let row = top; row <= bottom; row++)
      for (let column = left; column <= right; column++) total += this.#costs[row * this.#columns + column];
    return total;
  }

  /** Makes each cell of a box around a point cost at least this much. */
  #raise([x, y]: Point, halfWidth: number, halfHeight: number, cost: number): void {
    const right = Math.min(this.#columns - 1, cellAt(x + halfWidth));
    const bottom = Math.min(this.#rows - 1, cellAt(y + halfHeight));
    for (let row = Math.max(0, cellAt(y - halfHeight)); row <= bottom; row++)
      for (let column = Math.max(0, cellAt(x - halfWidth)); column <= right; column++) {
        const cell = row * this.#columns + column;
        this.#costs[cell] = Math.max(cost, this.#costs[cell]);
      }
  }

  /** Makes it costly for a label to cover any of these points. */
  avoid(points: Point[], cost: number, radius = 1): void {
    for (const point of points) this.#raise(point, radius, radius, cost);
  }

  /**
   * Reserves the cheapest of the places for a label, and prefers the earlier ones. Returns its index, or −1 if none
   * costs less than `maxCost`.
   */
  claim(text: string, places: Point[], size = FONT_SIZE, maxCost = FORBIDDEN): number {
    const halfWidth = textWidth(text, size) / 2;
    const halfHeight = size / 2;
    let chosen = -1;
    let lowestCost = maxCost;
    for (const [index, place] of places.entries()) {
      const orderPenalty = index / 8;
      if (orderPenalty >= lowestCost) break;
      const cost = orderPenalty + this.#costOf(place, halfWidth, halfHeight);
      if (cost < lowestCost) [chosen, lowestCost] = [index, cost];
    }
    if (chosen >= 0) this.#raise(places[chosen], halfWidth + 3, halfHeight, FORBIDDEN);
    return chosen;
  }

  /** A label centred on the best of the places, if any is free. */
  at(text: string, places: Point[], style: Style = {}): Shape[] {
    const chosen = this.claim(text, places, style.size);
    return chosen < 0 ? [] : [label(text, places[chosen], style)];
  }

  /** A label beside one of the points. */
  beside(text: string, points: Point[], style: Style = {}, gap = 7): Shape[] {
    const halfWidth = textWidth(text, style.size) / 2;
    const around = ([x, y]: Point): Point[] =>
      DIRECTIONS.map(([dx, dy]) => [x + dx * gap + Math.round(dx) * halfWidth, y + dy * gap + Math.round(dy) * 6]);
    return this.at(text, points.flatMap(around), style);
  }
}
