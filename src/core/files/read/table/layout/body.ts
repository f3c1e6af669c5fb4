// The rows under a header, down to END, a footer or another header.
import { splitCells, startsAsNumber, type TextRow } from '../../plain-text/cells.js';
import { parseComplexCell } from '../../plain-text/complex-cell.js';
import type { TextLine } from '../../plain-text/lines.js';
import { isMissing } from '../../plain-text/numbers.js';
import { matrixEntriesIn } from '../names/header-words.js';
import { joinQuotedLines } from './quoted-lines.js';

export interface BodyLayout {
  header?: TextLine;
  /** The number of columns. */
  width: number;
  lastHeaderLine: number;
  separator: string;
  frequencyIndex: number;
}

export const isValue = (cell: string): boolean => /^\(?[-+.,]*\d/.test(cell) || Boolean(parseComplexCell(cell));

/** A spreadsheet's #N/A or #REF! is a broken cell, not a remark. */
export const isRemark = (text: string): boolean =>
  /^\s*[#%](?!N\/[ABD]|NV\b|YOK\b|DIV\/|REF\b|VALUE\b|NUM\b|NAME\?|NULL\b)/.test(text);

/** Keysight's BEGIN, and the line that LTspice writes above each run. */
export const isDivider = (text: string): boolean => /^[\s"]*(begin|step information)\b/i.test(text);

/** Whether a line is the header of another block. After `#`, it differs from a remark only by naming S21 or such. */
const isAnotherHeader = (text: string, separator: string): boolean =>
  /fr.q/i.test(text) &&
  (isRemark(text)
    ? matrixEntriesIn(text).length > 0
    : ![...splitCells(text), ...splitCells(text, separator)].some(startsAsNumber));

/** A `!` before the last column is part of a note, and starts no comment. */
function cellsOf({ text, whole }: TextLine, { separator, width }: BodyLayout): string[] {
  const cells = splitCells(text, separator);
  const isCutShort = text !== whole && cells.length < width && separator !== ' ' && !isValue(cells[cells.length - 1]);
  return isCutShort ? splitCells(whole, separator) : cells;
}

export function* bodyRows(
  lines: Iterable<TextLine>,
  layout: BodyLayout,
  onUnread?: (line: number) => void,
): Generator<TextRow> {
  const { header, lastHeaderLine, separator, frequencyIndex } = layout;
  let hasData = false;
  let hasEnded = false;
  // A row with words for a frequency is a footer, unless more data follows it.
  let stray: TextRow | undefined;

  for (const record of joinQuotedLines(lines)) {
    const { line, text } = record;
    if (line <= lastHeaderLine || !/\w/.test(text)) continue;
    if (hasEnded) return onUnread?.(stray?.line ?? line);
    // Sweeps that were joined end to end repeat the header.
    if (text === header?.text) continue;
    if (hasData && isAnotherHeader(text, separator)) return onUnread?.(stray?.line ?? line);
    hasEnded = /^[\s"]*end\b/i.test(text);
    if (hasEnded || isRemark(text) || isDivider(text)) continue;

    const row = { line, cells: cellsOf(record, layout) };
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
