// The worked steps: all of them, or as many as `step` reveals.
import { css, html, nothing, type TemplateResult } from 'lit';
import { say } from '../../../core/phrase.js';
import { smithChartOf } from '../../../state/pictures/smith-chart.js';
import type { PanelView, SceneContext } from '../../../views/context.js';
import { button, noNetworkView } from '../../../views/controls/controls.js';
import { showing, windowOf, withElement } from '../../../views/dom/directives.js';
import { PanelState } from '../../../views/panel-state.js';
import { stepList, stepsStyles } from './step-list.js';

/** The step that is highlighted while the chart is scrolled out of sight, and the side where a copy of the chart fits. */
const inset = new PanelState<{ item: HTMLElement; isAbove: boolean }>();

function showInsetAt(context: SceneContext, item?: HTMLElement): void {
  if (inset.get(context)) inset.set(context, undefined);
  const chart = item && (item.getRootNode() as ShadowRoot).querySelector('.chart');
  if (!chart) return;
  // Unlike a rectangle, an observer knows what an iframe's parent has scrolled away.
  const view = windowOf(item);
  const observer = new view.IntersectionObserver(([{ intersectionRatio }]) => {
    observer.disconnect();
    const { top, bottom } = item.getBoundingClientRect();
    const isStillHighlighted = item.matches(':hover, :focus');
    if (intersectionRatio < 0.8 && isStillHighlighted)
      inset.set(context, { item, isAbove: top > view.innerHeight - bottom });
  });
  observer.observe(chart);
}

function insetChart(context: SceneContext): unknown {
  const { scene, display, words } = context;
  const highlighted = inset.get(context);
  if (!highlighted?.item.isConnected) return nothing;
  const { item, isAbove } = highlighted;
  const place = withElement(({ style }) => (style.top = `${item.offsetTop + (isAbove ? 0 : item.offsetHeight)}px`));
  const chart = smithChartOf(scene, words, { hasScales: false, marks: [] })(display.highlight);
  return html`<svg class="inset ${isAbove ? 'above' : ''}" aria-hidden="true" ${place} ${showing(chart)}></svg>`;
}

function stepper({ model, choose, words }: SceneContext, shown: number, count: number): TemplateResult {
  const go = (wording: string, to: number, kind = ''): TemplateResult =>
    button(wording, () => choose(model.input.step, to), kind, to < 0 || to > count);
  return html`<div class="actions stepper">
    ${go(words(say('steps.back', 'Back')), shown - 1)}${go(words(say('steps.next', 'Next step')), shown + 1, 'primary')}
    <span role="status">${words(say('steps.progress', 'Step {shown} of {count}', { shown, count }))}</span>
  </div>`;
}

function stepsView(context: SceneContext): TemplateResult {
  const { working, values } = context.scene;
  if (!working) return noNetworkView(context);
  const count = working.steps.length;
  const shown = values.step === undefined ? undefined : Math.min(values.step, count);
  return html`${shown === undefined ? nothing : stepper(context, shown, count)}
    <div class="working" aria-live=${shown === undefined ? nothing : 'polite'}>
      ${stepList(context, working, { count: shown, onHighlight: (item) => showInsetAt(context, item) })}${insetChart(context)}
    </div>`;
}

const panelStyles = css`
  .working {
    position: relative;
  }
  .stepper {
    margin-bottom: 0.45em;
  }
  .stepper span {
    color: var(--muted);
  }
  .inset {
    position: absolute;
    z-index: 2;
    right: 0;
    width: min(17em, 70%);
    padding: 0.3em;
    border: 1px solid var(--edge);
    border-radius: var(--zmatch-radius, 5px);
    background: Canvas;
    pointer-events: none;
  }
  .inset.above {
    translate: 0 -100%;
  }
`;

export const stepsPanel: PanelView = {
  styles: [stepsStyles, panelStyles],
  view: stepsView,
};
