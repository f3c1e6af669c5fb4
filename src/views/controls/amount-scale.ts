// How a slider's travel maps to one of a part's numbers.
import { MAX_LENGTH } from '../../core/parts/parts.js';
import { round } from '../../core/text/format.js';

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

/** A logarithmic scale from `middle / reach` to `middle * reach`. */
export const ratioScale = (middle: number, reach: number, stride: number): AmountScale => ({
  range: [-1, 1, stride],
  positionOf: (amount) => Math.log(amount / middle) / Math.log(reach),
  amountAt: (position) => (position ? round(middle * reach ** position, 4) : middle),
});
