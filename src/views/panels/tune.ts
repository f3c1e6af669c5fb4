// A slider and a field for each length, impedance and value.
import { css, html, nothing, type TemplateResult } from 'lit';
import { toneOf } from '../../core/figures/picture.js';
import { tunableOf } from '../../core/network/pieces.js';
import { amountOf } from '../../core/parts/parts.js';
import { nounOf } from '../../core/parts/wording.js';
import { say } from '../../core/phrase.js';
import type { Piece } from '../../core/problem/outcome.js';
import { formatPercent } from '../../core/text/format.js';
import { formatMetres, rulerOn, type Ruler } from '../../core/text/ruler.js';
import type { Quantity } from '../../core/types.js';
import { formatTuning, parseTuning, tuningKey } from '../../state/fields/tuning.js';
import type { SolvingModel } from '../../state/model/match-model.js';
import { matchText } from '../../state/scene/summary.js';
import type { PanelView, SceneContext } from '../context.js';
import { amountBox, amountName, drafts, quantityName } from '../controls/amount-box.js';
import { amountSlider, lengthScale, ratioScale, type AmountScale } from '../controls/amount-slider.js';
import { button, noNetworkView, prose, symbol } from '../controls/controls.js';

type Context = SceneContext<SolvingModel>;

/** An impedance's or a value's slider runs from a third of the ideal to three times it. */
const RANGE_FACTOR = 3;

const scaleAround = (target: number, quantity: Quantity): AmountScale =>
  quantity === 'length'
    ? lengthScale(target < 0.5 ? 0.5 : Math.ceil(4 * target) / 2)
    : ratioScale(target, RANGE_FACTOR, 0.005);

function changeText(amount: number, target: number, quantity: Quantity, ruler: Ruler): string {
  const change = Math.abs(amount - target);
  if (!change) return '';
  return (
    (amount > target ? '+' : '−') +
    (quantity === 'length' ? formatMetres(change, { ...ruler, allowance: 0 }) : formatPercent(change / target))
  );
}

function quantityRow(context: Context, ideal: Piece, index: number, quantity: Quantity): TemplateResult {
  const { scene, model, choose, words } = context;
  const { part } = scene.pieces[index];
  const key = tuningKey(ideal, quantity);
  const name = amountName(scene.pieces[index], quantity);
  const ruler = rulerOn(part, scene.ruler());
  const [amount, target] = [amountOf(part, quantity), amountOf(ideal.part, quantity)];
  const { tuned } = model.input;
  const onAmount = (value: number): void =>
    choose(tuned, formatTuning({ ...(tuned.value && parseTuning(tuned.value)), [key]: value }), true);
  const control = { id: key, name, part, quantity, ruler, onAmount };
  const { box, message } = amountBox(context, control);
  return html`<div class="quantity">
      <span>${words(quantityName(quantity))}</span>
      ${amountSlider(context, control, scaleAround(target, quantity))} ${box}
      <small
        >${quantity === 'length' ? words(formatMetres(amount, ruler)) : nothing}
        <b>${words(changeText(amount, target, quantity, ruler))}</b></small
      >
    </div>
    ${message}`;
}

function pieceRows(context: Context, ideal: Piece, index: number): unknown {
  const { setDisplay, words } = context;
  const quantities = tunableOf(ideal);
  if (quantities.length === 0) return nothing;
  return html`<div
    class="tuned-part"
    @pointerenter=${() => setDisplay({ highlight: ideal.label })}
    @pointerleave=${() => setDisplay({ highlight: undefined })}
  >
    <p>${symbol(words, ideal.label, toneOf(index))} ${words(nounOf(ideal.part))}</p>
    <div>${quantities.map((quantity) => quantityRow(context, ideal, index, quantity))}</div>
  </div>`;
}

function tuneView(context: Context): TemplateResult {
  const { scene, model, choose, words } = context;
  if (!scene.solution?.pieces.length) return noNetworkView(context);
  const reset = (): void => {
    drafts.set(context, undefined);
    choose(model.input.tuned, undefined);
  };
  return html`<div class="actions">
      <span><b>${prose(words(matchText(scene)))}</b></span
      >${button(words(say('tune.reset', 'Reset')), reset)}
    </div>
    ${scene.solution.pieces.map((piece, index) => pieceRows(context, piece, index))}`;
}

const tuneStyles = css`
  .tuned-part {
    display: grid;
    grid-template-columns: 7.5em 1fr;
    gap: 0 0.7em;
    margin-top: 0.3em;
  }
  .tuned-part > p {
    padding-top: 0.65em;
  }
  .quantity {
    display: grid;
    grid-template-columns: 6em 1fr 6.8em 10.5em;
    align-items: center;
    gap: 0 0.7em;
    margin-top: 3px;
  }
  .quantity > span:first-child {
    color: var(--muted);
  }
  @container (width < 40em) {
    .tuned-part {
      display: block;
    }
    .quantity {
      grid-template-columns: 1fr 6.8em;
    }
    .quantity > :is(span:first-child, small) {
      grid-area: 1 / 1 / 2 / 3;
    }
    .quantity small {
      text-align: right;
    }
  }
`;

export const tunePanel: PanelView<SolvingModel> = {
  styles: tuneStyles,
  dependsOn: (context) => [context.scene, drafts.get(context), context.display.focused],
  view: tuneView,
};
