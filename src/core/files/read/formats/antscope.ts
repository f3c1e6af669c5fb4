// AntScope's .asd: JSON whose "Measurements" each have fq in MHz, and r and x in ohms.
import { say } from '../../../phrase.js';
import type { FileFormat, LoadFile } from '../format.js';
import type { TextFile } from '../plain-text/text-file.js';
import { Points } from '../points.js';
import { choosePort } from '../ports.js';
import { pairToComplex } from '../quantities.js';
import { refuseFile } from '../refusal.js';

const LIST_START = /"Measurements"\s*:\s*\[/i;
/** Matches one measurement, or the end of the list. */
const ITEM = /[\s,]*(?:(\{[^{}]*\})|\])/y;
const MAX_ITEM_LENGTH = 10_000;

const countLineEnds = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0;

function refuseMeasurement(line: number): never {
  refuseFile(
    say('file.badMeasurement', 'Line {line} of the AntScope file needs a whole measurement, with fq, r and x.', {
      line,
    }),
  );
}

/** Yields one measurement at a time, since parsing the whole file as JSON could run out of memory. */
function* measurementsIn(file: TextFile): Generator<{ line: number; json: string }> {
  let unread = '';
  let line = 0;
  for (const chunk of file.chunks()) {
    unread += chunk;
    let position = 0;
    if (!line) {
      const start = LIST_START.exec(unread) ?? refuseMeasurement(1);
      position = start.index + start[0].length;
      line = 1 + countLineEnds(unread.slice(0, position));
    }
    for (;;) {
      ITEM.lastIndex = position;
      const [whole, json] = ITEM.exec(unread) ?? [];
      if (!whole) break;
      if (!json) return;
      position += whole.length;
      line += countLineEnds(whole);
      yield { line: line - countLineEnds(json), json };
    }
    unread = unread.slice(position);
    if (unread.length > MAX_ITEM_LENGTH) break;
  }
  refuseMeasurement(line + countLineEnds(/^[\s,]*/.exec(unread)?.[0] ?? ''));
}

function fieldsOf(json: string, line: number): Partial<Record<string, unknown>> {
  try {
    return JSON.parse(json.toLowerCase());
  } catch {
    refuseMeasurement(line);
  }
}

/** JSON has null for NaN. */
function numberOf(value: unknown, line: number): number {
  if (value === null) return NaN;
  return typeof value === 'number' ? value : refuseMeasurement(line);
}

function read(file: TextFile, port: number | undefined): LoadFile {
  choosePort([1], port);
  const points = new Points();
  for (const { line, json } of measurementsIn(file)) {
    const { fq, r, x } = fieldsOf(json, line);
    points.add(numberOf(fq, line) * 1e6, pairToComplex('ri', numberOf(r, line), numberOf(x, line), line), line);
  }
  return points.finish([1]);
}

export const antScope: FileFormat = {
  recognises: ({ opening }) => /^\s*\{/.test(opening) && LIST_START.test(opening),
  read,
};
