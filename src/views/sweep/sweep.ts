// The sweep: its menus, plot, cursor, read-out and key.
import { css, html, nothing, type TemplateResult } from 'lit';
import { best, clamp } from '../../core/math/lists.js';
import { say } from '../../core/phrase.js';
import { formatNumber, formatPercent } from '../../core/text/format.js';
import type { Choices } from '../../state/fields/field.js';
import { Memo, perObject } from '../../state/memo.js';
import type { Model } from '../../state/model/model.js';
import { plotSpecOf } from '../../state/pictures/plot-spec.js';
import { sweepOf } from '../../state/pictures/sweep-curves.js';
import { readOutAt } from '../../state/pictures/sweep-text.js';
import type { PanelView, SceneContext } from '../context.js';
import { subscripted } from '../controls/controls.js';
import { keyEntry, keyStyles } from '../controls/key.js';
import { placed } from '../dom/directives.js';
import { inputMenu } from '../inputs/inputs.js';
import { PanelState } from '../panel-state.js';
import { cursorOf } from './cursor.js';
import { Plot, plotStyles, type ColouredSpec } from './plot.js';

const SPANS = [0.001, 0.01, 0.05, 0.1, 0.25, 0.5, 1, 3];
/** How many steps each key moves the cursor or a band's edge along the sweep. */
export const KEY_STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const CURSOR_STEPS: typeof KEY_STEPS = { ...KEY_STEPS, Home: -1e3, End: 1e3 };

/** Where a click, a touch or a key left the cursor. It returns there when the mouse leaves. */
const pinned = new PanelState<number>();
/** Pointing must not redraw the plot. */
const specMemo = perObject<Model, Memo<ColouredSpec>>(() => new Memo());

function spanMenu(context: SceneContext): TemplateResult {
  const { span } = context.model.input;
  // The keys end in %, since an object would move keys that are whole numbers to the front.
  const keyOf = (value: number): string => `${formatNumber(100 * value, 9)}%`;
  const choices: Choices = { auto: say('sweep.autoSpan', 'auto') };
  for (const value of [...SPANS, span.value ?? 1].sort((one, other) => one - other))
    choices[keyOf(value)] = `±${formatNumber(100 * value)} %`;
  return inputMenu(context, { input: span, choices, shown: span.value ? keyOf(span.value) : 'auto' });
}

function cursorArea(context: SceneContext, readOut: string): TemplateResult {
  const { scene, setDisplay, words } = context;
  const { frequency } = scene.problem;
  const { frequencies, ends } = sweepOf(scene);
  const [low, high] = ends;
  const cursor = cursorOf(context);
  const share = ((cursor ?? frequency) - low) / (high - low) || 0;

  const moveTo = (next: number, isPinned: boolean): void => {
    // The cursor snaps to the design frequency, which may be a dip far narrower than a pixel.
    const wanted = clamp(low + next * (high - low), low, high);
    const isAtCentre = Math.abs(wanted - frequency) < 0.005 * (high - low);
    const hertz = isAtCentre ? frequency : best(frequencies, (sample) => -Math.abs(sample - wanted));
    if (isPinned) pinned.set(context, hertz);
    setDisplay({ cursor: hertz });
  };
  const point = (event: PointerEvent): void => {
    event.stopPropagation();
    const box = (event.currentTarget as HTMLElement).getBoundingClientRect();
    moveTo((event.clientX - box.left) / box.width, event.buttons > 0);
  };
  const step = (event: KeyboardEvent): void => {
    const steps = CURSOR_STEPS[event.key];
    if (!steps) return;
    event.preventDefault();
    moveTo(share + steps / 100, true);
  };
  return html`<div
    class="area"
    tabindex="0"
    role="slider"
    aria-label=${words(say('sweep.cursor', 'Sweep cursor'))}
    aria-valuenow=${Math.round(100 * share)}
    aria-valuetext=${readOut}
    @pointerdown=${point}
    @pointermove=${point}
    @pointerleave=${() => setDisplay({ cursor: pinned.get(context) })}
    @keydown=${step}
  >
    <i ?hidden=${cursor === undefined} ${placed(share)}></i>
  </div>`;
}

/** `grips` are drag handles to lay over the plot. */
export function sweepView(
  context: SceneContext,
  part: string | typeof nothing = 'sweep',
  grips: unknown = nothing,
): TemplateResult {
  const { scene, model, palette, words } = context;
  const spec = specMemo(model).get([scene, palette, words], () => ({ ...plotSpecOf(scene, words), palette }));
  const hertz = cursorOf(context) ?? scene.problem.frequency;
  const readOut = words(readOutAt(scene, hertz));

  const showsPower = scene.hasLoss() || scene.values.plot === 'efficiency';
  const choices = Object.fromEntries(
    Object.entries(model.input.plot.field.choices ?? {}).filter(([kind]) => showsPower || kind !== 'efficiency'),
  );
  const share = showsPower ? formatPercent(scene.deliveredBy(scene.pieces, hertz)) : '';
  const power = share && words(say('sweep.power', '{share} of the power reaches the load', { share }));
  return html`<div class="sweep" part=${part}>
    <div class="caption quiet">
      ${words(model.input.plot.field.label ?? '')} ${inputMenu(context, { input: model.input.plot, choices })}<span
        class="span"
        >${words(model.input.span.field.label ?? '')}</span
      >${spanMenu(context)}
    </div>
    <div class="plot">
      <div class="canvas" role="img" aria-label=${spec.description} ${context.attach(Plot, spec)}></div>
      ${cursorArea(context, power ? `${readOut}, ${power}` : readOut)}${grips}
    </div>
    <p class="read-out">${subscripted(readOut)}</p>
    ${power ? html`<p class="read-out">${power}</p>` : nothing}
    <p class="key">${spec.key.map(keyEntry)}</p>
  </div>`;
}

const sweepStyles = css`
  .sweep {
    display: flex;
    flex: 1 1 18.55em;
    flex-direction: column;
    min-width: 0;
  }
  .span {
    margin-left: auto;
  }
  .plot {
    position: relative;
    flex: 1 0 14.3em;
  }
  .canvas,
  .area,
  .area i {
    position: absolute;
    inset: 0;
  }
  .area {
    inset: var(--plot-margins);
    cursor: crosshair;
    touch-action: pan-y;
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
`;

export const sweepPanel: PanelView = {
  styles: [sweepStyles, plotStyles, keyStyles],
  dependsOn: ({ scene, display }) => [scene, display.cursor],
  view: (context) => sweepView(context),
};

/** The sweep as a drawer, for a figure whose subject is one frequency. */
export const sweepDrawer: PanelView = {
  ...sweepPanel,
  view: (context) => sweepView(context, nothing),
};
