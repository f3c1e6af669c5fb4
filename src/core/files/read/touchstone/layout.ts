// How many numbers make a point, and where each entry of the matrix is among them.
import { say } from '../../../phrase.js';
import { MAX_PORTS } from '../limits.js';
import type { TextRow } from '../plain-text/cells.js';
import { parseDecimal } from '../plain-text/numbers.js';
import { excerpt, refuseFile } from '../refusal.js';
import type { Keywords } from './sections.js';

export interface PointLayout {
  ports: number;
  /** The count of numbers in a point, with its frequency. */
  width: number;
  /** The index of an entry's first number. Rows and columns count from 0. */
  indexOf(row: number, column: number): number;
}

const POINTS_TO_TRY = 4;

/** Yields each point's count of numbers. Only a point's first line has an odd count, since it has the frequency. */
function* pointWidths(rows: Iterable<TextRow>): Generator<number> {
  let width = 0;
  for (const { cells } of rows) {
    if (width && cells.length % 2) {
      yield width;
      width = 0;
    }
    width += cells.length;
  }
  yield width;
}

/** Infers the number of ports, which version 1 does not state. A broken point is skipped here and reported later. */
function countPorts(rows: Iterable<TextRow>, firstRow: TextRow): number {
  let tried = 0;
  for (const width of pointWidths(rows)) {
    const ports = Math.sqrt((width - 1) / 2);
    if (ports && Number.isInteger(ports)) return ports;
    if (++tried === POINTS_TO_TRY) break;
  }
  return firstRow.cells.length > 5 ? 2 : 1;
}

function declaredPorts({ line, cells: [text = ''] }: TextRow): number {
  const ports = parseDecimal(text);
  if (Number.isInteger(ports) && ports >= 1) return ports;
  refuseFile(
    say('file.badPortCount', 'Line {line} has “{text}” where it needs a number of ports.', {
      line,
      text: excerpt(text),
    }),
  );
}

/** The count of entries in the first `rows` rows of a lower triangle. */
const triangle = (rows: number): number => (rows * (rows + 1)) / 2;

export function pointLayoutOf(keywords: Keywords, firstRow: TextRow, rows: Iterable<TextRow>): PointLayout {
  const declared = keywords.numberofports;
  const ports = declared ? declaredPorts(declared) : countPorts(rows, firstRow);
  if (ports > MAX_PORTS) {
    refuseFile(
      say('file.tooManyPorts', 'The file has {ports} ports, over the limit of {limit}. Save the load as .s1p.', {
        ports,
        limit: MAX_PORTS,
      }),
    );
  }

  const shape = keywords.matrixformat?.cells[0] ?? '';
  const isTriangle = /^[lu]/i.test(shape);
  const entryOf = (row: number, column: number): number => {
    // Some two-port files swap rows and columns, but that does not change the impedance into either port.
    if (!isTriangle) return row * ports + column;
    const [low, high] = [Math.min(row, column), Math.max(row, column)];
    return /^l/i.test(shape) ? triangle(high) + low : triangle(ports) - triangle(ports - low) + high - low;
  };

  // PicoVNA adds a second pair to the rows of a one-port file.
  const hasExtraPair = ports === 1 && !declared && firstRow.cells.length === 5;
  const entries = isTriangle ? triangle(ports) : ports ** 2;
  return { ports, width: hasExtraPair ? 5 : 1 + 2 * entries, indexOf: (row, column) => 1 + 2 * entryOf(row, column) };
}
