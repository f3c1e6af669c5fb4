import { checkImpedance, valueAt } from '../../analysis/load.js';
import { sweep } from '../../analysis/sweep.js';
import { complex } from '../../complex.js';
import { rootAttributes, type Picture } from '../../figures/picture.js';
import { rulerFor } from '../../figures/precision.js';
import { schematic } from '../../figures/schematic.js';
import { GRIDS, type Grid } from '../../figures/smith-grid.js';
import { smithChart } from '../../figures/smith.js';
import { oneOf, positive, within } from '../../input-error.js';
import { piecesOf } from '../../outcome.js';
import { checkDesign } from '../../network/check.js';
import type { Complex, Design, Load } from '../../types.js';
import { escaped, markup } from './markup.js';

/** A picture as a file of its own: black on white, with no style sheet, so that any editor can open it. */
export function svgOf(picture: Picture): string {
  const { width, height, description, shapes } = picture;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    ...rootAttributes(picture),
    color: '#111',
    'font-family': 'Helvetica, Arial, sans-serif',
  };
  const lines = [
    markup('title', {}, escaped(description)),
    markup('rect', { width, height, fill: '#fff' }, ''),
    ...shapes
      .filter(({ attributes }) => attributes.d !== '')
      .map(({ attributes, text }) =>
        markup(text ? 'text' : 'path', { ...attributes, class: undefined }, escaped(text ?? '')),
      ),
  ];
  return `${markup('svg', root, `\n${lines.join('\n')}\n`)}\n`;
}

const problemOf = (design: Design, load: Load): Design & { load: Complex } => ({
  ...checkDesign(design),
  load: checkImpedance(valueAt(load, design.frequency)),
});

/** The schematic with its dimensions, as standalone SVG. */
export function toSchematicSvg(
  design: Design,
  load: Load,
  options: { velocityFactor?: number; width?: number } = {},
): string {
  const problem = problemOf(design, load);
  const ruler = rulerFor(design, problem.load, positive('velocityFactor', options.velocityFactor ?? 1));
  return svgOf(
    schematic({ problem, pieces: piecesOf(design), ruler, width: within('width', options.width ?? 720, 240, 1e4) }),
  );
}

/** The Smith chart with the path from load to source, and the swept response if there are `frequencies`. */
export function toSmithSvg(
  design: Design,
  load: Load,
  options: { grid?: Grid; frequencies?: ArrayLike<number> } = {},
): string {
  const { re, im } = sweep(design, load, options.frequencies ?? []);
  const swept = Array.from(re, (real, index) => complex(real, im[index]));
  return svgOf(
    smithChart({
      problem: problemOf(design, load),
      pieces: piecesOf(design),
      grid: oneOf('grid', options.grid, GRIDS),
      swept,
    })(),
  );
}
