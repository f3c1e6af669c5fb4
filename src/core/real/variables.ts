// The values of a design that continuation may adjust. Each is scaled so that an offset of 1 is a large change.
import { TAU } from '../math/complex.js';
import type { Setting } from '../network/design.js';
import { amountOf, isLumped, lumped } from '../parts/parts.js';
import { letterOf } from '../parts/wording.js';
import { withAmount, type Piece } from '../problem/outcome.js';
import type { Connection, Lumped, Quantity } from '../types.js';

export interface Variable {
  /** The index of the piece that the variable belongs to. */
  index: number;
  /** The piece with this variable offset from its starting value. */
  apply(piece: Piece, offset: number): Piece;
}

/** The smallest scale of a reactance or susceptance, as a fraction of Z₀ or 1/Z₀. It lets a value of 0 move. */
const MIN_SCALE = 1e-3;

/** The kinds of part that add a positive and a negative reactance in series, or susceptance in shunt. */
const KINDS = { series: ['inductor', 'capacitor'], shunt: ['capacitor', 'inductor'] } as const;

/** The piece as the L or C that adds this reactance in series, or this susceptance in shunt. */
export function withImmittance(piece: Piece, connection: Connection, added: number, { z0, frequency }: Setting): Piece {
  const [[positiveKind, negativeKind], omega] = [KINDS[connection], TAU * frequency];
  const part =
    added >= 0
      ? lumped(positiveKind, connection, added / omega)
      : lumped(negativeKind, connection, -1 / (omega * added));
  return { ...piece, part, label: letterOf(part, z0) + piece.label.slice(1) };
}

/** Varies the part's reactance or susceptance, so that an L can pass through zero and become a C, or the reverse. */
function immittanceSetter({ connection, kind, value }: Lumped, setting: Setting): Variable['apply'] {
  const [{ z0 }, omega] = [setting, TAU * setting.frequency];
  const start = kind === KINDS[connection][0] ? omega * value : value && -1 / (omega * value);
  const scale = Math.max(Math.abs(start), MIN_SCALE * (connection === 'series' ? z0 : 1 / z0));
  return (piece, offset) => withImmittance(piece, connection, start + offset * scale, setting);
}

/**
 * A length is offset in radians, and any other value in its natural logarithm. If `mayChangeKind` is set, an L or C is
 * offset in its reactance or susceptance instead.
 */
export function variableOf(
  pieces: Piece[],
  index: number,
  quantity: Quantity,
  setting: Setting,
  mayChangeKind: boolean,
): Variable {
  const { part } = pieces[index];
  if (isLumped(part) && mayChangeKind) return { index, apply: immittanceSetter(part, setting) };
  const start = amountOf(part, quantity);
  const amountAt = (offset: number): number =>
    quantity === 'length' ? start + offset / TAU : start * Math.exp(offset);
  return { index, apply: (piece, offset) => withAmount(piece, quantity, amountAt(offset)) };
}

export const withOffsets = (pieces: Piece[], variables: Variable[], offsets: number[]): Piece[] =>
  variables.reduce((all, { index, apply }, position) => all.with(index, apply(all[index], offsets[position])), pieces);
