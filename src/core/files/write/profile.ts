import { positive } from '../../input-error.js';
import { evenly } from '../../lists.js';
import { checkDesign } from '../../network/check.js';
import { kindOf } from '../../network/kinds.js';
import { isBranch } from '../../parts.js';
import { round } from '../../text/format.js';
import { wavelengthOf } from '../../text/ruler.js';
import type { Design } from '../../types.js';

const TAPER_INTERVALS = 200;

/** The main line's impedance against position from the source, as CSV. A step is two rows at one position. */
export function toProfileCsv(design: Design, options: { velocityFactor?: number } = {}): string {
  const metres = wavelengthOf(checkDesign(design).frequency, positive('velocityFactor', options.velocityFactor ?? 1));
  const rows = ['Position (wavelengths),Position (m),Impedance (ohm)'];
  let start = 0;
  const add = (offset: number, impedance: number): void => {
    const row = [start + offset, (start + offset) * metres, impedance].map((value) => round(value, 10)).join();
    if (row !== rows.at(-1)) rows.push(row);
  };
  add(0, design.z0);
  for (const part of design.parts.toReversed()) {
    if (isBranch(part)) continue;
    const kind = kindOf(part);
    const impedanceAt = kind.profile(part);
    for (const u of evenly(0, 1, kind.isUniform ? 1 : TAPER_INTERVALS)) add(u * part.length, impedanceAt(u));
    add(part.length, kind.ends(part).zLoad);
    start += part.length;
  }
  return `${rows.join('\n')}\n`;
}
