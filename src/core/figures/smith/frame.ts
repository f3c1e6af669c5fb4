// Which part of the Γ plane a Smith chart shows, and how large.
import { abs, complex, scale, ZERO } from '../../math/complex.js';
import type { Point } from '../../math/geometry.js';
import { clamp } from '../../math/lists.js';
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

/** The room outside the rim, in pixels: for the grid's numbers, and for each of the two wavelength scales. */
export const NUMBERS_MARGIN = 22;
export const SCALE_WIDTH = 13;
/** An active load lies outside the chart, and is drawn at no more than this |Γ|. */
const MAX_DRAWN_GAMMA = 1.05;

/** Converts between Γ and pixels. */
export class ChartFrame {
  readonly size: number;
  /** The radius of the circle |Γ| = 1, in pixels. */
  readonly radius: number;
  readonly isZoomed: boolean;
  /** A cache key, which is equal for frames that draw the same grid. */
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

  /** The pixel position of a point of the Γ plane, however far outside the chart it is. */
  at({ re, im }: Complex): Point {
    const { size, radius, view } = this;
    return [size / 2 + radius * (re - view.centre.re), size / 2 - radius * (im - view.centre.im)];
  }

  /** The pixel position at which Γ is drawn. A point far outside the chart is moved in to just outside the rim. */
  pointOf(gamma: Complex): Point {
    const magnitude = abs(gamma);
    if (!(magnitude < Infinity)) return this.at(complex(-MAX_DRAWN_GAMMA));
    return this.at(magnitude > MAX_DRAWN_GAMMA ? scale(gamma, MAX_DRAWN_GAMMA / magnitude) : gamma);
  }

  gammaAt([x, y]: Point): Complex {
    const { size, radius, view } = this;
    return complex(view.centre.re + (x - size / 2) / radius, view.centre.im - (y - size / 2) / radius);
  }

  shows([x, y]: Point): boolean {
    return x >= 0 && y >= 0 && x <= this.size && y <= this.size;
  }
}

/** The view at another zoom or centre. Both are limited, so that the chart stays in sight. */
export function limitedView({ size }: ChartView, zoom: number, centre: Complex): ChartView {
  const limitedZoom = clamp(zoom, 1, MAX_ZOOM);
  const maxOffset = Math.min(1, 1.5 * (1 - 1 / limitedZoom));
  return { size, zoom: limitedZoom, centre: abs(centre) > maxOffset ? scale(centre, maxOffset / abs(centre)) : centre };
}
