// Dimension lines under the lines and tapers.
import { arrowhead } from '../../math/geometry.js';
import { isSection, lengthOf } from '../../parts/parts.js';
import { formatAmount } from '../../parts/wording.js';
import { say, type PhraseValue } from '../../phrase.js';
import { plainLabel } from '../../text/format.js';
import { formatMetres, rulerOn } from '../../text/ruler.js';
import type { Span } from '../layout.js';
import { fill, stroke, type Shape } from '../picture.js';
import type { Caption } from './caption.js';
import { isLabelledByImpedance, type Sheet } from './sheet.js';

/** Groups the sections that share a dimension line, which are a transformer's adjacent sections of equal length. */
function groupsOf(spans: Span[]): Span[][] {
  const groups: Span[][] = [];
  spans.forEach((span, index) => {
    if (!isSection(span.part)) return;
    const before = spans[index - 1];
    const continues =
      index > 0 && [before, span].every(isLabelledByImpedance) && lengthOf(before.part) === lengthOf(span.part);
    if (continues) groups[groups.length - 1].push(span);
    else groups.push([span]);
  });
  return groups;
}

function wordingsOf(group: Span[], { ruler, isForFile }: Sheet): PhraseValue[] {
  const [span] = group;
  if (!span.label) return span.wordings ?? [say('figure.spareHalfWave', 'λ/2 more: no effect'), 'λ/2'];
  const length = formatAmount(span.part, 'length', ruler.extraDigits);
  const metres = formatMetres(lengthOf(span.part), rulerOn(span.part, ruler));
  const count = group.length;
  // On a board, each section has a wavelength of its own.
  if (count > 1 && ruler.variesWithZ0) return [`${count} × ${length}`];
  if (count > 1)
    return [
      say('figure.equalSections', '{count} × {length} ({metres} each)', { count, length, metres }),
      `${count} × ${length}`,
    ];
  if (isLabelledByImpedance(span)) return [`${length} (${metres})`, length];
  const name = plainLabel(span.label);
  const named = [`${name} = ${length} (${metres})`, `${name} = ${length}`, `${name} ${length}`];
  // An exported schematic has a table of lengths by name, so there the name is the last thing to be dropped.
  return isForFile ? [...named, name] : [...named, length, name];
}

export function dimensionsOf(sheet: Sheet): { shapes: Shape[]; caption: Caption }[] {
  const y = sheet.bottom + 10;
  const groups = groupsOf(sheet.spans);
  return groups.map((group) => {
    const { left } = group[group.length - 1];
    const { right } = group[0];
    const tone = group.length > 1 ? undefined : group[0].tone;
    const arrows = right - left > 16 ? arrowhead([left, y], [right, y], 6) + arrowhead([right, y], [left, y], 6) : '';
    return {
      shapes: [stroke(`M${left} ${y - 4}v8m0-4H${right}m0-4v8`, { tone, width: 0.8 }), fill(arrows, { tone })],
      caption: {
        wordings: wordingsOf(group, sheet),
        at: [(left + right) / 2, y + 12],
        room: right - left - (groups.length > 1 && !sheet.isNarrow ? 12 : 4),
        tone,
        isName: !isLabelledByImpedance(group[0]),
      },
    };
  });
}
