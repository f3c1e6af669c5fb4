// A choice of a table's columns while the reader is making it. It changes nothing until it is applied.
import {
  FREQUENCY_UNITS,
  needsReference,
  parseChoice,
  roleOf,
  spellingOf,
  unitNameOf,
  writeChoice,
  type Choice,
  type TablePreview,
} from '../../core/files/read/index.js';
import { unlessRefused } from '../../core/input-error.js';
import { say, type Phrase } from '../../core/phrase.js';
import { readImpedance } from '../../core/text/parse-complex.js';
import type { Spelling } from '../../core/text/spelling.js';
import type { LoadSource } from '../../state/measurement/load-source.js';

export interface ColumnDraft {
  table: TablePreview;
  isOpen: boolean;
  choice: Choice;
  /** The reference impedance, as it is typed. Empty leaves it to the table. */
  reference: string;
  /** Why the choice could not be applied. */
  fault?: Phrase;
}

/** The name of a column that is not read. */
export const UNREAD = '-';

const FIELD = say('columns.title', 'Columns');

export function newDraft(table: TablePreview, isOpen: boolean, decimalMark: string): ColumnDraft {
  const { frequencies = [], roles = [], ohms } = unlessRefused(() => parseChoice(table.columns)) ?? {};
  const exists = ({ index }: { index: number }): boolean => index < table.headers.length;
  const choice = { frequencies: frequencies.filter(exists), roles: roles.filter(exists) };
  return { table, isOpen, choice, reference: String(ohms ?? '').replace('.', decimalMark) };
}

/** What a column is read as, in the spelling of `columns`, and the prefix of its unit. */
export function entryOf({ choice }: ColumnDraft, index: number): { name: string; prefix: string } {
  const frequency = choice.frequencies.find((column) => column.index === index);
  const role = choice.roles.find((column) => column.index === index);
  return role ? spellingOf(role) : { name: frequency ? unitNameOf(frequency) : UNREAD, prefix: '' };
}

/** No other column changes, since the arrow keys pass through every entry of a menu on their way. */
export function withEntry(draft: ColumnDraft, index: number, name: string, prefix = ''): ColumnDraft {
  const isOther = (column: { index: number }): boolean => column.index !== index;
  const choice = { frequencies: draft.choice.frequencies.filter(isOther), roles: draft.choice.roles.filter(isOther) };
  const unit = FREQUENCY_UNITS[name];
  if (unit) choice.frequencies.push({ index, unit });
  else if (name !== UNREAD) choice.roles.push(roleOf(index, name, prefix));
  return { ...draft, choice, fault: undefined };
}

export const asksForReference = ({ choice: { roles } }: ColumnDraft): boolean =>
  roles.some(needsReference) && !roles.some(({ quantity, part }) => quantity === 'reference' || part === 'unsigned');

/** Reads the table as the draft says. Returns the reason if that cannot be done. */
export function applyDraft(draft: ColumnDraft, source: LoadSource, spelling: Spelling): Phrase | undefined {
  const text = asksForReference(draft) ? draft.reference.trim() : '';
  const reference = text ? unlessRefused(() => readImpedance(text, spelling)) : undefined;
  if (text && !(reference && reference.re > 0 && Number.isFinite(reference.re) && !reference.im))
    return say('columns.notOhms', 'The reference impedance must be a number of ohms above 0.');
  // An empty choice would ask for the columns to be found.
  return source.chooseColumns(writeChoice({ ...draft.choice, ohms: reference?.re }) || UNREAD, FIELD);
}

export const findColumnsAgain = (source: LoadSource): Phrase | undefined => source.chooseColumns(undefined, FIELD);
