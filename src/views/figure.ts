// The layout of the whole figure: inputs, answer, pictures, charts and drawers.
import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { say } from '../core/phrase.js';
import type { Model } from '../state/model.js';
import type { Context, SceneContext } from './context.js';
import { button, controlStyles, disclosure } from './controls.js';
import { inputsStyles, inputsView } from './inputs.js';
import { layoutStyles } from './layout-styles.js';
import type { Panel } from './panel.js';
import { statusStyles, statusView } from './status.js';
import { themeStyles } from './theme.js';

function drawn<M extends Model>(context: SceneContext<M>, { dependsOn, view }: Panel<M>): unknown {
  if (!dependsOn) return view(context);
  const { width, words, palette, mounts } = context;
  return guard([width, words, palette, mounts, ...dependsOn(context)], () => view(context));
}

function openPanels<M extends Model>(
  context: SceneContext<M>,
  panels: readonly Panel<M>[],
  place: Panel['place'],
): unknown[] {
  return panels.map((panel) => {
    if (panel.place !== place || panel.place === 'drawer') return nothing;
    return context.shows(panel.name) ? drawn(context, panel) : panel.whenHidden?.(context);
  });
}

function drawers<M extends Model>(context: SceneContext<M>, panels: readonly Panel<M>[]): TemplateResult {
  const { scene, display, shows, setDisplay, words } = context;
  const offered = panels
    .filter((panel) => panel.place === 'drawer')
    .filter(({ givesAnswerAway }) => !(givesAnswerAway && scene.goal));
  const toggles = offered.map(({ name, title }) => {
    const opened = shows(name) ? display.opened.filter((other) => other !== name) : [...display.opened, name];
    return disclosure(words(title), shows(name), () => setDisplay({ opened }));
  });
  const contents = offered.map((panel) =>
    shows(panel.name)
      ? html`<div class="panel" part=${panel.name} role="group" aria-label=${words(panel.title)}>
          ${drawn(context, panel)}
        </div>`
      : nothing,
  );
  return html`${scene.values.show ? nothing : html`<div class="actions toggles">${toggles}</div>`}${contents}`;
}

function pictures<M extends Model>(context: SceneContext<M>, panels: readonly Panel<M>[]): TemplateResult {
  const hasCharts = panels.some(({ place, name }) => place === 'chart' && context.shows(name));
  const charts = hasCharts ? html`<div class="charts">${openPanels(context, panels, 'chart')}</div>` : nothing;
  return html`${openPanels(context, panels, 'picture')}${charts}${drawers(context, panels)}`;
}

export function figureView<M extends Model>(context: Context<M>, panels: readonly Panel<M>[]): TemplateResult {
  const { model, words } = context;
  const scene: M['scene'] = model.scene;
  const withScene = scene && { ...context, scene };
  const freshness = model.isStale ? 'stale' : '';
  const showAll = button(words(say('answer.showAll', 'Show the whole answer')), context.showWholeAnswer, 'show-all');
  return html`${context.shows('inputs') ? inputsView(context) : nothing}
    <div class="answer">
      ${statusView(context)}
      <div class=${freshness}>${withScene && openPanels(withScene, panels, 'answer')}</div>
      ${context.isAnswerCut ? showAll : nothing}
    </div>
    <div class=${freshness}>${withScene && pictures(withScene, panels)}</div>`;
}

export const figureStyles = (panels: readonly { styles?: CSSResultGroup }[]): CSSResultGroup => [
  themeStyles,
  controlStyles,
  inputsStyles,
  statusStyles,
  panels.flatMap(({ styles }) => styles ?? []),
  layoutStyles,
];
