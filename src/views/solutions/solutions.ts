// Every solution as a card to select, with the tables that a broadband design adds.
import { css, html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { say, sentencesOf, type Phrase } from '../../core/phrase.js';
import { reasonIn } from '../../core/problem/nearest-note.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import type { PanelView, SceneContext } from '../context.js';
import { button, prose } from '../controls/controls.js';
import { withExercise } from '../feature-panels.js';
import { card } from './solution-card.js';
import { impedanceTable, tableStyles, textbookTable } from './solution-tables.js';

type Context = SceneContext<SolvingModel>;

export const notesView = ({ words }: Context, notes: Phrase[] = [], kind = 'aside'): unknown =>
  notes.length > 0 ? html`<p class=${kind}>${prose(words(sentencesOf(notes)))}</p>` : nothing;

/** One button shows the nearest design and hides it again, so that it keeps the focus. */
function nearestButton({ scene: { outcome }, model, choose, words }: Context): unknown {
  const input = model.inputNamed('nearest');
  if (!input || !outcome.nearest?.()) return nothing;
  const isShown = outcome.solutions.length > 0;
  const wording = isShown
    ? say('remedy.hideNearest', 'Hide the nearest design')
    : say('remedy.nearest', 'Use the nearest design');
  return button(
    words(wording),
    () => choose(input, isShown ? undefined : true),
    isShown || outcome.remedy ? '' : 'primary',
  );
}

/** Why there is no exact design, with what can be done about it. */
function reasonView(context: Context): unknown {
  const { scene, model, choose, words } = context;
  const [reason, { remedy }] = [reasonIn(scene.outcome), scene.outcome];
  // While the scene is out of date, its reason may be about a value that was only half typed.
  if (!reason || model.isStale) return nothing;
  const input = remedy && model.inputNamed(remedy.option);
  const role = scene.outcome.solutions.length > 0 ? nothing : 'alert';
  return html`<div class="note reason">
    <p role=${role} part="message">${prose(words(reason))}</p>
    ${remedy && input ? button(words(remedy.wording), () => choose(input, remedy.value), 'primary') : nothing}
    ${nearestButton(context)}
  </div>`;
}

export function cardsView(context: Context): TemplateResult {
  const { scene, words } = context;
  const { solutions, solution, outcome } = scene;
  const hasNetwork = Boolean(solution?.pieces.length);
  const textbook = scene.textbook();
  const isPaired = solution?.pieces.some(({ findsConnection }) => findsConnection);
  const cards = html`<div
    class="cards ${isPaired ? 'paired' : ''}"
    role="radiogroup"
    aria-label=${words(say('panel.solutions', 'Solutions'))}
  >
    ${hasNetwork ? solutions.map((one, index) => card(context, one, index)) : nothing}
  </div>`;
  return html`<div class="solutions" part="solutions">
    ${reasonView(context)}${hasNetwork ? cards : nothing}
    ${textbook ? textbookTable(context, textbook) : solution && impedanceTable(context, solution.pieces)}
    ${notesView(context, outcome.notes, hasNetwork ? 'aside' : 'note')}
  </div>`;
}

/** The answer, with `list` for its solutions. The reason for having none is given even where the panel is hidden. */
export const answerPanel = <M extends SolvingModel>(
  list: (context: SceneContext<M>) => unknown,
  styles: CSSResultGroup = [],
): PanelView<M> => withExercise({ styles: [solutionsStyles, tableStyles, styles], view: list, whenHidden: reasonView });

/** The styles of a table that lists the designs, one in each row. */
export const designTableStyles = css`
  .designs {
    border-bottom: 1px solid var(--rule);
  }
  /* As grids, the rows keep their columns still during a drag. */
  .designs tr {
    display: grid;
    align-items: center;
  }
  .designs :is(th, td) {
    padding: 0 0.45em;
    font-weight: inherit;
    text-align: left;
  }
  .designs label {
    display: flex;
    align-items: center;
    gap: 0.45em;
    min-height: max(24px, 1.7em);
    cursor: pointer;
  }
`;

const solutionsStyles = css`
  .solutions {
    min-height: 6.2em;
  }
  .cards {
    display: grid;
    border-top: 1px solid var(--rule);
  }
  .paired {
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 24em), 1fr));
  }
  .card {
    display: flex;
    align-items: center;
    gap: 0.45em;
    padding: 3px 0.45em;
    border-bottom: 1px solid var(--rule);
    cursor: pointer;
  }
  .selected {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }
  .cells {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 2px 1.4em;
    margin-left: 0.45em;
  }
  .cell {
    display: grid;
    min-width: 7.4em;
  }
  .band {
    margin-left: auto;
    text-align: right;
  }
  .headed .distinction {
    display: flex;
    flex: 100%;
    flex-wrap: wrap;
    align-items: baseline;
    order: -1;
    column-gap: 0.8em;
  }
  .paired .cells {
    display: grid;
    grid-template-columns: minmax(0, 11em) 9.6em;
    gap: 0 0.55em;
  }
  /* What is said of the whole design heads it, so that it cannot pass for a remark on one part. */
  .paired .cell:nth-last-child(-n + 2) {
    grid-row: 1;
  }
  .paired .power {
    display: flex;
    grid-column: 1 / -1;
    align-items: baseline;
    gap: 0.6em;
  }
  .paired .card {
    align-items: start;
  }
  .paired .distinction {
    align-self: start;
  }
  .paired .band {
    margin: 0;
    text-align: left;
  }
  .cell b {
    white-space: nowrap;
  }
  .flag {
    color: var(--error);
  }
  .reason {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.45em 0.85em;
  }
  .reason + .cards {
    margin-top: 0.45em;
  }
  .reason p {
    flex: 1 1 18em;
  }
  @container (width < 40em) {
    .cells {
      gap: 2px 0.8em;
    }
    .cards:not(.paired) .lumped {
      min-width: 5.4em;
    }
    .card {
      align-items: start;
    }
    .band {
      display: flex;
      flex: 100%;
      flex-wrap: wrap;
      align-items: baseline;
      column-gap: 0.6em;
      text-align: left;
    }
  }
`;

export const solutionsPanel = answerPanel<SolvingModel>((context) => {
  const { scene, model, width, words } = context;
  const { outcome, index, values, extras } = scene;
  return guard([outcome, index, values.units, extras.textbook, model.isStale, width, words], () => cardsView(context));
});
