// The schematic for export, with all that is needed to build it: the drawing, a table of parts, and the frequency.
import { describeMedium, isBoard, realMedium } from '../media/media.js';
import { wavelengthOf } from '../media/medium.js';
import { designWith } from '../network/design.js';
import { inEnglish, say, type Phrase } from '../phrase.js';
import type { Circuit } from '../problem/outcome.js';
import { formatHertz, formatNumber, formatSi } from '../text/format.js';
import { formatSize, metreDigits, type Ruler } from '../text/ruler.js';
import { layoutOf } from './layout.js';
import { partsTable } from './parts-table.js';
import { label, textWidth, type Picture } from './picture.js';
import { drawSheet } from './schematic.js';
import { sheetOf, type SchematicContent } from './schematic/sheet.js';

export interface DimensionedContent extends Pick<SchematicContent, 'pieces' | 'ruler' | 'translate'> {
  problem: Circuit;
}

/** A crowded drawing is widened in steps. A drawing of very many parts is slow, so it takes a few large steps. */
const SMALL_STEPS = { ratio: 1.1, maxSteps: 40 };
const LARGE_STEPS = { ratio: 2, maxSteps: 7 };
const VERY_MANY_PARTS = 100;
const GAP = 10;
const LINE_HEIGHT = 16;

function frequencyNote({ frequency, medium }: Circuit, ruler: Ruler): Phrase {
  if (isBoard(medium))
    return say('figure.boardBasis', 'At {frequency}. An open microstrip stub is already shortened for its end.', {
      frequency: formatHertz(frequency, 10),
    });
  return say('figure.basis', 'At {frequency} and a velocity factor of {factor}, λ = {wavelength}.', {
    frequency: formatHertz(frequency, 10),
    factor: formatNumber(ruler.metres / wavelengthOf(frequency, 1), 6),
    wavelength:
      ruler.units === 'imperial'
        ? formatSize(ruler.metres, ruler.units, metreDigits(ruler) + 1)
        : formatSi(ruler.metres, 'm', metreDigits(ruler) + 1),
  });
}

/** The picture is made wider than `minWidth` if that is needed to fit its table, or to label every part. */
export function dimensionedSchematic(content: DimensionedContent, minWidth: number): Picture {
  const { problem, pieces, ruler, translate = inEnglish } = content;
  const spans = layoutOf(pieces, minWidth).spans.map((span) => ({
    ...span,
    part: designWith(problem, [span.part]).parts[0],
  }));
  const table = partsTable(spans, ruler, problem, translate);
  const medium = realMedium(problem.medium);
  const notes = [frequencyNote(problem, ruler), ...(medium ? [describeMedium(problem, medium, ruler.units)] : [])].map(
    translate,
  );
  const drawAt = (width: number): ReturnType<typeof drawSheet> =>
    drawSheet(sheetOf({ problem, pieces, ruler, translate, width: Math.ceil(width) }, true));

  let drawing = drawAt(Math.max(minWidth, table.width, ...notes.map((note) => textWidth(note))));
  const { ratio, maxSteps } = pieces.length > VERY_MANY_PARTS ? LARGE_STEPS : SMALL_STEPS;
  for (let step = 0; step < maxSteps && !drawing.isLegible; step++) drawing = drawAt(ratio * drawing.picture.width);

  const { width, height, description, shapes } = drawing.picture;
  const notesY = height + GAP + table.height + 14;
  return {
    width,
    height: notesY + LINE_HEIGHT * (notes.length - 1) + GAP,
    description,
    shapes: [
      ...shapes,
      ...table.shapesAt(height + GAP),
      ...notes.map((note, index) => label(note, [2, notesY + LINE_HEIGHT * index], { anchor: 'start' })),
    ],
  };
}
