// The schematic for a file, which must be enough to build from: the drawing, a table of its parts, and the frequency.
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
import { drawSheet, type SchematicContent } from './schematic.js';
import { sheetOf } from './schematic/sheet.js';

export interface DimensionedContent extends Pick<SchematicContent, 'pieces' | 'ruler' | 'translate'> {
  problem: Circuit;
}

/** A crowded drawing is widened in steps. One with very many parts is slow to draw, so it takes a few large steps. */
const SMALL_STEPS = { ratio: 1.1, most: 40 };
const LARGE_STEPS = { ratio: 2, most: 7 };
const VERY_MANY_PARTS = 100;
const GAP = 10;
const LINE_HEIGHT = 16;

function basisOf({ frequency, medium }: Circuit, ruler: Ruler): Phrase {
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

/** The picture is wider than `leastWidth` where that is too narrow for its table, or to name every part. */
export function dimensionedSchematic(content: DimensionedContent, leastWidth: number): Picture {
  const { problem, pieces, ruler, translate = inEnglish } = content;
  const spans = layoutOf(pieces, leastWidth).spans.map((span) => ({
    ...span,
    part: designWith(problem, [span.part]).parts[0],
  }));
  const table = partsTable(spans, ruler, problem, translate);
  const medium = realMedium(problem.medium);
  const notes = [basisOf(problem, ruler), ...(medium ? [describeMedium(problem, medium, ruler.units)] : [])].map(
    translate,
  );
  const drawAt = (width: number): ReturnType<typeof drawSheet> =>
    drawSheet(sheetOf({ problem, pieces, ruler, translate, width: Math.ceil(width) }, true));

  let drawing = drawAt(Math.max(leastWidth, table.width, ...notes.map((note) => textWidth(note))));
  const { ratio, most } = pieces.length > VERY_MANY_PARTS ? LARGE_STEPS : SMALL_STEPS;
  for (let step = 0; step < most && !drawing.isClear; step++) drawing = drawAt(ratio * drawing.picture.width);

  const { width, height, description, shapes } = drawing.picture;
  const basisY = height + GAP + table.height + 14;
  return {
    width,
    height: basisY + LINE_HEIGHT * (notes.length - 1) + GAP,
    description,
    shapes: [
      ...shapes,
      ...table.shapesAt(height + GAP),
      ...notes.map((note, index) => label(note, [2, basisY + LINE_HEIGHT * index], { anchor: 'start' })),
    ],
  };
}
