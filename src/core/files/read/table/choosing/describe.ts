// Describes a reading in words.
import { listOf, say, type Phrase } from '../../../../phrase.js';
import { quoted } from '../../refusal.js';
import type { ComplexPart, Role } from '../reading.js';
import { baseUnitOf, spellingOf, unitNameOf, type Choice } from './columns-option.js';

const LETTERS = { impedance: 'Z', admittance: 'Y', reflection: 'Γ', reference: 'Z₀', parallel: 'Z', normalised: 'Z' };

/** The symbols that are not made of a letter and a part. */
const SYMBOLS: Partial<Record<string, string>> = {
  R: 'R',
  X: 'X',
  '-X': '−X',
  Xabs: '|X|',
  Rp: 'Rp',
  Xp: 'Xp',
  '-Xp': '−Xp',
  Rn: 'R/Z₀',
  Xn: 'X/Z₀',
  G: 'G',
  B: 'B',
  SWR: 'VSWR',
};

/** A role's symbol, as in a textbook: "R", "|Γ| (dB)", "∠Z (rad)". The units Ω and S are left out. */
export function symbolOf(role: Role): Phrase | string {
  const { name } = spellingOf(role);
  const letter = LETTERS[role.quantity];
  if (name === 'RL') return say('columns.returnLoss', 'return loss (dB)');
  const byPart: Partial<Record<ComplexPart, string>> = {
    real: `Re ${letter}`,
    imaginary: `Im ${letter}`,
    magnitude: `|${letter}|`,
    decibels: `|${letter}| (dB)`,
    angle: `∠${letter} (${role.scale === 1 ? '°' : 'rad'})`,
  };
  return SYMBOLS[name] ?? byPart[role.part] ?? letter;
}

/** "kΩ" or "mS", for a column that has such a unit. */
export function unitSymbolOf(role: Role): string | undefined {
  const [base, { prefix }] = [baseUnitOf(role), spellingOf(role)];
  if (!base || (base === 'U' && !prefix)) return undefined;
  return prefix.replace('u', 'µ') + base.replace('ohm', 'Ω');
}

/** Names a column in a message: “Rs”, or "column 2" if its header is empty or repeated. */
export function columnCalled(headers: string[], index: number): Phrase {
  const header = headers[index];
  return header && headers.indexOf(header) === headers.lastIndexOf(header)
    ? quoted(header)
    : say('columns.numbered', 'column {number}', { number: index + 1 });
}

/** For example, "Columns read: “Freq” as f (MHz), “Rs” as R (Ω), “Xs” as X (Ω)." */
export function describeChoice(headers: string[], { frequencies, roles, ohms }: Choice): Phrase {
  const entry = (index: number, meaning: Phrase | string): Phrase =>
    say('columns.as', '{column} as {meaning}', { column: columnCalled(headers, index), meaning });
  const columns = listOf([
    ...frequencies.map((column) => entry(column.index, `f (${unitNameOf(column)})`)),
    ...roles.map((role) => {
      const [symbol, unit] = [symbolOf(role), unitSymbolOf(role)];
      return entry(role.index, unit && typeof symbol === 'string' ? `${symbol} (${unit})` : symbol);
    }),
  ]);
  return ohms
    ? say('columns.readAgainst', 'Columns read: {columns}, with a reference of {ohms} Ω.', { columns, ohms })
    : say('columns.read', 'Columns read: {columns}.', { columns });
}
