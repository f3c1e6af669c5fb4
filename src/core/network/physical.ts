// The physical length and width of a design's lines.
import { evenly } from '../math/lists.js';
import { isBoard, modelOf } from '../media/media.js';
import { kindOf } from '../parts/kinds.js';
import { amountOf, isTapered, lineImpedancesOf } from '../parts/parts.js';
import type { Ruler, Units } from '../text/ruler.js';
import type { Part, Section } from '../types.js';
import { modelOfPart, type Setting } from './design.js';

/** A taper is measured at this many even steps of its electrical length. */
const TAPER_INTERVALS = 64;

/** One wavelength on a line of `z0` in the setting's own medium, such as the feed line, in metres. */
export const wavelengthOn = ({ medium, frequency }: Omit<Setting, 'z0'>, z0: number): number =>
  modelOf(medium).wavelength(z0, frequency);

/** The width of such a line on a board, in metres. */
export const widthOn = ({ medium, frequency }: Setting, z0: number): number | undefined =>
  modelOf(medium).width?.(z0, frequency);

/** On a board, a part's width in metres, or that of each end of a taper. Otherwise there are none. */
export function widthsOf(setting: Setting, part: Part): number[] {
  const { width } = modelOfPart(part, setting);
  return width ? lineImpedancesOf(part).map((z0) => width(z0, setting.frequency)) : [];
}

export interface LinePoint {
  /** From the section's source end, in wavelengths and in metres. */
  length: number;
  metres: number;
  z0: number;
}

/** Points along a section: its two ends, and in a taper many between them. */
export function pointsAlong(setting: Setting, part: Section, intervals = TAPER_INTERVALS): LinePoint[] {
  const kind = kindOf(part);
  const impedanceAt = kind.profile(part);
  const count = kind.isUniform ? 1 : intervals;
  const { wavelength } = modelOfPart(part, setting);
  let metres = 0;
  return evenly(0, 1, count).map((u) => {
    if (u > 0) metres += (part.length / count) * wavelength(impedanceAt(u - 0.5 / count), setting.frequency);
    return { length: u * part.length, metres, z0: impedanceAt(u) };
  });
}

/** One wavelength on a part's own line, in metres. Along a printed taper it varies, and this is the mean. */
export function wavelengthAlong(setting: Setting, part: Part): number {
  const model = modelOfPart(part, setting);
  if (isTapered(part) && model.width) return pointsAlong(setting, { ...part, length: 1 })[TAPER_INTERVALS].metres;
  return model.wavelength(amountOf(part, 'z0') || setting.z0, setting.frequency);
}

/** The metres that are taken off an open stub, because its fringing field makes it act longer. */
export function endAllowanceOf(setting: Setting, part: Part): number {
  const isOpenEnded = part.kind === 'stub' && part.termination === 'open';
  return (isOpenEnded && modelOfPart(part, setting).openEnd?.(part.z0, setting.frequency)) || 0;
}

/** A ruler with the usual number of digits. */
export const plainRuler = (setting: Setting, units?: Units): Ruler => ({
  metres: wavelengthOn(setting, setting.z0),
  onPart: (part) => ({ metres: wavelengthAlong(setting, part), allowance: endAllowanceOf(setting, part) }),
  variesWithZ0: isBoard(setting.medium),
  units,
  extraDigits: 0,
});
