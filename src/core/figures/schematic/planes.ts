// Marks the reference planes that worked steps name. Each is a dotted line with an arrow that points toward the load.
import { arrowhead } from '../../math/geometry.js';
import { isSection } from '../../parts/parts.js';
import { SUBSCRIPT_MARK } from '../../text/notation.js';
import type { Span } from '../layout.js';
import { fill, label, stroke, type Shape } from '../picture.js';
import { isLabelledByImpedance, type Sheet } from './sheet.js';

/** The room that a mark takes along the line. */
const MARK_WIDTH = 30;
/** The distance from a mark to a shunt part, whose symbol is on the plane itself. */
const CLEARANCE = 11;

const isNarrowComponent = (span?: Span): boolean =>
  Boolean(span && !isSection(span.part) && span.right - span.left < 2 * CLEARANCE);

function markXOf(span: Span, next?: Span): number {
  if (isNarrowComponent(span)) return span.left - CLEARANCE;
  return isNarrowComponent(next) ? span.left + CLEARANCE : span.left;
}

export function planeMarks({ spans, showsPlanes, bottom, topWireAt, problem, translate }: Sheet): Shape[] {
  let lastMarkX = Infinity;
  return spans.flatMap((span, index) => {
    const x = markXOf(span, spans[index + 1]);
    if (!showsPlanes || !span.plane || x + MARK_WIDTH > lastMarkX) return [];
    lastMarkX = x;
    // A symbol that an author has renamed has its subscript set already.
    const name = translate(span.plane).replace(/_(\w+)/, `${SUBSCRIPT_MARK}$1${SUBSCRIPT_MARK}`);
    const isAbove = isLabelledByImpedance(span);
    // A section's own label is between the wires, so there the mark goes above them.
    const top = topWireAt(isAbove && 'z0' in span.part ? span.part.z0 : problem.z0);
    const y = isAbove ? top - 11 : bottom - 18;
    const arrowY = isAbove ? y + 8 : y + 11;
    return [
      stroke(`M${x} ${bottom + 4}V${Math.min(top - 5, y - 5)}`, { dash: [2, 2], opacity: 0.8 }),
      ...(isAbove ? [] : [stroke(`M${x} ${arrowY}h10`), fill(arrowhead([x + 15, arrowY], [x, arrowY], 6))]),
      label(name, [x + 3, y], { anchor: 'start' }),
    ];
  });
}
