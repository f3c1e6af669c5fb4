// The values that a student is to find, and what they are called.
import { say, type Phrase } from '../phrase.js';
import type { Piece } from '../problem/outcome.js';
import { plainLabel } from '../text/format.js';
import type { Quantity } from '../types.js';

export interface Unknown {
  /** The index of the piece that has this quantity. */
  index: number;
  quantity: Quantity;
}

export const unknownsOf = (pieces: Piece[]): Unknown[] =>
  pieces.flatMap(({ found }, index) => found.map((quantity) => ({ index, quantity })));

/** `label` goes above the unknown's input box, and `name` is for use in a sentence. */
export function namesOf(pieces: Piece[], { index, quantity }: Unknown): { label: Phrase | string; name: Phrase } {
  const { found } = pieces[index];
  const symbol = plainLabel(pieces[index].label);
  if (quantity === 'value') {
    // A lumped part's own label would give away whether it is an L or a C.
    const number = pieces.slice(0, index + 1).filter((piece) => piece.found.includes('value')).length;
    return {
      label: say('unknown.partLabel', 'Part {number}', { number }),
      name: say('unknown.part', 'part {number}', { number }),
    };
  }
  if (quantity !== 'length')
    return { label: symbol, name: say('unknown.impedance', 'the impedance {symbol}', { symbol }) };
  return found.length > 1
    ? { label: say('field.length', 'Length'), name: say('unknown.onlyLength', 'the length') }
    : { label: symbol, name: say('unknown.length', 'the length {symbol}', { symbol }) };
}
