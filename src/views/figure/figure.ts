// The layout of the whole figure: inputs, answer, pictures, charts and drawers.
import { html, noChange, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { say } from '../../core/phrase.js';
import { isWithheld, type DrawerDeclaration, type PanelDeclaration } from '../../state/declare/panels.js';
import type { Model } from '../../state/model/model.js';
import type { BrowserFeatures, Context, PanelView, SceneContext } from '../context.js';
import { button, disclosure } from '../controls/controls.js';
import { inputsStyles, inputsView } from '../inputs/inputs.js';
import { statusStyles, statusView, warningsView } from '../inputs/status.js';
import { controlStyles } from '../styles/control-styles.js';
import { layoutStyles } from '../styles/layout-styles.js';
import { printStyles } from '../styles/print-styles.js';
import { themeStyles } from '../styles/theme.js';

type Panel<M extends Model> = PanelDeclaration & PanelView<M>;
type Drawer<M extends Model> = DrawerDeclaration & PanelView<M>;

function drawn<M extends Model>(context: SceneContext<M>, { name, dependsOn, view }: Panel<M>): unknown {
  if (context.maySkipPanel(name)) return noChange;
  const keys = dependsOn?.(context);
  if (!keys) return view(context);
  const { width, isPrinting, words, palette, mounts } = context;
  return guard([width, isPrinting, words, palette, mounts, ...keys], () => view(context));
}

function openPanels<M extends Model>(
  context: SceneContext<M>,
  panels: readonly Panel<M>[],
  place: PanelDeclaration['place'],
): unknown[] {
  return panels.map((panel) => {
    if (panel.place !== place || panel.place === 'drawer') return nothing;
    return context.shows(panel.name) ? drawn(context, panel) : panel.whenHidden?.(context);
  });
}

function drawerView<M extends Model>(context: SceneContext<M>, panel: Drawer<M>): unknown {
  if (!context.shows(panel.name)) return nothing;
  return html`<div class="panel" part=${panel.name} role="group" aria-label=${context.words(panel.title)}>
    ${drawn(context, panel)}
  </div>`;
}

function togglesView<M extends Model>(context: SceneContext<M>, drawers: Drawer<M>[]): unknown {
  const { scene, display, shows, setDisplay, words } = context;
  if (scene.values.show) return nothing;
  const toggles = drawers
    .filter(
      ({ name, isAskedFor, isOffered }) => !isAskedFor?.(scene.values) && (isOffered?.(scene) !== false || shows(name)),
    )
    .map(({ name, title }) => {
      const opened = shows(name) ? display.opened.filter((other) => other !== name) : [...display.opened, name];
      return disclosure(words(title), shows(name), () => setDisplay({ opened }));
    });
  return html`<div class="actions toggles">${toggles}</div>`;
}

function pictures<M extends Model>(context: SceneContext<M>, panels: readonly Panel<M>[]): TemplateResult {
  const { scene, shows } = context;
  const drawers = panels.filter((panel) => panel.place === 'drawer').filter((panel) => !isWithheld(panel, scene));
  const chartCount = panels.filter(({ place, name }) => place === 'chart' && shows(name)).length;
  const beside =
    chartCount === 1 && scene.values.show ? drawers.find(({ joinsLoneChart }) => joinsLoneChart) : undefined;
  const charts =
    chartCount > 0
      ? html`<div class="charts">${openPanels(context, panels, 'chart')}${beside && drawerView(context, beside)}</div>`
      : nothing;
  return html`${openPanels(context, panels, 'picture')}${charts}${togglesView(context, drawers)}${drawers.map((panel) => (panel === beside ? nothing : drawerView(context, panel)))}`;
}

export function figureView<M extends Model>(context: Context<M>, panels: readonly Panel<M>[]): TemplateResult {
  const { model, words } = context;
  const scene: M['scene'] = model.scene;
  const withScene = scene && { ...context, scene };
  const freshness = model.isStale ? 'stale' : '';
  const showAll = button(words(say('answer.showAll', 'Show the whole answer')), context.showWholeAnswer, 'show-all');
  const unlessSkipped = (view: (context: Context) => unknown): unknown =>
    context.maySkipPanel('inputs') ? noChange : view(context);
  const onKey = (event: KeyboardEvent): void => {
    for (const panel of panels) if (withScene) panel.onKey?.(withScene, event);
  };
  return html`<div @keydown=${onKey}>
    ${context.shows('inputs') ? unlessSkipped(inputsView) : nothing}
    <div class="answer">
      ${unlessSkipped(statusView)}
      <div class=${freshness}>
        ${withScene && openPanels(withScene, panels, 'answer')}${withScene && warningsView(withScene)}
      </div>
      ${context.isAnswerCut ? showAll : nothing}
    </div>
    <div class=${freshness}>${withScene && pictures(withScene, panels)}</div>
  </div>`;
}

export const figureStyles = (
  panels: readonly { styles?: CSSResultGroup }[],
  features: BrowserFeatures,
): CSSResultGroup => [
  themeStyles,
  controlStyles,
  inputsStyles,
  statusStyles,
  [...panels, ...Object.values(features)].flatMap(({ styles }) => styles ?? []),
  layoutStyles,
  printStyles,
];
