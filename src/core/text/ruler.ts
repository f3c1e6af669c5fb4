// Lengths in the units that people cut and measure by.
import { formatDigits, formatFixed, formatSi } from './format.js';

const SPEED_OF_LIGHT = 299_792_458;

export interface Ruler {
  /** One wavelength on the line at the design frequency. */
  metres: number;
  /** Digits beyond the usual, for a design so sensitive that it needs them. */
  extraDigits: number;
}

export const wavelengthOf = (hertz: number, velocityFactor: number): number =>
  (SPEED_OF_LIGHT * velocityFactor) / hertz;

export const formatMetres = (length: number, { metres, extraDigits }: Ruler): string =>
  length ? formatSi(length * metres, 'm', 3 + extraDigits, formatDigits) : '0 mm';

export const formatDegrees = (length: number, { extraDigits }: Ruler): string =>
  `${formatFixed(360 * length, 1 + extraDigits)}°`;
