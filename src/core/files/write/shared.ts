// What every text export shares.
import { sweep } from '../../analysis/sweep.js';
import { refuse, within } from '../../input-error.js';
import { complex } from '../../math/complex.js';
import { say } from '../../phrase.js';
import type { Complex, Design, Load, Medium } from '../../types.js';

const MAX_EXPORTED_HERTZ = 1e18;

/**
 * Checks and sorts frequencies, and drops repeats. In a two-port Touchstone file, a step back would start the noise
 * data.
 */
export function sortedFrequencies(frequencies: ArrayLike<number>): number[] {
  if (!frequencies?.length) refuse('frequencies', say('export.noFrequencies', 'must not be empty'));
  const checked = Array.from(frequencies, (hertz) => within('frequencies', hertz, 0, MAX_EXPORTED_HERTZ));
  return [...new Set(checked)].sort((one, other) => one - other);
}

/** One row of text for Γ at each frequency. */
export function gammaRows(
  design: Design,
  load: Load,
  frequencies: ArrayLike<number>,
  row: (hertz: number, gamma: Complex) => string,
): string[] {
  const points = sortedFrequencies(frequencies);
  const { re, im } = sweep(design, load, points);
  return points.map((hertz, index) => {
    if (!Number.isFinite(re[index] + im[index]))
      refuse('load', say('export.infiniteGamma', 'has no finite Γ at {hertz} Hz', { hertz }));
    return row(hertz, complex(re[index], im[index]));
  });
}

/**
 * Lists an object's fields as name=value. A part or a medium may have unknown fields, so only plain characters are
 * kept.
 */
const fieldsOf = (data: object): string =>
  Object.entries(data)
    .map((field) => field.join('=').replace(/[^\w.=+-]/g, ''))
    .join(' ');

function mediumComments(medium: Medium): string[] {
  const { loss = [], ...properties } = { loss: undefined, ...medium };
  return [`medium, in SI units: ${fieldsOf(properties)}`, ...loss.map((point) => `loss: ${fieldsOf(point)}`)];
}

/** Comment lines that list the parts, the source and the medium. `mark` is the character that starts a comment. */
export const partComments = (
  { frequency, parts, source, sourceModel = 'constant', medium }: Design,
  mark: string,
): string[] =>
  [
    `zmatch: parts from the load to the source, in ohm, H, F and wavelengths at ${frequency} Hz`,
    ...parts.map(fieldsOf),
    ...(source ? [`source, in ohm: ${fieldsOf({ re: source.re, im: source.im, model: sourceModel })}`] : []),
    ...(medium ? mediumComments(medium) : []),
  ].map((comment) => `${mark} ${comment}`);

export const joinLines = (...lines: (string | string[])[]): string => `${lines.flat().join('\n')}\n`;
