// Draws a component: its symbol, with its label above it.
import { kindOf } from '../../parts/kinds.js';
import { hasLine, isShunt, lengthOf } from '../../parts/parts.js';
import { formatAmount } from '../../parts/wording.js';
import { listOf, type PhraseValue } from '../../phrase.js';
import { formatOhms, plainLabel } from '../../text/format.js';
import { formatMetres, rulerOn } from '../../text/ruler.js';
import type { Component } from '../../types.js';
import type { Span } from '../layout.js';
import { fill } from '../picture.js';
import type { Caption } from './caption.js';
import type { PartDrawing, Sheet } from './sheet.js';

function wordingsOf(part: Component, name: string, { ruler, problem }: Sheet): PhraseValue[] {
  const kind = kindOf(part);
  const size = formatAmount(part, kind.letter(part, problem.z0).quantity, ruler.extraDigits);
  const withSize = `${name} = ${size}`;
  const brief = [withSize, `${name} ${size}`, name];
  if (!hasLine(part)) return brief;
  const tags = kind.tag ? [kind.tag(part)] : [];
  const impedances = part.z0 === problem.z0 ? [] : [formatOhms(part.z0)];
  const withPhysicalLength = `${withSize} (${formatMetres(lengthOf(part), rulerOn(part, ruler))})`;
  return [listOf([withPhysicalLength, ...tags, ...impedances]), listOf([withSize, ...tags]), ...brief];
}

export function drawComponent(part: Component, span: Span, top: number, sheet: Sheet): PartDrawing {
  const { left, right, tone, label } = span;
  const { bottom, width } = sheet;
  const { wires, dots, body = '', labelAt } = kindOf(part).symbol(part, { left, right, top, bottom });
  const topWireResumes = isShunt(part) ? right : left;
  const wordings = wordingsOf(part, plainLabel(label), sheet);
  return {
    path: wires,
    wires: `M${right} ${bottom}H${left}M${topWireResumes} ${top}`,
    top,
    behind: [fill(dots, { tone }), fill(body, { tone, opacity: 0.13 })],
    captions: [{ wordings, at: labelAt, room: width / 1.6, tone, isName: true }],
  };
}

/** Limits the room of each component's caption, so that it stays clear of the others and inside the picture. */
export function withoutOverlap(captions: Caption[], width: number): Caption[] {
  if (captions.length < 2) return captions;
  return captions.map((caption) => {
    const [x] = caption.at;
    const gaps = captions.filter((other) => other !== caption).map(({ at }) => Math.abs(at[0] - x) - 4);
    return { ...caption, room: Math.min(caption.room, 2 * x, 2 * (width - x), ...gaps) };
  });
}
