// The menus that say what one column of a table is.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import {
  COLUMN_KINDS,
  columnCalled,
  FREQUENCY_UNITS,
  roleOf,
  symbolOf,
  unitSymbolOf,
  type ComplexPart,
} from '../../../core/files/read/index.js';
import { say, type Phrase } from '../../../core/phrase.js';
import type { Words } from '../../../state/words.js';
import { menu } from '../../../views/controls/controls.js';
import { entryOf, UNREAD, withEntry, type ColumnDraft } from '../column-draft.js';

/** The menu's entries, by their names in `columns`. A rarer kind of column is listed only while it is chosen. */
const GROUPS: [title: Phrase, names: string[]][] = [
  [say('columns.frequency', 'Frequency'), Object.keys(FREQUENCY_UNITS).slice(0, 4)],
  [say('columns.impedance', 'Impedance'), ['R', 'X', 'Zmag', 'Zdeg', 'Zrad', 'Z', '-X', 'Xabs']],
  [say('columns.reflection', 'Reflection (S11)'), ['Sre', 'Sim', 'Smag', 'SdB', 'RL', 'SWR', 'Sdeg', 'Srad', 'S']],
  [say('columns.admittance', 'Admittance'), ['G', 'B', 'Ymag', 'Ydeg', 'Yrad', 'Y']],
  [say('columns.parallel', 'Parallel equivalent'), ['Rp', 'Xp']],
  [say('columns.normalised', 'Normalised impedance'), ['Rn', 'Xn']],
  [say('columns.reference', 'Reference impedance'), ['Z0re', 'Z0im']],
];

const PREFIXES: Partial<Record<string, string[]>> = { Ω: ['m', '', 'k', 'M'], S: ['', 'm', 'u'] };

const PART_NAMES: Partial<Record<ComplexPart, Phrase>> = {
  real: say('columns.real', 'real part'),
  imaginary: say('columns.imaginary', 'imaginary part'),
  unsigned: say('columns.unsigned', 'takes its sign from an angle'),
  magnitude: say('columns.magnitude', 'magnitude'),
  angle: say('columns.angle', 'angle'),
  whole: say('columns.whole', 'complex value'),
};

function wordingOf(name: string): Phrase | string {
  if (name === UNREAD) return say('columns.unread', 'not read');
  if (!(name in COLUMN_KINDS)) return `f (${name})`;
  const role = roleOf(0, name);
  // Beside a menu of units there is room only for the symbol, and R, X or |Z| needs no more.
  const isPlain = unitSymbolOf(role) && role.part !== 'unsigned' && role.part !== 'whole';
  const part = isPlain ? undefined : PART_NAMES[role.part];
  return part ? say('join.list', '{first}, {second}', { first: symbolOf(role), second: part }) : symbolOf(role);
}

export function columnMenus(
  words: Words,
  draft: ColumnDraft,
  index: number,
  onDraft: (draft: ColumnDraft) => void,
): TemplateResult {
  const { name, prefix } = entryOf(draft, index);
  const column = columnCalled(draft.table.headers, index);
  const option = (value: string): TemplateResult =>
    html`<option value=${value} .selected=${live(value === name)}>${words(wordingOf(value))}</option>`;
  const isListed = name === UNREAD || GROUPS.some(([, names]) => names.includes(name));

  const unitOf = (one: string): string | undefined =>
    name in COLUMN_KINDS ? unitSymbolOf(roleOf(index, name, one)) : undefined;
  const prefixes = new Set([...(PREFIXES[unitOf('') ?? ''] ?? []), prefix]);
  const units = Object.fromEntries([...prefixes].map((one) => [one, unitOf(one) ?? '']));

  return html`<select
      id="column-${index + 1}"
      part="input"
      aria-label=${words(say('columns.meaningOf', 'Meaning of {column}', { column }))}
      aria-describedby="column-${index + 1}-values"
      @change=${({ target }: Event) => onDraft(withEntry(draft, index, (target as HTMLSelectElement).value))}
    >
      ${option(UNREAD)}${GROUPS.map(([title, names]) => html`<optgroup label=${words(title)}>${names.map(option)}</optgroup>`)}
      ${isListed ? nothing : option(name)}</select
    >${unitOf(prefix) ? menu(words(say('columns.unitOf', 'Unit of {column}', { column })), units, prefix, (one) => onDraft(withEntry(draft, index, name, one))) : nothing}`;
}
