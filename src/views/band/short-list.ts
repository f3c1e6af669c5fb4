// The band matcher's designs, each compared with the bare load and the Bode–Fano limit.
import { css, html, nothing, type TemplateResult } from 'lit';
import { vswrOf } from '../../core/analysis/mismatch.js';
import { notesOnSelected } from '../../core/band/advice.js';
import { isBandOutcome, type BandOutcome } from '../../core/band/outcome.js';
import { kindOf } from '../../core/parts/kinds.js';
import { amountOf, isBranch, isLumped } from '../../core/parts/parts.js';
import { isSold } from '../../core/parts/stock.js';
import { formatAmount, nounOf } from '../../core/parts/wording.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { Piece } from '../../core/problem/outcome.js';
import type { Score } from '../../core/problem/score.js';
import { formatFixed, formatOhms, formatPercent, formatVswr } from '../../core/text/format.js';
import type { Part } from '../../core/types.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import type { SceneContext } from '../context.js';
import { bar, barStyles } from '../controls/bar.js';
import { prose } from '../controls/controls.js';
import { CONNECTION_NAMES, solutionRadio } from '../solutions/solution-card.js';
import { answerPanel, cardsView, designTableStyles, notesView } from '../solutions/solutions.js';
import { VISUALLY_HIDDEN } from '../styles/layout-styles.js';

type Context = SceneContext<SolvingModel>;

const NO_NETWORK = say('shortList.bare', 'No network');

/** "shunt 3.9 pF", or "open stub 0.120 λ, 75 Ω". */
function shortDescription(part: Part, extraDigits: number): Phrase {
  if (isLumped(part))
    return say('shortList.lumped', '{connection} {value}', {
      connection: CONNECTION_NAMES[part.connection],
      value: formatAmount(part, 'value', extraDigits),
    });
  const kind = isBranch(part) ? kindOf(part).tag?.(part) : undefined;
  return say('shortList.line', '{kind} {length} {impedance}', {
    kind: kind ?? nounOf(part),
    length: formatAmount(part, 'length', extraDigits),
    impedance: formatOhms(amountOf(part, 'z0'), 3 + extraDigits),
  });
}

function scoreCells(
  { words }: Context,
  { problem, bare, maximisesPower }: BandOutcome,
  { worstGamma, minPower }: Score,
): TemplateResult {
  const longest = Math.min(1, Math.max(bare.worstGamma, 1.1 * problem.maxGamma));
  return html`<td>
      <span class="worst"
        >${words(formatFixed(worstGamma, 3))}${bar(worstGamma / longest, problem.maxGamma / longest)}</span
      >
    </td>
    <td>${words(maximisesPower ? formatPercent(minPower) : formatVswr(vswrOf(worstGamma)))}</td>`;
}

function designRow(context: Context, outcome: BandOutcome, index: number): TemplateResult {
  const { scene, words } = context;
  const { pieces, name = '' } = outcome.solutions[index];
  const { extraDigits } = scene.rulerFor(pieces);
  const partView = ({ part }: Piece): TemplateResult =>
    html`<span class="whole ${isSold(part) ? '' : 'flag'}">${words(shortDescription(part, extraDigits))}</span> `;
  return html`<tr class=${index === scene.index ? 'selected' : ''} part="solution">
    <th scope="row">
      <label>${solutionRadio(context, index)}${words(pieces.length > 0 ? name : NO_NETWORK)}</label>
    </th>
    <td class="ladder">${pieces.map(partView)}</td>
    ${scoreCells(context, outcome, outcome.scores[index])}
  </tr>`;
}

const referenceRow = (context: Context, outcome: BandOutcome, name: Phrase, score: Score): TemplateResult =>
  html`<tr class="reference">
    <th scope="row" colspan="2">${context.words(name)}</th>
    ${scoreCells(context, outcome, score)}
  </tr>`;

function shortListView(context: Context): unknown {
  const { scene, words } = context;
  const { outcome } = scene;
  if (!isBandOutcome(outcome) || !scene.solution) return cardsView(context);
  const { solutions, bare, limit, progress, places, maximisesPower } = outcome;
  const remarks = [
    ...notesOnSelected(outcome, (scene.score ?? bare).worstGamma),
    ...(maximisesPower
      ? [
          say(
            'shortList.withLoss',
            'With loss, designs that meet the tolerance come first. After that, they are ranked by the power in the load and the number of parts.',
          ),
        ]
      : []),
    ...(places ? [places[scene.index]] : []),
  ];
  const isNoNetworkSelectable = solutions.length > 1 && solutions[0].pieces.length === 0;
  const searching = words(say('shortList.searching', 'Searching: the best so far'));
  return html`<div part="solutions">
    <table
      class="designs short-list"
      aria-label=${words(say('shortList.table', 'The best designs, at their worst in the bands'))}
    >
      <tr>
        <th scope="col">${words(say('shortList.design', 'Design'))}</th>
        <th scope="col" class="ladder">${words(say('shortList.ladder', 'From the load'))}</th>
        <th scope="col">${prose(words(say('shortList.worst', 'Worst |Γ|')))}</th>
        <th scope="col">${words(maximisesPower ? say('compare.efficiency', 'Power') : say('form.vswr', 'VSWR'))}</th>
      </tr>
      ${limit === undefined ? nothing : referenceRow(context, outcome, say('shortList.limit', 'Bode–Fano limit'), { worstGamma: limit, minPower: 1 - limit ** 2 })}
      ${solutions.map(({ pieces }, index) => (pieces.length > 0 || isNoNetworkSelectable ? designRow(context, outcome, index) : nothing))}
      ${isNoNetworkSelectable ? nothing : referenceRow(context, outcome, NO_NETWORK, bare)}
    </table>
    ${
      progress < 1
        ? html`<p class="aside">
            <label>${searching} <progress value=${progress}></progress></label>
          </p>`
        : notesView(context, remarks)
    }
  </div>`;
}

const shortListStyles = css`
  .short-list,
  .short-list tbody {
    display: block;
  }
  .short-list tr {
    grid-template-columns: 9.2em 1fr 10.5em 5.4em;
  }
  .short-list tr:first-child {
    background: var(--wash);
  }
  .short-list label {
    white-space: nowrap;
  }
  td.ladder {
    display: flex;
    flex-wrap: wrap;
    column-gap: 0.4em;
    font-size: 0.93em;
  }
  .ladder > span:not(:last-child)::after {
    content: ',';
  }
  .reference {
    color: var(--muted);
    line-height: 1.25;
    --tone: var(--muted);
  }
  .reference th {
    grid-column: span 2;
  }
  .worst {
    display: grid;
    grid-template-columns: 3.2em 1fr;
  }
  .figure:has(.short-list) .smith:not(:only-child) {
    --usual: 18.4em;
  }
  @container (width < 40em) {
    .short-list tr {
      grid-template-columns: 1fr 8.5em 4.2em;
    }
    .short-list td.ladder {
      grid-area: 2 / 1 / 3 / 4;
      padding-bottom: 0.3em;
    }
    .short-list th.ladder {
      ${VISUALLY_HIDDEN}
    }
    .reference th {
      grid-column: auto;
    }
  }
`;

export const shortListPanel = answerPanel<SolvingModel>(shortListView, [barStyles, designTableStyles, shortListStyles]);
