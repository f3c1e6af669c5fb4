// Pictures as standalone SVG files.
import { valueAt } from '../../analysis/load.js';
import { sweep } from '../../analysis/sweep.js';
import { dimensionedSchematic, type DimensionedContent } from '../../figures/dimensioned-schematic.js';
import { rootAttributes, textRunsOf, type Picture } from '../../figures/picture.js';
import { rulerFor } from '../../figures/precision.js';
import { smithChart } from '../../figures/smith.js';
import { GRIDS, type Grid } from '../../figures/smith/grid.js';
import { oneOf, within } from '../../input-error.js';
import { complex } from '../../math/complex.js';
import { checkDesign } from '../../network/check.js';
import { onChart, withVelocityFactor } from '../../network/design.js';
import { plainRuler } from '../../network/physical.js';
import { labelledParts } from '../../network/pieces.js';
import { escaped, markup } from '../../text/markup.js';
import { SUBSCRIPT_MARK } from '../../text/notation.js';
import type { Design, Load } from '../../types.js';
import { joinLines } from './shared.js';

const textMarkup = (text: string): string =>
  text.includes(SUBSCRIPT_MARK)
    ? textRunsOf(text)
        .map((run) => markup('tspan', run.attributes, escaped(run.text)))
        .join('')
    : escaped(text);

/** A picture as a file of its own: black on white, with no style sheet, so that any editor can open it. */
export function svgOf(picture: Picture, shownWidth = picture.width): string {
  const { width, height, description, shapes } = picture;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width: shownWidth,
    height: Math.ceil((height * shownWidth) / width),
    ...rootAttributes(picture),
    color: '#111',
    'font-family': 'Helvetica, Arial, sans-serif',
  };
  const lines = [
    markup('title', {}, escaped(description)),
    markup('rect', { width, height, fill: '#fff' }, ''),
    ...shapes
      .filter(({ attributes, text }) => attributes.d !== '' && text !== '')
      .map(({ attributes, text }) =>
        markup(text ? 'text' : 'path', { ...attributes, class: undefined }, textMarkup(text ?? '')),
      ),
  ];
  return joinLines(markup('svg', root, `\n${joinLines(lines)}`));
}

const SCHEMATIC_WIDTH = 720;

/** Converts a stored design into the content of a picture. */
function contentOf(design: Design, load: Load): Pick<DimensionedContent, 'problem' | 'pieces'> {
  return { problem: { ...checkDesign(design), load: valueAt(load, design.frequency) }, pieces: labelledParts(design) };
}

/** The schematic with every part's dimensions, the frequency and the velocity factor, scaled to `width` pixels. */
export const schematicSvg = (content: DimensionedContent, width = SCHEMATIC_WIDTH): string =>
  svgOf(dimensionedSchematic(content, width), width);

/** The schematic with its dimensions, as standalone SVG. */
export function toSchematicSvg(
  design: Design,
  load: Load,
  options: { velocityFactor?: number; width?: number } = {},
): string {
  const { problem, pieces } = contentOf(design, load);
  const ruler = rulerFor(design, problem.load, plainRuler(withVelocityFactor(design, options.velocityFactor)));
  return schematicSvg({ problem, pieces, ruler }, within('width', options.width ?? SCHEMATIC_WIDTH, 240, 1e4));
}

/** The Smith chart with the path from load to source, and the swept response if there are `frequencies`. */
export function toSmithSvg(
  design: Design,
  load: Load,
  options: { grid?: Grid; frequencies?: ArrayLike<number> } = {},
): string {
  const { re, im } = sweep(onChart(checkDesign(design)), load, options.frequencies ?? []);
  const swept = Array.from(re, (real, index) => complex(real, im[index]));
  const chart = smithChart({ ...contentOf(design, load), grid: oneOf('grid', options.grid, GRIDS), swept });
  return svgOf(chart());
}
