// The standing wave under its own copy of the schematic, so that the two line up.
import { html, type TemplateResult } from 'lit';
import type { ScaledLayout } from '../../core/figures/layout.js';
import { ACCENT, type Picture } from '../../core/figures/picture.js';
import { standingWave, waveLayoutOf } from '../../core/figures/wave.js';
import { TAU } from '../../core/math/complex.js';
import { say } from '../../core/phrase.js';
import { givenLoad } from '../../core/problem/outcome.js';
import { formatHertz } from '../../core/text/format.js';
import type { Model } from '../../state/model.js';
import type { Attachment } from '../attachments.js';
import type { SceneContext } from '../context.js';
import { checkbox } from '../controls.js';
import { cursorOf } from '../cursor.js';
import { paint, showing, windowOf } from '../directives.js';
import { keyEntry, keyStyles } from '../key.js';
import { noNetworkView, PanelState, type Panel } from '../panel.js';
import { schematicOf } from './schematic.js';

type Frames = (phase?: number) => Picture;

const PERIOD_MS = 2500;

export const isAnimated = new PanelState<boolean>();

/** Paints the wave, and keeps it moving only while it is wanted, on screen, and motion is welcome. */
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

/** The wave over a layout. `over` is anything to lay on top of it. */
export function waveOver(context: SceneContext, layout: ScaledLayout, hertz: number, over?: unknown): TemplateResult {
  const { scene, width, words } = context;
  const isAnimating = Boolean(isAnimated.get(context));
  const frames = standingWave(scene.problem, layout, hertz, width, isAnimating, words);
  const caption = say('wave.caption', 'at {frequency}, for an incident wave of 1', {
    frequency: formatHertz(hertz, 5),
  });
  return html`<div class="overlaid">
      <svg ${context.attach<[Frames, boolean]>(MovingWave, [frames, isAnimating])}></svg>${over}
    </div>
    <div class="actions">
      <span class="key"
        >${keyEntry(words('|V|'), { tone: ACCENT, width: 2.2 })}${keyEntry(words('Z₀|I|'), { dash: [5, 3], width: 1.4 })}<span
          >${words(caption)}</span
        ></span
      >
      <label class="switch"
        >${checkbox(isAnimating, (isOn) => isAnimated.set(context, isOn))}${words(say('wave.animate', 'Animate'))}</label
      >
    </div>`;
}

function waveView(context: SceneContext): TemplateResult {
  const { scene, width } = context;
  const { problem, pieces } = scene;
  if (problem.load.re < 0) return noNetworkView(context);
  const hertz = cursorOf(context) || problem.frequency;
  const layout = waveLayoutOf(problem, pieces, hertz, width, scene.values.units);
  const { load } = layout.spans[0].wordings ? givenLoad(problem) : problem;
  const circuit = schematicOf(context, { layout, problem: { ...problem, load } });
  return html`<svg ${showing(circuit)}></svg>${waveOver(context, layout, hertz)}`;
}

export const wavePanel: Panel<Model, 'wave'> = {
  name: 'wave',
  place: 'drawer',
  title: say('panel.wave', 'Standing wave'),
  styles: keyStyles,
  dependsOn: (context) => [context.scene, context.display.cursor, context.display.highlight, isAnimated.get(context)],
  view: waveView,
};
