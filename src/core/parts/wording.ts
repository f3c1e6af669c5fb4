// A part and its numbers in words, the same in every view.
import { listOf, say, type Phrase } from '../phrase.js';
import { rulerOn, type Scale } from '../text/ruler.js';
import type { Spelling } from '../text/spelling.js';
import type { Part, Quantity } from '../types.js';
import { kindOf } from './kinds.js';
import { amountOf, measureOf } from './parts.js';

export { PROFILE_NAMES } from './kinds/taper.js';

export const formatAmount = (part: Part, quantity: Quantity, extraDigits = 0): string =>
  measureOf(part, quantity).format(amountOf(part, quantity), extraDigits);

/** A length in metres is as it is cut. */
export const parseAmount = (part: Part, quantity: Quantity, text: string, scale: Scale, spelling?: Spelling): number =>
  measureOf(part, quantity).parse(quantity, text, rulerOn(part, scale), spelling);

/** "shorted shunt stub" */
export const nounOf = (part: Part): Phrase => kindOf(part).noun(part);

/** The letter of a part's label, on a feed line of `z0`. */
export const letterOf = (part: Part, z0: number): string => kindOf(part).letter(part, z0).letter;

/** "shorted shunt stub of 0.095 λ, 50.00 Ω" */
export function describePart(part: Part, extraDigits = 0): Phrase {
  const amounts = listOf(kindOf(part).summary.map((quantity) => formatAmount(part, quantity, extraDigits)));
  return say('part.described', '{noun} of {amounts}', { noun: nounOf(part), amounts });
}
