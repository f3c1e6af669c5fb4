// One part of the builder's list: its kind, its numbers, and the buttons that move and remove it.
import { css, html, nothing, type TemplateResult } from 'lit';
import { SLIDER_RANGE_FACTOR, sliderCentreOf, startersFor, withSizeOf } from '../../core/editing/editing.js';
import { toneOf } from '../../core/figures/picture.js';
import { amountOf, mainQuantityOf, quantitiesOf } from '../../core/parts/parts.js';
import { nounOf } from '../../core/parts/wording.js';
import { say } from '../../core/phrase.js';
import { plainLabel } from '../../core/text/format.js';
import type { Quantity } from '../../core/types.js';
import { amountBox, amountName, type AmountControl } from '../controls/amount-box.js';
import { amountSlider, lengthScale, ratioScale } from '../controls/amount-slider.js';
import { iconButton, menu, symbol } from '../controls/controls.js';
import { resize, splice, swap, type BuilderContext } from './edits.js';

function kindMenu(context: BuilderContext, index: number): TemplateResult {
  const { scene, words } = context;
  const { part, label } = scene.pieces[index];
  const own = words(nounOf(part));
  // A taper can come in the text, though none can be added here.
  const kinds = new Map([...startersFor(scene.problem), part].map((one) => [words(nounOf(one)), one]));
  const name = words(say('builder.kind', 'Kind of {symbol}', { symbol: plainLabel(label) }));
  const choose = (noun: string): void => splice(context, index, 1, withSizeOf(kinds.get(noun) ?? part, part));
  return menu(name, Object.fromEntries([...kinds.keys()].map((noun) => [noun, noun])), own, choose);
}

function buttons(context: BuilderContext, index: number): TemplateResult {
  const { scene, focus, words } = context;
  const values = { symbol: plainLabel(scene.pieces[index].label) };
  const last = scene.pieces.length - 1;
  const move = (id: string, name: string, icon: string, to: number): TemplateResult => {
    const onPress = (): void => {
      swap(context, index, to);
      focus(`${id}-${to}`);
    };
    return iconButton({ id: `${id}-${index}`, name, icon, isDisabled: to < 0 || to > last, onPress });
  };
  const remove = (): void => {
    splice(context, index, 1);
    focus(last > 0 ? `remove-${Math.min(index, last - 1)}` : 'undo');
  };
  return html`<span class="moves">
    ${move('up', words(say('builder.up', 'Move {symbol} toward the load', values)), 'M6 11V1M2 5l4-4l4 4', index - 1)}
    ${move('down', words(say('builder.down', 'Move {symbol} toward the source', values)), 'M6 1v10M2 7l4 4l4-4', index + 1)}
    ${iconButton({ id: `remove-${index}`, name: words(say('builder.remove', 'Remove {symbol}', values)), icon: 'M2 2l8 8M10 2l-8 8', onPress: remove })}
  </span>`;
}

export function partRow(context: BuilderContext, index: number): TemplateResult {
  const { scene, setDisplay, words } = context;
  const piece = scene.pieces[index];
  const { part, label } = piece;
  const controlOf = (quantity: Quantity): AmountControl => ({
    id: `part-${index}-${quantity}`,
    name: amountName(piece, quantity),
    part,
    quantity,
    ruler: scene.ruler(),
    onAmount: (amount, typed) => resize(context, index, quantity, amount, typed),
  });
  const boxes = quantitiesOf(part).map((quantity) => amountBox(context, controlOf(quantity)));
  const main = mainQuantityOf(part);
  const scale =
    main === 'length'
      ? lengthScale(Math.ceil(2 * amountOf(part, main)) / 2)
      : ratioScale(sliderCentreOf(part, scene.problem), SLIDER_RANGE_FACTOR, 0.002);
  return html`<li
    @pointerenter=${() => setDisplay({ highlight: label })}
    @pointerleave=${() => setDisplay({ highlight: undefined })}
  >
    <div class="part-row">
      ${symbol(words, label, toneOf(index))}<span class="quiet">${kindMenu(context, index)}</span>
      ${amountSlider(context, controlOf(main), scale)}
      <span class="amounts">${boxes.map(({ box }) => box)}</span>${buttons(context, index)}
    </div>
    ${boxes.map(({ message }) => message ?? nothing)}
  </li>`;
}

export const partRowStyles = css`
  .part-row {
    display: grid;
    grid-template-columns: 2em 10.5em 1fr 13.6em auto;
    align-items: center;
    gap: 0 0.5em;
    padding: 2px 0;
  }
  .amounts,
  .moves {
    display: flex;
  }
  .amounts {
    gap: 0.4em;
  }
  .amounts .box {
    flex: 0 1 6.6em;
    min-width: 0;
  }
  .amounts input {
    width: 100%;
  }
  @container (width < 40em) {
    .part-row {
      grid-template-columns: 2em 1fr 7.5em auto;
      border-bottom: 1px solid var(--rule);
    }
    .part-row > .quiet {
      grid-column: 2 / 4;
    }
    .part-row > [type='range'] {
      grid-area: 2 / 1 / 3 / 3;
    }
    .amounts {
      grid-area: 2 / 3 / 3 / 5;
    }
    .moves {
      grid-area: 1 / 4;
    }
  }
`;
