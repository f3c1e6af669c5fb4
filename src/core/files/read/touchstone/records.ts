// Joins wrapped rows into one record for each frequency.
import { say } from '../../../phrase.js';
import type { TextRow } from '../plain-text/cells.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import { refuseFile, refuseNumberCount } from '../refusal.js';
import type { PointLayout } from './layout.js';
import type { DataRow } from './sections.js';

export interface PointRecord {
  line: number;
  /** The frequency, then the matrix. */
  numbers: number[];
  /** The count of numbers on each of its lines. */
  wrapping: number[];
  portImpedances?: TextRow;
}

const NOISE_WIDTH = 5;

function refuseRecord({ line, wrapping }: PointRecord, { ports, width }: PointLayout): never {
  if (ports <= 2) refuseNumberCount(line, width, wrapping[0]);
  refuseFile(
    say('file.brokenMatrix', 'Line {line} starts a point that does not have the {width} numbers of {ports} ports.', {
      line,
      width,
      ports,
    }),
  );
}

/** Refuses two short rows that happen to add up to a point. A real point wraps like its neighbour, or between pairs. */
function checkWrapping(record: PointRecord, previous: PointRecord, layout: PointLayout): void {
  if (record.wrapping.length + previous.wrapping.length === 2) return;
  if (record.wrapping.join() === previous.wrapping.join()) return;
  for (const suspect of [previous, record]) {
    const [, ...later] = suspect.wrapping;
    if (later.some((count) => layout.ports === 1 || count % 2)) refuseRecord(suspect, layout);
  }
}

/**
 * Yields one record for each frequency, and leaves out the noise data of version 1.
 *
 * @param isCounted Whether the file states its number of points, which would reveal rows joined by mistake.
 */
export function* pointRecords(
  rows: Iterable<DataRow>,
  layout: PointLayout,
  readNumber: ReadNumber,
  isCounted: boolean,
): Generator<PointRecord> {
  let previous: PointRecord | undefined;
  let record: PointRecord | undefined;
  let isInNoise = false;

  const startsNoise = ({ numbers }: PointRecord): boolean =>
    layout.ports === 2 && numbers.length === NOISE_WIDTH && numbers[0] <= (previous?.numbers[0] ?? -Infinity);

  for (const { line, cells, portImpedances } of rows) {
    if (record && startsNoise(record) && cells.length === NOISE_WIDTH) {
      isInNoise = true;
      continue;
    }
    record ??= { line, numbers: [], wrapping: [] };
    record.wrapping.push(cells.length);
    if (isInNoise || record.numbers.length + cells.length > layout.width) refuseRecord(record, layout);
    for (const cell of cells) record.numbers.push(readNumber(cell, line));
    record.portImpedances = portImpedances ?? record.portImpedances;
    if (record.numbers.length < layout.width) continue;

    if (previous && !isCounted) checkWrapping(record, previous, layout);
    yield record;
    previous = record;
    record = undefined;
  }
  if (record && !startsNoise(record)) refuseRecord(record, layout);
}
