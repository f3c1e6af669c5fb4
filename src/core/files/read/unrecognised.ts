// Says why no format could read a file.
import { say } from '../../phrase.js';
import { parseComplexCell } from './plain-text/complex-cell.js';
import { findFirstBlock, type TextFile } from './plain-text/text-file.js';
import { refuseFile, refuseNoData, refuseTimeSweep } from './refusal.js';
import { offeringChoice } from './table/choosing/preview.js';
import { refuseWithoutPhase } from './table/finding/refusals.js';
import { tableWithoutFrequency } from './table/layout/header.js';
import type { TextTable } from './table/layout/table.js';

/** The line number of the header, if its first column is the time. */
export function timeSweepLine(file: TextFile): number | undefined {
  const above = findFirstBlock(file)?.above;
  const isTime = above && /^[\s"#%]*(time\b|t ?[(/[] ?[munp]?s\b)/i.test(above.text + above.comment);
  return isTime ? above.line : undefined;
}

function refuseWithoutFrequency(file: TextFile, table: TextTable): never {
  const { line, headers, firstRows } = table;
  // FieldFox and Siglent write magnitudes under no header of their own.
  const isInDecibels = file.outline.lines.some(({ comment }) => /^\s*DATA UNIT dB\s*$/i.test(comment));
  const isOneNumber = headers.length === 2 && !firstRows[0].cells.some(parseComplexCell);
  if (isOneNumber || isInDecibels) refuseWithoutPhase(firstRows[0].line);
  return offeringChoice(table, () =>
    refuseFile(
      headers.some(Boolean)
        ? say(
            'file.noFrequency',
            'Line {line} names no frequency, such as “Frequency (MHz)”. Choose the columns to read.',
            { line },
          )
        : say(
            'file.noHeader',
            'Line {line} needs an option line or a header above it, such as “Frequency (MHz), R, X”.',
            { line },
          ),
    ),
  );
}

export function refuseUnrecognised(file: TextFile): never {
  const timeLine = timeSweepLine(file);
  if (timeLine) refuseTimeSweep(timeLine);

  const table = tableWithoutFrequency(file);
  if (table) refuseWithoutFrequency(file, table);

  const { lines, cutAtLine } = file.outline;
  if (cutAtLine) {
    refuseFile(say('file.noDataYet', 'The file has no header or data before line {line}.', { line: cutAtLine }));
  }
  if (!lines.some(({ text }) => /\d/.test(text))) refuseNoData();
  refuseFile(say('file.noRows', 'The file has no rows of numbers under an option line or a header.'));
}
