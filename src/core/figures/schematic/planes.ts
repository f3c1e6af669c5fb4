// The planes that worked steps name, each a dotted line across the wires with an arrow looking toward the load.
import { arrowhead } from '../../math/geometry.js';
import { isSection } from '../../parts/parts.js';
import { SUBSCRIPT_MARK } from '../../text/notation.js';
import type { Span } from '../layout.js';
import { fill, label, stroke, type Shape } from '../picture.js';
import type { Sheet } from './sheet.js';

/** The room that a mark takes along the line. */
const WIDTH = 30;
/** How far it keeps from a shunt part, whose symbol stands on the plane itself. */
const CLEARANCE = 11;

const hasNoWidth = (span?: Span): boolean =>
  Boolean(span && !isSection(span.part) && span.right - span.left < 2 * CLEARANCE);

function placeOf(span: Span, next?: Span): number {
  if (hasNoWidth(span)) return span.left - CLEARANCE;
  return hasNoWidth(next) ? span.left + CLEARANCE : span.left;
}

export function planeMarks({ spans, showsPlanes, bottom, level, problem, translate }: Sheet): Shape[] {
  let taken = Infinity;
  return spans.flatMap((span, index) => {
    const x = placeOf(span, spans[index + 1]);
    if (!showsPlanes || !span.plane || x + WIDTH > taken) return [];
    taken = x;
    // A symbol that an author has renamed has its subscript set already.
    const name = translate(span.plane).replace(/_(\w+)/, `${SUBSCRIPT_MARK}$1${SUBSCRIPT_MARK}`);
    const isSection = span.found.includes('z0');
    // A section's own label is between the wires, so there the mark goes above them.
    const top = level(isSection && 'z0' in span.part ? span.part.z0 : problem.z0);
    const y = isSection ? top - 11 : bottom - 18;
    const arrowY = isSection ? y + 8 : y + 11;
    return [
      stroke(`M${x} ${bottom + 4}V${Math.min(top - 5, y - 5)}`, { dash: [2, 2], opacity: 0.8 }),
      ...(isSection ? [] : [stroke(`M${x} ${arrowY}h10`), fill(arrowhead([x + 15, arrowY], [x, arrowY], 6))]),
      label(name, [x + 3, y], { anchor: 'start' }),
    ];
  });
}
