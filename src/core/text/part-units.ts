// The unit of each of a part's numbers.
import type { Piece, Quantity } from '../outcome.js';
import type { Part } from '../types.js';
import { lengthUnitIn, siUnitIn, type UnitFinder } from './bare-number.js';
import { FARAD, HENRY, OHM } from './number.js';

export const letterOf = ({ kind }: Part): string => (kind === 'inductor' ? 'L' : 'C');

export const leftOut = (piece: Piece): Piece => ({ ...piece, part: { ...piece.part, ['value' as Quantity]: 0 } });

export function bareUnitOf({ kind }: Part, quantity: Quantity): string {
  if (quantity === 'value') return kind === 'inductor' ? 'nH' : 'pF';
  return quantity === 'length' ? 'λ' : 'Ω';
}

export function unitFinderOf({ kind }: Part, quantity: Quantity): UnitFinder {
  if (quantity === 'value') return siUnitIn(kind === 'inductor' ? HENRY : FARAD);
  return quantity === 'length' ? lengthUnitIn : siUnitIn(OHM);
}
