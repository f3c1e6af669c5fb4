// The errors for a table in which no single load is found.
import { say } from '../../../../phrase.js';
import { excerpt, quotedList, refuseFile } from '../../refusal.js';
import { offeringChoice } from '../choosing/preview.js';
import type { TextTable } from '../layout/table.js';
import type { ColumnName } from '../names/column-name.js';
import { headerWords, matrixEntriesIn } from '../names/header-words.js';
import { isMagnitude, rolesIn } from '../reading.js';
import type { Column } from './column.js';
import type { TestedReading } from './evidence.js';

export function refuseWithoutPhase(line: number): never {
  refuseFile(
    say(
      'file.noPhase',
      'Line {line} has no impedance or reflection with phase, which a match needs. Save the load as .s1p.',
      { line },
    ),
  );
}

export function refuseWithoutLoad(table: TextTable, columns: Column[]): never {
  const { line, headers, frequencyIndices } = table;
  const others = headers.filter((header, index) => header && !frequencyIndices.includes(index));
  const names = columns.filter(({ header }) => header).map(({ name }) => name);
  const areAll = (test: (name: ColumnName) => boolean): boolean => names.filter(test).length === others.length;
  if (others.length && areAll(({ quantity }) => quantity === 'transmission')) {
    refuseFile(
      say(
        'file.transmissionOnly',
        'Line {line} has no impedance or reflection, only the transmission {columns}. Save S11 as .s1p.',
        { line, columns: quotedList(others) },
      ),
    );
  }
  const isKnownMagnitude = ({ quantity, part }: ColumnName): boolean => quantity !== 'unknown' && isMagnitude(part);
  const isOneNumber = others.length === 1 && names[0]?.part !== 'whole';
  if (isOneNumber || (others.length && areAll(isKnownMagnitude))) refuseWithoutPhase(line);
  return offeringChoice(table, () =>
    refuseFile(
      say(
        'file.unknownColumns',
        'Line {line} has no impedance or reflection that can be made out in {columns}. A match needs R and X, or a magnitude with its phase. Choose the columns to read, or save the load as .s1p.',
        { line, columns: quotedList(others) },
      ),
    ),
  );
}

export function refuseAmbiguous({ line, headers }: TextTable, readings: TestedReading[]): never {
  const indices = new Set(readings.flatMap((reading) => rolesIn(reading).map(({ index }) => index)));
  refuseFile(
    say(
      'file.ambiguousColumns',
      'Line {line} is ambiguous: the columns {columns} can be read in more than one way, and no other column settles it. Choose the columns to read.',
      { line, columns: quotedList(headers.filter((_, index) => indices.has(index))) },
    ),
  );
}

/** Refuses a bare "Re" and "Im" under a title that names only a transmission, such as S21. */
export function checkNotTransmission({ preamble }: TextTable): void {
  const named = preamble.flatMap(({ line, text, comment }) =>
    matrixEntriesIn(text + comment).map((entry) => ({ line, entry })),
  );
  if (!named.length || named.some(({ entry }) => headerWords(entry).entry?.isDiagonal)) return;
  const [{ line, entry }] = named;
  refuseFile(
    say('file.titledTransmission', 'Line {line} names {entry}, a transmission. Save the reflection, S11, as .s1p.', {
      line,
      entry: excerpt(entry),
    }),
  );
}
