// The sizes of pads and vias, in millimetres.
import { clamp } from '../math/lists.js';
import { widthOn } from '../network/physical.js';
import type { Board, Design, Stub } from '../types.js';

/** A footprint that suits an 0603 chip: two square pads, and the gap between them. */
export const PAD_SIZE = 1;
export const CHIP_GAP = 0.8;

/** The range of via diameters, which any board maker can drill, and the annular ring of copper around a via. */
const MIN_VIA_DIAMETER = 0.3;
export const MAX_VIA_DIAMETER = 0.6;
const ANNULAR_RING = 0.15;

/** The gap between a coplanar strip and its ground. It is 0 for other boards, which have no ground beside the strip. */
export const coplanarGapOf = ({ kind, gap = 0 }: Board): number => (kind === 'coplanar' ? 1000 * gap : 0);

/** The diameter of the via at a stub's end, or 0 if it has none. A coplanar stub is shorted by the ground beside it. */
export function viaDiameterOf(design: Design, stub: Stub): number {
  if (stub.termination === 'open' || design.medium?.kind === 'coplanar') return 0;
  return clamp(1000 * (widthOn(design, stub.z0) ?? 0) - 2 * ANNULAR_RING, MIN_VIA_DIAMETER, MAX_VIA_DIAMETER);
}

/** The side of the square pad that a stub's via needs, or 0 if it has no via. */
export function viaPadSizeOf(design: Design, stub: Stub): number {
  const via = viaDiameterOf(design, stub);
  return via && via + 2 * ANNULAR_RING;
}
