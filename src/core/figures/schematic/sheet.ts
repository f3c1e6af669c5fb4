// The geometry that a schematic's parts share. The wires' spacing follows ln Z, so steps and tapers show their profile.
import type { LabelledPart } from '../../network/pieces.js';
import { kindOf } from '../../parts/kinds.js';
import { isSection, isTapered, line } from '../../parts/parts.js';
import { inEnglish, listOf, say, type Translate } from '../../phrase.js';
import type { Circuit } from '../../problem/outcome.js';
import { formatOhms } from '../../text/format.js';
import { formatSize, type Ruler } from '../../text/ruler.js';
import type { Part } from '../../types.js';
import { layoutOf, type Layout, type Span } from '../layout.js';
import type { Shape } from '../picture.js';
import type { Caption } from './caption.js';

export interface SchematicContent {
  problem: Circuit;
  pieces: LabelledPart[];
  ruler: Ruler;
  width: number;
  /** The label of the piece to highlight. */
  highlight?: string;
  /** Other tapers, which are drawn over this one for comparison. */
  otherTapers?: Part[][];
  /** The positions of the parts, if they must line up with another picture. */
  layout?: Layout;
  /** Whether to mark the planes that worked steps name. */
  showsPlanes?: boolean;
  /** Whether to leave out the room above the wires, which a plain line does not need. */
  isCompact?: boolean;
  translate?: Translate;
}

export interface Sheet extends SchematicContent, Layout {
  translate: Translate;
  /**
   * An exported schematic may be as tall as it needs, and labels every part. On screen, the height is fixed during a
   * drag.
   */
  isForFile: boolean;
  /** The y of the bottom wire, of the top wire at any impedance, and of the top wire at the load. */
  bottom: number;
  topWireAt(impedance: number): number;
  loadTop: number;
}

/** One part as drawn. */
export interface PartDrawing {
  /** SVG path data for the part itself. */
  path: string;
  /**
   * Path data for the plain wire around the part. It continues the top wire on the load side, and ends on the source
   * side.
   */
  wires: string;
  /** The y of the top wire on the part's source side. */
  top: number;
  /** Fills and other shapes that are drawn under the part. */
  behind: Shape[];
  captions: Caption[];
}

export const WIRE_WIDTH = 1.6;
const BOTTOM = 104;
const MIN_WIRE_GAP = 30;
/** How far the top wire may rise. The limit is lower if there are components, whose symbols need the room above it. */
const MAX_RISE = 54;
const MAX_RISE_WITH_COMPONENTS = 24;
/** The height of the note which says that the scale is logarithmic. */
export const NOTE_HEIGHT = 16;

/** Whether a part's label stands for its impedance, and not for its length. */
export const isLabelledByImpedance = ({ found }: Span): boolean => found.includes('z0');

export const showsProfile = (spans: Span[]): boolean =>
  spans.some(({ part }) => isTapered(part)) || spans.filter(isLabelledByImpedance).length > 1;

const impedancesOf = (part: Part): number[] => (isSection(part) ? Object.values(kindOf(part).ends(part)) : []);

/** However long a feedline is, it is drawn as this many wavelengths. */
const FEEDLINE_LENGTH = 0.2;

/** Adds the feedline as a piece before the load. A picture with a given layout shows only what that layout holds. */
function withFeedlineDrawn(content: SchematicContent): SchematicContent {
  const { problem, pieces, ruler, layout } = content;
  const { feedline } = problem;
  if (!feedline || feedline.metres < 0 || layout) return content;
  const length = formatSize(feedline.metres, ruler.units);
  const named = say('figure.feedline', 'feedline {length}', { length });
  const wordings = [listOf([named, formatOhms(feedline.part.z0)]), named, length];
  const piece = { part: line(problem.z0, FEEDLINE_LENGTH), label: '', found: [], wordings };
  return { ...content, problem: { ...problem, load: feedline.load }, pieces: [piece, ...pieces] };
}

export function sheetOf(given: SchematicContent, isForFile: boolean): Sheet {
  const content = withFeedlineDrawn(given);
  const { load, z0 } = content.problem;
  const layout = content.layout ?? layoutOf(content.pieces, content.width);
  const parts = layout.spans.map(({ part }) => part);
  const first = parts.at(0);
  const firstImpedances = first ? impedancesOf(first) : [];
  const isTaperFirst = first !== undefined && isTapered(first);
  // A resistive load after a transformer is drawn as the last step of the transformer's profile.
  const isResistor = load.im === 0 && load.re > 0 && load.re < Infinity;
  const isLoadAStep = isResistor && (isTaperFirst || firstImpedances.some((impedance) => impedance !== z0));
  const plainLoadLevel = isTaperFirst || load.im === 0 ? z0 : (firstImpedances.at(0) ?? z0);
  const atLoad = isLoadAStep ? load.re : plainLoadLevel;

  const impedances = [z0, atLoad, ...parts.flatMap(impedancesOf)];
  const minImpedance = Math.min(...impedances);
  const logRange = Math.log(Math.max(...impedances) / minImpedance);
  const hasComponents = !parts.every(isSection);
  const pixelsPerLog = Math.min(60, (hasComponents ? MAX_RISE_WITH_COMPONENTS : MAX_RISE) / logRange);
  const headroom = pixelsPerLog * logRange + (showsProfile(layout.spans) ? NOTE_HEIGHT : 0);
  const bottom =
    (content.isCompact ? MIN_WIRE_GAP + 12 : BOTTOM) + (isForFile && hasComponents ? Math.ceil(headroom) : 0);
  const topWireAt = (impedance: number): number =>
    bottom - MIN_WIRE_GAP - pixelsPerLog * Math.log(impedance / minImpedance);
  const translate = content.translate ?? inEnglish;
  return { isForFile, bottom, topWireAt, loadTop: topWireAt(atLoad), ...layout, ...content, translate };
}
