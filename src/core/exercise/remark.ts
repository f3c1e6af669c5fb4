// What to tell a student whose design does not match: which one change would mend it.
import { evenly } from '../lists.js';
import { amountOf, withAmount, type Piece, type Quantity } from '../outcome.js';
import { isLumped } from '../parts.js';
import { capitalised, plainLabel } from '../text/format.js';
import { nounOf } from '../text/part-text.js';
import type { Judge } from './judge.js';

export interface Unknown {
  /** Of the piece. */
  index: number;
  quantity: Quantity;
}

export const unknownsOf = (pieces: Piece[]): Unknown[] =>
  pieces.flatMap(({ found }, index) => found.map((quantity) => ({ index, quantity })));

function nameOf(pieces: Piece[], { index, quantity }: Unknown): string {
  const { part, label, found } = pieces[index];
  if (part.kind === 'stub') return label.includes('_') ? `stub ${plainLabel(label)}` : 'the stub';
  if (part.kind !== 'line') return `the ${nounOf(part)}`;
  return quantity === 'z0' ? `the impedance ${plainLabel(label)}` : found.length > 1 ? 'the length' : 'the position';
}

/** Other values to try for one unknown, nearest first. */
function alternatives(amount: number, quantity: Quantity): number[] {
  const steps = evenly(1, 250, 249).flatMap((step) => [step, -step]);
  return quantity === 'length'
    ? steps.map((step) => amount + step / 500).filter((length) => length >= 0)
    : steps.map((step) => amount * 1.015 ** step);
}

/** Advice on one unknown, if changing it alone would do. */
function adviceFor(judge: Judge, pieces: Piece[], { index, quantity }: Unknown): string | undefined {
  const piece = pieces[index];
  const { part } = piece;
  const amount = amountOf(part, quantity);
  const works = (other: Piece): boolean => judge.passes(pieces.with(index, other));
  if (quantity === 'length' && works(withAmount(piece, quantity, amount + 0.25)))
    return `it is a quarter wave off. Check ${part.kind === 'stub' ? 'open against shorted, and ' : ''}impedance against admittance`;
  const mended = alternatives(amount, quantity).find((other) => works(withAmount(piece, quantity, other)));
  if (mended !== undefined)
    return `make it ${(quantity === 'length' ? ['shorter', 'longer'] : ['smaller', 'larger'])[Number(mended > amount)]}`;
  if (!isLumped(part)) return undefined;
  // The other kind of part, of any value from attofarads to tenths of a henry.
  const kind = part.kind === 'inductor' ? 'capacitor' : 'inductor';
  const values = evenly(-18, -1, 3400).map((exponent) => 10 ** exponent);
  return values.some((value) => works({ ...piece, part: { ...part, kind, value } }))
    ? `try ${kind === 'inductor' ? 'an' : 'a'} ${kind} there`
    : undefined;
}

export function remarkOn(judge: Judge, pieces: Piece[]): string {
  if (judge.isTooLong(pieces)) return 'A much shorter taper would do.';
  const unknowns = unknownsOf(pieces);
  if (unknowns.length === 1) return `The ${nounOf(pieces[0].part)} is too short.`;
  for (const unknown of unknowns.toReversed()) {
    const advice = adviceFor(judge, pieces, unknown);
    if (!advice) continue;
    const rest = unknowns.length > 2 ? 'the rest' : nameOf(pieces, unknowns[Number(unknown === unknowns[0])]);
    return `${capitalised(rest)} is right, ${nameOf(pieces, unknown)} is not: ${advice}.`;
  }
  return pieces[0].findsConnection
    ? 'No one value mends this. Check which part must come next to the load, series or shunt, and then its value.'
    : `No one value mends this. Work from the load, and start with ${nameOf(pieces, unknowns[0])}.`;
}
