// How long and how wide a design's lines are.
import { evenly } from '../math/lists.js';
import { isBoard, lineIn } from '../media/media.js';
import { wavelengthIn, wavelengthOf } from '../media/medium.js';
import { openEndOf } from '../media/strip.js';
import { kindOf } from '../parts/kinds.js';
import { amountOf, isTapered } from '../parts/parts.js';
import type { Ruler, Units } from '../text/ruler.js';
import type { Part, Section } from '../types.js';
import type { Setting } from './design.js';

/** A taper is measured at this many even steps of its electrical length. */
const TAPER_INTERVALS = 64;

/** One wavelength on a line of `z0`, in metres. `velocityFactor` is for a setting with no medium. */
export function wavelengthOn({ medium, frequency }: Omit<Setting, 'z0'>, z0: number, velocityFactor = 1): number {
  if (!isBoard(medium)) return wavelengthOf(frequency, medium?.velocityFactor ?? velocityFactor);
  return wavelengthIn(lineIn(medium, z0, frequency).figuresAt(frequency), frequency);
}

export const widthOn = ({ medium, frequency }: Setting, z0: number): number | undefined =>
  isBoard(medium) ? lineIn(medium, z0, frequency).width : undefined;

export interface Station {
  /** From the section's source end, in wavelengths and in metres. */
  length: number;
  metres: number;
  z0: number;
}

/** Points along a section: its two ends, and in a taper many between them. */
export function stationsOf(
  setting: Setting,
  part: Section,
  velocityFactor?: number,
  intervals = TAPER_INTERVALS,
): Station[] {
  const kind = kindOf(part);
  const impedanceAt = kind.profile(part);
  const count = kind.isUniform ? 1 : intervals;
  let metres = 0;
  return evenly(0, 1, count).map((u) => {
    if (u > 0) metres += (part.length / count) * wavelengthOn(setting, impedanceAt(u - 0.5 / count), velocityFactor);
    return { length: u * part.length, metres, z0: impedanceAt(u) };
  });
}

/** Metres for each wavelength of a part's own line. In a taper, that is a mean. */
export function wavelengthAlong(setting: Setting, part: Part, velocityFactor?: number): number {
  if (isTapered(part) && isBoard(setting.medium))
    return stationsOf(setting, { ...part, length: 1 })[TAPER_INTERVALS].metres;
  return wavelengthOn(setting, amountOf(part, 'z0') || setting.z0, velocityFactor);
}

/** What is taken off an open stub, because the field reaches past its end. */
export function endAllowanceOf(setting: Setting, part: Part): number {
  const { medium, frequency } = setting;
  if (!isBoard(medium) || part.kind !== 'stub' || part.termination !== 'open') return 0;
  return openEndOf(medium, widthOn(setting, part.z0) ?? 0, frequency);
}

/** With the usual number of digits. */
export const plainRuler = (setting: Setting, { velocityFactor, units }: Measuring = {}): Ruler => ({
  metres: wavelengthOn(setting, setting.z0, velocityFactor),
  ...(isBoard(setting.medium) && {
    onPart: (part: Part) => ({ metres: wavelengthAlong(setting, part), allowance: endAllowanceOf(setting, part) }),
  }),
  units,
  extraDigits: 0,
});

export interface Measuring {
  /** Of ideal lines. A medium has its own. */
  velocityFactor?: number;
  units?: Units;
}
