// Hand-tuned values, written in the `tuned` attribute as `d.length=0.112 l1.z0=60`.
import { refuse } from '../../core/input-error.js';
import { tunableOf } from '../../core/network/pieces.js';
import { amountOf, MAX_LENGTH } from '../../core/parts/parts.js';
import { say, verbatim } from '../../core/phrase.js';
import { withAmount, type Piece } from '../../core/problem/outcome.js';
import { parseNumber } from '../../core/text/number.js';
import type { Quantity } from '../../core/types.js';

export type Tuning = Record<string, number | undefined>;

export const tuningKey = ({ label }: Piece, quantity: Quantity): string =>
  `${label.replace('ℓ', 'l').replace('_', '')}.${quantity}`;

/** Checks the limits of a value that is entered by hand. */
export function checkAmount(field: string, quantity: string, amount: number): number {
  if (quantity === 'length' && !(amount >= 0 && amount <= MAX_LENGTH))
    refuse(field, say('input.lengthRange', 'must be from 0 to {most} λ', { most: MAX_LENGTH }));
  if (quantity !== 'length' && !(amount > 1e-30 && amount < 1e18))
    refuse(field, amount > 0 ? say('input.extreme', 'is out of range') : say('input.aboveZero', 'must be above 0'));
  return amount;
}

export function parseTuning(text: string): Tuning {
  const settings = text.trim().split(/\s+/);
  return Object.fromEntries(
    settings.map((setting) => {
      const [, key, quantity, amount] =
        /^(\w+\.(\w+))=(.+)$/.exec(setting) ??
        refuse(
          'tuned',
          say('text.unreadable', 'cannot read “{text}”. Write it like {example}', {
            text: verbatim(setting.slice(0, 40)),
            example: verbatim('d.length=0.112'),
          }),
        );
      return [key, checkAmount('tuned', quantity, parseNumber('tuned', amount, 'd.length=0.112'))];
    }),
  );
}

export const formatTuning = (tuning: Tuning): string =>
  Object.entries(tuning)
    .map((setting) => setting.join('='))
    .join(' ');

export const unknownKeys = (pieces: Piece[], tuning: Tuning): string[] =>
  Object.keys(tuning).filter(
    (key) => !pieces.some((piece) => tunableOf(piece).some((quantity) => tuningKey(piece, quantity) === key)),
  );

export const applyTuning = (pieces: Piece[], tuning: Tuning): Piece[] =>
  pieces.map((ideal) =>
    tunableOf(ideal).reduce(
      (piece, quantity) =>
        withAmount(piece, quantity, tuning[tuningKey(ideal, quantity)] ?? amountOf(ideal.part, quantity)),
      ideal,
    ),
  );
