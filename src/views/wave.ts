// The standing wave under its own copy of the schematic, so that the two line up.
import { html, type TemplateResult } from 'lit';
import { TAU } from '../core/complex.js';
import { ACCENT, type Picture } from '../core/figures/picture.js';
import { schematic } from '../core/figures/schematic.js';
import { standingWave, withHalfWave } from '../core/figures/wave.js';
import { formatHertz } from '../core/text/format.js';
import type { Attachment } from './attachments.js';
import type { SceneContext } from './context.js';
import { checkbox } from './controls.js';
import { paint, showing } from './directives.js';
import { cursorOf, keyEntry } from './sweep.js';

type Frames = (phase?: number) => Picture;

const PERIOD_MS = 2500;

/** Paints the wave, and keeps it moving only while it is wanted, on screen, and motion is welcome. */
class MovingWave implements Attachment<[Frames, boolean]> {
  #content?: [frames: Frames, isWanted: boolean];
  #isVisible = false;
  #request = 0;
  readonly #observer = new IntersectionObserver((entries) => {
    this.#isVisible = entries[entries.length - 1].isIntersecting;
    this.show();
  });

  constructor(readonly svg: Element) {
    this.#observer.observe(svg);
  }

  show(content = this.#content): void {
    cancelAnimationFrame(this.#request);
    this.#content = content;
    if (!content) return;
    const [frames, isWanted] = content;
    const isMoving = isWanted && this.#isVisible && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    paint(this.svg, frames(isMoving ? (TAU * performance.now()) / PERIOD_MS : isWanted ? 0 : undefined));
    if (isMoving) this.#request = requestAnimationFrame(() => this.show());
  }

  dispose(): void {
    cancelAnimationFrame(this.#request);
    this.#observer.disconnect();
  }
}

export function waveView(context: SceneContext): TemplateResult {
  const { scene, display, width, setDisplay } = context;
  const { problem, pieces } = scene;
  const hertz = cursorOf(context) || problem.frequency;
  const isAnimating = Boolean(display.isAnimating);
  const circuit = {
    problem,
    pieces: withHalfWave(problem, pieces, problem.frequency),
    ruler: scene.ruler(),
    width,
    highlight: display.highlight,
  };
  return html`<svg ${showing(schematic(circuit))}></svg>
    <svg
      ${context.attach<[Frames, boolean]>(MovingWave, [standingWave(problem, pieces, hertz, width, isAnimating), isAnimating])}
    ></svg>
    <div class="actions">
      <span class="key"
        >${keyEntry('|V|', { tone: ACCENT, width: 2.2 })}${keyEntry('Z₀|I|', { dash: [5, 3], width: 1.4 })}<span
          >at ${formatHertz(hertz, 5)}, for an incident wave of 1; not to scale</span
        ></span
      >
      <label class="switch">${checkbox(isAnimating, (isOn) => setDisplay({ isAnimating: isOn }))}Animate</label>
    </div>`;
}
