// The impedance, the admittance and Γ after each part.
import { html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../../core/figures/picture.js';
import { say } from '../../core/phrase.js';
import { pointText, type PointText } from '../../core/text/point-text.js';
import type { Plane } from '../../state/scene/scene.js';
import type { Words } from '../../state/words.js';
import type { PanelView, SceneContext } from '../context.js';
import { aside, symbol } from '../controls/controls.js';
import { stackingStyles, stackingTable } from '../controls/stacking-table.js';

type Column = keyof PointText;

/** The symbol is a template of its own, and each language says where it goes. */
function afterView(words: Words, part: TemplateResult): TemplateResult {
  const [before, behind] = words(say('plane.after', 'after {symbol}', { symbol: '\0' })).split('\0');
  return html`${before}${part}${behind}`;
}

function valuesView({ scene, words }: SceneContext, columns: Column[]): TemplateResult {
  const heading = (column: Column): string => words(column === 'vswr' ? say('form.vswr', 'VSWR') : column);
  const nameOf = ({ name, after }: Plane): unknown =>
    after ? afterView(words, symbol(words, after.label, toneOf(scene.pieces.indexOf(after)))) : words(name ?? '');
  const rows = scene.planes.map((plane) => {
    const text = pointText(plane.impedance, scene.problem.z0, 4 + scene.ruler().extraDigits);
    return { name: nameOf(plane), cells: columns.map((column) => words(text[column])) };
  });
  const table = stackingTable(
    words(say('values.table', 'Looking toward the load, at the design frequency')),
    columns.map(heading),
    rows,
  );
  const reference = say(
    'values.reference',
    'Here Γ and the VSWR are against Z₀, as on the chart, and not against the source.',
  );
  return html`${table}${scene.problem.source ? aside(words(reference)) : nothing}`;
}

export const valuesPanel: PanelView = {
  styles: stackingStyles,
  dependsOn: ({ scene }) => [scene],
  view: (context) => valuesView(context, ['Z', 'z', 'y', 'Γ', 'vswr']),
};

/** A plain line's table, which stands beside the chart. */
export const probeValuesPanel: PanelView = {
  ...valuesPanel,
  view: (context) =>
    context.scene.isExercise
      ? nothing
      : html`<div class="beside" part="values">${valuesView(context, ['Z', 'z', 'Y', 'y', 'Γ', 'vswr'])}</div>`,
};
