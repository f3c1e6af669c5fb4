// Every solution as a card to select, with the tables that a broadband design adds.
import { css, html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { toneOf } from '../core/figures/picture.js';
import { times } from '../core/lists.js';
import { partsOf, type Piece, type Solution, type Textbook } from '../core/outcome.js';
import { hasEffect, isLumped, totalLength } from '../core/parts.js';
import { formatDigits, formatPercent, formatWavelengths, plainLabel } from '../core/text/format.js';
import { formatAmount } from '../core/text/part-text.js';
import { formatDegrees, formatMetres, type Ruler } from '../core/text/ruler.js';
import { gammaOfPieces } from '../state/scene.js';
import { bandText, vswrText } from './band-text.js';
import type { SceneContext } from './context.js';
import { button, prose, symbol } from './controls.js';

const cell = (main: unknown, detail: unknown, kind = ''): TemplateResult =>
  html`<span class="cell ${kind}"><span>${main}</span> <small>${detail}</small></span> `;

const lengthDetail = (length: number, ruler: Ruler): string =>
  `${formatDegrees(length, ruler)} · ${formatMetres(length, ruler)}`;

/** The sections of a stepped transformer, which go in a table rather than on the card. */
function sectionsOf(pieces: Piece[]): Piece[] {
  const sections = pieces.filter(({ found }) => found.includes('z0'));
  return sections.length > 1 ? sections : [];
}

function pieceCell({ part, label, found }: Piece, index: number, ruler: Ruler): TemplateResult {
  const amounts = found.map((quantity) => formatAmount(part, quantity, ruler.extraDigits)).join(', ');
  const fixedLength = found.includes('length') ? '' : `${formatAmount(part, 'length')} · `;
  return cell(
    html`${symbol(label, toneOf(index))} <b>${amounts}</b>`,
    isLumped(part) ? part.connection : fixedLength + lengthDetail(part.length, ruler),
  );
}

function card({ scene, edit }: SceneContext, { pieces, name, promise }: Solution, index: number): TemplateResult {
  const ruler = scene.rulerFor(pieces);
  const sections = sectionsOf(pieces);
  const length = totalLength(partsOf(sections));
  const [width, edges] = bandText(scene, pieces);
  const isInexact = gammaOfPieces(scene.problem, pieces) > 1e-3 && !(promise && scene.bandOf(pieces));
  const isShown = (piece: Piece): boolean =>
    piece.found.length > 0 && !sections.includes(piece) && (!isLumped(piece.part) || hasEffect(piece.part));
  return html`<label class="card ${index === scene.index ? 'selected' : ''}" part="solution">
    <input
      type="radio"
      name="solution"
      .checked=${live(index === scene.index)}
      @change=${() => edit('solution', index + 1)}
    />
    <b>${index + 1}</b>
    <span class="cells">
      ${pieces.map((piece, place) => (isShown(piece) ? pieceCell(piece, place, ruler) : nothing))}
      ${sections.length > 0 ? cell(html`${sections.length} sections <b>${formatWavelengths(length)}</b>`, lengthDetail(length, ruler)) : nothing}
      ${name || isInexact ? cell(name, isInexact ? vswrText(scene, pieces) : nothing) : nothing}
      ${cell(html`bandwidth <b>${width}</b>`, edges, 'band')}
    </span>
  </label>`;
}

/** From the source on, as many to a row as fit. */
function impedanceTable({ scene, width }: SceneContext, pieces: Piece[]): unknown {
  const sections = sectionsOf(pieces).reverse();
  const rows = Math.ceil(sections.length / Math.floor(width / 68));
  const columns = Math.ceil(sections.length / rows);
  const row = (inRow: Piece[]): TemplateResult =>
    html`<tr>
        ${inRow.map((piece) => html`<th scope="col">${symbol(piece.label, toneOf(pieces.indexOf(piece)))}</th>`)}
      </tr>
      <tr>
        ${inRow.map(({ part }) => html`<td>${formatAmount(part, 'z0', scene.ruler().extraDigits)}</td>`)}
      </tr>`;
  return rows
    ? html`<table class="impedances" aria-label="Section impedances, from the source">
        ${times(rows, (index) => row(sections.slice(index * columns, (index + 1) * columns)))}
      </table>`
    : nothing;
}

function textbookTable({ values }: Textbook): TemplateResult {
  const format = (value: number, unit: string): string =>
    unit === '%' ? formatPercent(value) : `${formatDigits(value, 4)} ${unit}`;
  return html`<table class="textbook">
    <tr>
      <td></td>
      <th scope="col">Exact</th>
      <th scope="col">Textbook</th>
    </tr>
    ${values.map(
      ({ label, exact, textbook, unit }) =>
        html`<tr>
          <th scope="row">${plainLabel(label)}</th>
          <td>${format(exact, unit)}</td>
          <td>${format(textbook, unit)}</td>
        </tr>`,
    )}
  </table>`;
}

/** Why there is no design, with the remedy if there is one. */
export function reasonView({ scene: { outcome }, model, edit }: SceneContext): unknown {
  const { reason, workingOffset } = outcome;
  // Out of date, it may be about a value that was only half typed.
  if (!reason || model.isStale) return nothing;
  return html`<div class="note reason">
    <p role="alert" part="message">${prose(reason)}</p>
    ${workingOffset === undefined ? nothing : button(`Use offset ${workingOffset} λ`, () => edit('offset', workingOffset), 'primary')}
  </div>`;
}

export function solutionsView(context: SceneContext): TemplateResult {
  const { scene } = context;
  const { solutions, solution, outcome } = scene;
  const hasNetwork = Boolean(solution?.pieces.length);
  const textbook = scene.textbook();
  const isPaired = solution?.pieces.some(({ findsConnection }) => findsConnection);
  return html`<div class="solutions" part="solutions">
    ${hasNetwork ? html`<div class="cards ${isPaired ? 'paired' : ''}" role="radiogroup" aria-label="Solutions">${solutions.map((one, index) => card(context, one, index))}</div>` : nothing}
    ${textbook ? textbookTable(textbook) : solution && impedanceTable(context, solution.pieces)}
    ${outcome.note ? html`<p class=${hasNetwork ? 'aside' : 'note'}>${prose(outcome.note)}</p>` : nothing}${reasonView(context)}
  </div>`;
}

export const solutionsStyles = css`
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
    gap: 6px;
    padding: 3px 6px;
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
    margin-left: 6px;
  }
  .cell {
    display: grid;
    min-width: 7.4em;
  }
  .band {
    margin-left: auto;
    text-align: right;
  }
  .paired .cells {
    display: grid;
    grid-template-columns: 1fr 9.6em;
    gap: 0 8px;
  }
  .paired .cell:nth-last-child(-n + 2) {
    grid-row: 2;
  }
  .paired .band {
    margin: 0;
    text-align: left;
  }
  .cell b,
  .textbook td {
    white-space: nowrap;
  }
  .paired .band small {
    display: none;
  }
  .impedances,
  .textbook {
    margin: 0 auto;
  }
  .impedances :is(th, td) {
    padding: 0 6px;
    font-size: 0.9em;
    line-height: 1.15;
    text-align: center;
    white-space: nowrap;
  }
  .textbook :is(th, td) {
    padding: 1px 10px;
    border-bottom: 1px solid var(--rule);
    text-align: right;
  }
  .textbook [scope='row'] {
    font-weight: inherit;
    text-align: left;
  }
  .reason {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
  }
  .reason p {
    flex: 1 1 18em;
  }
  @container (width < 560px) {
    .cells {
      gap: 2px 0.8em;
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
