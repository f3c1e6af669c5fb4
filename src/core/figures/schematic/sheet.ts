// What the schematic's pieces are drawn on. The wires' spacing follows ln Z, so steps and tapers show their profile.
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
  /** The label of the piece to light up. */
  highlight?: string;
  /** Other tapers, drawn over this one's. */
  rivals?: Part[][];
  /** Where the parts stand, if they must line up with another picture. */
  layout?: Layout;
  /** Whether to mark the planes that worked steps name. */
  showsPlanes?: boolean;
  /** A plain line needs no room above it. */
  isLow?: boolean;
  translate?: Translate;
}

export interface Sheet extends SchematicContent, Layout {
  translate: Translate;
  /** A file may be as tall as it needs, and names every part. On screen, the height stays put during a drag. */
  isForFile: boolean;
  /** The heights of the bottom wire, of the top wire at any impedance, and of the top wire at the load. */
  bottom: number;
  level(impedance: number): number;
  loadTop: number;
}

/** One part as drawn. */
export interface Drawing {
  /** The part itself. */
  path: string;
  /** The plain wire that goes with it. It continues the top wire from its load side, and moves to its source side. */
  wires: string;
  /** The height of the top wire on its source side. */
  top: number;
  behind: Shape[];
  captions: Caption[];
}

export const WIRE_WIDTH = 1.6;
const BOTTOM = 104;
const LEAST_GAP = 30;
/** How far the top wire may rise: alone, and under branches that need the height above it. */
const TALLEST_PROFILE = 54;
const TALLEST_UNDER_BRANCHES = 24;
/** The height of the note on that scale. */
export const NOTE_HEIGHT = 16;

export const namesImpedance = ({ found }: Span): boolean => found.includes('z0');

export const showsProfile = (spans: Span[]): boolean =>
  spans.some(({ part }) => isTapered(part)) || spans.filter(namesImpedance).length > 1;

const impedancesOf = (part: Part): number[] => (isSection(part) ? Object.values(kindOf(part).ends(part)) : []);

/** However long a feedline is, it is drawn as this many wavelengths. */
const FEEDLINE_LENGTH = 0.2;

/** A picture that must line up with another has only what is in that one's layout. */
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
  // A resistor behind a transformer is the last step of its profile.
  const isResistor = load.im === 0 && load.re > 0 && load.re < Infinity;
  const isLoadAStep = isResistor && (isTaperFirst || firstImpedances.some((impedance) => impedance !== z0));
  const plainLoadLevel = isTaperFirst || load.im === 0 ? z0 : (firstImpedances.at(0) ?? z0);
  const atLoad = isLoadAStep ? load.re : plainLoadLevel;

  const all = [z0, atLoad, ...parts.flatMap(impedancesOf)];
  const least = Math.min(...all);
  const logRange = Math.log(Math.max(...all) / least);
  const hasSymbols = !parts.every(isSection);
  const perLog = Math.min(60, (hasSymbols ? TALLEST_UNDER_BRANCHES : TALLEST_PROFILE) / logRange);
  const headroom = perLog * logRange + (showsProfile(layout.spans) ? NOTE_HEIGHT : 0);
  const bottom = (content.isLow ? LEAST_GAP + 12 : BOTTOM) + (isForFile && hasSymbols ? Math.ceil(headroom) : 0);
  const level = (impedance: number): number => bottom - LEAST_GAP - perLog * Math.log(impedance / least);
  const translate = content.translate ?? inEnglish;
  return { isForFile, bottom, level, loadTop: level(atLoad), ...layout, ...content, translate };
}
