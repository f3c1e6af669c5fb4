// What to tell a student whose design does not match: which one change would mend it.
import { best, evenly } from '../lists.js';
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

interface Mend {
  unknown: Unknown;
  advice: string;
  /** The |Γ| that is left. */
  gamma: number;
}

/** Every way of passing by changing one unknown alone. */
function mendsOf(judge: Judge, pieces: Piece[], unknown: Unknown): Mend[] {
  const { index, quantity } = unknown;
  const piece = pieces[index];
  const { part } = piece;
  const amount = amountOf(part, quantity);
  const attempt = (other: Piece, advice: string): Mend[] => {
    const mended = pieces.with(index, other);
    return judge.passes(mended) ? [{ unknown, advice, gamma: judge.worst(mended) }] : [];
  };
  const adviceFor = (other: number): string =>
    quantity === 'length' && Math.abs(Math.abs(other - amount) - 0.25) < 0.005
      ? `it is a quarter wave off. Check ${part.kind === 'stub' ? 'open against shorted, and ' : ''}impedance against admittance`
      : `make it ${(quantity === 'length' ? ['shorter', 'longer'] : ['smaller', 'larger'])[Number(other > amount)]}`;
  const mends = alternatives(amount, quantity).flatMap((other) =>
    attempt(withAmount(piece, quantity, other), adviceFor(other)),
  );
  if (!isLumped(part)) return mends;
  // The other kind of part, of any value from attofarads to tenths of a henry.
  const [kind, article] = part.kind === 'inductor' ? (['capacitor', 'a'] as const) : (['inductor', 'an'] as const);
  return mends.concat(
    ...evenly(-18, -1, 3400).map((exponent) =>
      attempt({ ...piece, part: { ...part, kind, value: 10 ** exponent } }, `try ${article} ${kind} there`),
    ),
  );
}

export function remarkOn(judge: Judge, pieces: Piece[]): string {
  if (judge.isTooLong(pieces)) return 'A shorter taper would do.';
  if (pieces[0].part.kind === 'taper') return 'The taper is too short.';
  const unknowns = unknownsOf(pieces);
  const mends = unknowns.flatMap((unknown) => mendsOf(judge, pieces, unknown));
  if (mends.length === 0)
    return pieces[0].findsConnection
      ? 'No one value mends this. Check which part must come next to the load, series or shunt, and then its value.'
      : `No one value mends this. Work from the load, and start with ${nameOf(pieces, unknowns[0])}.`;
  // Several values may scrape past the limit. The one at fault is the one that brings the best match.
  const { unknown, advice } = best(mends, ({ gamma }) => -gamma.toFixed(6));
  const name = nameOf(pieces, unknown);
  const [other, ...more] = unknowns.filter((one) => one !== unknown);
  return `${capitalised(other ? `${more.length > 0 ? 'the rest' : nameOf(pieces, other)} is right, ${name} is not` : `${name} is off`)}: ${advice}.`;
}
