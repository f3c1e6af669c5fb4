// A part's numbers in words, the same in every view.
import { amountOf, type Quantity } from '../outcome.js';
import { isLumped } from '../parts.js';
import type { Part } from '../types.js';
import { formatDigits, formatSi, formatWavelengths } from './format.js';
import { FARAD, HENRY, OHM, parseQuantity } from './number.js';
import { parseLength } from './parse.js';

export function formatAmount(part: Part, quantity: Quantity, extraDigits = 0): string {
  const amount = amountOf(part, quantity);
  if (quantity === 'length') return formatWavelengths(amount, 3 + extraDigits);
  if (quantity !== 'value') return formatSi(amount, 'Ω', 4 + extraDigits, formatDigits);
  return formatSi(amount, part.kind === 'inductor' ? 'H' : 'F', 3 + extraDigits, formatDigits);
}

export function parseAmount(part: Part, quantity: Quantity, text: string, metres: number): number {
  if (quantity === 'length') return parseLength(quantity, text, metres);
  if (quantity !== 'value') return parseQuantity(quantity, text, OHM);
  // Nobody means a bare "4.7" in henries or farads.
  const [unit, prefix] = part.kind === 'inductor' ? [HENRY, 'n'] : [FARAD, 'p'];
  return parseQuantity(quantity, /^[\d.,\s]*\d\s*$/.test(text) ? text + prefix : text, unit);
}

export const profileName = (profile: string): string => profile.replace('klop', 'Klop');

export function nounOf(part: Part): string {
  if (part.kind === 'stub') return `${part.termination === 'short' ? 'shorted' : 'open'} ${part.connection} stub`;
  if (part.kind === 'taper') return `${profileName(part.profile)} taper`;
  return isLumped(part) ? `${part.connection} ${part.kind}` : 'line';
}

/** A sentence fragment, such as "shorted shunt stub of 0.095 λ, 50.00 Ω". */
export function describePart(part: Part, extraDigits = 0): string {
  const quantities: Quantity[] = isLumped(part) ? ['value'] : part.kind === 'taper' ? ['length'] : ['length', 'z0'];
  return `${nounOf(part)} of ${quantities.map((quantity) => formatAmount(part, quantity, extraDigits)).join(', ')}`;
}
