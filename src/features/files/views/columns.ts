// The line that says how a table is read, and the chooser in which the reader changes that.
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { say, type Phrase } from '../../../core/phrase.js';
import type { Context } from '../../../views/context.js';
import { button, disclosure, message, prose, textBox } from '../../../views/controls/controls.js';
import { PanelState } from '../../../views/panel-state.js';
import {
  applyDraft,
  asksForReference,
  entryOf,
  findColumnsAgain,
  newDraft,
  UNREAD,
  type ColumnDraft,
} from '../column-draft.js';
import { columnMenus } from './column-menu.js';

const TOGGLE = 'columns-toggle';

/** What the reader has done in the chooser. */
const lastDraft = new PanelState<ColumnDraft>();

function columnView(context: Context, draft: ColumnDraft, index: number): TemplateResult {
  const { words } = context;
  const { headers, firstRows } = draft.table;
  const header = headers[index] || words(say('columns.untitled', 'Column {number}', { number: index + 1 }));
  return html`<div class="column ${entryOf(draft, index).name === UNREAD ? 'unread' : ''}">
    <label for="column-${index + 1}">${header}</label>
    <div class="menus">${columnMenus(words, draft, index, (next) => lastDraft.set(context, next))}</div>
    <div id="column-${index + 1}-values" class="first-rows">
      ${firstRows.map((cells) => html`<div>${cells[index]}</div>`)}
    </div>
  </div>`;
}

function referenceBox(context: Context, draft: ColumnDraft): TemplateResult {
  const { words } = context;
  return html`<span class="reference-box"
    ><label for="columns-reference">${words(say('columns.reference', 'Reference impedance'))}</label>${textBox(words, {
      id: 'columns-reference',
      text: draft.reference,
      size: 6,
      unit: 'Ω',
      placeholder: words(say('field.auto', 'auto')),
      onText: (reference) => lastDraft.set(context, { ...draft, reference, fault: undefined }),
    })}</span
  >`;
}

function chooserView(context: Context, draft: ColumnDraft): TemplateResult {
  const { model, words, focus } = context;
  /** Closes the chooser, unless there is a fault to show. */
  const finish = (fault?: Phrase): void => {
    lastDraft.set(context, { ...draft, isOpen: Boolean(fault), fault });
    if (!fault) focus(TOGGLE);
  };
  const apply = (): void => finish(applyDraft(draft, model.source, words.spelling));
  const onKey = (event: KeyboardEvent): void => {
    const isInBox = event.target instanceof HTMLInputElement;
    if (event.key !== 'Escape' && !(event.key === 'Enter' && isInBox)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.key === 'Escape') finish();
    else apply();
  };
  return html`<div class="chooser" role="group" aria-labelledby="columns-help" @keydown=${onKey}>
    <p id="columns-help">
      ${words(say('columns.help', 'Choose the column with the frequency, and the columns with the load.'))}
    </p>
    <div class="table-columns">
      ${guard([draft, words], () => draft.table.headers.map((_, index) => columnView(context, draft, index)))}
    </div>
    ${message('columns', draft.fault && words(draft.fault))}
    <div class="chooser-actions">
      ${asksForReference(draft) ? referenceBox(context, draft) : nothing}
      ${button(words(say('columns.apply', 'Read the table')), apply, 'primary')}
      ${button(words(say('columns.cancel', 'Cancel')), () => finish())}
      ${model.source.columns ? button(words(say('columns.automatic', 'Find the columns automatically')), () => finish(findColumnsAgain(model.source)), 'link') : nothing}
    </div>
  </div>`;
}

/** `isLoadStated` is whether the figure says where its load comes from at all. */
export function columnsView(context: Context, isLoadStated: boolean): unknown {
  const { model, shows, words, isPrinting } = context;
  const { measured, refusedTable, loading } = model.source;
  const table = refusedTable ?? measured?.table;
  const mayChoose = shows('inputs') || Boolean(refusedTable);
  if (!table || loading || !(mayChoose || isLoadStated)) return nothing;

  const draftOf = (isOpen: boolean): ColumnDraft => newDraft(table, isOpen, words.spelling.decimalMark);
  // The chooser opens by itself for a refused table.
  const last = lastDraft.get(context);
  const draft = last?.table === table ? last : draftOf(Boolean(refusedTable));
  const description = refusedTable ? undefined : measured?.table?.description;
  const wording = refusedTable ? say('columns.choose', 'Choose columns') : say('columns.change', 'Change columns');
  const toggle = disclosure(words(wording), draft.isOpen, () => lastDraft.set(context, draftOf(!draft.isOpen)), TOGGLE);
  const isOffered = mayChoose && !isPrinting;
  return html`<div part="columns" class=${model.isStale && draft.isOpen ? 'above-stale-mark' : nothing}>
    <p class="columns-read">
      ${description ? html`<span>${prose(words(description))}</span>` : nothing}${isOffered ? toggle : nothing}
    </p>
    ${isOffered && draft.isOpen ? chooserView(context, draft) : nothing}
  </div>`;
}

export const columnsStyles = css`
  .columns-read {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    color: var(--muted);
    font-size: 0.9em;
  }
  .columns-read > span {
    flex: 1 1 20em;
    overflow-wrap: anywhere;
  }
  .chooser {
    margin: 0.3em 0 0.6em;
    padding: 0.5em 0.6em;
    border: 1px solid var(--rule);
    border-radius: var(--zmatch-radius, 5px);
  }
  .above-stale-mark {
    padding-bottom: 1.4em;
  }
  /* The columns wrap, so that nothing scrolls sideways. */
  .table-columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(9em, 45%), 1fr));
    gap: 0 0.5em;
    max-height: 26em;
    margin: 0.3em -3px;
    padding: 0 3px;
    overflow-y: auto;
  }
  .column {
    display: grid;
    grid-row: span 3;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
  }
  .column > label {
    align-self: end;
    padding: 0.3em 0 0.15em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .menus {
    display: flex;
    gap: 0.2em;
  }
  .menus > select {
    flex: 1;
    width: 0;
  }
  .first-rows {
    margin: 0.25em 0 0.4em;
    padding: 0.15em 0.5em;
    background: var(--wash);
    font-size: 0.9em;
  }
  .first-rows > div {
    height: 1.3em;
    line-height: 1.3;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unread > label,
  .unread > .first-rows {
    background: none;
    color: var(--muted);
    font-weight: normal;
  }
  .chooser-actions,
  .reference-box {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.5em;
  }
  .chooser > .message {
    margin-bottom: 0.5em;
  }
  .reference-box {
    margin-right: auto;
  }
`;
