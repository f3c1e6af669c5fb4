// The impedance, the admittance and Γ after each part.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../../core/figures/picture.js';
import { say } from '../../core/phrase.js';
import { pointText, type PointText } from '../../core/text/point-text.js';
import type { Model } from '../../state/model.js';
import type { Plane } from '../../state/scene.js';
import type { SceneContext } from '../context.js';
import { symbol } from '../controls.js';
import type { Drawer, Panel } from '../panel.js';

type Column = keyof PointText;

function valuesView({ scene, words }: SceneContext, columns: Column[]): TemplateResult {
  const heading = (column: Column): string => (column === 'vswr' ? words(say('form.vswr', 'VSWR')) : column);
  const nameOf = ({ name, after }: Plane): unknown =>
    after
      ? html`${words(say('plane.after', 'after'))} ${symbol(after.label, toneOf(scene.pieces.indexOf(after)))}`
      : words(name ?? '');
  const row = (plane: Plane): TemplateResult => {
    const text = pointText(plane.impedance, scene.problem.z0, 4 + scene.ruler().extraDigits);
    return html`<tr role="row">
      <th role="rowheader" scope="row">${nameOf(plane)}</th>
      ${columns.map((column) => html`<td role="cell" data-name=${heading(column)}>${text[column]}</td>`)}
    </tr>`;
  };
  // The roles keep it a table for a screen reader where it is too narrow to look like one.
  return html`<div class="values">
    <table role="table" aria-label=${words(say('values.table', 'Looking toward the load, at the design frequency'))}>
      <tr role="row" class="headings">
        <td role="cell"></td>
        ${columns.map((column) => html`<th role="columnheader" scope="col">${heading(column)}</th>`)}
      </tr>
      ${scene.planes.map(row)}
    </table>
  </div>`;
}

const valuesStyles = css`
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
      position: absolute;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .values :is(th, td) {
      padding: 0;
      white-space: normal;
    }
    .values [scope='row'] {
      grid-column: 1 / -1;
      font-weight: 600;
    }
    .values [data-name]::before {
      content: attr(data-name) '\\a0=\\a0';
      color: var(--muted);
    }
  }
`;

export const valuesPanel: Drawer<Model, 'values'> = {
  name: 'values',
  place: 'drawer',
  title: say('panel.values', 'Values'),
  styles: valuesStyles,
  dependsOn: ({ scene }) => [scene],
  view: (context) => valuesView(context, ['Z', 'z', 'y', 'Γ', 'vswr']),
};

/** For a plain line: open, beside the chart. */
export const probeValuesPanel: Panel<Model, 'values'> = {
  name: 'values',
  place: 'chart',
  styles: valuesStyles,
  dependsOn: ({ scene }) => [scene],
  view: (context) =>
    context.scene.isExercise
      ? nothing
      : html`<div class="beside" part="values">${valuesView(context, ['Z', 'z', 'Y', 'y', 'Γ', 'vswr'])}</div>`,
};
