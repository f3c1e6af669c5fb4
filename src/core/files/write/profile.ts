import { isBoard, modelOf, whyUnavailable, type LineMedium } from '../../media/media.js';
import { checkDesign } from '../../network/check.js';
import { mediumOfPart, withVelocityFactor } from '../../network/design.js';
import { pointsAlong, type LinePoint } from '../../network/physical.js';
import { kindOf } from '../../parts/kinds.js';
import { isSection } from '../../parts/parts.js';
import { round } from '../../text/format.js';
import type { Design } from '../../types.js';
import { joinLines } from './shared.js';

const TAPER_INTERVALS = 200;

/** The main line's impedance, and on a board its width, against position from the source. A step is two rows at one position. */
export function toProfileCsv(design: Design, options: { velocityFactor?: number } = {}): string {
  const setting = withVelocityFactor(checkDesign(design), options.velocityFactor);
  const hasWidths = isBoard(design.medium);
  const rows = [`Position (wavelengths),Position (m),Impedance (ohm)${hasWidths ? ',Width (m)' : ''}`];
  let start = { length: 0, metres: 0 };
  const addRow = ({ length, metres, z0 }: LinePoint, medium?: LineMedium): void => {
    const row = [start.length + length, start.metres + metres, z0].map((value) => round(value, 10));
    const width = whyUnavailable(medium, z0, design.frequency)
      ? undefined
      : modelOf(medium).width?.(z0, design.frequency);
    const text = [...row, ...(hasWidths ? [width ? round(width, 10) : ''] : [])].join();
    if (text !== rows.at(-1)) rows.push(text);
  };
  addRow({ ...start, z0: design.z0 }, design.medium);
  for (const part of design.parts.toReversed()) {
    if (!isSection(part)) continue;
    const points = pointsAlong(setting, part, TAPER_INTERVALS);
    const end = points[points.length - 1];
    for (const point of [...points, { ...end, z0: kindOf(part).ends(part).zLoad }])
      addRow(point, mediumOfPart(part, design));
    start = { length: start.length + end.length, metres: start.metres + end.metres };
  }
  return joinLines(rows);
}
