// Draws a section (a line or a taper), with its impedance written between the wires.
import { polyline, type Point } from '../../math/geometry.js';
import { evenly } from '../../math/lists.js';
import { kindOf } from '../../parts/kinds.js';
import { amountOf, hasLine, isSection, isTapered } from '../../parts/parts.js';
import { formatAmount } from '../../parts/wording.js';
import { formatNumber, formatOhms, plainLabel } from '../../text/format.js';
import type { Section } from '../../types.js';
import type { Span } from '../layout.js';
import { comparisonStyle, fill, stroke, textWidth, type Shape } from '../picture.js';
import { fittingText, type Caption } from './caption.js';
import { isLabelledByImpedance, type PartDrawing, type Sheet } from './sheet.js';

const TAPER_INTERVALS = 48;

/** The top wire, from the load side. */
function topWireOf(part: Section, { left, right }: Span, { topWireAt }: Sheet): Point[] {
  const kind = kindOf(part);
  const impedanceAt = kind.profile(part);
  const places = evenly(1, 0, kind.isUniform ? 1 : TAPER_INTERVALS);
  return places.map((u) => [left + u * (right - left), topWireAt(impedanceAt(u))]);
}

/** The part of a span that the symbols of shunt components at its ends leave free. A stub slants far to the left. */
function clearOfComponents(span: Span, { spans }: Sheet): { left: number; right: number } {
  const index = spans.indexOf(span);
  const taken = (neighbour: Span | undefined, byStub: number): number => {
    if (!neighbour || isSection(neighbour.part) || neighbour.left < neighbour.right) return 0;
    return hasLine(neighbour.part) ? byStub : 8;
  };
  return { left: span.left + taken(spans[index + 1], 0), right: span.right - taken(spans[index - 1], 20) };
}

/** Whether a line has the feed line's impedance, and not an impedance that was designed. */
const isLikeFeedLine = (span: Span, { problem }: Sheet): boolean =>
  amountOf(span.part, 'z0') === problem.z0 && !isLabelledByImpedance(span);

function taperCaptions(part: Section, span: Span, sheet: Sheet): Caption[] {
  const { left, right } = clearOfComponents(span, sheet);
  const impedanceAt = kindOf(part).profile(part);
  return [0, 1].map((u) => {
    const text = formatOhms(impedanceAt(u));
    const inset = textWidth(text) / 2 + 2;
    const x = u === 0 ? left + inset : right - inset;
    return { wordings: [text], at: [x, sheet.bottom - 11], room: (right - left) / 2 - 3, tone: span.tone };
  });
}

function lineCaptions(part: Section, span: Span, sheet: Sheet): Caption[] {
  const { bottom, ruler, translate } = sheet;
  const { left, right } = clearOfComponents(span, sheet);
  const inside = (wordings: string[], height: number, margin: number, isName = false): Caption => ({
    wordings,
    at: [(left + right) / 2, bottom - height],
    room: right - left - margin,
    tone: span.tone,
    isName,
  });
  const value = isLikeFeedLine(span, sheet)
    ? formatOhms(sheet.problem.z0)
    : formatAmount(part, 'z0', ruler.extraDigits);
  const values = [value, `${formatNumber(amountOf(part, 'z0'), 3)} Ω`];
  if (!isLabelledByImpedance(span)) return [inside(values, 17, 6)];
  const name = plainLabel(span.label);
  const inOneLine = inside([`${name} = ${value}`, `${name} ${value}`], 17, 12);
  if (fittingText(inOneLine, translate)) return [inOneLine];
  return [inside([name], 21, 1, true), inside(values, 8, 6)];
}

const otherTaperShapes = (span: Span, sheet: Sheet): Shape[] =>
  (sheet.otherTapers ?? [])
    .flat()
    .filter(isTapered)
    .map((taper, index) => stroke(polyline(topWireOf(taper, span, sheet)), comparisonStyle(index)));

export function drawSection(part: Section, span: Span, sheet: Sheet): PartDrawing {
  const { left, right, tone } = span;
  const { bottom, problem } = sheet;
  const points = topWireOf(part, span, sheet);
  const top = points[points.length - 1][1];
  const topWire = polyline(points);
  const path = `${topWire}M${left} ${bottom}H${right}`;
  const wires = `V${points[0][1]}M${left} ${top}`;
  const isMoreFeedLine = !(problem.source && span.label) && !isTapered(part) && isLikeFeedLine(span, sheet);
  if (isMoreFeedLine) return { path, wires, top, behind: [], captions: [] };
  const shade = fill(`${topWire}V${bottom}H${right}`, { tone, opacity: 0.13 });
  const otherTapers = isTapered(part) ? otherTaperShapes(span, sheet) : [];
  const captions = (isTapered(part) ? taperCaptions : lineCaptions)(part, span, sheet);
  return { path, wires, top, behind: [shade, ...otherTapers], captions };
}
