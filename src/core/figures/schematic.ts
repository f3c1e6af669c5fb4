// A two-wire schematic, put together from the pieces in schematic/.
import { isSection } from '../parts/parts.js';
import { describePart } from '../parts/wording.js';
import { clausesOf, say } from '../phrase.js';
import { formatOhms } from '../text/format.js';
import type { Span } from './layout.js';
import { label, stroke, type Picture, type Shape } from './picture.js';
import { captionShapes, fittingText, type Caption } from './schematic/caption.js';
import { drawComponent, withoutOverlap } from './schematic/component.js';
import { dimensionsOf } from './schematic/dimensions.js';
import { endLabels, feedWires, loadWires } from './schematic/ends.js';
import { planeMarks } from './schematic/planes.js';
import { drawSection } from './schematic/section.js';
import {
  NOTE_HEIGHT,
  sheetOf,
  showsProfile,
  WIRE_WIDTH,
  type SchematicContent,
  type Sheet,
} from './schematic/sheet.js';
import { impedanceText } from './wording.js';

const PART_STROKE_WIDTH = 2.4;

function descriptionOf({ problem, spans, ruler, translate }: Sheet): string {
  const feed = problem.source
    ? say('figure.sourceOf', 'source of {impedance}', { impedance: impedanceText(problem.source) })
    : say('figure.feedLine', 'feed line of {impedance}', { impedance: formatOhms(problem.z0) });
  const parts = clausesOf([
    ...spans.map(({ part, wordings }) => wordings?.[0] ?? describePart(part, ruler.extraDigits)),
    feed,
  ]);
  const load = impedanceText(problem.load);
  return translate(say('figure.schematic', 'Schematic. From the load of {load}: {parts}.', { load, parts }));
}

function partShapes(path: string, { label: name, tone }: Span, { highlight }: Sheet): Shape[] {
  const drawn = stroke(path, name ? { tone, width: PART_STROKE_WIDTH } : { width: WIRE_WIDTH, dash: [4, 3] });
  return name === highlight ? [stroke(path, { tone, width: 10, opacity: 0.3 }), drawn] : [drawn];
}

function scaleNote({ spans, translate }: Sheet, componentCaptions: Caption[]): Shape[] {
  const isPlaceTaken = componentCaptions.some(({ at }) => at[1] - 6 < NOTE_HEIGHT);
  if (!showsProfile(spans) || isPlaceTaken) return [];
  const text = translate(say('figure.logScale', 'height: $Z$ on a log scale'));
  return [label(text, [2, 8], { anchor: 'start', size: 10.5, opacity: 0.8 })];
}

/** Draws the schematic, and says whether every part has room for its symbol and its label. */
export function drawSheet(sheet: Sheet): { picture: Picture; isLegible: boolean } {
  const { width, bottom, translate } = sheet;
  const shapes: Shape[] = [];
  const componentCaptions: Caption[] = [];
  const captions: Caption[] = [];
  let top = sheet.loadTop;
  let wires = `M${sheet.load} ${top}`;
  for (const span of sheet.spans) {
    const { part } = span;
    const drawing = isSection(part) ? drawSection(part, span, sheet) : drawComponent(part, span, top, sheet);
    top = drawing.top;
    wires += `H${span.right}${drawing.wires}`;
    shapes.push(...drawing.behind, ...partShapes(drawing.path, span, sheet));
    (isSection(part) ? captions : componentCaptions).push(...drawing.captions);
  }
  const dimensions = dimensionsOf(sheet);
  captions.push(...withoutOverlap(componentCaptions, width), ...dimensions.map(({ caption }) => caption));

  const picture = {
    width,
    height: bottom + (sheet.isNarrow ? 46 : 30),
    description: descriptionOf(sheet),
    shapes: [
      stroke(wires + feedWires(sheet) + loadWires(sheet), { width: WIRE_WIDTH }),
      ...shapes,
      ...dimensions.flatMap((dimension) => dimension.shapes),
      ...captions.flatMap((caption) => captionShapes(caption, width, translate)),
      ...planeMarks(sheet),
      ...scaleNote(sheet, componentCaptions),
      ...endLabels(sheet),
    ],
  };
  const areAllNamed = captions.every((caption) => !caption.isName || fittingText(caption, translate));
  return { picture, isLegible: areAllNamed && !sheet.isCramped };
}

/** The schematic for the screen. A label that has no room is cut short or left out. */
export const schematic = (content: SchematicContent): Picture => drawSheet(sheetOf(content, false)).picture;
