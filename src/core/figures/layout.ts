// Where each part stands along the schematic. The standing wave uses the same places, so that the two line up.
import { sum } from '../lists.js';
import { kindOf } from '../network/kinds.js';
import { presentIn, type LabelledPart } from '../network/pieces.js';
import { isBranch, isLumped, lengthAlongLine } from '../parts.js';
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

/** Each part's width before any is added for its length, and the least that its symbol can be drawn in. */
function baseWidths(shown: LabelledPart[], room: number, isNarrow: boolean, isLadder: boolean): [number[], number[]] {
  const parts = shown.map(({ part }) => part);
  const sections = parts.filter((part) => !isBranch(part)).length;
  const isCrowded = parts.map(
    (part, index) => isBranch(part) && [parts[index - 1], parts[index + 1]].some((next) => next && isBranch(next)),
  );
  const needed = parts.map((part, index) => (isBranch(part) ? kindOf(part).symbolWidth(part, isCrowded[index]) : 0));
  const share = Math.max(BRANCH_SHARE, isCrowded.includes(true) ? 1 - sections / parts.length : 0);
  const squeeze = Math.min(1, (share * room) / sum(needed));
  const sectionWidth = Math.min(isNarrow ? 50 : 90, ((0.98 - share) * room) / sections);
  const rungWidth = Math.min(130, room / (parts.length + sections / 2));
  const widths = parts.map((part, index) => {
    if (!isBranch(part)) return sectionWidth;
    return isLadder ? rungWidth : squeeze * needed[index];
  });
  return [widths, needed];
}

/** `pieces` may start with unlabelled ones, which take no colour. */
export function layoutOf(pieces: LabelledPart[], width: number): Layout {
  const isNarrow = width < 520;
  const load = width - (isNarrow ? 9 : 122);
  const feed = isNarrow ? 80 : Math.min(0.17 * width, 200);
  const room = load - LEAD - SOURCE - feed;
  const labelled = pieces.filter(({ label }) => label);
  const shown = presentIn(pieces);
  const isLadder = labelled.every(({ part }) => isLumped(part));
  const [widths, needed] = baseWidths(shown, room, isNarrow, isLadder);
  // What is left goes to the lines by their length, though never so much that a short one looks long.
  const lengths = shown.map(({ part }) => lengthAlongLine(part));
  const perWavelength = (room - sum(widths)) / Math.max(0.3, sum(lengths));

  let edge = load - LEAD;
  const spans = shown.map((piece, index) => {
    const right = edge;
    edge -= widths[index] + perWavelength * lengths[index];
    const { part, label, found } = piece;
    return { part, label, found, tone: label ? toneOf(labelled.indexOf(piece)) : undefined, left: edge, right };
  });
  const isCramped = widths.some((given, index) => given < needed[index]);
  return { spans, source: SOURCE, input: edge, load, isNarrow, isCramped };
}
