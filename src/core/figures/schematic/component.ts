// A part that is drawn as a symbol, with its label above it.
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
import type { Drawing, Sheet } from './sheet.js';

function wordingsOf(part: Component, name: string, { ruler, problem }: Sheet): PhraseValue[] {
  const kind = kindOf(part);
  const size = formatAmount(part, kind.letter(part, problem.z0).quantity, ruler.extraDigits);
  const sized = `${name} = ${size}`;
  const brief = [sized, `${name} ${size}`, name];
  if (!hasLine(part)) return brief;
  const tags = kind.tag ? [kind.tag(part)] : [];
  const impedances = part.z0 === problem.z0 ? [] : [formatOhms(part.z0)];
  const cut = `${sized} (${formatMetres(lengthOf(part), rulerOn(part, ruler))})`;
  return [listOf([cut, ...tags, ...impedances]), listOf([sized, ...tags]), ...brief];
}

export function drawComponent(part: Component, { left, right, tone, label }: Span, top: number, sheet: Sheet): Drawing {
  const { bottom, width } = sheet;
  const { wires, dots, body = '', crown } = kindOf(part).symbol(part, { left, right, top, bottom });
  const topWireResumes = isShunt(part) ? right : left;
  const wordings = wordingsOf(part, plainLabel(label), sheet);
  return {
    path: wires,
    wires: `M${right} ${bottom}H${left}M${topWireResumes} ${top}`,
    top,
    behind: [fill(dots, { tone }), fill(body, { tone, opacity: 0.13 })],
    captions: [{ wordings, at: crown, room: width / 1.6, tone, isName: true }],
  };
}

/** The components' labels, each with no more room than keeps it from the others and within the picture. */
export function keptApart(crowns: Caption[], width: number): Caption[] {
  if (crowns.length < 2) return crowns;
  return crowns.map((crown) => {
    const [x] = crown.at;
    const gaps = crowns.filter((other) => other !== crown).map(({ at }) => Math.abs(at[0] - x) - 4);
    return { ...crown, room: Math.min(crown.room, 2 * x, 2 * (width - x), ...gaps) };
  });
}
