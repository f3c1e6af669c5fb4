// A design's copper, in millimetres. The main line runs along y = 0 from the source at x = 0, and y is upward.
import { refuse } from '../input-error.js';
import type { Point } from '../math/geometry.js';
import { isBoard } from '../media/media.js';
import { pointsAlong } from '../network/physical.js';
import { isSection, isShunt } from '../parts/parts.js';
import { say } from '../phrase.js';
import type { Design, Section, Stub } from '../types.js';
import { checkDrawable, dimensionsIn } from './dimensions.js';
import { CHIP_GAP, coplanarGapOf, MAX_VIA_DIAMETER, PAD_SIZE, viaDiameterOf, viaPadSizeOf } from './footprints.js';
import { edgesOf, outlineOf, overlaps, polygonOf, rectangle, type Trapezoid } from './outline.js';
import { halfWidthOf, hasFeedLine, placedParts, type BoardDesign, type PlacedPart } from './placement.js';

export interface Copper {
  /** Closed outlines of the signal strips, and of any ground pads and ground planes beside them. */
  strips: Point[][];
  ground: Point[][];
  vias: { centre: Point; diameter: number }[];
  /** For each of the design's parts, a point on its edge for a label, and whether the label goes above that point. */
  labelAnchors: LabelAnchor[];
  box: { left: number; right: number; top: number; bottom: number };
}

type LabelAnchor = { at: Point; isAbove: boolean };

/** The length of feed line that is drawn. */
const FEED_LENGTH = 4;
/** The width of the ground beyond a coplanar strip's gap. */
const GROUND_MARGIN = 3;

/** A rectangle at right angles to the main line, on a shunt part's side, between two distances from the centre line. */
function shuntRectangle({ x, side }: PlacedPart, halfWidth: number, from: number, to: number): Trapezoid {
  const ends = [side * from, side * to];
  return rectangle(x - halfWidth, x + halfWidth, Math.min(...ends), Math.max(...ends));
}

/** Collects the copper shapes of parts that have been placed. */
class CopperShapes {
  readonly mainLine: Trapezoid[] = [];
  readonly stubs: Trapezoid[] = [];
  /** The pads around the vias of stubs that are too narrow for them. */
  readonly viaPads: Trapezoid[] = [];
  readonly groundPads: Trapezoid[] = [];
  readonly vias: Copper['vias'] = [];
  /** The areas that a coplanar ground must keep out of. */
  readonly clearances: Trapezoid[] = [];
  readonly #coplanarShorts: { placed: PlacedPart; halfWidth: number; extent: number }[] = [];
  readonly gap: number;

  constructor(readonly design: BoardDesign) {
    this.gap = coplanarGapOf(design.medium);
  }

  /** Adds a length of the main line. `from` and `to` are half its width at each end. */
  addTrack(left: number, right: number, from: number, to: number): void {
    const { gap } = this;
    if (right <= left) return;
    this.mainLine.push({ left, right, top: [from, to], bottom: [-from, -to] });
    // At a step, the wider strip needs its gap along the line too.
    const margin = from === to ? gap : 0;
    this.clearances.push({
      left: left - margin,
      right: right + margin,
      top: [from + gap, to + gap],
      bottom: [-from - gap, -to - gap],
    });
  }

  addSection(part: Section, x: number): LabelAnchor {
    const points = pointsAlong(this.design, part).map(({ metres, z0 }) => ({
      at: x + 1000 * metres,
      halfWidth: halfWidthOf(this.design, z0),
    }));
    points.slice(1).forEach((end, index) => {
      const start = points[index];
      this.addTrack(start.at, end.at, start.halfWidth, end.halfWidth);
    });
    const middle = (x + points[points.length - 1].at) / 2;
    return { at: [middle, -points[points.length >> 1].halfWidth], isAbove: false };
  }

  /** The main line must be drawn first, since a component starts at its edge. */
  addComponent(placed: PlacedPart): LabelAnchor {
    const { part, x, side } = placed;
    if (!isShunt(part)) return this.#addSeriesGap(x);
    const extent = part.kind === 'stub' ? this.#addStub(part, placed) : this.#addGroundPad(placed);
    return { at: [x, side * extent], isAbove: side > 0 };
  }

  /** Copper from the end of a shorted coplanar stub to the ground, where the stub is too short to cross the gap. */
  groundTabs(): Trapezoid[] {
    return this.#coplanarShorts.flatMap(({ placed, halfWidth, extent }) => {
      const beside = this.clearances.filter((shape) => overlaps(shape, placed.x - halfWidth, placed.x + halfWidth));
      const ground = Math.max(...beside.flatMap(({ top, bottom }) => [...top, ...bottom].map((y) => placed.side * y)));
      return ground > extent ? [shuntRectangle(placed, halfWidth, extent, ground)] : [];
    });
  }

  /** Half the greatest width of the main line between two values of x. */
  #halfWidthBetween(left: number, right: number): number {
    const beside = this.mainLine.filter((shape) => overlaps(shape, left, right));
    return beside.length > 0 ? Math.max(...beside.flatMap(({ top }) => top)) : halfWidthOf(this.design, this.design.z0);
  }

  #addSeriesGap(x: number): LabelAnchor {
    const halfWidth = this.#halfWidthBetween(x - PAD_SIZE / 2, x + CHIP_GAP + PAD_SIZE / 2);
    this.clearances.push(rectangle(x, x + CHIP_GAP, -halfWidth - this.gap, halfWidth + this.gap));
    return { at: [x + CHIP_GAP / 2, halfWidth], isAbove: true };
  }

  /**
   * Adds a shunt chip's ground pad, and returns the distance to its far end. A coplanar ground touches only that end,
   * so that the pad can be soldered.
   */
  #addGroundPad(placed: PlacedPart): number {
    const { x, side } = placed;
    const start = this.#halfWidthBetween(x - PAD_SIZE / 2, x + PAD_SIZE / 2) + CHIP_GAP;
    const extent = start + 2 * PAD_SIZE;
    this.groundPads.push(shuntRectangle(placed, PAD_SIZE / 2, start, extent));
    this.clearances.push(shuntRectangle(placed, PAD_SIZE / 2 + this.gap, 0, extent));
    this.vias.push({ centre: [x, side * (extent - PAD_SIZE / 2)], diameter: MAX_VIA_DIAMETER });
    return extent;
  }

  /**
   * Adds a stub, and returns the distance to its tip. A stub's length is measured from the edge of the main line to its
   * end, or to the centre of its via.
   */
  #addStub(stub: Stub, placed: PlacedPart): number {
    const { design, gap } = this;
    const { x, side } = placed;
    const halfWidth = halfWidthOf(design, stub.z0);
    const extent =
      this.#halfWidthBetween(x - halfWidth, x + halfWidth) + 1000 * (dimensionsIn(design, stub).metres ?? 0);
    const [diameter, viaPad] = [viaDiameterOf(design, stub), viaPadSizeOf(design, stub)];
    const tip = extent + viaPad / 2;
    // The stub crosses the main line, so that the corner is filled if it is at an end of the board.
    const root = -this.#halfWidthBetween(x - halfWidth, x);
    const isShorted = stub.termination === 'short';
    this.stubs.push(shuntRectangle(placed, halfWidth, root, tip));
    this.clearances.push(shuntRectangle(placed, halfWidth + gap, root - gap, extent + (isShorted ? 0 : gap)));
    if (diameter) this.vias.push({ centre: [x, side * extent], diameter });
    else if (isShorted) this.#coplanarShorts.push({ placed, halfWidth, extent });
    if (viaPad > 2 * halfWidth + 1e-9) this.viaPads.push(shuntRectangle(placed, viaPad / 2, extent - viaPad / 2, tip));
    return tip;
  }
}

function boxOf(points: Point[]): Copper['box'] {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/**
 * The two ground planes beside a coplanar line. They extend past a shunt part at either end, with an opening for the
 * line.
 */
function groundBeside({ design, gap, mainLine, clearances }: CopperShapes, copper: Copper['box']): Point[][] {
  const end = mainLine.at(-1)?.right ?? 0;
  const [beyond, halfWidth] = [gap + GROUND_MARGIN, halfWidthOf(design, design.z0) + gap];
  const left = copper.left < 0 ? copper.left - beyond : copper.left;
  const right = copper.right > end ? copper.right + beyond : copper.right;
  const openings = [rectangle(left, 0, -halfWidth, halfWidth), rectangle(end, right, -halfWidth, halfWidth)];
  const keepOuts = [...clearances, ...openings].map((shape) => ({
    ...shape,
    left: Math.max(left, shape.left),
    right: Math.min(right, shape.right),
  }));
  const [edges] = edgesOf(keepOuts);
  const { top, bottom } = boxOf(polygonOf(edges));
  const closed = (edge: Point[], y: number): Point[] => [...edge, [right, y], [left, y]];
  return [closed(edges.top, top + GROUND_MARGIN), closed(edges.bottom, bottom - GROUND_MARGIN)];
}

export function copperOf(given: Design): Copper {
  const { medium, source, z0 } = checkDrawable(given);
  if (!isBoard(medium))
    refuse('medium', say('export.notABoard', 'must be microstrip, coplanar or stripline to have copper'));
  const design = { ...given, medium };
  const shapes = new CopperShapes(design);
  // Only a source of Z₀ can be moved along the feed line. Any other source is connected directly to the network.
  const feedLength = !source && hasFeedLine(design) ? FEED_LENGTH : 0;
  const placed = placedParts(design).map((item) => ({ ...item, x: feedLength + item.x }));
  const halfWidth = halfWidthOf(design, z0);
  shapes.addTrack(0, feedLength, halfWidth, halfWidth);
  const sections = placed.map(({ part, x }) => (isSection(part) ? shapes.addSection(part, x) : undefined));
  const labelAnchors = placed.flatMap((item, index) =>
    item.isAdded ? [] : [sections[index] ?? shapes.addComponent(item)],
  );
  // With nothing else to draw, the source and the load share one pad.
  if (shapes.mainLine.length + shapes.stubs.length === 0) shapes.addTrack(0, PAD_SIZE, halfWidth, halfWidth);

  const strips = [...edgesOf([...shapes.mainLine, ...shapes.stubs]).map(polygonOf), ...shapes.viaPads.map(outlineOf)];
  const pads = [...shapes.groundPads, ...shapes.groundTabs()].map(outlineOf);
  const planes = shapes.gap ? groundBeside(shapes, boxOf([...strips, ...pads].flat())) : [];
  const ground = [...planes, ...pads];
  return {
    strips,
    ground,
    vias: shapes.vias,
    labelAnchors: labelAnchors.reverse(),
    box: boxOf([...strips, ...ground].flat()),
  };
}
