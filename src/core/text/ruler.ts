// Lengths in wavelengths, degrees, metres and inches, and the digits to print for each.
import type { Part } from '../types.js';
import { formatDigits, formatFixed, formatNumber, formatSi, round } from './format.js';

export type Units = 'metric' | 'imperial';

const INCH = 0.0254;

/** How one design's numbers are printed. A sensitive design needs digits beyond the usual, and more in some units. */
export interface Ruler {
  /** One wavelength on the feed line at the design frequency. */
  metres: number;
  /** What is taken off each length as it is cut, in metres: an open stub acts longer than it is. */
  allowance?: number;
  /** The wavelength and the allowance of a part's own line. */
  onPart?(part: Part): Scale;
  /** Whether a line's wavelength depends on its impedance, as it does on a board. */
  variesWithZ0?: boolean;
  units?: Units;
  /** Digits beyond the usual, for wavelengths, ohms, henries and farads. */
  extraDigits: number;
  extraDegreeDigits?: number;
  extraMetreDigits?: number;
}

/** What turns wavelengths into metres, and back. */
export type Scale = Pick<Ruler, 'metres' | 'allowance' | 'onPart' | 'variesWithZ0'>;

export const metreDigits = ({ extraMetreDigits = 0 }: Ruler): number => 3 + extraMetreDigits;

/** The ruler for one part's lengths. */
export const rulerOn = <T extends Scale>(part: Part, ruler: T): T => ({ ...ruler, ...ruler.onPart?.(part) });

/** It never rounds more coarsely than to one inch, or the inches after the feet would mean nothing. */
const roundedInches = (inches: number, digits: number): number =>
  Math.abs(inches) >= 10 ** digits ? Math.round(inches) : round(inches, digits);

/** Mils, inches, or feet and inches, as a layout program or a tape measure shows them. */
function formatInches(inches: number, digits: number): string {
  const rounded = roundedInches(inches, digits);
  if (rounded < 1) return `${formatDigits(1000 * rounded, digits)} mil`;
  if (rounded < 100) return `${formatDigits(rounded, digits)} in`;
  const decimals = Math.max(0, digits - 1 - Math.floor(Math.log10(rounded)));
  const rest = formatFixed(rounded % 12, decimals);
  return `${Math.floor(rounded / 12)} ft${Number(rest) ? ` ${rest} in` : ''}`;
}

export function formatSize(metres: number, units: Units = 'metric', digits = 3): string {
  if (metres < 0) return `−${formatSize(-metres, units, digits)}`;
  if (units === 'imperial') return metres ? formatInches(metres / INCH, digits) : '0 in';
  return metres ? formatSi(metres, 'm', digits, formatDigits) : '0 mm';
}

/** The length that `formatMetres` prints, in wavelengths. */
export function roundedLength(length: number, ruler: Ruler): number {
  const { metres, allowance = 0, units } = ruler;
  const [cut, digits] = [length * metres - allowance, metreDigits(ruler)];
  return ((units === 'imperial' ? INCH * roundedInches(cut / INCH, digits) : round(cut, digits)) + allowance) / metres;
}

/** A length in wavelengths, as it is cut. */
export const formatMetres = (length: number, ruler: Ruler): string =>
  formatSize(Math.max(0, length * ruler.metres - (ruler.allowance ?? 0)), ruler.units, metreDigits(ruler));

export const formatDegrees = (length: number, { extraDegreeDigits = 0 }: Ruler): string =>
  `${formatFixed(360 * length, 1 + extraDegreeDigits)}°`;

/** The ruler with enough digits for both of two designs at one frequency. */
export const finerOf = (one: Ruler, other: Ruler): Ruler => ({
  ...one,
  extraDigits: Math.max(one.extraDigits, other.extraDigits),
  extraDegreeDigits: Math.max(one.extraDegreeDigits ?? 0, other.extraDegreeDigits ?? 0),
  extraMetreDigits: Math.max(one.extraMetreDigits ?? 0, other.extraMetreDigits ?? 0),
});

export const formatLoss = (dbPerMetre: number, units?: Units): string =>
  units === 'imperial'
    ? `${formatNumber(30.48 * dbPerMetre, 3)} dB/100 ft`
    : `${formatNumber(100 * dbPerMetre, 3)} dB/100 m`;

/** A board's size, with no digits that were not given. */
export function formatBoardSize(metres: number, units?: Units): string {
  if (units === 'imperial') return `${formatNumber(metres / 2.54e-5)} mil`;
  return metres < 1e-4 ? `${formatNumber(metres * 1e6)} µm` : `${formatNumber(metres * 1e3)} mm`;
}
