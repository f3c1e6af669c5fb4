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
import { namesImpedance, type Sheet } from './sheet.js';

/** The sections in groups that share a dimension line: a transformer's sections of one length. */
function runsOf(spans: Span[]): Span[][] {
  const runs: Span[][] = [];
  spans.forEach((span, index) => {
    if (!isSection(span.part)) return;
    const before = spans[index - 1];
    const continues =
      index > 0 && [before, span].every(namesImpedance) && lengthOf(before.part) === lengthOf(span.part);
    if (continues) runs[runs.length - 1].push(span);
    else runs.push([span]);
  });
  return runs;
}

function wordingsOf(run: Span[], { ruler, isForFile }: Sheet): PhraseValue[] {
  const [span] = run;
  if (!span.label) return span.wordings ?? [say('figure.spareHalfWave', 'λ/2 more: no effect'), 'λ/2'];
  const length = formatAmount(span.part, 'length', ruler.extraDigits);
  const metres = formatMetres(lengthOf(span.part), rulerOn(span.part, ruler));
  const count = run.length;
  // On a board, each section has a wavelength of its own.
  if (count > 1 && ruler.variesWithZ0) return [`${count} × ${length}`];
  if (count > 1)
    return [
      say('figure.equalSections', '{count} × {length} ({metres} each)', { count, length, metres }),
      `${count} × ${length}`,
    ];
  if (namesImpedance(span)) return [`${length} (${metres})`, length];
  const name = plainLabel(span.label);
  const named = [`${name} = ${length} (${metres})`, `${name} = ${length}`, `${name} ${length}`];
  // A file lists the lengths by name, so there the name is what must stay.
  return isForFile ? [...named, name] : [...named, length, name];
}

export function dimensionsOf(sheet: Sheet): { shapes: Shape[]; caption: Caption }[] {
  const y = sheet.bottom + 10;
  const runs = runsOf(sheet.spans);
  return runs.map((run) => {
    const { left } = run[run.length - 1];
    const { right } = run[0];
    const tone = run.length > 1 ? undefined : run[0].tone;
    const arrows = right - left > 16 ? arrowhead([left, y], [right, y], 6) + arrowhead([right, y], [left, y], 6) : '';
    return {
      shapes: [stroke(`M${left} ${y - 4}v8m0-4H${right}m0-4v8`, { tone, width: 0.8 }), fill(arrows, { tone })],
      caption: {
        wordings: wordingsOf(run, sheet),
        at: [(left + right) / 2, y + 12],
        room: right - left - (runs.length > 1 && !sheet.isNarrow ? 12 : 4),
        tone,
        isName: !namesImpedance(run[0]),
      },
    };
  });
}
