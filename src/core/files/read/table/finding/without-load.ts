// Says why a table has no load.
import { say } from '../../../../phrase.js';
import { quotedList, refuseFile } from '../../refusal.js';
import { offeringChoice } from '../choosing/preview.js';
import type { TextTable } from '../layout/table.js';
import { isSize } from '../reading.js';
import type { Column } from './column.js';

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
  const areAll = (test: (name: Column['name']) => boolean): boolean => names.filter(test).length === others.length;
  if (others.length && areAll(({ quantity }) => quantity === 'transmission')) {
    refuseFile(
      say(
        'file.transmissionOnly',
        'Line {line} has no impedance or reflection, only the transmission {columns}. Save S11 as .s1p.',
        { line, columns: quotedList(others) },
      ),
    );
  }
  const isKnownSize = ({ quantity, part }: Column['name']): boolean => quantity !== 'unknown' && isSize(part);
  const isOneNumber = others.length === 1 && names[0]?.part !== 'whole';
  if (isOneNumber || (others.length && areAll(isKnownSize))) refuseWithoutPhase(line);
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
