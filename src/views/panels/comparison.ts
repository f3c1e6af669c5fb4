// The table of every method's designs.
import { css, html, noChange, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { bodeFanoLimit, rangeOf } from '../../core/analysis/load.js';
import { partsOf, type Outcome, type Solution } from '../../core/outcome.js';
import { totalLength } from '../../core/parts.js';
import { say, sayCounted, sentencesOf } from '../../core/phrase.js';
import { isSold } from '../../core/stock.js';
import { formatPercent, formatWavelengths } from '../../core/text/format.js';
import { formatMetres, wavelengthOf } from '../../core/text/ruler.js';
import type { CompareValues, SortKey } from '../../state/compare-fields.js';
import type { MatchValues } from '../../state/match-fields.js';
import type { SolvingModel } from '../../state/match-model.js';
import type { Scene } from '../../state/scene.js';
import { bandText, NO_BAND } from '../../state/summary.js';
import type { SceneContext } from '../context.js';
import { checkbox, disclosure, prose } from '../controls.js';
import { inWords } from '../inputs.js';
import { PanelState } from '../panel.js';
import { answerPanel, cardsView, notesView } from './solutions.js';

type CompareModel = SolvingModel<MatchValues & CompareValues>;
type Context = SceneContext<CompareModel>;

/** The best has the lowest: the widest, the shortest, the fewest. */
const RANKS: Record<SortKey, (solution: Solution, scene: Scene) => number> = {
  bandwidth: ({ pieces }, scene) => -(scene.bandOf(pieces)?.fraction ?? 0),
  length: ({ pieces }) => totalLength(partsOf(pieces)),
  parts: ({ pieces }) => partsOf(pieces).length,
};

/** With more designs than this, what is missing and why waits until the table is unfolded. */
const FEW_ROWS = 5;

const isUnfolded = new PanelState<boolean>();

/** Each method's first in this order, and the one on screen. */
function bestOf({ scene }: Context, sorted: Solution[]): Solution[] {
  const methodOf = ({ id = '' }: Solution): string => id.slice(0, id.lastIndexOf('-'));
  const isBest = (solution: Solution): boolean =>
    solution === sorted.find((other) => methodOf(other) === methodOf(solution));
  return sorted.filter((one) => isBest(one) || one === scene.solution);
}

function row({ scene, model, choose, words }: Context, solution: Solution): TemplateResult {
  const { id = '', name = '', pieces } = solution;
  const { overlay, velocityFactor } = model.values;
  const isSelected = solution === scene.solution;
  const parts = partsOf(pieces);
  const length = totalLength(parts);
  const ruler = { metres: wavelengthOf(scene.problem.frequency, velocityFactor), extraDigits: 0 };
  const lengthView =
    length > 0
      ? html`${formatWavelengths(length)} <small>${formatMetres(length, ruler)}</small>`
      : html`0 λ <small>${words(say('compare.lumped', 'lumped'))}</small>`;
  const { width, edges } = bandText(scene, pieces);
  const toggle = (isOn: boolean): void => {
    const chosen = isOn ? [...overlay, id] : overlay.filter((other) => other !== id);
    choose(model.input.overlay, chosen.length > 0 ? chosen : 'none');
  };
  return html`<tr class=${isSelected ? 'selected' : ''} part="solution">
    <th scope="row">
      <label
        ><input
          type="radio"
          name="solution"
          .checked=${live(isSelected)}
          @change=${() => choose(model.input.solution, scene.solutions.indexOf(solution) + 1)}
        />${words(name)}</label
      >
    </th>
    <td>${words(width ?? NO_BAND)} <small>${width ? words(edges) : nothing}</small></td>
    <td>${parts.every(isSold) ? lengthView : html`<b class="flag">${words(say('part.notSold', 'not sold'))}</b>`}</td>
    <td>${parts.length}</td>
    <td>
      <label
        >${checkbox(overlay.includes(id), toggle, words(say('compare.plotOne', 'Plot {design}', { design: name })))}</label
      >
    </td>
  </tr>`;
}

/** A row for each method that has no network, with why. */
function refusals({ words }: Context, methods: NonNullable<Outcome['methods']>): TemplateResult[] {
  return methods
    .filter(({ outcome }) => !outcome.solutions[0]?.pieces.length)
    .map(({ title, outcome }) => {
      const why = outcome.reason ?? say('compare.notNeeded', 'No network is needed.');
      return html`<tr>
        <td colspan="5" class="refusal"><b>${words(title)}:</b> ${words(why)}</td>
      </tr>`;
    });
}

function bodeFano({ scene: { problem, values }, words }: Context): unknown {
  const { load, loadAt, maxGamma } = problem;
  if (rangeOf(loadAt)[1] < Infinity) return nothing;
  const circuit = { circuit: load.im > 0 ? 'RL' : 'RC' };
  const text =
    typeof loadAt === 'function'
      ? sentencesOf([
          say('compare.bodeFano', 'Bode–Fano limit: {limit}.', { limit: formatPercent(bodeFanoLimit(load, maxGamma)) }),
          values.loadModel === 'series'
            ? say(
                'compare.seriesLimit',
                'For this series {circuit} load, no lossless network has a wider band centred here.',
                circuit,
              )
            : say(
                'compare.parallelLimit',
                'For this parallel {circuit} load, no lossless network has a wider band centred here.',
                circuit,
              ),
        ])
      : say('compare.noBodeFano', 'For the Bode–Fano limit, make the load a resistor with an L or C, under More.');
  return html`<p class="aside">${prose(words(text))}</p>`;
}

function comparisonView(context: Context): unknown {
  const { scene, model, choose, words } = context;
  const { methods, notes } = scene.outcome;
  if (!methods) return cardsView(context);
  if (context.maySkipTable()) return noChange;
  const { sort } = model.input;
  const rank = (solution: Solution): number => RANKS[sort.value](solution, scene);
  const sorted = scene.solutions.toSorted((one, other) => rank(one) - rank(other));
  const direction = sort.value === 'bandwidth' ? 'descending' : 'ascending';
  const heading = ([column, wording]: [string, string]): TemplateResult =>
    html`<th scope="col" aria-sort=${column === sort.value ? direction : nothing}>
      <button type="button" class="link" @click=${() => choose(sort, column)}>${wording}</button>
    </th>`;
  const isWhole = Boolean(isUnfolded.get(context));
  const shown = isWhole ? sorted : bestOf(context, sorted);
  const hasRoom = isWhole || shown.length <= FEW_ROWS;
  const count = words(
    sayCounted('compare.designs', { one: '{count} design', other: 'All {count} designs' }, { count: sorted.length }),
  );
  return html`<div part="solutions">
    <div class="comparison">
      <table aria-label=${words(say('compare.table', 'Designs of every method'))}>
        <thead>
          <tr>
            <th scope="col">${disclosure(count, isWhole, () => isUnfolded.set(context, !isWhole))}</th>
            ${Object.entries(inWords(context, sort.field.choices ?? {})).map(heading)}
            <th scope="col">${words(say('compare.plot', 'Plot'))}</th>
          </tr>
        </thead>
        <tbody>
          ${repeat(
            shown,
            ({ id }) => id,
            (solution) => row(context, solution),
          )}
          ${hasRoom ? refusals(context, methods) : nothing}
        </tbody>
      </table>
    </div>
    ${notesView(context, notes)}${hasRoom || typeof scene.problem.loadAt === 'function' ? bodeFano(context) : nothing}
  </div>`;
}

const comparisonStyles = css`
  .comparison {
    border-bottom: 1px solid var(--rule);
  }
  .figure:has(.comparison) .smith:not(:only-child) {
    --usual: 18.8em;
  }
  .comparison :is(table, thead, tbody) {
    display: block;
  }
  /* As grids, the rows keep their columns still while the load is dragged. */
  .comparison tr {
    display: grid;
    grid-template-columns: 4fr 4fr 3fr 3.2em 3em;
    align-items: center;
  }
  .comparison thead {
    background: var(--wash);
  }
  .comparison :is(th, td) {
    padding: 0 0.45em;
    font-weight: inherit;
    text-align: left;
  }
  .comparison td:not(.refusal) {
    white-space: nowrap;
  }
  .comparison label {
    display: flex;
    align-items: center;
    gap: 0.45em;
    min-height: max(24px, 1.7em);
    cursor: pointer;
  }
  .comparison .link {
    margin: 0 -0.3em;
    white-space: nowrap;
  }
  [aria-sort] .link {
    font-weight: 700;
    text-decoration: underline;
  }
  .comparison .refusal {
    grid-column: 1/-1;
    padding-block: 3px;
    color: var(--muted);
    font-size: 0.9em;
  }
  @container (width < 40em) {
    .comparison {
      font-size: 0.84em;
    }
    .comparison tr {
      grid-template-columns: 1fr 6.8em 4.6em 3.2em 2.3em;
    }
    .comparison small {
      display: none;
    }
    .comparison :is(th, td) {
      padding: 0 2px;
    }
  }
`;

export const comparisonPanel = answerPanel(comparisonView, comparisonStyles);
