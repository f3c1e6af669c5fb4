// Where each part of a design stands on a board, and the track that must be added to make room for it.
// Sizes are in millimetres. The main line runs along x, from the source at 0.
import { whyUnavailable } from '../media/media.js';
import { impedanceOfStrip } from '../media/printed/strip.js';
import { stationsOf, wavelengthOn, widthOn } from '../network/physical.js';
import { hasLine, isSection, isShunt, line } from '../parts/parts.js';
import type { Board, Component, Design, Part, Section } from '../types.js';
import { CHIP_GAP, gapOf, PAD, viaLandOf } from './footprints.js';

export type BoardDesign = Design & { medium: Board };

export interface Placed {
  part: Part;
  /** Whether it is track that the design does not have. */
  isAdded: boolean;
  /** Where a line or a series part starts, or the middle of a shunt part. */
  x: number;
  /** A shunt part's side of the main line: 1 above it, and −1 below. */
  side: number;
}

/** From a shunt chip's middle back to a series chip's gap, so that both can be soldered. */
const BETWEEN_CHIPS = 2 * PAD;
/** The least strip of bare board, or of coplanar ground, between two branches on one side. */
const BETWEEN_BRANCHES = 0.3;
/** Less track than this is only rounding. */
const NEGLIGIBLE = 1e-4;

export const halfWidthOf = (design: Design, z0: number): number => 500 * (widthOn(design, z0) ?? 0);

/** Whether the board can give a line of the design's own `z0`. */
export const hasFeedLine = ({ medium, z0, frequency }: Design): boolean => !whyUnavailable(medium, z0, frequency);

/** Lays the parts down one after another, from the source. */
class Placer {
  readonly placed: Placed[] = [];
  /** The impedance of added track under a chip, and elsewhere. */
  readonly #padZ0: number;
  readonly #trackZ0: number;
  #x = 0;
  #side = -1;
  /** Where the copper last became as wide as a pad. Undefined while it is narrower, or has a gap. */
  #wideFrom?: number;
  /** Up to where the copper must stay as wide as a pad. */
  #wideUntil = 0;
  #lastGapEnd = -Infinity;
  /** The nearest place for a series chip's gap that no branch covers. */
  #nextGapFrom = 0;
  /** The far edge of the last branch, below the line and above it. */
  readonly #branchEdges = new Map<number, number>();

  constructor(readonly design: BoardDesign) {
    const { medium, z0, frequency, source } = design;
    const isFeedWide = hasFeedLine(design) && this.#isWide(z0);
    this.#padZ0 = isFeedWide ? z0 : impedanceOfStrip(medium, PAD / 1000, frequency);
    this.#trackZ0 = hasFeedLine(design) ? z0 : this.#padZ0;
    // A source of Z₀ can stand anywhere along its feed line, so a wide feed line is the first chip's pad.
    if (isFeedWide && !source) this.#wideFrom = -Infinity;
  }

  add(part: Part): void {
    if (isSection(part)) this.#section(part);
    else if (isShunt(part)) this.#shunt(part);
    else this.#series(part);
  }

  /** The load's own track, if it is wide, is the far half of a last shunt chip's pad. */
  finish(): void {
    this.#extendTo(this.#padZ0 === this.design.z0 ? this.#lastGapEnd + PAD : this.#wideUntil, this.#padZ0);
  }

  #isWide(z0: number): boolean {
    return 2 * halfWidthOf(this.design, z0) > PAD - NEGLIGIBLE;
  }

  #place(part: Part, isAdded = false): void {
    this.placed.push({ part, isAdded, x: this.#x, side: this.#side });
  }

  /** The main line goes on to `end`, where it has the impedance `z0`. */
  #moveTo(end: number, z0: number): void {
    this.#wideFrom = this.#isWide(z0) ? (this.#wideFrom ?? this.#x) : undefined;
    this.#x = end;
  }

  #extendTo(end: number, z0: number): void {
    if (end - this.#x < NEGLIGIBLE) return;
    this.#place(line(z0, (end - this.#x) / (1000 * wavelengthOn(this.design, z0))), true);
    this.#moveTo(end, z0);
  }

  #section(part: Section): void {
    const [first, ...stations] = stationsOf(this.design, part);
    if (!this.#isWide(first.z0)) this.#extendTo(this.#wideUntil, this.#padZ0);
    this.#place(part);
    const start = this.#x;
    for (const { metres, z0 } of stations) if (metres > 0) this.#moveTo(start + 1000 * metres, z0);
  }

  #series(part: Component): void {
    this.#extendTo(Math.max((this.#wideFrom ?? this.#x) + PAD, this.#nextGapFrom), this.#padZ0);
    this.#place(part);
    this.#x = this.#lastGapEnd = this.#x + CHIP_GAP;
    this.#wideFrom = undefined;
    this.#wideUntil = this.#x + PAD;
  }

  #shunt(part: Component): void {
    const { design } = this;
    this.#side = -this.#side;
    const half = hasLine(part) ? Math.max(halfWidthOf(design, part.z0), viaLandOf(design, part) / 2) : PAD / 2;
    const spacing = BETWEEN_BRANCHES + 2 * gapOf(design.medium);
    const clearOfBranch = (this.#branchEdges.get(this.#side) ?? -Infinity) + spacing + half;
    if (!hasLine(part)) {
      const onPad = (this.#wideFrom ?? this.#x) + half;
      this.#extendTo(Math.max(clearOfBranch, onPad, this.#lastGapEnd + BETWEEN_CHIPS), this.#padZ0);
      this.#wideUntil = this.#x + half;
    } else {
      const end = Math.max(clearOfBranch, this.#lastGapEnd + Math.max(PAD, half));
      this.#extendTo(Math.min(end, this.#wideUntil), this.#padZ0);
      this.#extendTo(end, this.#trackZ0);
    }
    this.#place(part);
    this.#branchEdges.set(this.#side, this.#x + half);
    this.#nextGapFrom = Math.max(this.#nextGapFrom, this.#x + Math.max(PAD, half));
  }
}

/** From the source to the load. Shunt parts take turns on the two sides. */
export function placedParts(design: BoardDesign): Placed[] {
  const placer = new Placer(design);
  for (const part of design.parts.toReversed()) placer.add(part);
  placer.finish();
  return placer.placed;
}
