// A table whose rows become blocks where it is too narrow to look like one.
import { css, html, nothing, type TemplateResult } from 'lit';
import { VISUALLY_HIDDEN } from '../styles/layout-styles.js';
import { subscripted } from './controls.js';

export interface StackingRow {
  name: unknown;
  /** An empty string is an empty cell. */
  cells: (string | TemplateResult)[];
}

/** The roles keep it a table for a screen reader at any width. */
export function stackingTable(label: string, headings: string[], rows: StackingRow[]): TemplateResult {
  const rowView = ({ name, cells }: StackingRow): TemplateResult =>
    html`<tr role="row">
      <th role="rowheader" scope="row">${name}</th>
      ${cells.map((cell, index) => html`<td role="cell" data-name=${cell ? headings[index] : nothing}>${cell}</td>`)}
    </tr>`;
  return html`<div class="values">
    <table role="table" aria-label=${label}>
      <tr role="row" class="headings">
        <td role="cell"></td>
        ${headings.map((heading) => html`<th role="columnheader" scope="col">${subscripted(heading)}</th>`)}
      </tr>
      ${rows.map(rowView)}
    </table>
  </div>`;
}

export const stackingStyles = css`
  .values {
    container: values / inline-size;
  }
  .values table {
    width: 100%;
  }
  .values tr {
    border-bottom: 1px solid var(--rule);
  }
  .values :is(th, td) {
    padding: 0.2em 0.5em;
    text-align: left;
    white-space: nowrap;
  }
  .values [scope='row'] {
    font-weight: inherit;
  }
  @container values (width < 42em) {
    .values tr {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(10.5em, 1fr));
      padding: 0.3em 0;
    }
    .values .headings {
      ${VISUALLY_HIDDEN}
    }
    .values :is(th, td) {
      padding: 0;
      white-space: normal;
    }
    .values [scope='row'] {
      grid-column: 1 / -1;
      font-weight: 600;
    }
    .values tr:not(.headings) td:not([data-name]) {
      position: absolute;
    }
    .values [data-name]::before {
      content: attr(data-name) '\\a0=\\a0';
      color: var(--muted);
    }
  }
`;
