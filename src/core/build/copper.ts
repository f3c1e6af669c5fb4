// A design's copper, in millimetres. The main line runs along y = 0 from the source at x = 0, and y is upward.
import type { Point } from '../figures/picture.js';
import { refuse } from '../input-error.js';
import { isBoard } from '../media/media.js';
import { stationsOf, widthOn } from '../network/physical.js';
import { isBranch, isLumped, lineImpedancesOf } from '../parts.js';
import { say } from '../phrase.js';
import type { Design, Part, Section, Stub } from '../types.js';
import { checkDrawable, dimensionsIn } from './dimensions.js';
import { edgesOf, polygonOf, type Slab } from './outline.js';

export interface Copper {
  /** Closed outlines: the strips, then any pads and ground beside them. */
  strips: Point[][];
  ground: Point[][];
  vias: { centre: Point; diameter: number }[];
  /** For each of the design's parts, a point at its edge, and whether that is its top. */
  places: { at: Point; isAbove: boolean }[];
  box: { left: number; right: number; top: number; bottom: number };
}

/** A footprint that suits an 0603 chip. */
const CHIP_GAP = 0.8;
const PAD = 1;
const VIA = 0.6;
/** From a via's centre to the end of its copper, in diameters. */
const VIA_REACH = 0.75;
/** Of the feed line that is drawn, and of the ground beyond a coplanar strip's gap. */
const LEAD = 4;
const GROUND_MARGIN = 3;

const slab = (left: number, right: number, bottom: number, top: number): Slab => ({
  left,
  right,
  top: [top, top],
  bottom: [bottom, bottom],
});

/** Lays the parts down one after another, from the source. */
class Layout {
  readonly slabs: Slab[] = [];
  /** What a coplanar ground must keep out of. */
  readonly clearances: Slab[] = [];
  readonly pads: Slab[] = [];
  readonly vias: Copper['vias'] = [];
  x = 0;
  /** Half the width of the last strip, or 0 after a gap. */
  #half = 0;
  /** Whether a branch already stands here. */
  #isTaken = false;
  #side = -1;

  constructor(
    readonly design: Design,
    readonly gap: number,
  ) {
    const first = design.parts.at(-1);
    // Only a source of Z₀ can be moved along the feed line. Any other stands at the first part, or on its pad.
    if (!design.source) this.#plain(LEAD);
    else if (!first || isLumped(first)) this.#plain(PAD);
    else this.#half = this.#halfOf(design.z0);
  }

  /** `next` is the part on its load side. */
  add(part: Part, next?: Part): Copper['places'][number] {
    if (!isBranch(part)) return this.#section(part);
    if (part.connection === 'series') return this.#break();
    if (!this.#half || (this.#isTaken && isLumped(part))) this.#plain(2 * PAD);
    const ahead = next && !isBranch(next) ? this.#halfOf(lineImpedancesOf(next)[0]) : 0;
    this.#isTaken = true;
    this.#side = -this.#side;
    const edge = Math.max(this.#half, ahead);
    const reach = isLumped(part) ? this.#groundPad(edge) : this.#stub(part, edge);
    return { at: [this.x, this.#side * reach], isAbove: this.#side > 0 };
  }

  /** The load needs copper to stand on. */
  finish(): void {
    if (!this.#half) this.#plain(PAD);
  }

  /** From where to where a coplanar ground runs. A stub at an end needs some beyond it, with a way left through. */
  groundSpan({ left, right }: Copper['box']): [left: number, right: number] {
    const [beyond, half] = [this.gap + GROUND_MARGIN, this.#halfOf(this.design.z0) + this.gap];
    const [from, to] = [left < 0 ? left - beyond : left, right > this.x ? right + beyond : right];
    if (from < left) this.clearances.push(slab(from, 0, -half, half));
    if (to > right) this.clearances.push(slab(this.x, to, -half, half));
    return [from, to];
  }

  #halfOf(z0: number): number {
    return 500 * (widthOn(this.design, z0) ?? 0);
  }

  #run(length: number, from: number, to: number): void {
    const { x, gap } = this;
    this.slabs.push({ left: x, right: x + length, top: [from, to], bottom: [-from, -to] });
    // At a step, the wider strip needs its gap along the line too.
    const reach = from === to ? gap : 0;
    this.clearances.push({
      left: x - reach,
      right: x + length + reach,
      top: [from + gap, to + gap],
      bottom: [-from - gap, -to - gap],
    });
    [this.x, this.#half, this.#isTaken] = [x + length, to, false];
  }

  #plain(length: number): void {
    const half = this.#halfOf(this.design.z0);
    this.#run(length, half, half);
  }

  #section(part: Section): Copper['places'][number] {
    const start = this.x;
    const stations = stationsOf(this.design, part).map(({ metres, z0 }) => ({
      x: 1000 * metres,
      half: this.#halfOf(z0),
    }));
    stations.slice(1).forEach(({ x, half }, index) => this.#run(x - stations[index].x, stations[index].half, half));
    return { at: [(start + this.x) / 2, -stations[stations.length >> 1].half], isAbove: false };
  }

  #break(): Copper['places'][number] {
    if (!this.#half || this.#isTaken) this.#plain(PAD);
    const [left, half] = [this.x, this.#half];
    this.clearances.push(slab(left, left + CHIP_GAP, -half - this.gap, half + this.gap));
    [this.x, this.#half] = [left + CHIP_GAP, 0];
    return { at: [left + CHIP_GAP / 2, half], isAbove: true };
  }

  #sideways(half: number, from: number, to: number): Slab {
    const ends = [this.#side * from, this.#side * to];
    return slab(this.x - half, this.x + half, Math.min(...ends), Math.max(...ends));
  }

  /** A chip bridges the gap to it. Beside a coplanar strip, the ground is there already. */
  #groundPad(edge: number): number {
    if (this.gap) return edge + this.gap;
    const reach = edge + CHIP_GAP + 2 * PAD;
    this.pads.push(this.#sideways(PAD / 2, edge + CHIP_GAP, reach));
    this.vias.push({ centre: [this.x, this.#side * (reach - PAD / 2)], diameter: VIA });
    return reach;
  }

  /** Its length counts from the edge of the main line. */
  #stub(stub: Stub, edge: number): number {
    const half = this.#halfOf(stub.z0);
    const reach = edge + 1000 * (dimensionsIn(this.design, stub).metres ?? 0);
    const isShorted = stub.termination === 'short';
    const diameter = isShorted && !this.gap ? Math.min(VIA, 1.2 * half) : 0;
    // The via's centre is where the stub ends, so the copper goes on a little, round it.
    const tip = reach + VIA_REACH * diameter;
    this.slabs.push(this.#sideways(half, -this.#half, tip));
    this.clearances.push(this.#sideways(half + this.gap, -this.#half - this.gap, reach + (isShorted ? 0 : this.gap)));
    if (diameter) this.vias.push({ centre: [this.x, this.#side * reach], diameter });
    return tip;
  }
}

function boxOf(points: Point[]): Copper['box'] {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return { left: Math.min(...xs), right: Math.max(...xs), bottom: Math.min(...ys), top: Math.max(...ys) };
}

/** The two planes beside a coplanar line. */
function groundBeside([left, right]: [number, number], clearances: Slab[]): Point[][] {
  const cut = clearances.map((one) => ({ ...one, left: Math.max(left, one.left), right: Math.min(right, one.right) }));
  const [edges] = edgesOf(cut);
  const { top, bottom } = boxOf(polygonOf(edges));
  const closed = (edge: Point[], y: number): Point[] => [...edge, [right, y], [left, y]];
  return [closed(edges.top, top + GROUND_MARGIN), closed(edges.bottom, bottom - GROUND_MARGIN)];
}

export function copperOf(design: Design): Copper {
  const { medium, parts } = checkDrawable(design);
  if (!isBoard(medium))
    refuse('medium', say('export.notABoard', 'must be microstrip, coplanar or stripline to have copper'));
  const layout = new Layout(design, medium.kind === 'coplanar' ? 1000 * (medium.gap ?? 0) : 0);
  const places = parts.toReversed().map((part, index, all) => layout.add(part, all[index + 1]));
  layout.finish();
  const strips = edgesOf(layout.slabs).map(polygonOf);
  const ground = layout.gap
    ? groundBeside(layout.groundSpan(boxOf(strips.flat())), layout.clearances)
    : layout.pads.flatMap((pad) => edgesOf([pad]).map(polygonOf));
  return { strips, ground, vias: layout.vias, places: places.reverse(), box: boxOf([...strips, ...ground].flat()) };
}
