// A slider and a field for each length, impedance and value.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../core/figures/picture.js';
import { amountOf, type Piece, type Quantity, type Solution } from '../core/outcome.js';
import { MAX_LENGTH } from '../core/parts.js';
import { formatPercent, plainLabel, round } from '../core/text/format.js';
import { formatAmount, parseAmount } from '../core/text/part-text.js';
import { formatMetres } from '../core/text/ruler.js';
import { messageOf, renamed } from '../state/inputs.js';
import { checkAmount, formatTuning, tunableOf, tuningKey } from '../state/tuning.js';
import { bandText, vswrText } from './band-text.js';
import type { SceneContext } from './context.js';
import { button, message, slider, symbol, textBox } from './controls.js';

const NOUNS: Record<Quantity, string> = {
  length: 'length',
  z0: 'impedance',
  value: 'value',
  zLoad: 'load end',
  zSource: 'source end',
};
/** An impedance's or a value's slider runs from a third of the ideal to three times it. */
const REACH = 3;

function tuner(
  { scene, display, edit, setDisplay }: SceneContext,
  ideal: Piece,
  index: number,
  quantity: Quantity,
): TemplateResult {
  const { part } = scene.pieces[index];
  const key = tuningKey(ideal, quantity);
  const name = `${plainLabel(ideal.label)} ${NOUNS[quantity]}`;
  const ruler = scene.ruler();
  const [amount, target] = [amountOf(part, quantity), amountOf(ideal.part, quantity)];
  const text = formatAmount(part, quantity, ruler.extraDigits);
  const draft = display.draft?.key === key ? display.draft : undefined;

  const set = (value: number): void => edit('tuned', formatTuning({ ...scene.values.tuned, [key]: value }), true);
  const read = (typed: string): number =>
    checkAmount(quantity, quantity, parseAmount(part, quantity, typed, ruler.metres));
  const type = (typed: string): void => {
    try {
      set(read(typed));
      setDisplay({ draft: { key, text: typed } });
    } catch (error) {
      setDisplay({ draft: { key, text: typed, error: renamed(messageOf(error), name) } });
    }
  };
  const isLength = quantity === 'length';
  const slide = (position: number): void => {
    set(isLength ? position : position ? round(target * REACH ** position, 4) : target);
    setDisplay({ draft: undefined });
  };
  const range = isLength
    ? [0, target < 0.5 ? 0.5 : Math.min(MAX_LENGTH, Math.ceil(4 * target) / 2), 0.001]
    : [-1, 1, 0.005];
  const position = isLength ? amount : Math.log(amount / target) / Math.log(REACH);
  const change = Math.abs(amount - target);
  const offBy = change
    ? (amount > target ? '+' : '−') + (isLength ? formatMetres(change, ruler) : formatPercent(change / target))
    : '';

  return html`<div
      class="tuner"
      @pointerenter=${() => setDisplay({ highlight: ideal.label })}
      @pointerleave=${() => setDisplay({ highlight: undefined })}
    >
      <span>${symbol(ideal.label, toneOf(index))} ${NOUNS[quantity]}</span>
      ${slider(`Slider for ${name}`, position, range, text, slide)}
      ${textBox({ id: key, name, text: draft?.text ?? text, isInvalid: Boolean(draft?.error), check: read, onText: type })}
      <small>${isLength ? formatMetres(amount, ruler) : nothing} <b>${offBy}</b></small>
    </div>
    ${message(key, draft?.error)}`;
}

export function tuneView(context: SceneContext, { pieces }: Solution): TemplateResult {
  const { scene, edit, setDisplay } = context;
  const reset = (): void => {
    edit('tuned', undefined);
    setDisplay({ draft: undefined });
  };
  return html`<div class="actions">
      <span>Now <b>${vswrText(scene, scene.pieces)}</b>, bandwidth ${bandText(scene, scene.pieces)[0]}</span
      >${button('Reset', reset)}
    </div>
    ${pieces.map((piece, index) => tunableOf(piece).map((quantity) => tuner(context, piece, index, quantity)))}`;
}

export const tuneStyles = css`
  .tuner {
    display: grid;
    grid-template-columns: 8em 1fr 6.8em 10.5em;
    align-items: center;
    gap: 0 10px;
    margin-top: 4px;
  }
  .actions > span {
    flex: 1;
  }
  @container (width < 560px) {
    .tuner {
      grid-template-columns: 1fr 6.8em;
    }
    .tuner > span {
      grid-area: 1 / 1 / 2 / 3;
    }
    .tuner small {
      grid-area: 1 / 1 / 2 / 3;
      text-align: right;
    }
  }
`;
