// The numbers of a design that may be turned to match it again, each scaled so that 1 is a large move.
import { TAU } from '../math/complex.js';
import type { Setting } from '../network/design.js';
import { amountOf, isLumped, lumped } from '../parts/parts.js';
import { letterOf } from '../parts/wording.js';
import { withAmount, type Piece } from '../problem/outcome.js';
import type { Connection, Lumped, Quantity } from '../types.js';

export interface Knob {
  /** Of the piece. */
  index: number;
  quantity: Quantity;
  turned(piece: Piece, turn: number): Piece;
}

/** Of a part that adds next to nothing, as a share of Z₀ or of 1/Z₀. */
const LEAST_SCALE = 1e-3;

/** The kinds of part that add a positive and a negative reactance in series, or susceptance in shunt. */
const KINDS = { series: ['inductor', 'capacitor'], shunt: ['capacitor', 'inductor'] } as const;

/** The piece as the L or C that adds this reactance in series, or this susceptance in shunt. */
export function withImmittance(piece: Piece, connection: Connection, added: number, { z0, frequency }: Setting): Piece {
  const [[rising, falling], omega] = [KINDS[connection], TAU * frequency];
  const part =
    added >= 0 ? lumped(rising, connection, added / omega) : lumped(falling, connection, -1 / (omega * added));
  return { ...piece, part, label: letterOf(part, z0) + piece.label.slice(1) };
}

/** It turns the part's reactance or susceptance, so an L may pass through nothing and come out as a C. */
function lumpedKnob({ connection, kind, value }: Lumped, setting: Setting): Knob['turned'] {
  const [{ z0 }, omega] = [setting, TAU * setting.frequency];
  const start = kind === KINDS[connection][0] ? omega * value : value && -1 / (omega * value);
  const scale = Math.max(Math.abs(start), LEAST_SCALE * (connection === 'series' ? z0 : 1 / z0));
  return (piece, turn) => withImmittance(piece, connection, start + turn * scale, setting);
}

/** Unless it `mayChangeKind`, an L or C is turned by a ratio, like an impedance. */
export function knobOn(
  pieces: Piece[],
  index: number,
  quantity: Quantity,
  setting: Setting,
  mayChangeKind: boolean,
): Knob {
  const { part } = pieces[index];
  if (isLumped(part) && mayChangeKind) return { index, quantity, turned: lumpedKnob(part, setting) };
  const start = amountOf(part, quantity);
  const amountAt = (turn: number): number => (quantity === 'length' ? start + turn / TAU : start * Math.exp(turn));
  return { index, quantity, turned: (piece, turn) => withAmount(piece, quantity, amountAt(turn)) };
}

export const turnedBy = (pieces: Piece[], knobs: Knob[], turns: number[]): Piece[] =>
  knobs.reduce((all, { index, turned }, place) => all.with(index, turned(all[index], turns[place])), pieces);
