// The table of every method's designs.
import { css, html, noChange, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { bodeFanoLimit, rangeOf } from '../../core/analysis/load.js';
import { foreignImpedances } from '../../core/network/medium-notes.js';
import { plainRuler } from '../../core/network/physical.js';
import { meanRuler, totalLength } from '../../core/parts/parts.js';
import { isSold, unsoldNotes } from '../../core/parts/stock.js';
import { listOf, say, sayCounted, sentencesOf, type Phrase } from '../../core/phrase.js';
import { partsOf, type Outcome, type Solution } from '../../core/problem/outcome.js';
import { formatOhms, formatPercent, formatWavelengths } from '../../core/text/format.js';
import { formatMetres } from '../../core/text/ruler.js';
import type { Part } from '../../core/types.js';
import type { MatchValues } from '../../state/fields/match-fields.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import type { Scene } from '../../state/scene/scene.js';
import { bandText, NO_BAND } from '../../state/scene/summary.js';
import type { CompareValues, SortKey } from '../../state/tag-specific/compare-fields.js';
import type { SceneContext } from '../context.js';
import { aside, checkbox, disclosure, prose } from '../controls/controls.js';
import { inWords } from '../inputs/inputs.js';
import { PanelState } from '../panel-state.js';
import { solutionRadio } from './solution-card.js';
import { answerPanel, cardsView, designTableStyles, notesView } from './solutions.js';

type CompareModel = SolvingModel<MatchValues & CompareValues>;
type Context = SceneContext<CompareModel>;

/** The sort keys. Each is lowest for the best design: the widest, shortest, simplest or least lossy. */
const RANKS: Record<SortKey, (solution: Solution, scene: Scene) => number> = {
  bandwidth: ({ pieces }, scene) => -(scene.bandOf(pieces)?.fraction ?? 0),
  length: ({ pieces }) => totalLength(partsOf(pieces)),
  parts: ({ pieces }) => partsOf(pieces).length,
  efficiency: ({ pieces }, scene) => -scene.deliveredBy(pieces),
};

/** With more designs than this, the methods that have none are listed only when the table is unfolded. */
const FEW_ROWS = 5;
const MAX_FOLDED_ROWS = 9;

const isUnfolded = new PanelState<boolean>();

/** The rows of the folded table: the selected design, and each method's best, preferring one whose parts are sold. */
function foldedRows({ scene }: Context, sorted: Solution[]): Solution[] {
  const isBest = (solution: Solution): boolean => {
    const own = sorted.filter((other) => other.method === solution.method);
    return solution === (own.find(({ pieces }) => partsOf(pieces).every(isSold)) ?? own[0]);
  };
  const bestOfEach = sorted.filter(isBest).slice(0, MAX_FOLDED_ROWS);
  return sorted.filter((one) => bestOfEach.includes(one) || one === scene.solution);
}

/** Why a design cannot be built from parts that are sold and from the named cable. */
function flagOn({ problem }: Scene, parts: Part[]): Phrase | undefined {
  if (!parts.every(isSold)) return say('part.notSold', 'not sold');
  const foreign = foreignImpedances(problem, parts);
  if (foreign.length === 1)
    return say('compare.needsLine', 'needs {impedance}', { impedance: formatOhms(foreign[0], 3) });
  return foreign.length > 0 ? say('compare.otherLine', 'other line') : undefined;
}

function row(context: Context, solution: Solution, showsPower: boolean): TemplateResult {
  const { scene, model, choose, words } = context;
  const { id = '', name = '', pieces } = solution;
  const { overlay } = model.values;
  const parts = partsOf(pieces);
  const length = totalLength(parts);
  const ruler = meanRuler(parts, plainRuler(scene.problem, scene.values.units));
  const lengthView =
    length > 0
      ? html`${prose(words(formatWavelengths(length)))} <small>${words(formatMetres(length, ruler))}</small>`
      : html`${prose(words('0 λ'))} <small>${words(say('compare.lumped', 'lumped'))}</small>`;
  const flag = flagOn(scene, parts);
  const { width, edges } = bandText(scene, pieces);
  const toggle = (isOn: boolean): void => {
    const chosen = isOn ? [...overlay, id] : overlay.filter((other) => other !== id);
    choose(model.input.overlay, chosen.length > 0 ? chosen : 'none');
  };
  return html`<tr class=${solution === scene.solution ? 'selected' : ''} part="solution">
    <th scope="row">
      <label>${solutionRadio(context, scene.solutions.indexOf(solution))}${words(name)}</label>
    </th>
    <td>${prose(words(width ?? NO_BAND))} <small>${width ? words(edges) : nothing}</small></td>
    <td>${flag ? html`<b class="flag">${prose(words(flag))}</b>` : lengthView}</td>
    <td>${parts.length}</td>
    ${showsPower ? html`<td>${prose(words(formatPercent(scene.deliveredBy(pieces))))}</td>` : nothing}
    <td>
      <label
        >${checkbox(overlay.includes(id), toggle, words(say('compare.plotOne', 'Plot {design}', { design: name })))}</label
      >
    </td>
  </tr>`;
}

/** The methods that have no network, a row for each reason. */
function reasonRows({ words }: Context, methods: NonNullable<Outcome['methods']>, columns: number): TemplateResult[] {
  const titlesByReason = new Map<string, Phrase[]>();
  for (const { title, outcome } of methods.filter((method) => !method.outcome.solutions[0]?.pieces.length)) {
    const why = words(outcome.reason ?? say('compare.notNeeded', 'No network is needed.'));
    titlesByReason.set(why, [...(titlesByReason.get(why) ?? []), title]);
  }
  return [...titlesByReason].map(
    ([why, titles]) =>
      html`<tr>
        <td colspan=${columns} class="refusal"><b>${words(listOf(titles))}:</b> ${prose(why)}</td>
      </tr>`,
  );
}

function bodeFano({ scene: { problem, values }, words }: Context): unknown {
  const { load, loadAt, maxGamma } = problem;
  // The limit is for a lossless network straight on the load. A source's own reactance would lower it further.
  if (rangeOf(loadAt)[1] < Infinity || problem.feedline) return nothing;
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
  return aside(words(text));
}

function comparisonView(context: Context): unknown {
  const { scene, model, choose, words } = context;
  const { methods, notes } = scene.outcome;
  if (!methods) return cardsView(context);
  if (context.maySkipTable()) return noChange;
  const { sort } = model.input;
  const rank = (solution: Solution): number => RANKS[sort.value](solution, scene);
  const sorted = scene.solutions.toSorted((one, other) => rank(one) - rank(other));
  const direction = ['bandwidth', 'efficiency'].includes(sort.value) ? 'descending' : 'ascending';
  const showsPower = sort.value === 'efficiency' || sorted.some(({ pieces }) => scene.hasLoss(pieces));
  const columns = Object.entries(inWords(context, sort.field.choices ?? {})).filter(
    ([key]) => showsPower || key !== 'efficiency',
  );
  const heading = ([column, wording]: [string, string]): TemplateResult =>
    html`<th scope="col" aria-sort=${column === sort.value ? direction : nothing}>
      <button type="button" class="link" @click=${() => choose(sort, column)}>${wording}</button>
    </th>`;
  const isWhole = Boolean(isUnfolded.get(context));
  const shown = isWhole ? sorted : foldedRows(context, sorted);
  const hasRoom = isWhole || shown.length <= FEW_ROWS;
  const count = words(
    sayCounted('compare.designs', { one: '{count} design', other: 'All {count} designs' }, { count: sorted.length }),
  );
  return html`<div part="solutions">
    <div class="designs comparison ${showsPower ? 'with-power' : ''}">
      <table aria-label=${words(say('compare.table', 'Designs of every method'))}>
        <thead>
          <tr>
            <th scope="col">${disclosure(count, isWhole, () => isUnfolded.set(context, !isWhole))}</th>
            ${columns.map(heading)}
            <th scope="col">${words(say('compare.plot', 'Plot'))}</th>
          </tr>
        </thead>
        <tbody>
          ${repeat(
            shown,
            ({ id }) => id,
            (solution) => row(context, solution, showsPower),
          )}
          ${hasRoom ? reasonRows(context, methods, columns.length + 2) : nothing}
        </tbody>
      </table>
    </div>
    ${notesView(context, [...(notes ?? []), ...unsoldNotes(scene.design.parts)])}${hasRoom || typeof scene.problem.loadAt === 'function' ? bodeFano(context) : nothing}
  </div>`;
}

const comparisonStyles = css`
  .figure:has(.comparison) .smith:not(:only-child) {
    --usual: 17.2em;
  }
  .figure:has(.comparison) .plot {
    flex-basis: 12.6em;
  }
  .comparison :is(table, thead, tbody) {
    display: block;
  }
  .comparison tr {
    grid-template-columns: 4fr 4fr 3fr 3.2em 3em;
  }
  .with-power tr {
    grid-template-columns: 4.2fr 4fr 3fr 3.2em 4.4em 3em;
  }
  .comparison thead {
    background: var(--wash);
  }
  .comparison td:not(.refusal) {
    white-space: nowrap;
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
    /* A true table, since only the words of the page's language can share out so little room. */
    .comparison table {
      display: table;
      width: 100%;
    }
    .comparison :is(thead, tbody) {
      display: table-row-group;
    }
    .comparison tr {
      display: table-row;
    }
    /* There is room for only one of the count and the power. */
    .with-power tr > :nth-child(4) {
      display: none;
    }
    .comparison td:not(.refusal) {
      white-space: normal;
    }
    .comparison small {
      display: none;
    }
    .comparison :is(th, td) {
      padding: 0 2px;
    }
  }
`;

export const comparisonPanel = answerPanel(comparisonView, [designTableStyles, comparisonStyles]);
