// The physical length and width of each part.
import { refuse } from '../input-error.js';
import { checkDesign } from '../network/check.js';
import type { Setting } from '../network/design.js';
import { whyPartsUnavailable } from '../network/medium-notes.js';
import { endAllowanceOf, wavelengthAlong, widthsOf } from '../network/physical.js';
import { hasLine, isTapered } from '../parts/parts.js';
import type { Design, Part } from '../types.js';

export interface Dimensions {
  /** The length of a line, a stub or a taper. */
  metres?: number;
  /** On a board, the width of a line or a stub, in metres. */
  width?: number;
}

export function dimensionsIn(setting: Setting, part: Part): Dimensions {
  if (!hasLine(part)) return {};
  const metres = Math.max(0, part.length * wavelengthAlong(setting, part) - endAllowanceOf(setting, part));
  const [width] = isTapered(part) ? [] : widthsOf(setting, part);
  return { metres, ...(width && { width }) };
}

/** Refuses a design that has a line which cannot be made on its board. */
export function checkDrawable(design: Design): Design {
  const [why] = whyPartsUnavailable(checkDesign(design), design.parts);
  return why ? refuse('parts', why) : design;
}

/** One entry for each part. An open microstrip stub is already shortened for its end. With no medium, lines are in air. */
export const dimensions = (design: Design): Dimensions[] =>
  checkDrawable(design).parts.map((part) => dimensionsIn(design, part));
