// A design's copper, in millimetres. The main line runs along y = 0 from the source at x = 0, and y is upward.
import { refuse } from '../input-error.js';
import type { Point } from '../math/geometry.js';
import { isBoard } from '../media/media.js';
import { stationsOf } from '../network/physical.js';
import { isSection, isShunt } from '../parts/parts.js';
import { say } from '../phrase.js';
import type { Design, Section, Stub } from '../types.js';
import { checkDrawable, dimensionsIn } from './dimensions.js';
import { CHIP_GAP, gapOf, LARGEST_VIA, PAD, viaLandOf, viaOf } from './footprints.js';
import { edgesOf, outlineOf, overlaps, polygonOf, slab, type Slab } from './outline.js';
import { halfWidthOf, hasFeedLine, placedParts, type BoardDesign, type Placed } from './track.js';

export interface Copper {
  /** Closed outlines: the strips, then any pads and ground beside them. */
  strips: Point[][];
  ground: Point[][];
  vias: { centre: Point; diameter: number }[];
  /** For each of the design's parts, a point at its edge, and whether that is its top. */
  places: Place[];
  box: { left: number; right: number; top: number; bottom: number };
}

type Place = { at: Point; isAbove: boolean };

/** Of the feed line that is drawn, and of the ground beyond a coplanar strip's gap. */
const LEAD = 4;
const GROUND_MARGIN = 3;

/** A rectangle across the main line, between two distances from it on a shunt part's side. */
function sideways({ x, side }: Placed, half: number, from: number, to: number): Slab {
  const ends = [side * from, side * to];
  return slab(x - half, x + half, Math.min(...ends), Math.max(...ends));
}

/** The shapes of parts that have their places. */
class Drawing {
  readonly mainLine: Slab[] = [];
  readonly stubs: Slab[] = [];
  /** Round the via of a narrow stub. */
  readonly viaLands: Slab[] = [];
  readonly groundPads: Slab[] = [];
  readonly vias: Copper['vias'] = [];
  /** What a coplanar ground must keep out of. */
  readonly clearances: Slab[] = [];
  readonly #coplanarShorts: { placed: Placed; half: number; reach: number }[] = [];
  readonly gap: number;

  constructor(readonly design: BoardDesign) {
    this.gap = gapOf(design.medium);
  }

  /** A stretch of the main line, with half its width at each end. */
  run(left: number, right: number, from: number, to: number): void {
    const { gap } = this;
    if (right <= left) return;
    this.mainLine.push({ left, right, top: [from, to], bottom: [-from, -to] });
    // At a step, the wider strip needs its gap along the line too.
    const reach = from === to ? gap : 0;
    this.clearances.push({
      left: left - reach,
      right: right + reach,
      top: [from + gap, to + gap],
      bottom: [-from - gap, -to - gap],
    });
  }

  section(part: Section, x: number): Place {
    const stations = stationsOf(this.design, part).map(({ metres, z0 }) => ({
      at: x + 1000 * metres,
      half: halfWidthOf(this.design, z0),
    }));
    stations.slice(1).forEach(({ at, half }, index) => this.run(stations[index].at, at, stations[index].half, half));
    const middle = (x + stations[stations.length - 1].at) / 2;
    return { at: [middle, -stations[stations.length >> 1].half], isAbove: false };
  }

  /** The main line must be drawn first, since a branch starts at its edge. */
  branch(placed: Placed): Place {
    const { part, x, side } = placed;
    if (!isShunt(part)) return this.#seriesGap(x);
    const reach = part.kind === 'stub' ? this.#stub(part, placed) : this.#groundPad(placed);
    return { at: [x, side * reach], isAbove: side > 0 };
  }

  /** Copper from the end of a shorted coplanar stub to the ground, where the stub is too short to cross the gap. */
  groundTabs(): Slab[] {
    return this.#coplanarShorts.flatMap(({ placed, half, reach }) => {
      const beside = this.clearances.filter((one) => overlaps(one, placed.x - half, placed.x + half));
      const ground = Math.max(...beside.flatMap(({ top, bottom }) => [...top, ...bottom].map((y) => placed.side * y)));
      return ground > reach ? [sideways(placed, half, reach, ground)] : [];
    });
  }

  /** Half the main line's greatest width between two places. */
  #edgeBetween(left: number, right: number): number {
    const beside = this.mainLine.filter((one) => overlaps(one, left, right));
    return beside.length > 0 ? Math.max(...beside.flatMap(({ top }) => top)) : halfWidthOf(this.design, this.design.z0);
  }

  #seriesGap(x: number): Place {
    const half = this.#edgeBetween(x - PAD / 2, x + CHIP_GAP + PAD / 2);
    this.clearances.push(slab(x, x + CHIP_GAP, -half - this.gap, half + this.gap));
    return { at: [x + CHIP_GAP / 2, half], isAbove: true };
  }

  /** A chip bridges the gap to it. A coplanar ground touches only its far end, so that it can be soldered. */
  #groundPad(placed: Placed): number {
    const { x, side } = placed;
    const start = this.#edgeBetween(x - PAD / 2, x + PAD / 2) + CHIP_GAP;
    const reach = start + 2 * PAD;
    this.groundPads.push(sideways(placed, PAD / 2, start, reach));
    this.clearances.push(sideways(placed, PAD / 2 + this.gap, 0, reach));
    this.vias.push({ centre: [x, side * (reach - PAD / 2)], diameter: LARGEST_VIA });
    return reach;
  }

  /** Its length counts from the edge of the main line, to its end or to its via's centre. */
  #stub(stub: Stub, placed: Placed): number {
    const { design, gap } = this;
    const { x, side } = placed;
    const half = halfWidthOf(design, stub.z0);
    const reach = this.#edgeBetween(x - half, x + half) + 1000 * (dimensionsIn(design, stub).metres ?? 0);
    const [diameter, land] = [viaOf(design, stub), viaLandOf(design, stub)];
    const tip = reach + land / 2;
    // It crosses the main line, so that at an end of the drawing the corner is filled.
    const root = -this.#edgeBetween(x - half, x);
    const isShorted = stub.termination === 'short';
    this.stubs.push(sideways(placed, half, root, tip));
    this.clearances.push(sideways(placed, half + gap, root - gap, reach + (isShorted ? 0 : gap)));
    if (diameter) this.vias.push({ centre: [x, side * reach], diameter });
    else if (isShorted) this.#coplanarShorts.push({ placed, half, reach });
    if (land > 2 * half + 1e-9) this.viaLands.push(sideways(placed, land / 2, reach - land / 2, tip));
    return tip;
  }
}

function boxOf(points: Point[]): Copper['box'] {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** The two planes beside a coplanar line. A branch at an end needs ground beyond it, with a way left through. */
function groundBeside({ design, gap, mainLine, clearances }: Drawing, copper: Copper['box']): Point[][] {
  const end = mainLine.at(-1)?.right ?? 0;
  const [beyond, half] = [gap + GROUND_MARGIN, halfWidthOf(design, design.z0) + gap];
  const left = copper.left < 0 ? copper.left - beyond : copper.left;
  const right = copper.right > end ? copper.right + beyond : copper.right;
  const cut = [...clearances, slab(left, 0, -half, half), slab(end, right, -half, half)].map((one) => ({
    ...one,
    left: Math.max(left, one.left),
    right: Math.min(right, one.right),
  }));
  const [edges] = edgesOf(cut);
  const { top, bottom } = boxOf(polygonOf(edges));
  const closed = (edge: Point[], y: number): Point[] => [...edge, [right, y], [left, y]];
  return [closed(edges.top, top + GROUND_MARGIN), closed(edges.bottom, bottom - GROUND_MARGIN)];
}

export function copperOf(given: Design): Copper {
  const { medium, source, z0 } = checkDrawable(given);
  if (!isBoard(medium))
    refuse('medium', say('export.notABoard', 'must be microstrip, coplanar or stripline to have copper'));
  const design = { ...given, medium };
  const drawing = new Drawing(design);
  // Only a source of Z₀ can be moved along the feed line. Any other stands at the network.
  const lead = !source && hasFeedLine(design) ? LEAD : 0;
  const placed = placedParts(design).map((one) => ({ ...one, x: lead + one.x }));
  const half = halfWidthOf(design, z0);
  drawing.run(0, lead, half, half);
  const sections = placed.map(({ part, x }) => (isSection(part) ? drawing.section(part, x) : undefined));
  const places = placed.flatMap((one, index) => (one.isAdded ? [] : [sections[index] ?? drawing.branch(one)]));
  // With nothing else to draw, the source and the load share one pad.
  if (drawing.mainLine.length + drawing.stubs.length === 0) drawing.run(0, PAD, half, half);

  const strips = [
    ...edgesOf([...drawing.mainLine, ...drawing.stubs]).map(polygonOf),
    ...drawing.viaLands.map(outlineOf),
  ];
  const pads = [...drawing.groundPads, ...drawing.groundTabs()].map(outlineOf);
  const planes = drawing.gap ? groundBeside(drawing, boxOf([...strips, ...pads].flat())) : [];
  const ground = [...planes, ...pads];
  return { strips, ground, vias: drawing.vias, places: places.reverse(), box: boxOf([...strips, ...ground].flat()) };
}
