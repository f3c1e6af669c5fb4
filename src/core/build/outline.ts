// The outline of strips that all touch one centre line. Each place along that line has one top edge and one bottom edge.
import type { Point } from '../math/geometry.js';

/** A four-sided piece of copper. Its top and bottom are each given at its left and at its right. */
export interface Slab {
  left: number;
  right: number;
  top: [number, number];
  bottom: [number, number];
}

/** The two edges of one unbroken piece, each from left to right. */
export type Edges = Record<'top' | 'bottom', Point[]>;

const SAME = 1e-9;

export const slab = (left: number, right: number, bottom: number, top: number): Slab => ({
  left,
  right,
  top: [top, top],
  bottom: [bottom, bottom],
});

/** Whether some of it lies between two places along the line. */
export const overlaps = (slab: Slab, left: number, right: number): boolean =>
  slab.left < right - SAME && slab.right > left + SAME;

const edgeAt = (slab: Slab, side: keyof Edges, x: number): number =>
  slab[side][0] + ((slab[side][1] - slab[side][0]) * (x - slab.left)) / (slab.right - slab.left);

/** Without points that repeat, or that lie on a level stretch. */
const simplified = (points: Point[]): Point[] =>
  points
    .filter(([x, y], index) => index === 0 || Math.hypot(x - points[index - 1][0], y - points[index - 1][1]) > SAME)
    .filter(([, y], index, all) => ![index - 1, index + 1].every((other) => Math.abs(all[other]?.[1] - y) < SAME));

export function edgesOf(slabs: Slab[]): Edges[] {
  const places = [...new Set(slabs.flatMap(({ left, right }) => [left, right]))].sort((one, other) => one - other);
  const pieces: Edges[] = [];
  let isOpen = false;
  places.slice(1).forEach((right, index) => {
    const left = places[index];
    if (right - left < SAME) return;
    const here = slabs.filter((slab) => slab.left < left + SAME && slab.right > right - SAME);
    if (here.length > 0 && !isOpen) pieces.push({ top: [], bottom: [] });
    isOpen = here.length > 0;
    for (const x of isOpen ? [left, right] : []) {
      const { top, bottom } = pieces[pieces.length - 1];
      top.push([x, Math.max(...here.map((slab) => edgeAt(slab, 'top', x)))]);
      bottom.push([x, Math.min(...here.map((slab) => edgeAt(slab, 'bottom', x)))]);
    }
  });
  return pieces.map(({ top, bottom }) => ({ top: simplified(top), bottom: simplified(bottom) }));
}

export const polygonOf = ({ top, bottom }: Edges): Point[] => [...top, ...bottom.toReversed()];

/** The outline of one piece by itself. */
export const outlineOf = (piece: Slab): Point[] => edgesOf([piece]).flatMap(polygonOf);
