// The position of each part along the schematic, in pixels. The standing wave uses the same layout, to line up with it.
import { sum } from '../math/lists.js';
import { presentIn, type LabelledPart } from '../network/pieces.js';
import { kindOf } from '../parts/kinds.js';
import { hasLine, isSection, lengthAlongLine } from '../parts/parts.js';
import { toneOf } from './picture.js';

/** A part, and the range of x that it occupies. */
export interface Span extends LabelledPart {
  tone?: number;
  /** The source is on the left, and the load is on the right. */
  left: number;
  right: number;
}

export interface Layout {
  /** From the load to the source. */
  spans: Span[];
  source: number;
  /** The x of the point where the feed line meets the network. */
  input: number;
  load: number;
  isNarrow: boolean;
  /** Whether a symbol has less room than it needs. */
  isCramped: boolean;
}

const SOURCE_X = 13;
/** The length of the wire between the load and the part next to it. */
const LOAD_WIRE = 16;
/** The fraction of the room that components may take, when there are sections between them. */
const COMPONENT_SHARE = 0.36;

/** The x of the load, the width of the feed line, and the room that is left for the parts. */
function endsOf(width: number): { isNarrow: boolean; load: number; feedWidth: number; room: number } {
  const isNarrow = width < 520;
  const load = width - (isNarrow ? 9 : 122);
  const feedWidth = isNarrow ? 80 : Math.min(0.17 * width, 200);
  return { isNarrow, load, feedWidth, room: load - LOAD_WIRE - SOURCE_X - feedWidth };
}

/** Puts the pieces that are present one after another, from the load toward the source. */
function placeInRow(pieces: LabelledPart[], widths: number[], load: number): Omit<Layout, 'isNarrow' | 'isCramped'> {
  const labelled = pieces.filter(({ label }) => label);
  let right = load - LOAD_WIRE;
  const spans = presentIn(pieces).map((piece, index) => {
    const tone = piece.label ? toneOf(labelled.indexOf(piece)) : undefined;
    const span = { ...piece, tone, left: right - widths[index], right };
    right = span.left;
    return span;
  });
  return { spans, source: SOURCE_X, input: right, load };
}

/** Two lists: each part's width before any is added for its length, and the width that its symbol needs. */
function baseWidths(shown: LabelledPart[], room: number, isNarrow: boolean, isEven: boolean): [number[], number[]] {
  const parts = shown.map(({ part }) => part);
  const sectionCount = parts.filter((part) => isSection(part)).length;
  const isCrowded = parts.map(
    (part, index) => !isSection(part) && [parts[index - 1], parts[index + 1]].some((next) => next && !isSection(next)),
  );
  const needed = parts.map((part, index) => (isSection(part) ? 0 : kindOf(part).symbolWidth(part, isCrowded[index])));
  const share = Math.max(COMPONENT_SHARE, isCrowded.includes(true) ? 1 - sectionCount / parts.length : 0);
  const squeeze = Math.min(1, (share * room) / sum(needed));
  const sectionWidth = Math.min(isNarrow ? 50 : 90, ((0.98 - share) * room) / sectionCount);
  const evenWidth = Math.min(130, room / (parts.length + sectionCount / 2));
  const widths = parts.map((part, index) => {
    if (isSection(part)) return isEven ? Math.min(sectionWidth, 1.5 * evenWidth) : sectionWidth;
    return isEven ? evenWidth : squeeze * needed[index];
  });
  return [widths, needed];
}

/** `pieces` may start with unlabelled ones, which take no colour. */
export function layoutOf(pieces: LabelledPart[], width: number): Layout {
  const { isNarrow, load, room } = endsOf(width);
  const shown = presentIn(pieces);
  const isAllLumped = pieces.every(({ label, part }) => !label || !hasLine(part));
  // A reader's own network with lumped parts is evenly spaced: its values need the room more than its lengths do.
  const isEven = isAllLumped || pieces.some(({ part, isAsGiven }) => isAsGiven && !hasLine(part));
  const [widths, needed] = baseWidths(shown, room, isNarrow, isEven);
  // The remaining room is shared among the sections by length. The scale is limited, so that a short line looks short.
  const lengths = shown.map(({ part }) => lengthAlongLine(part));
  const perWavelength = (room - sum(widths)) / Math.max(0.3, sum(lengths));
  const fullWidths = widths.map((base, index) => base + perWavelength * lengths[index]);
  const isCramped = widths.some((given, index) => given < needed[index]);
  return { ...placeInRow(pieces, fullWidths, load), isNarrow, isCramped };
}

export interface ScaledLayout extends Layout {
  /** The scale, in pixels per wavelength. */
  perWavelength: number;
}

/**
 * A layout with all of the main line to one scale. That includes the feed line, which is at least `feedLength`
 * wavelengths long. A component has no length, and takes only the room of its symbol.
 */
export function scaledLayoutOf(pieces: LabelledPart[], width: number, feedLength: number): ScaledLayout {
  const { isNarrow, load, feedWidth, room } = endsOf(width);
  const shown = presentIn(pieces);
  const [base] = baseWidths(shown, room, isNarrow, false);
  const symbols = shown.map(({ part }, index) => (isSection(part) ? 0 : base[index]));
  const lengths = shown.map(({ part }) => lengthAlongLine(part));
  const free = room - sum(symbols);
  const perWavelength = Math.min(free / sum(lengths), (free + feedWidth) / Math.max(0.05, sum(lengths) + feedLength));
  const widths = symbols.map((symbol, index) => symbol + perWavelength * lengths[index]);
  return { ...placeInRow(pieces, widths, load), isNarrow, isCramped: false, perWavelength };
}
