// A two-wire schematic. The wires' spacing follows ln Z, so a transformer's steps or taper are drawn as its profile.
import { profileOf } from '../analysis/profiles.js';
import { clamp, evenly } from '../lists.js';
import { partsOf, type Piece, type Problem } from '../outcome.js';
import { isLumped, lengthOf } from '../parts.js';
import { formatImpedance, formatNumber, formatOhms, plainLabel } from '../text/format.js';
import { describePart, formatAmount } from '../text/part-text.js';
import { formatMetres, type Ruler } from '../text/ruler.js';
import type { Part, Taper } from '../types.js';
import { layoutOf, type Layout, type Span } from './layout.js';
import {
  arrowhead,
  circle,
  fill,
  label,
  polyline,
  rivalStyle,
  stroke,
  textWidth,
  type Picture,
  type Point,
  type Shape,
  type Style,
} from './picture.js';
import { kindOf } from '../network/kinds.js';

export interface SchematicContent {
  problem: Pick<Problem, 'load' | 'z0'>;
  pieces: Piece[];
  ruler: Ruler;
  width: number;
  /** The label of the piece to light up. */
  highlight?: string;
  /** Other tapers, drawn over this one's. */
  rivals?: Part[][];
}

const BOTTOM = 104;
const LEAST_GAP = 30;
const WIRE = 1.6;
const PART = 2.4;

/** The height of the top wire for each impedance. */
function levelsOf({ problem: { z0, load }, pieces }: SchematicContent): [level: (z: number) => number, atLoad: number] {
  const impedances = pieces.flatMap(({ part }) =>
    part.kind === 'line' ? [part.z0] : part.kind === 'taper' ? [part.zLoad, part.zSource] : [],
  );
  const endsInProfile =
    load.im === 0 &&
    load.re > 0 &&
    load.re < Infinity &&
    partsOf(pieces).some(
      (part, index) => !index && (part.kind === 'taper' || (part.kind === 'line' && part.z0 !== z0)),
    );
  const all = [z0, ...impedances, ...(endsInProfile ? [load.re] : [])];
  const least = Math.min(...all);
  const perLog = Math.min(60, 54 / Math.log(Math.max(...all) / least));
  const level = (z: number): number => BOTTOM - LEAST_GAP - perLog * Math.log(z / least);
  return [level, level(endsInProfile ? load.re : z0)];
}

/** The first wording that fits the room, kept inside the picture. */
function fitted(wordings: string[], [x, y]: Point, room: number, width: number, style: Style): Shape[] {
  const text = wordings.find((wording) => textWidth(wording) <= room);
  return text ? [label(text, [clamp(x, textWidth(text) / 2, width - textWidth(text) / 2), y], style)] : [];
}

/** Dimension lines under the lines and tapers. A run of equal sections shares one. */
function dimensions({ spans }: Layout, { ruler, width }: SchematicContent): Shape[] {
  const isSection = (span?: Span): boolean => span?.label[0] === 'Z';
  const continues = (index: number): boolean =>
    isSection(spans[index]) &&
    isSection(spans[index - 1]) &&
    lengthOf(spans[index].part) === lengthOf(spans[index - 1].part);
  return spans.flatMap((span, index) => {
    if ('connection' in span.part || continues(index)) return [];
    let count = 1;
    while (continues(index + count)) count++;
    const [left, right, y] = [spans[index + count - 1].left, span.right, BOTTOM + 10];
    const length = (count > 1 ? `${count} × ` : '') + formatAmount(span.part, 'length', ruler.extraDigits);
    const name = plainLabel(span.label);
    const named = isSection(span) ? length : `${name} = ${length}`;
    const metres = formatMetres(span.part.length, ruler) + (count > 1 ? ' each' : '');
    const wordings = name
      ? [`${named} (${metres})`, named, named.replace(' =', ''), length, name]
      : ['λ/2 more: no effect', 'λ/2'];
    const style = { tone: count > 1 ? undefined : span.tone };
    return [
      stroke(`M${left} ${y - 4}v8m0-4H${right}m0-4v8`, { ...style, width: 0.8 }),
      fill(right - left > 16 ? arrowhead([left, y], [right, y], 6) + arrowhead([right, y], [left, y], 6) : '', style),
      ...fitted(wordings, [(left + right) / 2, y + 12], right - left - 4, width, style),
    ];
  });
}

export function schematic(content: SchematicContent): Picture {
  const { problem, pieces, ruler, width, highlight, rivals = [] } = content;
  const layout = layoutOf(pieces, width);
  const { spans, source, input, load, isNarrow } = layout;
  const [level, loadLevel] = levelsOf(content);
  const amount = (part: Part, quantity: 'length' | 'z0' | 'value'): string =>
    formatAmount(part, quantity, ruler.extraDigits);
  const profile = (taper: Taper, { left, right }: Span): Point[] => {
    const impedanceAt = profileOf(taper);
    return evenly(1, 0, 48).map((u) => [left + u * (right - left), level(impedanceAt(u))]);
  };

  const shapes: Shape[] = [];
  const crowns: { at: Point; wordings: string[]; tone?: number }[] = [];
  const loadTop = spans[0]?.part.kind === 'line' && problem.load.im ? level(spans[0].part.z0) : loadLevel;
  let wires = `M${load} ${loadTop}`;
  let top = loadTop;
  for (const span of spans) {
    const { part, left, right, tone } = span;
    const name = plainLabel(span.label);
    let path: string;
    wires += `H${right}`;
    if ('connection' in part) {
      const bay = { left, right, top, bottom: BOTTOM };
      const { wires: symbol, dots, body = '', crown } = kindOf(part).symbol(part, bay);
      const value = amount(part, isLumped(part) ? 'value' : 'length');
      const details = isLumped(part)
        ? []
        : [
            `${name} = ${value} (${formatMetres(part.length, ruler)}), ${part.termination}${part.z0 === problem.z0 ? '' : `, ${formatOhms(part.z0)}`}`,
            `${name} = ${value}, ${part.termination}`,
          ];
      crowns.push({ at: crown, wordings: [...details, `${name} = ${value}`, `${name} ${value}`, name], tone });
      wires += `M${right} ${BOTTOM}H${left}M${part.connection === 'shunt' ? right : left} ${top}`;
      shapes.push(fill(dots, { tone }), fill(body, { tone, opacity: 0.13 }));
      path = symbol;
    } else {
      const edge: Point[] =
        part.kind === 'taper'
          ? profile(part, span)
          : [
              [right, level(part.z0)],
              [left, level(part.z0)],
            ];
      const isPlain = part.kind === 'line' && part.z0 === problem.z0;
      top = edge[edge.length - 1][1];
      wires += `V${edge[0][1]}M${left} ${top}`;
      path = `${polyline(edge)}M${left} ${BOTTOM}H${right}`;
      if (!isPlain) shapes.push(fill(`${polyline(edge)}V${BOTTOM}H${right}`, { tone, opacity: 0.13 }));
      if (part.kind === 'taper') {
        const impedanceAt = profileOf(part);
        for (const u of [0, 1]) {
          const text = formatOhms(impedanceAt(u));
          const inset = textWidth(text) / 2 + 2;
          shapes.push(
            ...fitted([text], [u ? right - inset : left + inset, BOTTOM - 11], (right - left) / 2 - 3, width, { tone }),
          );
        }
        rivals
          .flat()
          .filter((rival) => rival.kind === 'taper')
          .forEach((rival, index) => shapes.push(stroke(polyline(profile(rival, span)), rivalStyle(index))));
      } else if (!isPlain) {
        const value = amount(part, 'z0');
        const inside = (wordings: string[], height: number, margin: number): Shape[] =>
          fitted(wordings, [(left + right) / 2, BOTTOM - height], right - left - margin, width, { tone });
        const [inOneLine] = inside([`${name} = ${value}`, `${name} ${value}`], 17, 12);
        if (inOneLine) shapes.push(inOneLine);
        else shapes.push(...inside([name], 21, 1), ...inside([value, `${formatNumber(part.z0, 3)} Ω`], 8, 6));
      }
    }
    if (span.label === highlight) shapes.push(stroke(path, { tone, width: 10, opacity: 0.3 }));
    shapes.push(stroke(path, span.label ? { tone, width: PART } : { width: WIRE, dash: [4, 3] }));
  }

  const feedTop = level(problem.z0);
  const [sourceY, loadY] = [(feedTop + BOTTOM) / 2, (loadTop + BOTTOM) / 2];
  const generator = `V${sourceY - 10}m0 20V${BOTTOM}H${input}${circle([source, sourceY], 10)}m4 0q3-8 6 0t6 0`;
  const termination = `M${load} ${loadTop}V${loadY - 10}h6v20h-12v-20h6m0 20V${BOTTOM}H${spans[0]?.right ?? input}`;
  const loadText = formatImpedance(problem.load);
  const loadSize = Math.min(12, (12 * (width - load - 14)) / textWidth(loadText));
  const roomAt = (index: number): number =>
    Math.min(
      width / 1.6,
      ...[-1, 1].map((side) => Math.abs((crowns[index + side]?.at[0] ?? Infinity) - crowns[index].at[0]) - 4),
    );

  return {
    width,
    height: BOTTOM + (isNarrow ? 46 : 30),
    description: `Schematic. From the load of ${loadText}: ${[...spans.map(({ part }) => describePart(part, ruler.extraDigits)), `feed line of ${formatOhms(problem.z0)}`].join('; ')}.`,
    shapes: [
      stroke(`${wires}H${input}V${feedTop}H${source}${generator}${termination}`, { width: WIRE }),
      ...shapes,
      ...crowns.flatMap(({ at, wordings, tone }, index) => fitted(wordings, at, roomAt(index), width, { tone })),
      ...(spans.some(({ part, label: name }) => part.kind === 'taper' || name === 'Z_2')
        ? [label('height: Z on a log scale', [2, 8], { anchor: 'start', size: 10.5, opacity: 0.8 })]
        : []),
      ...dimensions(layout, content),
      label(`Z₀ ${isNarrow ? '' : '= '}${formatOhms(problem.z0)}`, [source - 11, BOTTOM + 22], { anchor: 'start' }),
      ...(isNarrow
        ? [label(`load ${loadText}`, [width - 1, BOTTOM + 38], { anchor: 'end' })]
        : [
            label('load', [load + 13, loadY - 8], { anchor: 'start' }),
            label(loadText, [load + 13, loadY + 8], { anchor: 'start', size: loadSize }),
          ]),
    ],
  };
}
