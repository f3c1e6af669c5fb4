// The row of inputs.
import { css, html, nothing, type TemplateResult } from 'lit';
import { say } from '../../core/phrase.js';
import { givenLoad } from '../../core/problem/outcome.js';
import type { Spelling } from '../../core/text/spelling.js';
import { attributeOf, type Choices } from '../../state/fields/field.js';
import type { Input } from '../../state/inputs/input.js';
import type { Control, Model } from '../../state/model/model.js';
import type { Context, Host } from '../context.js';
import { button, checkbox, disclosure, menu, slider, subscripted, textBox } from '../controls/controls.js';
import { faultView } from './fault.js';
import { moreGroups, promotedControls, type Group } from './more.js';

const labelOf = ({ words }: Host, { field, name }: Input<unknown>): string => words(field.label ?? attributeOf(name));

export const inWords = ({ words }: Host, choices: Choices): Record<string, string> =>
  Object.fromEntries(Object.entries(choices).map(([value, wording]) => [value, words(wording)]));

/** A menu for an input, by its field's choices. */
export function inputMenu(host: Host, { input, shown, choices = input.field.choices ?? {} }: Control): TemplateResult {
  return menu(labelOf(host, input), inWords(host, choices), shown ?? String(input.value), (value) =>
    host.choose(input, value),
  );
}

function formMenu(context: Context, input: Input<unknown>): TemplateResult {
  const names = Object.fromEntries(input.field.forms.map(({ name = '' }, index) => [index, name]));
  const name = context.words(say('input.formMenu', 'Form of {field}', { field: input.field.label ?? '' }));
  return menu(name, inWords(context, names), String(input.form), (form) => {
    input.showIn(Number(form));
    context.redraw();
  });
}

/** What the load's box shows while a file takes its place. */
function measuredLoadText({ input, source: { measured }, scene }: Model, spelling: Spelling): string {
  const given = scene && givenLoad(scene.problem);
  return given && given.loadAt === measured?.at ? input.load.format(given.load, spelling) : '';
}

function inputBox(context: Context, { input, shown, placeholder = input.field.placeholder }: Control): TemplateResult {
  const { model, words } = context;
  const { forms, size, isWhole } = input.field;
  const isMeasured = input === model.input.load && Boolean(model.source.measured);
  return textBox(words, {
    id: input.name,
    name: forms.length > 1 ? `${labelOf(context, input)} ${words(forms[input.form].name ?? '')}` : undefined,
    size,
    isWhole,
    placeholder: placeholder && words(placeholder),
    text: isMeasured ? measuredLoadText(model, words.spelling) : (shown ?? input.textIn(words.spelling)),
    unit: input.impliedUnit,
    isReadOnly: isMeasured,
    isInvalid: model.faults.has(input),
    accepts: (text) => input.accepts(text, words.spelling),
    onText: (text) => context.type(input, text),
    onFinish() {
      input.finishTyping();
      context.redraw();
    },
  });
}

function widgetOf(context: Context, control: Control): TemplateResult {
  const { input, shown, spoken = '' } = control;
  if (control.choices ?? input.field.choices) return inputMenu(context, control);
  if (input.field.control !== 'slider') return inputBox(context, control);
  return slider(labelOf(context, input), Number(shown), [0, 1, 0.001], context.words(spoken), (value) =>
    context.choose(input, value, true),
  );
}

export function controlView(context: Context, control: Control): TemplateResult {
  const { display, choose, words } = context;
  const { input } = control;
  const { name, field } = input;
  const label = labelOf(context, input);
  if (field.control === 'switch')
    return html`<label class="switch">${checkbox(Boolean(input.value), (isOn) => choose(input, isOn))}${label}</label>`;

  const reset =
    field.reset && input.isSet ? button(words(field.reset), () => choose(input, undefined), 'link') : nothing;
  return html`<div class="field ${field.isWide ? 'wide' : ''}" part="field">
    <div class="caption quiet">
      <label for=${name}>${subscripted(label)}</label
      >${field.forms.length > 1 ? formMenu(context, input) : nothing}${reset}
    </div>
    ${widgetOf(context, control)}${display.focused === name ? faultView(context, input) : nothing}
  </div>`;
}

export function inputsView(context: Context): TemplateResult {
  const { model, display, setDisplay, words } = context;
  const { input, controls } = model;
  const main = [
    { input: input.load },
    { input: input.z0 },
    { input: input.frequency },
    ...controls.main,
    ...promotedControls(model),
  ];
  const isInUse = controls.more?.some(
    (one) => one.input.name === display.focused && !main.some(({ input }) => input === one.input),
  );
  const isOpen = Boolean(display.isMoreOpen || controls.needsMore || isInUse);
  const views = (list: Control[]): TemplateResult[] => list.map((control) => controlView(context, control));
  const groupView = ({ title, controls: members }: Group): unknown =>
    title
      ? html`<fieldset>
          <legend>${words(title)}</legend>
          <div class="group">${views(members)}</div>
        </fieldset>`
      : views(members);
  return html`<div class="inputs" part="inputs">
    ${views(main)} ${disclosure(words(say('inputs.more', 'More')), isOpen, () => setDisplay({ isMoreOpen: !isOpen }))}
    ${isOpen ? html`<div class="inputs more">${moreGroups(context, main, controls.more).map(groupView)}</div>` : nothing}
  </div>`;
}

export const inputsStyles = css`
  .inputs {
    position: relative;
  }
  .inputs,
  .group {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0 0.7em;
  }
  .more {
    width: 100%;
    padding-bottom: 0.4em;
  }
  .more fieldset {
    flex: 100%;
    min-width: 0;
    margin: 0.5em 0 0;
    padding: 0;
    border: solid var(--rule);
    border-width: 1px 0 0;
  }
  .more legend {
    padding: 0 0.6em 0 0;
    font-size: 0.88em;
    font-weight: 600;
  }
  .inputs > .disclosure {
    height: max(30px, 2.15em);
    margin-left: auto;
  }
  .field {
    max-width: 100%;
  }
  .box {
    position: relative;
    display: block;
  }
  .box > .unit {
    position: absolute;
    top: 50%;
    right: 2px;
    padding: 0 0.3em;
    color: var(--muted);
    pointer-events: none;
    translate: 0 -50%;
  }
  .box > input,
  .field > input,
  .field > .menu > select {
    display: block;
    min-width: 100%;
  }
  .wide {
    flex: 1;
    max-width: 13em;
  }
  .caption {
    display: flex;
    align-items: center;
    height: max(24px, 1.7em);
    color: var(--muted);
    font-size: 0.88em;
    white-space: nowrap;
  }
  .switch {
    display: flex;
    align-items: center;
    gap: 0.45em;
    height: max(30px, 2.15em);
  }
  /* The message floats while the reader types, so that nothing moves. */
  .field .message {
    position: absolute;
    z-index: 2;
    left: 0;
    right: 0;
    margin-top: 0.3em;
    padding-block: 3px;
    background: color-mix(in srgb, var(--error) 7%, Canvas);
    pointer-events: none;
  }
  .field .message button {
    pointer-events: auto;
  }
`;
