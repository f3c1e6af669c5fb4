// Which part of the Γ plane a Smith chart shows, and how large.
import { abs, complex, scale, ZERO } from '../../math/complex.js';
import type { Point } from '../../math/geometry.js';
import type { Complex } from '../../types.js';

export const SMITH_SIZE = 312;
export const MAX_ZOOM = 32;

export interface ChartView {
  /** The picture's width and height. Its labels keep their size, so a larger chart has room for more. */
  size: number;
  zoom: number;
  /** The Γ in the middle of the picture. */
  centre: Complex;
}

export const WHOLE_CHART: ChartView = { size: SMITH_SIZE, zoom: 1, centre: ZERO };

/** Outside the rim: for the grid's numbers, and for the two wavelength scales. */
export const NUMBERS_MARGIN = 22;
export const SCALE_WIDTH = 13;
/** An active load lies outside the chart, and is held this far out. */
const FARTHEST = 1.05;

export class Frame {
  readonly size: number;
  /** The length of |Γ| = 1. */
  readonly radius: number;
  readonly isZoomed: boolean;
  /** The same for frames that draw the same. */
  readonly key: string;

  constructor(
    readonly view: ChartView = WHOLE_CHART,
    hasScales = false,
  ) {
    const { size, zoom, centre } = view;
    this.size = size;
    this.radius = zoom * (size / 2 - NUMBERS_MARGIN - (hasScales ? 2 * SCALE_WIDTH + 8 : 0));
    this.isZoomed = zoom > 1;
    this.key = [size, this.radius, centre.re, centre.im].join();
  }

  /** Where a point of the plane is, however far outside the chart. */
  at({ re, im }: Complex): Point {
    const { size, radius, view } = this;
    return [size / 2 + radius * (re - view.centre.re), size / 2 - radius * (im - view.centre.im)];
  }

  /** Where Γ is drawn. */
  pointOf(gamma: Complex): Point {
    const size = abs(gamma);
    if (!(size < Infinity)) return this.at(complex(-FARTHEST));
    return this.at(size > FARTHEST ? scale(gamma, FARTHEST / size) : gamma);
  }

  gammaAt([x, y]: Point): Complex {
    const { size, radius, view } = this;
    return complex(view.centre.re + (x - size / 2) / radius, view.centre.im - (y - size / 2) / radius);
  }

  shows([x, y]: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.size && y <= this.size;
  }
}

/** The view at another zoom or centre, kept from wandering off the chart. */
export function viewAt({ size }: ChartView, zoom: number, centre: Complex): ChartView {
  const kept = Math.min(MAX_ZOOM, Math.max(1, zoom));
  const reach = Math.min(1, 1.5 * (1 - 1 / kept));
  return { size, zoom: kept, centre: abs(centre) > reach ? scale(centre, reach / abs(centre)) : centre };
}
