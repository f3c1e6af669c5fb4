// A text box for one of a part's numbers.
import type { TemplateResult } from 'lit';
import { complaintOf, unlessRefused } from '../../core/input-error.js';
import { amountOf, measureOf } from '../../core/parts/parts.js';
import { formatAmount, nounOf, parseAmount } from '../../core/parts/wording.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { Piece } from '../../core/problem/outcome.js';
import { isBareNumber, withUnit } from '../../core/text/bare-number.js';
import { plainLabel, withDecimalMark } from '../../core/text/format.js';
import { rulerOn, type Ruler } from '../../core/text/ruler.js';
import { LANGUAGE_FREE, respelled, type Spelling } from '../../core/text/spelling.js';
import type { Part, Quantity } from '../../core/types.js';
import { checkAmount } from '../../state/fields/tuning.js';
import type { Context } from '../context.js';
import { PanelState } from '../panel-state.js';
import { message, textBox } from './controls.js';

/** The number that a text box or a slider changes. */
export interface AmountControl {
  id: string;
  name: Phrase;
  part: Part;
  quantity: Quantity;
  ruler: Ruler;
  /** `typed` is the reader's own text for the amount, in their unit but language-free. */
  onAmount(amount: number, typed?: string): void;
}

interface Draft {
  id: string;
  text: string;
  /** The unit that was showing, which a bare number keeps. */
  unit: string;
  /** What the box would show by itself. Once that changes by other means, the draft is out of date. */
  formatted: string;
  /** The wavelength that a length in metres was read against. */
  metres: number;
  spelling: Spelling;
  /** The amount and the unit when the typing began. */
  before?: { amount: number; unit: string };
  fault?: Phrase;
}

const QUANTITY_NAMES: Partial<Record<Quantity, Phrase>> = {
  length: say('quantity.length', 'length'),
  z0: say('quantity.impedance', 'impedance'),
  zLoad: say('quantity.loadEnd', 'load end'),
  zSource: say('quantity.sourceEnd', 'source end'),
};

export const quantityName = (quantity: Quantity): Phrase => QUANTITY_NAMES[quantity] ?? say('quantity.value', 'value');

export const amountName = ({ part, label }: Piece, quantity: Quantity): Phrase =>
  say('tune.name', '{part} {symbol}, {quantity}', {
    part: nounOf(part),
    symbol: plainLabel(label),
    quantity: quantityName(quantity),
  });

/** The text as the reader typed it, in the box that they used last. */
export const drafts = new PanelState<Draft>();

export function amountBox(context: Context, box: AmountControl): { box: TemplateResult; message: unknown } {
  const { id, name, part, quantity, onAmount } = box;
  const ruler = rulerOn(part, box.ruler);
  const { spelling } = context.words;
  const format = (shown: Part): string =>
    withDecimalMark(formatAmount(shown, quantity, ruler.extraDigits), spelling.decimalMark);
  const formatted = format(part);
  const last = drafts.get(context);
  const isCurrent = last?.formatted === formatted && last.metres === ruler.metres && last.spelling === spelling;
  const draft = last?.id === id && (isCurrent || context.display.focused === id) ? last : undefined;
  const { unitIn } = measureOf(part, quantity);
  const unit = draft?.unit ?? unitIn(formatted);

  const completed = (text: string): string => (isBareNumber(text) ? withUnit(text, unit) : text);
  const read = (text: string, readIn = spelling): number =>
    checkAmount(quantity, quantity, parseAmount(part, quantity, completed(text), ruler, readIn));
  const accepts = (text: string): boolean => unlessRefused(() => read(text)) !== undefined;
  const before = draft?.before ?? { amount: amountOf(part, quantity), unit };
  const keep = (text: string, amount: number, rest: Pick<Draft, 'unit' | 'fault'>): void =>
    drafts.set(context, {
      id,
      text,
      before,
      metres: ruler.metres,
      spelling,
      formatted: format({ ...part, [quantity]: amount }),
      ...rest,
    });
  const onText = (text: string): void => {
    try {
      const amount = read(text);
      // Deleting "mm" letter by letter passes through "m", which must not count.
      const statesUnit = !isBareNumber(text) && !(draft?.text ?? formatted).startsWith(text);
      keep(text, amount, { unit: statesUnit ? unitIn(text) : unit });
      const meansTheSame = (other: string): boolean => unlessRefused(() => read(other, LANGUAGE_FREE)) === amount;
      onAmount(amount, respelled(completed(text), spelling, LANGUAGE_FREE, meansTheSame));
    } catch (error) {
      // "3 pF" for an inductor passes through "3 p", which must not stay behind.
      keep(text, before.amount, { unit: before.unit, fault: complaintOf(error)(name) });
      if (before.amount !== amountOf(part, quantity)) onAmount(before.amount);
    }
  };
  const onFinish = (): void => {
    if (draft) drafts.set(context, { ...draft, text: completed(draft.text), formatted, before: undefined });
  };
  const text = draft?.text ?? formatted;
  const isInvalid = Boolean(draft?.fault);
  return {
    box: textBox(context.words, {
      id,
      name: context.words(name),
      text,
      unit: isBareNumber(text) ? unit : undefined,
      isInvalid,
      accepts,
      onText,
      onFinish,
    }),
    message: message(id, draft?.fault && context.words(draft.fault)),
  };
}
