// The rows under a header, down to END, a footer or another header.
import { splitCells, startsAsNumber, type Row } from '../plain-text/cells.js';
import type { Line } from '../plain-text/lines.js';
import { isMissing } from '../plain-text/numbers.js';
import { entriesIn } from './header-words.js';

export interface BodyLayout {
  header: Line;
  lastHeaderLine: number;
  separator: string;
  frequencyIndex: number;
}

/** A spreadsheet's #N/A or #REF! is a broken cell, not a remark. */
export const isRemark = (text: string): boolean =>
  /^\s*[#%](?!N\/A|DIV\/|REF\b|VALUE\b|NUM\b|NAME\?|NULL\b)/.test(text);

/** Keysight's BEGIN, and the line that LTspice writes above each run. */
export const isDivider = (text: string): boolean => /^[\s"]*(begin|step information)\b/i.test(text);

/** The header of another block. Behind `#` it would pass for a remark, but for its S21 or the like. */
const isAnotherHeader = (text: string): boolean =>
  /fr.q/i.test(text) && (isRemark(text) ? entriesIn(text).length > 0 : !splitCells(text).some(startsAsNumber));

export function* bodyRows(
  lines: Iterable<Line>,
  { header, lastHeaderLine, separator, frequencyIndex }: BodyLayout,
  onUnread?: (line: number) => void,
): Generator<Row> {
  let hasData = false;
  let hasEnded = false;
  // A row with words for a frequency is a footer, unless more data follows it.
  let stray: Row | undefined;

  for (const { line, text } of lines) {
    if (line <= lastHeaderLine || !/\w/.test(text)) continue;
    if (hasEnded) return onUnread?.(stray?.line ?? line);
    // Sweeps that were joined end to end repeat the header.
    if (text === header.text) continue;
    if (hasData && isAnotherHeader(text)) return onUnread?.(stray?.line ?? line);
    hasEnded = /^[\s"]*end\b/i.test(text);
    if (hasEnded || isRemark(text) || isDivider(text)) continue;

    const row = { line, cells: splitCells(text, separator) };
    const frequency = row.cells[frequencyIndex];
    if (startsAsNumber(frequency)) {
      if (stray) yield stray;
      stray = undefined;
      hasData = true;
      yield row;
    } else if (!stray && frequency !== undefined && isMissing(frequency)) yield row;
    else stray ??= row;
  }
  if (stray && hasData) onUnread?.(stray.line);
  else if (stray) yield stray;
}
