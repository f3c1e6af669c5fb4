// The few kinds of control that every panel is made of.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { say } from '../../core/phrase.js';
import { plainLabel } from '../../core/text/format.js';
import { SUBSCRIPT_MARK } from '../../core/text/notation.js';
import type { DecimalMark } from '../../core/text/numeral.js';
import type { Words } from '../../state/words.js';
import type { Context } from '../context.js';
import { withElement } from '../dom/directives.js';
import { stepText } from './stepping.js';

interface TextBox {
  id: string;
  /** The text is in the reader's spelling, as is the text that the box reports. */
  text: string;
  /** The accessible name, where no label gives one. */
  name?: string;
  size?: number;
  placeholder?: string;
  isInvalid?: boolean;
  isReadOnly?: boolean;
  isWhole?: boolean;
  /** The unit that a bare number in the box is taken to have. */
  unit?: string;
  /** Whether the text would be read, so that stepping stops at a limit. */
  accepts?(text: string): boolean;
  onText(text: string): void;
  /** The reader leaves the box, or presses Enter. */
  onFinish?(): void;
}

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

function stepAtCaret(event: KeyboardEvent, box: TextBox, decimalMark: DecimalMark): void {
  const input = event.target as HTMLInputElement;
  const steps = (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1);
  const stepped = stepText(input.value, input.selectionStart ?? 0, steps, box.isWhole, decimalMark);
  if (!stepped) return;
  event.preventDefault();
  const [text, caret] = stepped;
  if (box.accepts?.(text) === false && !box.isInvalid) return;
  input.value = text;
  input.setSelectionRange(caret, caret);
  box.onText(text);
}

function onKey(event: KeyboardEvent, box: TextBox, decimalMark: DecimalMark): void {
  if (event.key === 'Enter') box.onFinish?.();
  else if (['ArrowUp', 'ArrowDown'].includes(event.key) && !box.isReadOnly) stepAtCaret(event, box, decimalMark);
}

function descriptionOf({ id, isInvalid, unit }: TextBox): string | typeof nothing {
  if (isInvalid) return `${id}-message`;
  return unit ? `${id}-unit` : nothing;
}

export function textBox({ spelling: { decimalMark } }: Words, box: TextBox): TemplateResult {
  // Setting the same text again would move the caret.
  const show = (element: HTMLElement): void => {
    const input = element as HTMLInputElement;
    if (input.value !== box.text) input.value = box.text;
  };
  return html`<span class="box"
    ><input
      id=${box.id}
      part="input"
      type="text"
      size=${Math.max(box.size ?? 8, (box.placeholder?.length ?? 0) - 1)}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      placeholder=${box.placeholder ?? nothing}
      aria-label=${box.name ?? nothing}
      aria-invalid=${box.isInvalid ? 'true' : 'false'}
      aria-describedby=${descriptionOf(box)}
      ?readonly=${box.isReadOnly}
      ${withElement(show)}
      @input=${(event: Event) => box.onText(valueOf(event))}
      @keydown=${(event: KeyboardEvent) => onKey(event, box, decimalMark)}
      @blur=${() => box.onFinish?.()}
    />${box.unit ? html`<span id="${box.id}-unit" class="unit">${box.unit}</span>` : nothing}</span
  >`;
}

/** `choices` are values with their wordings. */
export const menu = (
  name: string,
  choices: Record<string, string>,
  chosen: string,
  onChoice: (value: string) => void,
): TemplateResult =>
  html`<span class="menu" data-chosen=${choices[chosen] ?? ''}
    ><select part="input" aria-label=${name} @change=${(event: Event) => onChoice(valueOf(event))}>
      ${Object.entries(choices).map(([value, wording]) => html`<option value=${value} .selected=${live(value === chosen)}>${wording}</option>`)}
    </select></span
  >`;

/** `spoken` is the value with its unit. */
export const slider = (
  name: string,
  value: number,
  [min, max, stride]: number[],
  spoken: string,
  onValue: (value: number) => void,
): TemplateResult =>
  html`<input
    type="range"
    aria-label=${name}
    aria-valuetext=${spoken}
    min=${min}
    max=${max}
    step=${stride}
    .value=${live(String(value))}
    @input=${(event: Event) => onValue(Number(valueOf(event)))}
  />`;

export const checkbox = (isOn: boolean, onToggle: (isOn: boolean) => void, name?: string): TemplateResult =>
  html`<input type="checkbox" aria-label=${name ?? nothing} .checked=${live(isOn)} @change=${() => onToggle(!isOn)} />`;

/** A disabled button is only marked with ARIA, since the `disabled` attribute would make it lose the focus. */
export const button = (
  wording: string,
  onPress: (event: Event) => void,
  kind = '',
  isDisabled = false,
): TemplateResult =>
  html`<button
    type="button"
    part="button"
    class=${kind}
    aria-disabled=${isDisabled ? 'true' : nothing}
    @click=${isDisabled ? nothing : onPress}
  >
    ${subscripted(wording)}
  </button>`;

interface IconButton {
  name: string;
  /** A path in a box of 12 by 12. */
  icon: string;
  id?: string;
  isDisabled?: boolean;
  onPress(): void;
}

export const iconButton = ({ name, icon, id, isDisabled, onPress }: IconButton): TemplateResult =>
  html`<button
    type="button"
    part="button"
    class="icon"
    id=${id ?? nothing}
    aria-label=${name}
    title=${name}
    aria-disabled=${isDisabled ? 'true' : nothing}
    @click=${isDisabled ? nothing : onPress}
  >
    <svg viewBox="0 0 12 12" aria-hidden="true"><path d=${icon}></path></svg>
  </button>`;

export const disclosure = (wording: string, isOpen: boolean, onPress: () => void, id?: string): TemplateResult =>
  html`<button
    type="button"
    id=${id ?? nothing}
    part="button"
    class="disclosure"
    aria-expanded=${isOpen}
    @click=${onPress}
  >
    ${wording}
  </button>`;

/** Text with its subscripts in `<sub>` elements. */
export const subscripted = (text: string): unknown =>
  text.includes(SUBSCRIPT_MARK)
    ? text.split(SUBSCRIPT_MARK).map((run, index) => (index % 2 ? html`<sub>${run}</sub>` : run))
    : text;

const UNBROKEN = /(\|Γ\||[A-Z]+-\d\w*|\d[\d.,]* (?:[+−] j[\d.,]+ )?(?:[Ωλ%]|\S?Hz|\S[FH]|[mµ]m|dB(?:\/100 (?:m|ft))?))/;

/** Text with subscripts, which never wraps inside |Γ|, or between a number and its unit. */
export const prose = (text = ''): unknown =>
  text
    .split(UNBROKEN)
    .map((words, index) => (index % 2 ? html`<span class="whole">${words}</span>` : subscripted(words)));

export const message = (id: string, text?: string, offer: unknown = nothing): unknown =>
  text
    ? html`<p id="${id}-message" part="message" class="message" role="alert">${subscripted(text)}${offer}</p>`
    : nothing;

export const warningView = (text: string): TemplateResult => html`<p class="note" part="message">${prose(text)}</p>`;

/** A remark in small, muted type. */
export const aside = (text: string): TemplateResult => html`<p class="aside">${prose(text)}</p>`;

/** A part's label in its colour. */
export const symbol = (words: Words, label: string, tone: number): TemplateResult =>
  html`<span class="symbol tone-${tone}">${subscripted(words(plainLabel(label)))}</span>`;

export const noNetworkView = ({ words }: Context): TemplateResult =>
  html`<p class="aside">${words(say('panel.noNetwork', 'There is no network here to work on.'))}</p>`;
