// The row of inputs.
import { css, html, nothing, type TemplateResult } from 'lit';
import { FREQUENCY, LOAD_MODEL, PORT, TOLERANCE, VELOCITY, Z0 } from '../state/common-fields.js';
import { textOf, type Field } from '../state/field.js';
import type { Context } from './context.js';
import { button, checkbox, disclosure, menu, message, slider, textBox } from './controls.js';

/** A menu for a field, by its `choices`. */
export const fieldMenu = ({ model, edit }: Context, { name, label, choices = {}, shown }: Field): TemplateResult =>
  menu(label, choices, shown ?? textOf(model.inputs.read(name)), (value) => edit(name, value));

function formMenu({ model, setDisplay }: Context, { name, label, forms }: Field): TemplateResult {
  const names = Object.fromEntries(forms.map((form, index) => [index, form.name ?? '']));
  return menu(`Form of ${label.toLowerCase()}`, names, String(model.inputs.formOf(name)), (form) => {
    model.inputs.setForm(name, Number(form));
    model.refresh();
    setDisplay({});
  });
}

function control(context: Context, field: Field): TemplateResult {
  const { model, edit, display } = context;
  const { inputs, source, scene } = model;
  const { name, label, forms, size = 8 } = field;
  if (field.control === 'switch')
    return html`<label class="switch">${checkbox(inputs.read(name), (isOn) => edit(name, isOn))}${label}</label>`;

  const measuredLoad =
    name === 'load' &&
    source.measured &&
    (scene?.problem.loadAt === source.measured.at ? inputs.format(field, scene.problem.load) : '');
  const error = inputs.errors.get(name);
  const input = field.choices
    ? fieldMenu(context, field)
    : field.control === 'slider'
      ? slider(label, Number(field.shown), [0, 1, 0.001], field.spoken ?? '', (value) => edit(name, value, true))
      : textBox({
          ...field,
          id: name,
          name: forms.length > 1 ? `${label} ${forms[inputs.formOf(name)].name}` : undefined,
          size,
          text: typeof measuredLoad === 'string' ? measuredLoad : (field.shown ?? inputs.textOf(field)),
          isReadOnly: typeof measuredLoad === 'string',
          isInvalid: Boolean(error),
          check: (text) => inputs.check(field, text),
          onText: (text) => edit(name, text, true),
        });
  const canReset = field.control === 'slider' && inputs.has(name);
  return html`<div class="field ${name === 'load' || field.control ? 'wide' : ''}" part="field">
    <div class="caption quiet">
      <label for=${name}>${label}</label
      >${forms.length > 1 ? formMenu(context, field) : nothing}${canReset ? button('widest band', () => edit(name, undefined), 'link') : nothing}
    </div>
    ${input}${message(name, display.focused === name ? error : undefined)}
  </div>`;
}

export function inputsView(context: Context): TemplateResult {
  const { model, display, setDisplay } = context;
  const { inputs, method, source, scene } = model;
  const [own = [], ownMore = []] = method.controls?.(inputs.read, scene?.outcome) ?? [];
  const main = [inputs.fields[0], Z0, FREQUENCY, ...own];
  // A field that the method does not use just now must still be there to correct.
  const listed = [...main, ...ownMore, TOLERANCE, VELOCITY, source.measured ? PORT : LOAD_MODEL];
  const faulty = inputs.fields.filter(
    ({ name, isCosmetic }) => !isCosmetic && (inputs.errors.has(name) || display.focused === name),
  );
  const more = [...listed, ...faulty].filter(
    ({ name }, index, all) => index >= main.length && all.findIndex((other) => other.name === name) === index,
  );
  return html`<div class="inputs" part="inputs">
    ${main.map((field) => control(context, field))}
    ${disclosure('More', Boolean(display.isMoreOpen), () => setDisplay({ isMoreOpen: !display.isMoreOpen }))}
    ${display.isMoreOpen ? html`<div class="inputs more">${more.map((field) => control(context, field))}</div>` : nothing}
  </div>`;
}

export const inputsStyles = css`
  .inputs {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0 10px;
  }
  .more {
    width: 100%;
  }
  .inputs > .disclosure {
    height: 30px;
    margin-left: auto;
  }
  .field {
    max-width: 100%;
  }
  .field > input,
  .field > select {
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
    height: 24px;
    color: var(--muted);
    font-size: 0.88em;
    white-space: nowrap;
  }
  .switch {
    display: flex;
    align-items: center;
    gap: 6px;
    height: 30px;
  }
  /* It floats while the reader types, so that nothing moves. */
  .field .message {
    position: absolute;
    z-index: 2;
    left: 0;
    right: 0;
    margin-top: 4px;
    padding-block: 3px;
    background: color-mix(in srgb, var(--error) 7%, Canvas);
    pointer-events: none;
  }
`;
