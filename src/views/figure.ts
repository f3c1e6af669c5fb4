// The layout of the whole figure.
import { css, html, nothing, type TemplateResult } from 'lit';
import { schematic } from '../core/figures/schematic.js';
import { CLOSED_PANELS } from '../state/common-fields.js';
import type { Context, SceneContext } from './context.js';
import { controlStyles, disclosure } from './controls.js';
import { showing } from './directives.js';
import { exerciseStyles, exerciseView } from './exercise.js';
import { exportStyles, exportView } from './export.js';
import { inputsStyles, inputsView } from './inputs.js';
import { plotStyles } from './plot.js';
import { smithStyles, smithView } from './smith.js';
import { reasonView, solutionsStyles } from './solutions.js';
import { statusStyles, statusView } from './status.js';
import { stepList, stepsStyles } from './steps.js';
import { sweepStyles, sweepView } from './sweep.js';
import { themeStyles } from './theme.js';
import { tuneStyles, tuneView } from './tune.js';
import { waveView } from './wave.js';

type View = (context: SceneContext) => unknown;
type Drawer = (typeof CLOSED_PANELS)[number];

const NO_NETWORK = html`<p class="aside">There is no network here to work on.</p>`;

const DRAWERS: Record<Drawer, [title: string, view: View]> = {
  steps: [
    'Steps',
    (context) => (context.scene.solution?.pieces.length ? stepList(context, context.scene.solution) : NO_NETWORK),
  ],
  tune: [
    'Tune',
    (context) => (context.scene.solution?.pieces.length ? tuneView(context, context.scene.solution) : NO_NETWORK),
  ],
  wave: ['Standing wave', (context) => (context.scene.problem.load.re < 0 ? NO_NETWORK : waveView(context))],
  export: ['Export', exportView],
};

function schematicView({ scene, width, display }: SceneContext): TemplateResult {
  const { problem, pieces } = scene;
  const rivals = scene.rivals().map(({ parts }) => parts);
  return html`<svg
    part="schematic"
    ${showing(schematic({ problem, pieces, ruler: scene.ruler(), width, highlight: display.highlight, rivals }))}
  ></svg>`;
}

/** The panels that are closed until asked for. Nothing in a closed one is computed. */
function drawers(context: SceneContext): TemplateResult {
  const { scene, display, shows, setDisplay } = context;
  // Steps and tuning would give an exercise's answer away.
  const offered = CLOSED_PANELS.slice(scene.exercise ? 2 : 0);
  const toggle = (panel: Drawer): TemplateResult =>
    disclosure(DRAWERS[panel][0], shows(panel), () =>
      setDisplay({
        opened: shows(panel) ? display.opened.filter((other) => other !== panel) : [...display.opened, panel],
      }),
    );
  const content = (panel: Drawer): unknown =>
    shows(panel)
      ? html`<div class="panel" part=${panel} role="group" aria-label=${DRAWERS[panel][0]}>
          ${DRAWERS[panel][1](context)}
        </div>`
      : nothing;
  return html`${scene.values.show ? nothing : html`<div class="actions toggles">${offered.map(toggle)}</div>`}${offered.map(content)}`;
}

function pictures(context: SceneContext): TemplateResult {
  const { shows } = context;
  const hasCharts = shows('smith') || shows('sweep');
  // The standing wave brings its own schematic, and two in a row would be one too many.
  const hasSchematic = shows('schematic') && (hasCharts || !shows('wave'));
  return html`${hasSchematic ? schematicView(context) : nothing}
  ${hasCharts ? html`<div class="charts">${shows('smith') ? smithView(context) : nothing}${shows('sweep') ? sweepView(context) : nothing}</div>` : nothing}
  ${drawers(context)}`;
}

/** `solutions` draws the list of designs. */
export function figureView(context: Context, solutions: View): TemplateResult {
  const { scene } = context.model;
  const withScene = scene && { ...context, scene };
  const answer =
    withScene &&
    (scene.exercise
      ? exerciseView(withScene, scene.exercise)
      : (context.shows('solutions') ? solutions : reasonView)(withScene));
  const kind = context.model.isStale ? 'stale' : '';
  return html`${context.shows('inputs') ? inputsView(context) : nothing}
    <div class="answer">
      ${statusView(context)}
      <div class=${kind}>${answer}</div>
    </div>
    <div class=${kind}>${withScene && pictures(withScene)}</div>`;
}

const layoutStyles = css`
  :host {
    display: block;
    width: -webkit-fill-available;
    container-type: inline-size;
    contain-intrinsic-inline-size: 280px;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  * {
    box-sizing: border-box;
  }
  /* The font and colour are the page's, but not its alignment or a slide's huge size. */
  .figure {
    position: relative;
    isolation: isolate;
    font-size: var(--zmatch-font-size, clamp(13px, 0.875em, 14px));
    font-variant-numeric: tabular-nums;
    line-height: 1.3;
    direction: ltr;
    text-align: left;
    text-indent: 0;
    white-space: normal;
    hyphens: manual;
  }
  .waiting {
    height: 600px;
  }
  p {
    margin: 0;
  }
  b {
    font-weight: 600;
  }
  small,
  .aside {
    color: var(--muted);
    font-size: 0.88em;
  }
  .aside:not(:empty) {
    margin-top: 4px;
  }
  .note {
    padding: 8px 10px;
    border-left: 3px solid var(--tone, var(--accent));
    background: var(--wash);
    overflow-wrap: anywhere;
  }
  table {
    border-collapse: collapse;
    font: inherit;
    color: inherit;
  }
  svg {
    display: block;
    width: 100%;
  }
  .charts {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 4px 18px;
    margin-top: 4px;
  }
  .actions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
  }
  .toggles,
  .panel {
    margin-top: 6px;
    padding-top: 4px;
    border-top: 1px solid var(--rule);
  }
  .toggles {
    gap: 0 3%;
  }
  .panel {
    padding-block: 8px 2px;
  }
  .panel:first-child {
    margin: 0;
    border: 0;
  }
  .stale {
    filter: grayscale(1);
  }
  .stale :is(svg, canvas) {
    opacity: 0.5;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .dropping {
    outline: 2px dashed var(--accent);
    outline-offset: 4px;
  }
  @container (width < 560px) {
    .toggles {
      justify-content: space-between;
      gap: 0;
    }
    .smith {
      flex-basis: 360px;
    }
    .sweep {
      flex-basis: 100%;
      min-height: 300px;
    }
  }
  @media print {
    .inputs,
    .answer,
    .charts,
    li {
      break-inside: avoid;
    }
    .toggles,
    .files,
    .handle,
    .disclosure {
      display: none;
    }
  }
`;

export const figureStyles = [
  themeStyles,
  controlStyles,
  inputsStyles,
  statusStyles,
  solutionsStyles,
  smithStyles,
  sweepStyles,
  plotStyles,
  stepsStyles,
  tuneStyles,
  exportStyles,
  exerciseStyles,
  layoutStyles,
];
