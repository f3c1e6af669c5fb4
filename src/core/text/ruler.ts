// Lengths in the units that people cut and measure by.
import { formatDigits, formatFixed, formatSi } from './format.js';

export const SPEED_OF_LIGHT = 299_792_458;

/** How one design's numbers are printed. A sensitive design needs digits beyond the usual, and more in some units. */
export interface Ruler {
  /** One wavelength on the line at the design frequency. */
  metres: number;
  /** For wavelengths, ohms, henries and farads. */
  extraDigits: number;
  extraDegreeDigits?: number;
  extraMetreDigits?: number;
}

export const wavelengthOf = (hertz: number, velocityFactor: number): number =>
  (SPEED_OF_LIGHT * velocityFactor) / hertz;

export const metreDigits = ({ extraMetreDigits = 0 }: Ruler): number => 3 + extraMetreDigits;

export const formatMetres = (length: number, ruler: Ruler): string =>
  length ? formatSi(length * ruler.metres, 'm', metreDigits(ruler), formatDigits) : '0 mm';

export const formatDegrees = (length: number, { extraDegreeDigits = 0 }: Ruler): string =>
  `${formatFixed(360 * length, 1 + extraDegreeDigits)}°`;

/** The ruler with enough digits for both of two designs at one frequency. */
export const finerOf = (one: Ruler, other: Ruler): Ruler => ({
  metres: one.metres,
  extraDigits: Math.max(one.extraDigits, other.extraDigits),
  extraDegreeDigits: Math.max(one.extraDegreeDigits ?? 0, other.extraDegreeDigits ?? 0),
  extraMetreDigits: Math.max(one.extraMetreDigits ?? 0, other.extraMetreDigits ?? 0),
});
