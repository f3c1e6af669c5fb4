// The sizes of pads and vias, in millimetres.
import { clamp } from '../math/lists.js';
import { widthOn } from '../network/physical.js';
import type { Board, Design, Stub } from '../types.js';

/** A footprint that suits an 0603 chip: two square pads, and the gap between them. */
export const PAD = 1;
export const CHIP_GAP = 0.8;

/** Holes that any board maker drills, and the ring of copper that one needs round it. */
const SMALLEST_VIA = 0.3;
export const LARGEST_VIA = 0.6;
const VIA_RING = 0.15;

/** From a coplanar strip to its ground. Other boards have no ground beside the strip, and give 0. */
export const gapOf = ({ kind, gap = 0 }: Board): number => (kind === 'coplanar' ? 1000 * gap : 0);

/** The hole at a stub's end, or 0 if it has none. A coplanar stub is shorted by the ground beside it. */
export function viaOf(design: Design, stub: Stub): number {
  if (stub.termination === 'open' || design.medium?.kind === 'coplanar') return 0;
  return clamp(1000 * (widthOn(design, stub.z0) ?? 0) - 2 * VIA_RING, SMALLEST_VIA, LARGEST_VIA);
}

/** The side of the square of copper that this hole needs. */
export function viaLandOf(design: Design, stub: Stub): number {
  const via = viaOf(design, stub);
  return via && via + 2 * VIA_RING;
}
