// The tables that a broadband design adds to its card.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../../core/figures/picture.js';
import { times } from '../../core/math/lists.js';
import { formatAmount } from '../../core/parts/wording.js';
import { say } from '../../core/phrase.js';
import type { Piece, Textbook } from '../../core/problem/outcome.js';
import { formatDigits, formatPercent, plainLabel } from '../../core/text/format.js';
import type { SceneContext } from '../context.js';
import { subscripted, symbol } from '../controls/controls.js';

/** The sections of a stepped transformer, which go in a table rather than on the card. */
export function sectionsOf(pieces: Piece[]): Piece[] {
  const sections = pieces.filter(({ found }) => found.includes('z0'));
  return sections.length > 1 ? sections : [];
}

/** The sections' impedances from the source on, with as many in a row as fit. */
export function impedanceTable({ scene, width, words }: SceneContext, pieces: Piece[]): unknown {
  const sections = sectionsOf(pieces).reverse();
  if (sections.length === 0) return nothing;
  const { extraDigits } = scene.rulerFor(pieces);
  const rows = Math.ceil(sections.length / Math.floor(width / (68 + 8 * extraDigits)));
  const columns = Math.ceil(sections.length / rows);
  const row = (inRow: Piece[]): TemplateResult =>
    html`<tr>
        ${inRow.map((piece) => html`<th scope="col">${symbol(words, piece.label, toneOf(pieces.indexOf(piece)))}</th>`)}
      </tr>
      <tr>
        ${inRow.map(({ part }) => html`<td>${words(formatAmount(part, 'z0', extraDigits))}</td>`)}
      </tr>`;
  return html`<table
    class="impedances"
    aria-label=${words(say('table.impedances', 'Section impedances, from the source'))}
  >
    ${times(rows, (index) => row(sections.slice(index * columns, (index + 1) * columns)))}
  </table>`;
}

export function textbookTable({ words }: SceneContext, { rows }: Textbook): TemplateResult {
  const format = (value: number, unit: string): string =>
    words(unit === '%' ? formatPercent(value) : `${formatDigits(value, 4)} ${unit}`);
  return html`<table class="textbook">
    <tr>
      <td></td>
      <th scope="col">${words(say('table.exact', 'Exact'))}</th>
      <th scope="col">${words(say('table.textbook', 'Textbook'))}</th>
    </tr>
    ${rows.map(
      ({ label, exact, textbook, unit }) =>
        html`<tr>
          <th scope="row">${subscripted(plainLabel(words(label)))}</th>
          <td>${subscripted(format(exact, unit))}</td>
          <td>${subscripted(format(textbook, unit))}</td>
        </tr>`,
    )}
  </table>`;
}

export const tableStyles = css`
  .impedances,
  .textbook {
    margin: 0 auto;
  }
  .impedances :is(th, td) {
    padding: 0 0.45em;
    font-size: 0.9em;
    line-height: 1.15;
    text-align: center;
    white-space: nowrap;
  }
  .textbook :is(th, td) {
    padding: 1px 0.7em;
    border-bottom: 1px solid var(--rule);
    text-align: right;
  }
  .textbook [scope='row'] {
    font-weight: inherit;
    text-align: left;
  }
  .textbook td {
    white-space: nowrap;
  }
`;
