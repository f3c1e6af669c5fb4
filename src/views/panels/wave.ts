// The standing wave under its own copy of the schematic, so that the two line up.
import { html, type TemplateResult } from 'lit';
import { TAU } from '../../core/math/complex.js';
import { say } from '../../core/phrase.js';
import { networkWaveOf, type WavePicture } from '../../state/pictures/wave.js';
import type { PanelView, SceneContext } from '../context.js';
import { checkbox, noNetworkView } from '../controls/controls.js';
import { keyEntry, keyStyles } from '../controls/key.js';
import type { Attachment } from '../dom/attachments.js';
import { paint, showing, windowOf } from '../dom/directives.js';
import { PanelState } from '../panel-state.js';
import { cursorOf } from '../sweep/cursor.js';

type Frames = WavePicture['frameAt'];

const PERIOD_MS = 2500;

export const isAnimated = new PanelState<boolean>();

/** Paints the wave. It moves only while Animate is on, it is on screen, and the reader does not prefer reduced motion. */
class MovingWave implements Attachment<[Frames, boolean]> {
  #content?: [frames: Frames, isWanted: boolean];
  #isVisible = false;
  #request = 0;
  readonly #window: typeof window;
  readonly #observer: IntersectionObserver;

  constructor(readonly svg: Element) {
    this.#window = windowOf(svg);
    this.#observer = new this.#window.IntersectionObserver((entries) => {
      this.#isVisible = entries[entries.length - 1].isIntersecting;
      this.show();
    });
    this.#observer.observe(svg);
  }

  show(content = this.#content): void {
    this.#window.cancelAnimationFrame(this.#request);
    this.#content = content;
    if (!content) return;
    const [frames, isWanted] = content;
    if (!isWanted) return paint(this.svg, frames());
    const isMoving = this.#isVisible && !this.#window.matchMedia('(prefers-reduced-motion: reduce)').matches;
    paint(this.svg, frames(isMoving ? (TAU * performance.now()) / PERIOD_MS : 0));
    if (isMoving) this.#request = this.#window.requestAnimationFrame(() => this.show());
  }

  dispose(): void {
    this.#window.cancelAnimationFrame(this.#request);
    this.#observer.disconnect();
  }
}

/** The wave with its key. `overlay` is laid on top of it. */
export function waveView(
  context: SceneContext,
  { frameAt, key, caption }: WavePicture,
  overlay?: unknown,
): TemplateResult {
  const isAnimating = Boolean(isAnimated.get(context));
  return html`<div class="overlaid">
      <svg ${context.attach<[Frames, boolean]>(MovingWave, [frameAt, isAnimating])}></svg>${overlay}
    </div>
    <div class="actions">
      <span class="key">${key.map(keyEntry)}<span>${caption}</span></span>
      <label class="switch"
        >${checkbox(isAnimating, (isOn) => isAnimated.set(context, isOn))}${context.words(say('wave.animate', 'Animate'))}</label
      >
    </div>`;
}

export const wavePanel: PanelView = {
  styles: keyStyles,
  dependsOn: (context) => [context.scene, context.display.cursor, context.display.highlight, isAnimated.get(context)],
  view(context) {
    // The cursor may be at 0 Hz, where there is no wave.
    const pictures = networkWaveOf(context, cursorOf(context) || undefined, isAnimated.get(context));
    if (!pictures) return noNetworkView(context);
    return html`<svg ${showing(pictures.waveSchematic)}></svg>${waveView(context, pictures.wave)}`;
  },
};
