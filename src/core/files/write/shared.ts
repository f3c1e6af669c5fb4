// What every text export shares.
import { sweep } from '../../analysis/sweep.js';
import { complex } from '../../complex.js';
import { refuse, within } from '../../input-error.js';
import { say } from '../../phrase.js';
import type { Complex, Design, Load } from '../../types.js';

const HIGHEST_HERTZ = 1e18;

/** Rising and without repeats: in a two-port Touchstone file, a step back starts the noise data. */
export function ascending(frequencies: ArrayLike<number>): number[] {
  if (!frequencies?.length) refuse('frequencies', say('export.noFrequencies', 'must not be empty'));
  const checked = Array.from(frequencies, (hertz) => within('frequencies', hertz, 0, HIGHEST_HERTZ));
  return [...new Set(checked)].sort((one, other) => one - other);
}

/** One row of text for Γ at each frequency. */
export function gammaRows(
  design: Design,
  load: Load,
  frequencies: ArrayLike<number>,
  row: (hertz: number, gamma: Complex) => string,
): string[] {
  const points = ascending(frequencies);
  const { re, im } = sweep(design, load, points);
  return points.map((hertz, index) => {
    if (!Number.isFinite(re[index] + im[index]))
      refuse('load', say('export.infiniteGamma', 'has no finite Γ at {hertz} Hz', { hertz }));
    return row(hertz, complex(re[index], im[index]));
  });
}

/** Comment lines that list the parts. A part may carry stray fields, so only plain characters are kept. */
export const partComments = ({ frequency, parts }: Design, mark: string): string[] =>
  [
    `zmatch: parts from the load to the source, in ohm, H, F and wavelengths at ${frequency} Hz`,
    ...parts.map((part) =>
      Object.entries(part)
        .map((field) => field.join('=').replace(/[^\w.=+-]/g, ''))
        .join(' '),
    ),
  ].map((comment) => `${mark} ${comment}`);

export const textOf = (...lines: (string | string[])[]): string => `${lines.flat().join('\n')}\n`;
