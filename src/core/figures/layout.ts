// Where each part stands along the schematic. The standing wave uses the same places, so that the two line up.
import { sum } from '../lists.js';
import type { Piece } from '../outcome.js';
import { hasEffect, isLumped, lengthOf } from '../parts.js';
import type { Part } from '../types.js';
import { toneOf } from './picture.js';

export interface Span extends Piece {
  tone?: number;
  /** The source side and the load side. */
  left: number;
  right: number;
}

export interface Layout {
  /** From the load to the source. */
  spans: Span[];
  source: number;
  /** Where the feed line meets the network. */
  input: number;
  load: number;
  isNarrow: boolean;
}

const SOURCE = 13;
/** Wire between the last part and the load. */
const LEAD = 16;

/** `pieces` may start with unlabelled ones, which take no colour. */
export function layoutOf(pieces: Piece[], width: number): Layout {
  const isNarrow = width < 520;
  const load = width - (isNarrow ? 9 : 122);
  const feed = isNarrow ? 80 : 0.17 * width;
  const labelled = pieces.filter(({ label }) => label);
  const shown = pieces.filter(({ part }) => hasEffect(part));
  const lines = shown.filter(({ part }) => !('connection' in part)).length;
  const room = load - LEAD - SOURCE - feed;

  const fixedWidth = (part: Part): number => {
    if (!('connection' in part)) return Math.min(isNarrow ? 50 : 90, (0.62 * room) / lines);
    if (labelled.every(({ part }) => isLumped(part))) return Math.min(130, room / (shown.length + lines / 2));
    return part.connection === 'shunt' ? 0 : Math.min(isLumped(part) ? 40 : 12, (0.36 * room) / (shown.length - lines));
  };
  // What is left goes to the lines by their length, though never so much that a short one looks long.
  const spare = room - sum(shown.map(({ part }) => fixedWidth(part)));
  const lineLength = (part: Part): number => ('connection' in part ? 0 : lengthOf(part));
  const perWavelength = spare / Math.max(0.3, sum(shown.map(({ part }) => lineLength(part))));

  let edge = load - LEAD;
  const spans = shown.map((piece) => {
    const right = edge;
    edge -= fixedWidth(piece.part) + perWavelength * lineLength(piece.part);
    return { ...piece, tone: piece.label ? toneOf(labelled.indexOf(piece)) : undefined, left: edge, right };
  });
  return { spans, source: SOURCE, input: edge, load, isNarrow };
}
