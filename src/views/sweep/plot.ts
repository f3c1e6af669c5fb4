// Draws a frequency sweep on a canvas. This is the only file that uses uPlot.
import { css, unsafeCSS } from 'lit';
import uPlot from 'uplot';

import { clamp } from '../../core/math/lists.js';
import { formatNumber, withDecimalMark } from '../../core/text/format.js';
import type { PlotSpec } from '../../state/pictures/plot-spec.js';
import type { Attachment } from '../dom/attachments.js';
import { windowOf } from '../dom/directives.js';
import { BASE_FONT_SIZE, type Palette } from '../styles/theme.js';

export type ColouredSpec = PlotSpec & { palette: Palette };

/** The room around the plotting area. It is fixed, so that the pointer can be placed without asking uPlot. */
const MARGIN = { top: 8, right: 16, bottom: 38, left: 38 };

/** Draws what lies behind the curves: the bands, the design frequency, the threshold and the axis lines. */
function drawBackground({ ctx, bbox, valToPos }: uPlot, { bands, threshold, centre, palette }: ColouredSpec): void {
  const { left, top, width, height } = bbox;
  const xOf = (value: number): number => clamp(valToPos(value, 'x', true), left, left + width);
  const rectangle = (colour: string, alpha: number, ...box: [number, number, number, number]): void => {
    ctx.fillStyle = colour;
    ctx.globalAlpha = alpha;
    ctx.fillRect(...box);
  };
  const hairline = devicePixelRatio * Math.round(palette.scale);
  ctx.save();
  for (const band of bands)
    rectangle(palette.tones[0], 0.13, xOf(band[0]), top, Math.max(hairline, xOf(band[1]) - xOf(band[0])), height);
  rectangle(palette.ink, 0.3, Math.round(xOf(centre)), top, hairline, height);
  if (threshold !== undefined)
    rectangle(palette.ink, 0.6, left, Math.round(valToPos(threshold, 'y', true)), width, hairline);
  rectangle(palette.ink, 0.6, left - hairline, top, hairline, height + hairline);
  rectangle(palette.ink, 0.6, left, top + height, width, hairline);
  ctx.restore();
}

function optionsFor(current: () => ColouredSpec, width: number, height: number): uPlot.Options {
  const { series, isInverted, xLabel, decimalMark, palette } = current();
  const faded = (colour: string, opacity = 1): string => `color-mix(in srgb, ${colour} ${100 * opacity}%, transparent)`;
  const { scale } = palette;
  const font = `${Math.round(11 * scale)}px ${palette.font}`;
  const axis: uPlot.Axis = {
    font,
    stroke: faded(palette.ink, 0.85),
    grid: { stroke: faded(palette.ink, 0.1), width: Math.round(scale) },
    gap: 5 * scale,
    ticks: { show: false },
    values: (_, splits) => splits.map((value) => withDecimalMark(formatNumber(value, 13), decimalMark)),
  };
  return {
    width,
    height,
    padding: [MARGIN.top * scale, MARGIN.right * scale, 0, 0],
    // The element has its own cursor and legend, which work by touch, by keyboard and under CSS scaling.
    cursor: { show: false },
    legend: { show: false },
    select: { show: false, left: 0, top: 0, width: 0, height: 0 },
    scales: {
      x: { time: false, range: () => current().xRange },
      y: { dir: isInverted ? -1 : 1, range: () => current().yRange },
    },
    axes: [
      {
        ...axis,
        size: (MARGIN.bottom - 16) * scale,
        label: xLabel,
        labelSize: 16 * scale,
        labelFont: font,
        space: (_, __, min, max) => (34 + 7 * Math.max(1, Math.log10(max / (max - min)) + 1)) * scale,
      },
      { ...axis, size: MARGIN.left * scale, space: 32 * scale },
    ],
    series: [
      {},
      ...series.map(({ style }) => ({
        stroke: faded(style.tone === undefined ? palette.ink : palette.tones[style.tone], style.opacity),
        width: (style.width ?? 1) * scale,
        dash: style.dash?.map((length) => length * scale * devicePixelRatio),
        pxAlign: false,
        points: { show: false },
      })),
    ],
    hooks: { drawAxes: [(plot) => drawBackground(plot, current())] },
  };
}

/** A plot that fills a box. The box takes its size from the page, never from the plot, so resizing cannot loop. */
export class Plot implements Attachment<ColouredSpec> {
  #spec?: ColouredSpec;
  #plot?: uPlot;
  /** The options that uPlot cannot change after it is created, as JSON. */
  #appearance = '';
  readonly #observer: ResizeObserver;
  readonly #listening = new AbortController();

  constructor(readonly box: HTMLElement) {
    this.#observer = new (windowOf(box).ResizeObserver)(() => this.#draw(true));
    this.#observer.observe(box);
    // Unlike text, a canvas stays in the fallback font when a web font arrives.
    box.ownerDocument.fonts.addEventListener('loadingdone', () => this.#draw(false), {
      signal: this.#listening.signal,
    });
  }

  show(spec: ColouredSpec): void {
    if (spec === this.#spec) return;
    this.#spec = spec;
    this.#draw(false);
  }

  dispose(): void {
    this.#observer.disconnect();
    this.#listening.abort();
    this.#plot?.destroy();
  }

  #draw(isResized: boolean): void {
    const spec = this.#spec;
    if (!spec?.palette.ink) return;
    const appearance = JSON.stringify([
      spec.series.map(({ style }) => style),
      spec.isInverted,
      spec.xLabel,
      spec.decimalMark,
      spec.palette,
      devicePixelRatio,
    ]);
    // Measuring forces a layout, so if only the data changed, the plot keeps its size until the observer fires.
    const { width, height } = (!isResized && appearance === this.#appearance && this.#plot) || {
      width: this.box.clientWidth,
      height: this.box.clientHeight,
    };
    if (width < 2 * MARGIN.left) return;
    const data: uPlot.AlignedData = [spec.x, ...spec.series.map(({ values }) => values)];
    if (!this.#plot || appearance !== this.#appearance) {
      this.#plot?.destroy();
      // Given the box itself, uPlot would refuse one from another window.
      this.#plot = new uPlot(
        optionsFor(() => this.#spec ?? spec, width, height),
        data,
        ({ root }, start) => {
          this.box.append(root);
          start();
        },
      );
      this.#appearance = appearance;
    }
    // A batch draws at once, in time for a print that is about to start.
    this.#plot.batch((plot: uPlot) => {
      if (isResized) plot.setSize({ width, height });
      plot.setData(data);
    });
  }
}

export const plotStyles = css`
  .plot {
    --plot-margins: ${unsafeCSS(
      Object.values(MARGIN)
        .map((pixels) => `max(${pixels}px, ${pixels / BASE_FONT_SIZE}em)`)
        .join(' '),
    )};
  }
  .uplot {
    position: absolute;
    inset: 0;
  }
  /* uPlot's own cursor is off, so the boxes that it places for it have no use. */
  .u-under,
  .u-over,
  .u-axis {
    display: none;
  }
  /* The canvas follows its box, so that it is scaled, not cut, on paper narrower than the screen. */
  .uplot canvas,
  .u-wrap {
    display: block;
    width: 100% !important;
    height: 100% !important;
  }
`;
