// The schematic for a file, which must be enough to build from: the drawing, a table of its parts, and the frequency.
import type { Problem } from '../outcome.js';
import { inEnglish, say, type Phrase } from '../phrase.js';
import { formatHertz, formatNumber, formatSi } from '../text/format.js';
import { metreDigits, wavelengthOf, type Ruler } from '../text/ruler.js';
import { layoutOf } from './layout.js';
import { partsTable } from './parts-table.js';
import { label, textWidth, type Picture } from './picture.js';
import { drawSheet, type SchematicContent } from './schematic.js';
import { sheetOf } from './schematic/sheet.js';

export interface DimensionedContent extends Pick<SchematicContent, 'pieces' | 'ruler' | 'translate'> {
  problem: Pick<Problem, 'load' | 'z0' | 'frequency'>;
}

/** A crowded drawing is widened in steps of this ratio. Forty of them make room for some hundreds of parts. */
const WIDENING = 1.1;
const MOST_WIDENINGS = 40;
const GAP = 10;

function basisOf(frequency: number, ruler: Ruler): Phrase {
  return say('figure.basis', 'At {frequency} and a velocity factor of {factor}, λ = {wavelength}.', {
    frequency: formatHertz(frequency, 10),
    factor: formatNumber(ruler.metres / wavelengthOf(frequency, 1), 6),
    wavelength: formatSi(ruler.metres, 'm', metreDigits(ruler) + 1),
  });
}

/** The picture is wider than `leastWidth` where that is too narrow for its table, or to name every part. */
export function dimensionedSchematic(content: DimensionedContent, leastWidth: number): Picture {
  const { problem, pieces, ruler, translate = inEnglish } = content;
  const table = partsTable(layoutOf(pieces, leastWidth).spans, ruler, translate);
  const basis = translate(basisOf(problem.frequency, ruler));
  const drawAt = (width: number): ReturnType<typeof drawSheet> =>
    drawSheet(sheetOf({ problem, pieces, ruler, translate, width: Math.ceil(width) }, true));

  let drawing = drawAt(Math.max(leastWidth, table.width, textWidth(basis)));
  for (let step = 0; step < MOST_WIDENINGS && !drawing.isClear; step++)
    drawing = drawAt(WIDENING * drawing.picture.width);

  const { width, height, description, shapes } = drawing.picture;
  const basisY = height + GAP + table.height + 14;
  return {
    width,
    height: basisY + GAP,
    description,
    shapes: [...shapes, ...table.shapesAt(height + GAP), label(basis, [2, basisY], { anchor: 'start' })],
  };
}
