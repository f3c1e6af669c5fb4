// The builder's list of parts, and the corners of its path on the Smith chart.
import { css, html, nothing, type TemplateResult } from 'lit';
import { impedances } from '../../core/analysis/trace.js';
import { startersFor, valueNearestTo } from '../../core/editing/editing.js';
import { toneOf } from '../../core/figures/picture.js';
import { reflectionOf } from '../../core/math/complex.js';
import { MAX_PARTS } from '../../core/network/part-list.js';
import { mainQuantityOf } from '../../core/parts/parts.js';
import { say, type Phrase } from '../../core/phrase.js';
import { plainLabel } from '../../core/text/format.js';
import type { Complex, Part } from '../../core/types.js';
import { matchText } from '../../state/scene/summary.js';
import type { BuildingModel } from '../../state/tag-specific/builder-model.js';
import { button, iconButton, prose } from '../controls/controls.js';
import { withExercise } from '../feature-panels.js';
import { gripView } from '../smith/pointing.js';
import { smithPanelWith } from '../smith/smith.js';
import { resize, splice, undoOrRedo, type BuilderContext } from './edits.js';
import { partRow, partRowStyles } from './part-row.js';

/** The parts that have an Add button. A row's menu turns its part into any other kind. */
const ADDED: [wording: Phrase, fields: Partial<Part>][] = [
  [say('add.seriesL', 'series $L$'), { kind: 'inductor', connection: 'series' }],
  [say('add.seriesC', 'series $C$'), { kind: 'capacitor', connection: 'series' }],
  [say('add.shuntL', 'shunt $L$'), { kind: 'inductor', connection: 'shunt' }],
  [say('add.shuntC', 'shunt $C$'), { kind: 'capacitor', connection: 'shunt' }],
  [say('add.line', 'line'), { kind: 'line' }],
  [say('add.stub', 'stub'), { kind: 'stub', connection: 'shunt', termination: 'open' }],
  [say('add.resistor', '$R$'), { kind: 'resistor', connection: 'series' }],
];

function addButtons(context: BuilderContext): unknown {
  const { scene, words } = context;
  const count = scene.pieces.length;
  const isFull = count >= MAX_PARTS;
  const add = (fields: Partial<Part>): void => {
    const fits = (part: Part): boolean =>
      Object.entries(fields).every(([name, value]) => Reflect.get(part, name) === value);
    splice(context, count, 0, ...startersFor(scene.problem).filter(fits));
  };
  const label = words(say('builder.add', 'Add'));
  return html`<div class="actions adders" role="group" aria-label=${label}>
    <small aria-hidden="true">${label}</small
    >${ADDED.map(([wording, fields]) => button(words(wording), () => add(fields), '', isFull))}
    ${isFull ? html`<small>${words(say('builder.full', 'The limit is {most} parts.', { most: MAX_PARTS }))}</small>` : nothing}
  </div>`;
}

function historyButtons(context: BuilderContext): TemplateResult {
  const { model, words } = context;
  const { canUndo, canRedo } = model.history;
  return html`<div class="moves">
    ${iconButton({ id: 'undo', name: words(say('builder.undo', 'Undo')), icon: 'M4 1L1 4l3 3M1 4h6.5a3.5 3.5 0 0 1 0 7H4', isDisabled: !canUndo, onPress: () => undoOrRedo(context, 'undo') })}
    ${iconButton({ name: words(say('builder.redo', 'Redo')), icon: 'M8 1l3 3L8 7M11 4H4.5a3.5 3.5 0 0 0 0 7H8', isDisabled: !canRedo, onPress: () => undoOrRedo(context, 'redo') })}
  </div>`;
}

function partsView(context: BuilderContext): TemplateResult {
  const { scene, model, words } = context;
  const empty = html`<p class="aside">
    ${words(say('builder.empty', 'Add the part next to the load first. Then drag the end of its arc on the chart.'))}
  </p>`;
  // While the text is bad, these rows are not its parts, and editing one would overwrite it.
  return html`<div class="parts" part="parts">
    <ol ?inert=${model.isStale} aria-label=${words(say('builder.list', 'Parts, from the load'))}>
      ${scene.pieces.map((_, index) => partRow(context, index))}
    </ol>
    ${scene.pieces.length > 0 ? nothing : empty}
    <div class="actions toolbar">
      <span ?inert=${model.isStale}>${addButtons(context)}</span>${historyButtons(context)}
    </div>
    ${scene.isExercise ? nothing : html`<p class="verdict"><b>${prose(words(matchText(scene)))}</b></p>`}
  </div>`;
}

/** In a text box, Ctrl+Z is the browser's own. */
function undoKeys(context: BuilderContext, event: KeyboardEvent): void {
  const key = (event.ctrlKey || event.metaKey) && !event.altKey && event.key.toLowerCase();
  if ((key !== 'z' && key !== 'y') || (event.target as Element).matches('[type=text], textarea')) return;
  event.preventDefault();
  undoOrRedo(context, key === 'y' || event.shiftKey ? 'redo' : 'undo');
}

const builderStyles = css`
  .parts ol {
    margin: 0;
    padding: 0;
    border-top: 1px solid var(--rule);
    list-style: none;
  }
  .exercise .parts {
    margin-top: 0.6em;
  }
  .toolbar {
    flex-wrap: nowrap;
    align-items: end;
    padding: 0.3em 0;
  }
  .adders {
    gap: 0.3em;
  }
  .adders button {
    min-height: max(26px, 1.85em);
    padding: 0 0.55em;
  }
  .verdict {
    padding: 0.2em 0;
    border-block: 1px solid var(--rule);
  }
`;

export const partsPanel = withExercise<BuildingModel>({
  styles: [partRowStyles, builderStyles],
  view: partsView,
  onKey: undoKeys,
});

export const builderSmithPanel = smithPanelWith<BuildingModel>((context, frame) => {
  const { scene, model, words } = context;
  const { problem, pieces, design, unrevealed } = scene;
  if (model.isStale || scene.isAnswerKey) return nothing;
  const corners = impedances(design, problem.load);
  return pieces.map(({ part, label }, index) => {
    const onDrag = (gamma: Complex): void =>
      resize(context, index, mainQuantityOf(part), valueNearestTo(part, corners[index], gamma, problem));
    const hint = words(say('builder.drag', 'Drag to change {symbol}', { symbol: plainLabel(label) }));
    const grip = { gamma: reflectionOf(corners[index + 1], problem.z0), hint, onDrag };
    return unrevealed.includes(label) ? nothing : gripView(context, frame, grip, toneOf(index));
  });
});
