// The standing wave under its own copy of the schematic, so that the two line up.
import { html, noChange, type TemplateResult } from 'lit';
import { AsyncDirective, directive, type ElementPart } from 'lit/async-directive.js';
import { TAU } from '../core/complex.js';
import { ACCENT, type Picture } from '../core/figures/picture.js';
import { schematic } from '../core/figures/schematic.js';
import { standingWave, withHalfWave } from '../core/figures/wave.js';
import { formatHertz } from '../core/text/format.js';
import type { SceneContext } from './context.js';
import { checkbox } from './controls.js';
import { paint, showing } from './directives.js';
import { cursorOf, keyEntry } from './sweep.js';

type Frames = (phase?: number) => Picture;

const PERIOD_MS = 2500;

/** Paints the wave, and keeps it moving only while it is wanted, on screen, and motion is welcome. */
class WaveDirective extends AsyncDirective {
  #svg?: Element;
  #frames?: Frames;
  #isWanted = false;
  #isVisible = false;
  #request = 0;
  readonly #observer = new IntersectionObserver((entries) => {
    this.#isVisible = entries[entries.length - 1].isIntersecting;
    this.#tick();
  });

  render(frames: Frames, isWanted: boolean): unknown {
    return [frames, isWanted];
  }

  override update({ element }: ElementPart, [frames, isWanted]: [Frames, boolean]): unknown {
    [this.#svg, this.#frames, this.#isWanted] = [element, frames, isWanted];
    if (this.isConnected) this.reconnected();
    this.#tick();
    return noChange;
  }

  readonly #tick = (): void => {
    cancelAnimationFrame(this.#request);
    const isMoving =
      this.#isWanted && this.#isVisible && this.isConnected && !matchMedia('(prefers-reduced-motion: reduce)').matches;
    const phase = isMoving ? (TAU * performance.now()) / PERIOD_MS : this.#isWanted ? 0 : undefined;
    if (this.#svg && this.#frames) paint(this.#svg, this.#frames(phase));
    if (isMoving) this.#request = requestAnimationFrame(this.#tick);
  };

  protected override disconnected(): void {
    cancelAnimationFrame(this.#request);
    this.#observer.disconnect();
  }

  protected override reconnected(): void {
    if (this.#svg) this.#observer.observe(this.#svg);
  }
}

const waving = directive(WaveDirective);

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
    <svg ${waving(standingWave(problem, pieces, hertz, width, isAnimating), isAnimating)}></svg>
    <div class="actions">
      <span class="key"
        >${keyEntry('|V|', { tone: ACCENT, width: 2.2 })}${keyEntry('Z₀|I|', { dash: [5, 3], width: 1.4 })}<span
          >at ${formatHertz(hertz, 5)}, for an incident wave of 1</span
        ></span
      >
      <label class="switch">${checkbox(isAnimating, (isOn) => setDisplay({ isAnimating: isOn }))}Animate</label>
    </div>`;
}
