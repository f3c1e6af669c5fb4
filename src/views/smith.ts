// The Smith chart, with a handle on the load.
import { css, html, nothing, type TemplateResult } from 'lit';
import { response } from '../core/analysis/sweep.js';
import { abs, add, complex, impedanceOf, scale } from '../core/complex.js';
import { CENTRE, pointOf, RADIUS, SMITH_SIZE } from '../core/figures/smith-grid.js';
import { formatImpedance, round } from '../core/text/format.js';
import type { Complex } from '../core/types.js';
import type { SceneContext } from './context.js';
import { menu } from './controls.js';
import { placed, showing } from './directives.js';
import { cursorOf } from './sweep.js';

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

function moveLoad({ scene, edit }: SceneContext, gamma: Complex): void {
  const inside = scale(gamma, Math.min(1, OUTERMOST / abs(gamma)));
  const { re, im } = impedanceOf(Math.abs(inside.im) < SNAP ? complex(inside.re) : inside, scene.problem.z0);
  edit('load', complex(round(re, 3), round(im, 3)), true);
}

function handle(context: SceneContext): TemplateResult {
  const { gamma, load } = context.scene.problem;
  const [x, y] = pointOf(gamma);
  const grab = (event: PointerEvent): void => {
    // Slide decks take a drag for a swipe.
    event.stopPropagation();
    (event.target as Element).setPointerCapture(event.pointerId);
    context.setDragging(true);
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
    title="Drag the load"
    aria-label="Move the load with the four arrow keys"
    aria-valuemin="0"
    aria-valuemax="1"
    aria-valuenow=${Math.min(1, round(abs(gamma), 3))}
    aria-valuetext=${formatImpedance(load)}
    ${placed(x / SMITH_SIZE, y / SMITH_SIZE)}
    @pointerdown=${grab}
    @pointermove=${drag}
    @lostpointercapture=${() => context.setDragging(false)}
    @keydown=${nudge}
  ></div>`;
}

export function smithView(context: SceneContext): TemplateResult {
  const { scene, model, display, edit } = context;
  const hertz = cursorOf(context);
  const cursor = hertz === undefined ? undefined : response(scene.design, scene.problem.loadAt)(hertz);
  return html`<div class="smith" part="smith">
    <div class="caption quiet">
      Smith chart,
      ${menu('Smith chart grid', { impedance: 'impedance grid', admittance: 'admittance grid' }, scene.grid, (grid) => edit('grid', grid))}
    </div>
    <div class="chart">
      <svg ${showing(scene.smith()(display.highlight, cursor))}></svg
      >${model.source.measured || scene.exercise ? nothing : handle(context)}
    </div>
  </div>`;
}

export const smithStyles = css`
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
