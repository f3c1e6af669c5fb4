// The sweep: its menus, plot, cursor, read-out and key.
import { css, html, type TemplateResult } from 'lit';
import { returnLossOf, vswrOf } from '../core/analysis/mismatch.js';
import { mismatch } from '../core/analysis/sweep.js';
import { stroke, type Style } from '../core/figures/picture.js';
import { best, clamp } from '../core/lists.js';
import { formatFixed, formatHertz, formatNumber, formatVswr, prefixFor } from '../core/text/format.js';
import { PLOT, type PlotKind } from '../state/common-fields.js';
import type { Scene } from '../state/scene.js';
import { bandText } from './band-text.js';
import type { SceneContext } from './context.js';
import { menu } from './controls.js';
import { showing, withElement } from './directives.js';
import { fieldMenu } from './inputs.js';
import { MARGIN, Plot, type PlotSpec } from './plot.js';
import type { Palette } from './theme.js';

const SPANS = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 3];
const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
  Home: -1e3,
  End: 1e3,
};

const MEASURES: Record<PlotKind, (gamma: number) => number> = {
  gamma: (gamma) => gamma,
  vswr: vswrOf,
  'return-loss': returnLossOf,
};

const endsOf = (scene: Scene): [number, number] => {
  const { frequencies } = scene.sweep();
  return [frequencies[0], frequencies[frequencies.length - 1]];
};

/** The cursor's frequency, if it is within the sweep. */
export function cursorOf({ scene, display: { cursor } }: SceneContext): number | undefined {
  return cursor !== undefined && cursor === clamp(cursor, ...endsOf(scene)) ? cursor : undefined;
}

function yRangeOf(scene: Scene): [number, number] {
  const { maxGamma, vswr } = scene.problem;
  if (scene.values.plot === 'vswr')
    return [1, Math.max(Math.ceil(1.1 * vswrOf(maxGamma)), Math.min(10, Math.ceil(vswr + 0.3)))];
  if (scene.values.plot === 'return-loss') return [0, Math.max(40, 10 * Math.ceil(returnLossOf(maxGamma) / 10 + 1))];
  // Beside the textbook's result or other profiles, it is the ripple that is being compared.
  const ceiling = scene.textbook() || scene.rivals().length > 0 ? 4 * maxGamma : 1;
  const highest = clamp(Math.max(...scene.sweep().curves.map(({ values }) => Math.max(...values))), maxGamma, ceiling);
  return [0, highest < 0.97 ? Math.ceil(10.3 * highest) / 10 : 1];
}

function specOf(scene: Scene, palette: Palette): PlotSpec {
  const { frequencies, curves } = scene.sweep();
  const [low, high] = endsOf(scene);
  const [prefix, unit] = prefixFor(high);
  const measure = MEASURES[scene.values.plot];
  const yRange = yRangeOf(scene);
  // A perfect match is an infinite return loss, and total reflection an infinite VSWR. Either would blank the curve.
  const finite = (gamma: number): number => clamp(measure(gamma) || 0, -yRange[1], 3 * yRange[1]);
  const band = scene.pieces.length > 0 ? scene.bandOf() : undefined;
  const pad = high > low ? 0 : high / 100;
  return {
    x: frequencies.map((hertz) => hertz / unit),
    series: curves.map(({ style, values }) => ({ style, values: values.map(finite) })).reverse(),
    xRange: [(low - pad) / unit, (high + pad) / unit],
    yRange,
    isInverted: scene.values.plot === 'return-loss',
    xLabel: `Frequency (${prefix}Hz)`,
    threshold: measure(scene.exercise?.judge.limit ?? scene.problem.maxGamma),
    centre: scene.problem.frequency / unit,
    band: band && [
      band.low / unit,
      (band.hasHighEdge || scene.solution?.promise?.[1] !== Infinity ? band.high : high) / unit,
    ],
    palette,
  };
}

/** Pointing must not redraw the plot, so a scene keeps its spec. */
const specs = new WeakMap<Scene, PlotSpec>();

function spanMenu({ scene, edit }: SceneContext): TemplateResult {
  const { span } = scene.values;
  const spans = [...new Set([...SPANS, span ?? 1])].sort((one, other) => one - other);
  // Keys that look like whole numbers would be put first.
  const key = (value?: number): string => (value ? `${formatNumber(100 * value, 9)}%` : 'auto');
  const choices = Object.fromEntries(
    [undefined, ...spans].map((value) => [key(value), value ? `±${formatNumber(100 * value)} %` : 'auto']),
  );
  return menu('Span', choices, key(span), (value) => edit('span', value));
}

export const keyEntry = (name: string, style: Style): TemplateResult =>
  html`<span
    ><svg
      aria-hidden="true"
      ${showing({ width: 22, height: 8, description: name, shapes: [stroke('M0 4h22', style)] })}
    ></svg
    >${name}</span
  >`;

export function sweepView(context: SceneContext): TemplateResult {
  const { scene, palette, setDisplay } = context;
  const { problem, design, pieces, values } = scene;
  const { curves, frequencies } = scene.sweep();
  const [low, high] = endsOf(scene);
  const known = specs.get(scene);
  const spec = known?.palette === palette ? known : specOf(scene, palette);
  specs.set(scene, spec);

  const cursor = cursorOf(context);
  const hertz = cursor ?? problem.frequency;
  const gamma = mismatch(design, problem.loadAt)(hertz);
  const digits = clamp(3 + Math.ceil(Math.log10(high / (high - low))), 4, 15);
  const readOut = `${formatHertz(hertz, digits)}: |Γ| ${formatFixed(gamma, 3)}, VSWR ${formatVswr(vswrOf(gamma))}, RL ${gamma < 1e-5 ? '> 100' : formatFixed(returnLossOf(gamma), 1)} dB`;
  const share = (hertz - low) / (high - low) || 0;

  const moveTo = (next: number, isPinned: boolean): void => {
    // The cursor snaps to the design frequency, which may be a dip far narrower than a pixel.
    const wanted = clamp(low + next * (high - low), low, high);
    const isAtCentre = Math.abs(wanted - problem.frequency) < 0.005 * (high - low);
    const cursor = isAtCentre ? problem.frequency : best(frequencies, (sample) => -Math.abs(sample - wanted));
    setDisplay(isPinned ? { cursor, pinned: cursor } : { cursor });
  };
  const point = (event: PointerEvent): void => {
    event.stopPropagation();
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    moveTo((event.clientX - box.left) / box.width, event.buttons > 0);
  };
  const step = (event: KeyboardEvent): void => {
    const steps = KEY_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    moveTo(share + steps / 100, true);
  };
  const threshold = `limit ${formatNumber(spec.threshold, 3)}${values.plot === 'return-loss' ? ' dB' : ''}`;
  const [width, edges] = bandText(scene, pieces);

  return html`<div class="sweep" part="sweep">
    <div class="caption quiet">
      Sweep of ${fieldMenu(context, PLOT)}${values.plot === 'return-loss' ? '(dB)' : ''}<span class="span">Span</span
      >${spanMenu(context)}
    </div>
    <div class="plot">
      <div
        class="canvas"
        role="img"
        aria-label="Sweep from ${formatHertz(low, digits)} to ${formatHertz(high, digits)}. Bandwidth ${width}: ${edges}."
        ${context.attach(Plot, spec)}
      ></div>
      <div
        class="area"
        tabindex="0"
        role="slider"
        aria-label="Sweep cursor"
        aria-valuenow=${Math.round(100 * share)}
        aria-valuetext=${readOut}
        ${withElement(({ style }) => (style.inset = `${MARGIN.top}px ${MARGIN.right}px ${MARGIN.bottom}px ${MARGIN.left}px`))}
        @pointerdown=${point}
        @pointermove=${point}
        @pointerleave=${() => setDisplay({ cursor: context.display.pinned })}
        @keydown=${step}
      >
        <i ?hidden=${cursor === undefined} ${withElement(({ style }) => (style.left = `${100 * share}%`))}></i>
      </div>
    </div>
    <p class="read-out">${readOut}</p>
    <p class="key">${curves.map(({ name, style }) => keyEntry(name, style))}${keyEntry(threshold, { opacity: 0.6 })}</p>
  </div>`;
}

export const sweepStyles = css`
  .sweep {
    display: flex;
    flex: 1 1 260px;
    flex-direction: column;
    min-width: 0;
  }
  .span {
    margin-left: auto;
  }
  .plot {
    position: relative;
    flex: 1 0 200px;
  }
  .canvas,
  .area,
  .area i {
    position: absolute;
    inset: 0;
  }
  .area {
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
  }
  .area i {
    width: 0;
    border-left: 1px dashed var(--accent);
  }
  .read-out {
    overflow: hidden;
    font-size: 0.88em;
    text-align: center;
    white-space: nowrap;
  }
  .key {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 12px;
    color: var(--muted);
    font-size: 0.85em;
  }
  .key svg {
    display: inline;
    width: 22px;
    margin: 0 4px 1px 0;
  }
`;
