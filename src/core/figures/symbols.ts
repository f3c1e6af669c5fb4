// Circuit symbols for the branches of a two-wire line.
import { clamp } from '../lists.js';
import type { Lumped, Stub } from '../types.js';
import { circle, polyline, type Point } from './picture.js';

export interface Drawn {
  wires: string;
  dots: string;
  /** The space between a stub's conductors. */
  body?: string;
  /** Where its label goes. */
  crown: Point;
}

/** The part's room along the line, and the heights of the two wires. */
export interface Bay {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

const junctions = (x: number, { top, bottom }: Bay): string => circle([x, top], 2.6) + circle([x, bottom], 2.6);

export function lumpedSymbol({ kind, connection }: Lumped, bay: Bay): Drawn {
  const { left, right, top, bottom } = bay;
  const x = (left + right) / 2;
  const isSeries = connection === 'series';
  // Written along and across the part, so that one drawing serves both directions.
  const move = (along: number, across = 0): string => (isSeries ? `${along} ${across}` : `${across} ${along}`);
  const turns = isSeries ? 4 : 3;
  const [body, size] =
    kind === 'inductor'
      ? [`a3 4 ${isSeries ? 0 : 90} 0 1 ${move(6)}`.repeat(turns), 6 * turns]
      : [`m${move(0, -8)}l${move(0, 16)}m${move(6)}l${move(0, -16)}m${move(0, 8)}`, 6];
  const lead = `l${move(((isSeries ? right - left : bottom - top) - size) / 2)}`;
  return {
    wires: `M${isSeries ? left : x} ${top}${lead}${body}${lead}`,
    dots: isSeries ? '' : junctions(x, bay),
    crown: [x, top - 19],
  };
}

export function stubSymbol({ connection, termination, length }: Stub, bay: Bay): Drawn {
  const { left, right, top, bottom } = bay;
  const x = (left + right) / 2;
  // A shunt stub leaves both wires and recedes into the page. A series stub opens the top wire.
  const isShunt = connection === 'shunt';
  // A shunt stub rises past the top wire, so that its lower conductor never seems to end on it.
  const rise = (isShunt ? 40 : 24) + (isShunt ? 26 : 58) * clamp(length, 0, 0.5);
  const roots: Point[] = isShunt
    ? [
        [x, top],
        [x, bottom],
      ]
    : [
        [x - 6, top],
        [x + 6, top],
      ];
  const ends = roots.map(([rootX, rootY]): Point => [rootX - (isShunt ? 0.7 * rise : 0), rootY - rise]);
  const arms = roots.map((root, index) => polyline([root, ends[index]])).join('');
  const body = polyline([roots[0], ...ends, roots[1]]);
  const terminals = ends.map(([endX, endY]) => circle([endX - (isShunt ? 1.5 : 0), endY - 2.5], 2.7)).join('');
  return {
    body,
    wires:
      (termination === 'short' ? body : arms + terminals) +
      (isShunt ? '' : `M${left} ${top}H${x - 6}M${right} ${top}H${x + 6}`),
    dots: isShunt ? junctions(x, bay) : '',
    crown: [isShunt ? ends[0][0] : x, top - rise - 14],
  };
}
