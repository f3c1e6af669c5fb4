// Where each part of a design is placed on a board, and the track that must be added to make room for it. Sizes are in
// millimetres. The main line runs along x, from the source at 0.
import { whyUnavailable } from '../media/media.js';
import { impedanceOfStrip } from '../media/printed/strip.js';
import { pointsAlong, wavelengthOn, widthOn } from '../network/physical.js';
import { hasLine, isSection, isShunt, line } from '../parts/parts.js';
import type { Board, Component, Design, Part, Section } from '../types.js';
import { CHIP_GAP, coplanarGapOf, PAD_SIZE, viaPadSizeOf } from './footprints.js';

export type BoardDesign = Design & { medium: Board };

export interface PlacedPart {
  part: Part;
  /** Whether the part is extra track, which the design does not have. */
  isAdded: boolean;
  /** Where a line or a series part starts, or the middle of a shunt part. */
  x: number;
  /** A shunt part's side of the main line: 1 above it, and −1 below. */
  side: number;
}

/** The minimum distance from a series chip's gap to the middle of the next shunt chip, so that both can be soldered. */
const CHIP_SPACING = 2 * PAD_SIZE;
/** The minimum width of bare board, or of coplanar ground, between two shunt parts on the same side. */
const SHUNT_CLEARANCE = 0.3;
/** A length below this is only rounding error. */
const NEGLIGIBLE_LENGTH = 1e-4;

export const halfWidthOf = (design: Design, z0: number): number => 500 * (widthOn(design, z0) ?? 0);

/** Whether a line of the design's own `z0` can be made on the board. */
export const hasFeedLine = ({ medium, z0, frequency }: Design): boolean => !whyUnavailable(medium, z0, frequency);

/** Places the parts one after another, from the source. */
class PartPlacer {
  readonly placed: PlacedPart[] = [];
  /** The impedance of added track under a chip, and elsewhere. */
  readonly #padZ0: number;
  readonly #trackZ0: number;
  #x = 0;
  #side = -1;
  /**
   * The x at which the track last became as wide as a pad. It is undefined while the track is narrower, or has a gap.
   */
  #wideFrom?: number;
  /** The x up to which the track must stay as wide as a pad. */
  #wideUntil = 0;
  #lastGapEnd = -Infinity;
  /** The first x at which a series chip's gap would be clear of the shunt parts. */
  #nextGapFrom = 0;
  /** For each side of the line, the x at which the last shunt part ends. */
  readonly #shuntEdges = new Map<number, number>();

  constructor(readonly design: BoardDesign) {
    const { medium, z0, frequency, source } = design;
    const isFeedWide = hasFeedLine(design) && this.#isWide(z0);
    this.#padZ0 = isFeedWide ? z0 : impedanceOfStrip(medium, PAD_SIZE / 1000, frequency);
    this.#trackZ0 = hasFeedLine(design) ? z0 : this.#padZ0;
    // A source of Z₀ can be anywhere along its feed line, so a wide feed line serves as the first chip's pad.
    if (isFeedWide && !source) this.#wideFrom = -Infinity;
  }

  add(part: Part): void {
    if (isSection(part)) this.#section(part);
    else if (isShunt(part)) this.#shunt(part);
    else this.#series(part);
  }

  /** Completes the last pad. If the load's own track is wide, it serves as the far half of a last shunt chip's pad. */
  finish(): void {
    this.#extendTo(this.#padZ0 === this.design.z0 ? this.#lastGapEnd + PAD_SIZE : this.#wideUntil, this.#padZ0);
  }

  #isWide(z0: number): boolean {
    return 2 * halfWidthOf(this.design, z0) > PAD_SIZE - NEGLIGIBLE_LENGTH;
  }

  #place(part: Part, isAdded = false): void {
    this.placed.push({ part, isAdded, x: this.#x, side: this.#side });
  }

  /** Advances along the main line to `end`, where its impedance is `z0`. */
  #moveTo(end: number, z0: number): void {
    this.#wideFrom = this.#isWide(z0) ? (this.#wideFrom ?? this.#x) : undefined;
    this.#x = end;
  }

  /** Adds track of impedance `z0` up to `end`, unless the line already reaches that far. */
  #extendTo(end: number, z0: number): void {
    if (end - this.#x < NEGLIGIBLE_LENGTH) return;
    this.#place(line(z0, (end - this.#x) / (1000 * wavelengthOn(this.design, z0))), true);
    this.#moveTo(end, z0);
  }

  #section(part: Section): void {
    const [first, ...points] = pointsAlong(this.design, part);
    if (!this.#isWide(first.z0)) this.#extendTo(this.#wideUntil, this.#padZ0);
    this.#place(part);
    const start = this.#x;
    for (const { metres, z0 } of points) if (metres > 0) this.#moveTo(start + 1000 * metres, z0);
  }

  #series(part: Component): void {
    this.#extendTo(Math.max((this.#wideFrom ?? this.#x) + PAD_SIZE, this.#nextGapFrom), this.#padZ0);
    this.#place(part);
    this.#x = this.#lastGapEnd = this.#x + CHIP_GAP;
    this.#wideFrom = undefined;
    this.#wideUntil = this.#x + PAD_SIZE;
  }

  #shunt(part: Component): void {
    const { design } = this;
    this.#side = -this.#side;
    const halfWidth = hasLine(part)
      ? Math.max(halfWidthOf(design, part.z0), viaPadSizeOf(design, part) / 2)
      : PAD_SIZE / 2;
    const spacing = SHUNT_CLEARANCE + 2 * coplanarGapOf(design.medium);
    const clearOfShunt = (this.#shuntEdges.get(this.#side) ?? -Infinity) + spacing + halfWidth;
    if (!hasLine(part)) {
      const onPad = (this.#wideFrom ?? this.#x) + halfWidth;
      this.#extendTo(Math.max(clearOfShunt, onPad, this.#lastGapEnd + CHIP_SPACING), this.#padZ0);
      this.#wideUntil = this.#x + halfWidth;
    } else {
      const end = Math.max(clearOfShunt, this.#lastGapEnd + Math.max(PAD_SIZE, halfWidth));
      this.#extendTo(Math.min(end, this.#wideUntil), this.#padZ0);
      this.#extendTo(end, this.#trackZ0);
    }
    this.#place(part);
    this.#shuntEdges.set(this.#side, this.#x + halfWidth);
    this.#nextGapFrom = Math.max(this.#nextGapFrom, this.#x + Math.max(PAD_SIZE, halfWidth));
  }
}

/** The parts from the source to the load, with any added track. Shunt parts alternate between the two sides. */
export function placedParts(design: BoardDesign): PlacedPart[] {
  const placer = new PartPlacer(design);
  for (const part of design.parts.toReversed()) placer.add(part);
  placer.finish();
  return placer.placed;
}
