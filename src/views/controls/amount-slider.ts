// A slider for one of a part's numbers, and how its travel maps to that number.
import type { TemplateResult } from 'lit';
import { amountOf, MAX_LENGTH } from '../../core/parts/parts.js';
import { formatAmount } from '../../core/parts/wording.js';
import { say } from '../../core/phrase.js';
import { round } from '../../core/text/format.js';
import type { Context } from '../context.js';
import { drafts, type AmountControl } from './amount-box.js';
import { slider } from './controls.js';

export interface AmountScale {
  range: [min: number, max: number, stride: number];
  positionOf(amount: number): number;
  amountAt(position: number): number;
}

/** A linear scale from 0 to `longest` wavelengths. */
export const lengthScale = (longest: number): AmountScale => ({
  range: [0, Math.min(MAX_LENGTH, Math.max(0.5, longest)), 0.001],
  positionOf: (length) => length,
  amountAt: (length) => length,
});

/** A logarithmic scale from `middle / factor` to `middle * factor`. */
export const ratioScale = (middle: number, factor: number, stride: number): AmountScale => ({
  range: [-1, 1, stride],
  positionOf: (amount) => Math.log(amount / middle) / Math.log(factor),
  amountAt: (position) => (position ? round(middle * factor ** position, 4) : middle),
});

export function amountSlider(context: Context, control: AmountControl, scale: AmountScale): TemplateResult {
  const { words } = context;
  const { name, part, quantity, ruler, onAmount } = control;
  const slide = (position: number): void => {
    drafts.set(context, undefined);
    onAmount(scale.amountAt(position));
  };
  const label = words(say('tune.slider', 'Slider for {name}', { name }));
  const spoken = words(formatAmount(part, quantity, ruler.extraDigits));
  return slider(label, scale.positionOf(amountOf(part, quantity)), scale.range, spoken, slide);
}
