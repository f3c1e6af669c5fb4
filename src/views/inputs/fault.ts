// What is wrong with an input, with a button if its text belongs in another.
import { html, nothing } from 'lit';
import type { Input } from '../../state/inputs/input.js';
import type { Context } from '../context.js';
import { button, message } from '../controls/controls.js';

export function faultView({ model, choose, focus, words }: Context, input: Input<unknown>): unknown {
  const fault = model.faults.get(input);
  if (!fault) return nothing;
  const correct = input.correctField;
  const other = correct && model.inputNamed(correct.field);
  if (!correct || !other) return message(input.name, words(fault));
  const move = (): void => {
    const text = other.textFrom(input);
    other.showIn(0);
    other.isSetByPage = true;
    choose(input, undefined);
    choose(other, text);
    focus(other.name);
  };
  // A press must not take the focus from the box, or the message would move from under the pointer.
  const offer = html`<span @mousedown=${(event: Event) => event.preventDefault()}
    >${button(words(correct.wording), move, 'link')}</span
  >`;
  return message(input.name, words(fault), offer);
}
