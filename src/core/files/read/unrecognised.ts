// Says why no format could read a file.
import { say } from '../../phrase.js';
import { findFirstBlock, type Block } from './plain-text/first-block.js';
import type { TextFile } from './plain-text/text-file.js';
import { quotedList, refuseEmpty, refuseFile, refuseTimeSweep } from './refusal.js';
import { tablesIn, tablesInComments } from './table/header.js';
import type { Table } from './table/table.js';

function refuseWithoutPhase(line: number): never {
  refuseFile(
    say(
      'file.noPhase',
      'Line {line} has no impedance or reflection with phase, which a match needs. Save the load as .s1p.',
      { line },
    ),
  );
}

function refuseColumns({ line, headers, columns: known, frequencyIndices }: Table): never {
  const others = headers.filter((header, index) => header && !frequencyIndices.includes(index));
  const transmissions = known.filter(({ quantity }) => quantity === 'transmission');
  if (transmissions.length === others.length) {
    refuseFile(
      say(
        'file.transmissionOnly',
        'Line {line} has no impedance or reflection, only the transmission {columns}. Save S11 as .s1p.',
        {
          line,
          columns: quotedList(others),
        },
      ),
    );
  }
  const isMagnitudeOnly =
    known.length === others.length && known.every(({ part }) => part === 'magnitude' || part === 'decibels');
  if (isMagnitudeOnly || others.length === 1) refuseWithoutPhase(line);
  refuseFile(
    say(
      'file.unknownColumns',
      'Line {line} has no impedance or reflection that can be made out in {columns}. A match needs R and X, or a magnitude with its phase. Name them so, or save the load as .s1p.',
      { line, columns: quotedList(others) },
    ),
  );
}

/** The nearest header above the numbers, unless it is a setting such as "Stop Frequency,200000000,Hz". */
function headerOf(file: TextFile, block: Block | undefined): Table | undefined {
  const isHeader = ({ line, headers }: Table): boolean =>
    line < (block?.firstRow.line ?? Infinity) &&
    headers.length > 1 &&
    !headers.some((header) => /^[-+.]?\d/.test(header));
  const fitsRows = ({ line, headers }: Table): boolean =>
    !block || line === block.above?.line || headers.length === block.firstRow.cells.length;
  const headers = [...tablesIn(file), ...tablesInComments(file)].filter(isHeader).filter(fitsRows);
  return headers.find(({ columns }) => columns.length) ?? headers.at(-1);
}

export function refuseUnrecognised(file: TextFile): never {
  const block = findFirstBlock(file);
  const above = block?.above;
  if (above && /^[\s"#%]*(time\b|t ?[(/[] ?[munp]?s\b)/i.test(above.text + above.comment)) refuseTimeSweep(above.line);

  const table = headerOf(file, block);
  if (table) {
    const [firstRow] = table.rows();
    if (firstRow) refuseColumns(table);
    refuseEmpty();
  }

  const { lines, cutAtLine } = file.outline;
  if (!block && cutAtLine) {
    refuseFile(say('file.noDataYet', 'The file has no header or data before line {line}.', { line: cutAtLine }));
  }
  if (!block && !lines.some(({ text }) => /\d/.test(text))) refuseEmpty();
  if (!block) refuseFile(say('file.noRows', 'The file has no rows of numbers under an option line or a header.'));

  // FieldFox and Siglent write magnitudes under no header of their own.
  const { line, cells } = block.firstRow;
  const isInDecibels = lines.some(({ comment }) => /^\s*DATA UNIT dB\s*$/i.test(comment));
  if (cells.length === 2 || isInDecibels) refuseWithoutPhase(line);
  refuseFile(
    say('file.noHeader', 'Line {line} needs an option line or a header above it, such as “Frequency (MHz), R, X”.', {
      line,
    }),
  );
}
