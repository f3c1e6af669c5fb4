// Touchstone 1, with every digit of each number, so that a file reads back to the same values.
import { Chain } from '../../analysis/chain.js';
import { complex, divide } from '../../complex.js';
import { checkDesign } from '../../parts.js';
import type { Complex, Design, Load } from '../../types.js';
import { ascending, gammaRows, partComments, textOf } from './shared.js';

const row = (hertz: number, ...values: Complex[]): string =>
  [hertz, ...values.flatMap(({ re, im }) => [re, im])].join(' ');

const touchstone = (design: Design, rows: string[], ...comments: string[]): string =>
  textOf(partComments(design, '!'), comments, `# Hz S RI R ${design.z0}`, rows);

/** The load as seen through the network. With no parts, that is the bare load. */
export const toS1p = (design: Design, load: Load, frequencies: ArrayLike<number>): string =>
  touchstone(design, gammaRows(design, load, frequencies, row));

/** The network alone: port 1 at the source and port 2 at the load, both referred to z0. */
export function toS2p(design: Design, frequencies: ArrayLike<number>): string {
  const chain = new Chain(checkDesign(design));
  const { z0, frequency } = design;
  const rows = ascending(frequencies).map((hertz) => {
    // The divisor cancels in the reflections, and stays in the transmission.
    const { a, b, c, d, divisor } = chain.tune(hertz / frequency);
    const overTotal = (re: number, im = 0): Complex => divide(complex(re, im), complex(a + d, b / z0 + c * z0));
    const imbalance = b / z0 - c * z0;
    const through = overTotal(2 * divisor);
    return row(hertz, overTotal(a - d, imbalance), through, through, overTotal(d - a, imbalance));
  });
  return touchstone(design, rows, '! port 1 is the source, port 2 the load');
}
