// Parses and writes the `columns` option: "1:MHz, 4:R, 6:X", or "Hz, SdB, Sdeg, Z0=75".
import { refuse } from '../../../../input-error.js';
import { say } from '../../../../phrase.js';
import { MAX_COLUMNS } from '../../limits.js';
import { excerpt } from '../../refusal.js';
import {
  arePartners,
  needsReference,
  RADIANS,
  rolesIn,
  type ColumnPair,
  type ColumnQuantity,
  type ComplexPart,
  type FrequencyColumn,
  type Reference,
  type Role,
  type TableReading,
} from '../reading.js';

/** What the option says, which may not be a whole reading yet. */
export interface Choice {
  frequencies: FrequencyColumn[];
  roles: Role[];
  /** The reference, if it is given as a number. */
  ohms?: number;
}

export const FREQUENCY_UNITS: Record<string, number> = { Hz: 1, kHz: 1e3, MHz: 1e6, GHz: 1e9, THz: 1e12 };

/** The optional number is the scale that the name implies. */
type Kind = [ColumnQuantity, ComplexPart, number?];

const polarKinds = (letter: string, quantity: ColumnQuantity): Record<string, Kind> => ({
  [`${letter}mag`]: [quantity, 'magnitude'],
  [`${letter}dB`]: [quantity, 'decibels'],
  [`${letter}deg`]: [quantity, 'angle'],
  [`${letter}rad`]: [quantity, 'angle', RADIANS],
});

export const COLUMN_KINDS: Record<string, Kind> = {
  R: ['impedance', 'real'],
  X: ['impedance', 'imaginary'],
  '-X': ['impedance', 'imaginary', -1],
  Xabs: ['impedance', 'unsigned'],
  ...polarKinds('Z', 'impedance'),
  Z: ['impedance', 'whole'],
  Rp: ['parallel', 'real'],
  Xp: ['parallel', 'imaginary'],
  '-Xp': ['parallel', 'imaginary', -1],
  Rn: ['normalised', 'real'],
  Xn: ['normalised', 'imaginary'],
  G: ['admittance', 'real'],
  B: ['admittance', 'imaginary'],
  ...polarKinds('Y', 'admittance'),
  Y: ['admittance', 'whole'],
  Sre: ['reflection', 'real'],
  Sim: ['reflection', 'imaginary'],
  ...polarKinds('S', 'reflection'),
  RL: ['reflection', 'decibels', -1],
  SWR: ['reflection', 'swr'],
  S: ['reflection', 'whole'],
  Z0: ['reference', 'whole'],
  Z0re: ['reference', 'real'],
  Z0im: ['reference', 'imaginary'],
  ...polarKinds('Z0', 'reference'),
};

const PREFIXES: Record<string, number> = { n: 1e-9, u: 1e-6, m: 1e-3, '': 1, k: 1e3, M: 1e6, G: 1e9 };

/** "ohm", "S", or the U of a reflection in mU, for a column that can have such a unit. */
export function baseUnitOf({ quantity, part }: Role): string | undefined {
  if (part === 'angle' || part === 'decibels' || part === 'swr' || quantity === 'normalised') return undefined;
  return quantity === 'reflection' ? 'U' : quantity === 'admittance' ? 'S' : 'ohm';
}

/** The role's name in `COLUMN_KINDS`, and the prefix of its unit. */
export function spellingOf(role: Role): { name: string; prefix: string } {
  const size = baseUnitOf(role) ? Math.abs(role.scale) : 1;
  const alike = Object.entries(COLUMN_KINDS).filter(
    ([, [quantity, part]]) => quantity === role.quantity && part === role.part,
  );
  const [name] = alike.find(([, [, , scale = 1]]) => scale === role.scale / size) ?? alike[0];
  return { name, prefix: Object.keys(PREFIXES).find((prefix) => PREFIXES[prefix] === size) ?? '' };
}

export function roleOf(index: number, name: string, prefix = ''): Role {
  const [quantity, part, scale = 1] = COLUMN_KINDS[name];
  const role = { index, quantity, part, scale };
  return baseUnitOf(role) ? { ...role, scale: scale * PREFIXES[prefix] } : role;
}

export const unitNameOf = ({ unit }: FrequencyColumn): string =>
  Object.entries(FREQUENCY_UNITS).find(([, hertz]) => hertz === unit)?.[0] ?? 'Hz';

export function writeChoice({ frequencies, roles, ohms }: Choice): string {
  const spell = (role: Role): string => {
    const { name, prefix } = spellingOf(role);
    return prefix ? `${name} ${prefix}${baseUnitOf(role)}` : name;
  };
  const entries = [
    ...frequencies.map((column) => ({ index: column.index, text: unitNameOf(column) })),
    ...roles.map((role) => ({ index: role.index, text: spell(role) })),
  ];
  const written = entries
    .sort((one, other) => one.index - other.index)
    .map(({ index, text }) => `${index + 1}:${text}`);
  return [...written, ...(ohms ? [`Z0=${ohms}`] : [])].join(', ');
}

export function choiceOf({
  frequency,
  load,
  reference,
}: Omit<TableReading, 'frequency'> & Partial<TableReading>): Choice {
  const choice = { frequencies: frequency ? [frequency] : [], roles: rolesIn(load) };
  if (!needsReference(load.first)) return choice;
  return typeof reference === 'number'
    ? { ...choice, ohms: reference }
    : { ...choice, roles: [...choice.roles, ...rolesIn(reference)] };
}

const keyIn = (table: object, text: string): string | undefined =>
  Object.keys(table).find((key) => key.toLowerCase() === text.toLowerCase());

function refuseEntry(entry: string): never {
  refuse(
    'columns',
    say('columns.unknown', '“{text}” does not name a column. Write the columns like this: “1:MHz, 2:R, 3:X”', {
      text: excerpt(entry),
    }),
  );
}

function parseRole(index: number, text: string): Role | undefined {
  const [, kind = text, prefix = '', unit] = /^(.+?)[ (]+([numkKMG]?)([Oo]hms?|S|U)\)?$/.exec(text) ?? [];
  const name = keyIn(
    COLUMN_KINDS,
    kind
      .replaceAll(' ', '')
      .replace(/^s11/i, 'S')
      .replace(/^vswr$/i, 'SWR'),
  );
  const role = name === undefined ? undefined : roleOf(index, name, prefix.replace('K', 'k'));
  return role && (!unit || baseUnitOf(role) === unit.replace(/ohms?/i, 'ohm')) ? role : undefined;
}

/** Parses the option. An entry with no number is the next column, and a dash or an empty entry skips a column. */
export function parseChoice(columns: string): Choice {
  const choice: Choice = { frequencies: [], roles: [] };
  const taken = new Set<number>();
  let index = -1;
  for (const written of columns.split(/[,;]/, 2 * MAX_COLUMNS)) {
    const entry = written.trim().slice(0, 99);
    const [, ohms] = /^z0 ?= ?([\d.]+(?:e[-+]?\d+)?) ?(?:ohms?)?$/i.exec(entry) ?? [];
    if (ohms) {
      choice.ohms = Number(ohms) > 0 && Number.isFinite(Number(ohms)) ? Number(ohms) : refuseEntry(entry);
      continue;
    }
    const [, number, text = entry] = /^([1-9]\d*) *: *(.+)$/.exec(entry) ?? [];
    index = number ? Number(number) - 1 : index + 1;
    if (text === '' || text === '-') continue;
    if (taken.has(index))
      refuse('columns', say('columns.twice', 'column {number} is named twice', { number: index + 1 }));
    taken.add(index);
    const unit = keyIn(FREQUENCY_UNITS, text);
    if (unit) choice.frequencies.push({ index, unit: FREQUENCY_UNITS[unit] });
    else choice.roles.push(parseRole(index, text) ?? refuseEntry(entry));
  }
  return choice;
}

/** The complex value that these columns make, if they make exactly one. */
function pairOf(roles: Role[]): ColumnPair | undefined {
  const isUnsigned = roles.some(({ part }) => part === 'unsigned');
  const sign = isUnsigned ? roles.find(({ part }) => part === 'angle') : undefined;
  const [one, other, surplus] = roles.filter((role) => role !== sign);
  if (!one || surplus || (isUnsigned && !sign)) return undefined;
  if (!other) return one.part === 'whole' ? { first: one } : undefined;
  const [first, second] = arePartners(one.part, other.part) ? [one, other] : [other, one];
  return first.quantity === second.quantity && arePartners(first.part, second.part)
    ? { first, second, sign }
    : undefined;
}

function referenceOf({ roles, ohms }: Choice): Reference | undefined {
  const columns = roles.filter(({ quantity }) => quantity === 'reference');
  if (!columns.length) return ohms;
  const [first] = columns;
  const isRealOnly = columns.length === 1 && (first.part === 'real' || first.part === 'magnitude');
  const pair = isRealOnly ? { first } : pairOf(columns);
  return pair && !ohms
    ? pair
    : refuse('columns', say('columns.badReference', 'give the reference impedance once, as a number or as a column'));
}

/** The reading that a choice makes. Its reference is left out if the choice has none. */
export function readingOf(choice: Choice): Omit<TableReading, 'reference'> & Partial<TableReading> {
  const [frequency, another] = choice.frequencies;
  if (!frequency || another)
    refuse('columns', say('columns.noFrequency', 'choose exactly one column as the frequency'));
  const load =
    pairOf(choice.roles.filter(({ quantity }) => quantity !== 'reference')) ??
    refuse(
      'columns',
      say(
        'columns.noLoad',
        'choose the two parts of one quantity, such as R and X or a magnitude and its angle, or one column of complex values',
      ),
    );
  return { frequency, load, reference: referenceOf(choice) };
}
