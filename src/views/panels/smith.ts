// The Smith chart, with a handle on the load.
import { css, html, nothing, type TemplateResult } from 'lit';
import { response } from '../../core/analysis/sweep.js';
import { abs, add, complex, impedanceOf, scale } from '../../core/complex.js';
import type { SmithChart } from '../../core/figures/smith.js';
import { CENTRE, pointOf, RADIUS, SMITH_SIZE } from '../../core/figures/smith-grid.js';
import { say } from '../../core/phrase.js';
import { formatImpedance, round } from '../../core/text/format.js';
import type { Complex } from '../../core/types.js';
import { Memo, perObject } from '../../state/memo.js';
import type { Model } from '../../state/model.js';
import { smithChartOf } from '../../state/smith-chart.js';
import type { SceneContext } from '../context.js';
import { cursorOf } from '../cursor.js';
import { placed, showing } from '../directives.js';
import { inputMenu } from '../inputs.js';
import type { Panel } from '../panel.js';

const OUTERMOST = 0.99;
/** Within this of the real axis, a dragged load is real. */
const SNAP = 0.012;
const KEY_STEP = 0.02;
const ARROWS: Record<string, Complex | undefined> = {
  ArrowRight: complex(1),
  ArrowLeft: complex(-1),
  ArrowUp: complex(0, 1),
  ArrowDown: complex(0, -1),
};

function moveLoad({ scene, model, choose }: SceneContext, gamma: Complex): void {
  const inside = scale(gamma, Math.min(1, OUTERMOST / abs(gamma)));
  const { re, im } = impedanceOf(Math.abs(inside.im) < SNAP ? complex(inside.re) : inside, scene.problem.z0);
  choose(model.input.load, complex(round(re, 3), round(im, 3)), true);
}

function handle(context: SceneContext): TemplateResult {
  const { gamma, load } = context.scene.problem;
  const [x, y] = pointOf(gamma);
  const grab = (event: PointerEvent): void => {
    // Slide decks take a drag for a swipe.
    event.stopPropagation();
    (event.target as Element).setPointerCapture(event.pointerId);
    context.setDragging(event.target as Element);
  };
  const drag = (event: PointerEvent): void => {
    const target = event.target as HTMLElement;
    if (!target.hasPointerCapture(event.pointerId)) return;
    event.stopPropagation();
    // Shares of the box on screen, which stay right under any CSS scaling.
    const box = (target.parentElement ?? target).getBoundingClientRect();
    const offset = (pixels: number): number => ((pixels * SMITH_SIZE) / box.width - CENTRE) / RADIUS;
    moveLoad(context, complex(offset(event.clientX - box.left), -offset(event.clientY - box.top)));
  };
  const nudge = (event: KeyboardEvent): void => {
    const arrow = ARROWS[event.key];
    if (!arrow) return;
    event.preventDefault();
    moveLoad(context, add(abs(gamma) < 2 ? gamma : complex(-1), scale(arrow, KEY_STEP * (event.shiftKey ? 5 : 1))));
  };
  return html`<div
    class="handle"
    part="handle"
    tabindex="0"
    role="slider"
    title=${context.words(say('smith.drag', 'Drag the load'))}
    aria-label=${context.words(say('smith.moveLoad', 'Move the load with the four arrow keys'))}
    aria-valuemin="0"
    aria-valuemax="1"
    aria-valuenow=${Math.min(1, round(abs(gamma), 3))}
    aria-valuetext=${formatImpedance(load)}
    ${placed(x / SMITH_SIZE, y / SMITH_SIZE)}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${() => context.setDragging()}
    @keydown=${nudge}
  ></div>`;
}

/** Pointing adds to the chart, and must not lay it out again. */
const chartMemo = perObject<Model, Memo<SmithChart>>(() => new Memo());

function smithView(context: SceneContext): TemplateResult {
  const { scene, model, display, words } = context;
  const chart = chartMemo(model).get([scene, words], () => smithChartOf(scene, words));
  const hertz = cursorOf(context);
  const cursor = hertz === undefined ? undefined : response(scene.design, scene.problem.loadAt)(hertz);
  return html`<div class="smith" part="smith">
    <div class="caption quiet">
      ${words(say('smith.caption', 'Smith chart,'))}
      ${inputMenu(context, { input: model.input.grid, shown: scene.grid })}
    </div>
    <div class="chart">
      <svg ${showing(chart(display.highlight, cursor))}></svg
      >${model.source.measured || scene.goal ? nothing : handle(context)}
    </div>
  </div>`;
}

const smithStyles = css`
  .smith {
    flex: 0 1 clamp(280px, 41%, 420px);
    min-width: 0;
  }
  .smith:only-child {
    flex-basis: 440px;
  }
  .chart {
    position: relative;
  }
  .handle {
    position: absolute;
    width: 36px;
    height: 36px;
    margin: -18px;
    border-radius: 50%;
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  .handle::after {
    content: '';
    position: absolute;
    inset: 9px;
    border: 1px solid var(--edge);
    border-radius: 50%;
    background: var(--wash);
  }
  .handle:is(:hover, :active)::after {
    inset: 5px;
    border-color: var(--accent);
  }
  .handle:active {
    cursor: grabbing;
  }
`;

export const smithPanel: Panel<Model, 'smith'> = {
  name: 'smith',
  place: 'chart',
  styles: smithStyles,
  dependsOn: ({ scene, display, model }) => [scene, display.highlight, display.cursor, model.source.measured],
  view: smithView,
};
