// Where each part stands along the schematic. The standing wave uses the same places, so that the two line up.
import { sum } from '../math/lists.js';
import { presentIn, type LabelledPart } from '../network/pieces.js';
import { kindOf } from '../parts/kinds.js';
import { hasLine, isSection, lengthAlongLine } from '../parts/parts.js';
import { toneOf } from './picture.js';

export interface Span extends LabelledPart {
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
  /** Whether a symbol has less room than it needs. */
  isCramped: boolean;
}

const SOURCE = 13;
/** Wire between the last part and the load. */
const LEAD = 16;
/** The share of the room that branches may take, when they stand between sections. */
const BRANCH_SHARE = 0.36;

function endsOf(width: number): { isNarrow: boolean; load: number; feed: number; room: number } {
  const isNarrow = width < 520;
  const load = width - (isNarrow ? 9 : 122);
  const feed = isNarrow ? 80 : Math.min(0.17 * width, 200);
  return { isNarrow, load, feed, room: load - LEAD - SOURCE - feed };
}

/** Puts the pieces that are present one after another, from `edge` toward the source. */
function spansOf(pieces: LabelledPart[], widths: number[], edge: number): Span[] {
  const labelled = pieces.filter(({ label }) => label);
  let right = edge;
  return presentIn(pieces).map((piece, index) => {
    const tone = piece.label ? toneOf(labelled.indexOf(piece)) : undefined;
    const span = { ...piece, tone, left: right - widths[index], right };
    right = span.left;
    return span;
  });
}

/** Each part's width before any is added for its length, and the least that its symbol can be drawn in. */
function baseWidths(shown: LabelledPart[], room: number, isNarrow: boolean, isLadder: boolean): [number[], number[]] {
  const parts = shown.map(({ part }) => part);
  const sections = parts.filter((part) => isSection(part)).length;
  const isCrowded = parts.map(
    (part, index) => !isSection(part) && [parts[index - 1], parts[index + 1]].some((next) => next && !isSection(next)),
  );
  const needed = parts.map((part, index) => (isSection(part) ? 0 : kindOf(part).symbolWidth(part, isCrowded[index])));
  const share = Math.max(BRANCH_SHARE, isCrowded.includes(true) ? 1 - sections / parts.length : 0);
  const squeeze = Math.min(1, (share * room) / sum(needed));
  const sectionWidth = Math.min(isNarrow ? 50 : 90, ((0.98 - share) * room) / sections);
  const rungWidth = Math.min(130, room / (parts.length + sections / 2));
  const widths = parts.map((part, index) => {
    if (isSection(part)) return isLadder ? Math.min(sectionWidth, 1.5 * rungWidth) : sectionWidth;
    return isLadder ? rungWidth : squeeze * needed[index];
  });
  return [widths, needed];
}

/** `pieces` may start with unlabelled ones, which take no colour. */
export function layoutOf(pieces: LabelledPart[], width: number): Layout {
  const { isNarrow, load, room } = endsOf(width);
  const shown = presentIn(pieces);
  const isLumpedAlone = pieces.every(({ label, part }) => !label || !hasLine(part));
  // A reader's own mixture has no lengths to keep in proportion, and needs the room for its values.
  const isLadder = isLumpedAlone || pieces.some(({ part, isAsGiven }) => isAsGiven && !hasLine(part));
  const [widths, needed] = baseWidths(shown, room, isNarrow, isLadder);
  // What is left goes to the lines by their length, though never so much that a short one looks long.
  const lengths = shown.map(({ part }) => lengthAlongLine(part));
  const perWavelength = (room - sum(widths)) / Math.max(0.3, sum(lengths));
  const spans = spansOf(
    pieces,
    widths.map((base, index) => base + perWavelength * lengths[index]),
    load - LEAD,
  );
  const isCramped = widths.some((given, index) => given < needed[index]);
  return { spans, source: SOURCE, input: spans.at(-1)?.left ?? load - LEAD, load, isNarrow, isCramped };
}

export interface ScaledLayout extends Layout {
  perWavelength: number;
}

/**
 * With every length of the main line to one scale, the feed line's too, which is at least `feedLength` wavelengths. A
 * branch has no length, and takes only the room of its symbol.
 */
export function scaledLayoutOf(pieces: LabelledPart[], width: number, feedLength: number): ScaledLayout {
  const { isNarrow, load, feed, room } = endsOf(width);
  const shown = presentIn(pieces);
  const [base] = baseWidths(shown, room, isNarrow, false);
  const symbols = shown.map(({ part }, index) => (isSection(part) ? 0 : base[index]));
  const lengths = shown.map(({ part }) => lengthAlongLine(part));
  const free = room - sum(symbols);
  const perWavelength = Math.min(free / sum(lengths), (free + feed) / Math.max(0.05, sum(lengths) + feedLength));
  const spans = spansOf(
    pieces,
    symbols.map((symbol, index) => symbol + perWavelength * lengths[index]),
    load - LEAD,
  );
  return {
    spans,
    source: SOURCE,
    input: spans.at(-1)?.left ?? load - LEAD,
    load,
    isNarrow,
    isCramped: false,
    perWavelength,
  };
}
