// The outline of strips that all touch one centre line, so that each x has one top edge and one bottom edge.
import type { Point } from '../math/geometry.js';

/** A piece of copper with vertical sides. `top` and `bottom` each hold the y at the left and the y at the right. */
export interface Trapezoid {
  left: number;
  right: number;
  top: [number, number];
  bottom: [number, number];
}

/** The two edges of one unbroken piece, each from left to right. */
type Edges = Record<'top' | 'bottom', Point[]>;

const EPSILON = 1e-9;

export const rectangle = (left: number, right: number, bottom: number, top: number): Trapezoid => ({
  left,
  right,
  top: [top, top],
  bottom: [bottom, bottom],
});

/** Whether any of a trapezoid lies between two values of x. */
export const overlaps = (shape: Trapezoid, left: number, right: number): boolean =>
  shape.left < right - EPSILON && shape.right > left + EPSILON;

const edgeAt = (shape: Trapezoid, side: keyof Edges, x: number): number =>
  shape[side][0] + ((shape[side][1] - shape[side][0]) * (x - shape.left)) / (shape.right - shape.left);

/** Removes points that repeat, or that lie in the middle of a horizontal edge. */
const simplified = (points: Point[]): Point[] =>
  points
    .filter(([x, y], index) => index === 0 || Math.hypot(x - points[index - 1][0], y - points[index - 1][1]) > EPSILON)
    .filter(([, y], index, all) => ![index - 1, index + 1].every((other) => Math.abs(all[other]?.[1] - y) < EPSILON));

/** The union of trapezoids, by a sweep along x that takes their upper and lower envelopes at each vertical side. */
export function edgesOf(shapes: Trapezoid[]): Edges[] {
  const xs = [...new Set(shapes.flatMap(({ left, right }) => [left, right]))].sort((one, other) => one - other);
  const pieces: Edges[] = [];
  let isInCopper = false;
  xs.slice(1).forEach((right, index) => {
    const left = xs[index];
    if (right - left < EPSILON) return;
    const here = shapes.filter((shape) => shape.left < left + EPSILON && shape.right > right - EPSILON);
    if (here.length > 0 && !isInCopper) pieces.push({ top: [], bottom: [] });
    isInCopper = here.length > 0;
    for (const x of isInCopper ? [left, right] : []) {
      const { top, bottom } = pieces[pieces.length - 1];
      top.push([x, Math.max(...here.map((shape) => edgeAt(shape, 'top', x)))]);
      bottom.push([x, Math.min(...here.map((shape) => edgeAt(shape, 'bottom', x)))]);
    }
  });
  return pieces.map(({ top, bottom }) => ({ top: simplified(top), bottom: simplified(bottom) }));
}

export const polygonOf = ({ top, bottom }: Edges): Point[] => [...top, ...bottom.toReversed()];

/** The outline of one piece by itself. */
export const outlineOf = (piece: Trapezoid): Point[] => edgesOf([piece]).flatMap(polygonOf);
