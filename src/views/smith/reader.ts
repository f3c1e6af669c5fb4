// Reading the Smith chart: z, y and Γ under a crosshair, and zooming and panning to it.
import { css, html, nothing, type TemplateResult } from 'lit';
import { limitedView, MAX_ZOOM, type ChartFrame, type ChartView } from '../../core/figures/smith/frame.js';
import { abs, add, impedanceOf, scale, subtract, ZERO } from '../../core/math/complex.js';
import { say } from '../../core/phrase.js';
import { round } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import type { Complex } from '../../core/types.js';
import type { SceneContext } from '../context.js';
import { iconButton } from '../controls/controls.js';
import { PanelState } from '../panel-state.js';
import { arrowStep, gammaUnder, placedAt } from './pointing.js';

const ZOOM_STEP = 2;
/** How many pixels of a wheel's turn double the zoom. */
const WHEEL_PER_DOUBLING = 200;

/** How far the reader has zoomed in, and where. */
export const zoomed = new PanelState<Pick<ChartView, 'zoom' | 'centre'>>();
/** A crosshair that a key or a touch has placed stays when the pointer leaves. */
export const crosshair = new PanelState<{ gamma: Complex; stays: boolean }>();
/** The Γ that a pan has taken hold of. */
const panAnchor = new PanelState<Complex>();

function setView(context: SceneContext, { view }: ChartFrame, zoom: number, centre: Complex): void {
  const next = limitedView(view, zoom, centre);
  zoomed.set(context, next.zoom > 1 ? next : undefined);
}

/** Zooms so that the point `fixed` stays where it is on screen. */
function zoomAbout(context: SceneContext, frame: ChartFrame, factor: number, fixed: Complex): void {
  const { zoom, centre } = frame.view;
  const next = Math.min(MAX_ZOOM, zoom * factor);
  setView(context, frame, next, add(fixed, scale(subtract(centre, fixed), zoom / next)));
}

function zoomOnCrosshair(context: SceneContext, frame: ChartFrame, factor: number): void {
  setView(context, frame, frame.view.zoom * factor, crosshair.get(context)?.gamma ?? frame.view.centre);
}

function onKey(context: SceneContext, frame: ChartFrame, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const { zoom, centre } = frame.view;
  const step = arrowStep(event, frame);
  const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP, '0': 1 / zoom }[event.key];
  if (!step && !factor) return;
  event.preventDefault();
  if (!step) return zoomOnCrosshair(context, frame, factor ?? 1);
  const moved = add(crosshair.get(context)?.gamma ?? centre, step);
  const gamma = scale(moved, Math.min(1, 1 / abs(moved)));
  crosshair.set(context, { gamma, stays: true });
  if (!frame.shows(frame.at(gamma))) setView(context, frame, zoom, gamma);
}

function readingOf({ words }: SceneContext, frame: ChartFrame, gamma: Complex): string {
  const { z, y, Γ } = pointText(impedanceOf(gamma, 1), 1, frame.view.zoom > 3 ? 5 : 4);
  return words(say('smith.reading', '$z$ {z}, $y$ {y}, Γ {gamma}', { z, y, gamma: Γ }));
}

/** The layer over the chart that takes the pointer and the keys. A plain wheel or a vertical swipe is left to the page. */
export function readerView(context: SceneContext, frame: ChartFrame): TemplateResult {
  const current = crosshair.get(context);
  const point = (event: PointerEvent): void => {
    const gamma = gammaUnder(event, frame);
    const grabbed = event.buttons > 0 && panAnchor.get(context);
    if (grabbed) {
      event.stopPropagation();
      return setView(context, frame, frame.view.zoom, add(frame.view.centre, subtract(grabbed, gamma)));
    }
    crosshair.set(
      context,
      abs(gamma) <= 1 ? { gamma, stays: event.pointerType === 'touch' || event.buttons > 0 } : undefined,
    );
  };
  const press = (event: PointerEvent): void => {
    panAnchor.set(context, undefined);
    point(event);
    if (!frame.isZoomed) return;
    event.stopPropagation();
    (event.target as Element).setPointerCapture(event.pointerId);
    panAnchor.set(context, gammaUnder(event, frame));
  };
  const wheel = (event: WheelEvent): void => {
    // A pinch on a touchpad comes as a wheel with Ctrl.
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomAbout(context, frame, 2 ** (-event.deltaY / WHEEL_PER_DOUBLING), gammaUnder(event, frame));
  };
  const gamma = current?.gamma ?? frame.view.centre;
  const reading = readingOf(context, frame, gamma);
  return html`<div
      class="reader ${frame.isZoomed ? 'zoomed' : ''}"
      tabindex="0"
      role="slider"
      aria-label=${context.words(say('smith.reader', 'Read the chart with the four arrow keys, and zoom with plus and minus'))}
      aria-valuemin="0"
      aria-valuemax="1"
      aria-valuenow=${round(abs(gamma), 3)}
      aria-valuetext=${reading}
      @pointerdown=${press}
      @pointermove=${point}
      @pointerleave=${() => current?.stays || crosshair.set(context, undefined)}
      @dblclick=${(event: MouseEvent) => zoomAbout(context, frame, ZOOM_STEP, gammaUnder(event, frame))}
      @wheel=${{ handleEvent: wheel, passive: false }}
      @keydown=${(event: KeyboardEvent) => onKey(context, frame, event)}
    ></div>
    ${
      current
        ? html`<i class="crosshair" ${placedAt(frame, gamma)}></i>
            <p class="reading ${gamma.im < frame.view.centre.im ? 'high' : ''}" aria-hidden="true">${reading}</p>`
        : nothing
    }`;
}

export function zoomButtons(context: SceneContext, frame: ChartFrame): TemplateResult {
  const { words } = context;
  const { zoom } = frame.view;
  return html`${iconButton({ name: words(say('smith.zoomIn', 'Zoom in')), icon: 'M1 6h10M6 1v10', isDisabled: zoom >= MAX_ZOOM, onPress: () => zoomOnCrosshair(context, frame, ZOOM_STEP) })}${iconButton({ name: words(say('smith.zoomOut', 'Zoom out')), icon: 'M1 6h10', isDisabled: zoom <= 1, onPress: () => zoomOnCrosshair(context, frame, 1 / ZOOM_STEP) })}${iconButton({ name: words(say('smith.wholeChart', 'Whole chart')), icon: 'M1 6a5 5 0 0 0 10 0a5 5 0 0 0-10 0h10', isDisabled: zoom <= 1, onPress: () => setView(context, frame, 1, ZERO) })}`;
}

export const readerStyles = css`
  .reader {
    position: absolute;
    inset: 0;
    cursor: crosshair;
    touch-action: pan-y pinch-zoom;
  }
  .reader.zoomed {
    border: 1px solid var(--rule);
    cursor: move;
  }
  .reader:focus-visible {
    outline-offset: -2px;
  }
  .crosshair {
    position: absolute;
    width: 1em;
    height: 1em;
    margin: -0.5em;
    background:
      linear-gradient(currentColor 0 0) center / 1px 100% no-repeat,
      linear-gradient(currentColor 0 0) center / 100% 1px no-repeat;
    pointer-events: none;
  }
  /* The reading keeps to the half of the chart that the crosshair is not in. */
  .reading {
    position: absolute;
    inset: auto 0 0;
    padding: 1px 0;
    background: Canvas;
    font-size: 0.85em;
    text-align: center;
    pointer-events: none;
  }
  .reading.high {
    inset: 0 0 auto;
  }
`;
