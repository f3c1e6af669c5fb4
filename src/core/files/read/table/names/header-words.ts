// Splits one column's header into normalised words.
import { parseDecimal } from '../../plain-text/numbers.js';
import { inEnglishTerms } from './foreign-terms.js';

/** S11, S_22, S[1,1], Z(Port1,Port1), S10,10 and the like. */
interface MatrixEntry {
  letter: 's' | 'z' | 'y';
  /** True for S11, and false for S21. */
  isDiagonal: boolean;
  /** The port is undefined if its name has no number in it. Some programs count from 0. */
  port?: number;
}

export interface HeaderWords {
  /** The header in lower case and in English terms. Accents, a trace's name and a number of ohms are removed. */
  name: string;
  /** The words of the name, each with a space on both sides. A matrix entry counts as its letter. */
  words: string;
  entry?: MatrixEntry;
  /** What tells this trace from another of the same kind. */
  trace: string;
  /** The 50 of "Return loss (50 ohm)". */
  ohms?: number;
}

const MAX_NAME_LENGTH = 200;

/** Where a word starts in "SeriesR" or "ZinRe". The capital of kHz, dB or mS belongs to its unit. */
const CAMEL_CASE = /(?<=[a-z]{2}|dB)(?=[A-Z])(?!H[zZ]|B|Ohm|[SHFU](?![a-z\d]))/g;

/** Many words end in y, so y counts as a matrix letter only at the start of a word or after the name of a part. */
const LETTER = String.raw`[sz]|(?<=^|[^a-z]|re|im|real|imag|mag|ang)y`;
const INDICES = [
  String.raw`(?<wide>[1-9]\d)[,_]?\k<wide>`,
  String.raw`[ _]?(?<row>\d)[,-]?(?<column>\d)`,
  String.raw`[([](?<rowName>[\w:]+), ?(?<columnName>[\w:]+)`,
];
const MATRIX_ENTRY = new RegExp(`(?<letter>${LETTER})t?(?:${INDICES.join('|')})`);

/** HFSS appends the values of its variables, as in - h='2mm', and AWR the name of the trace, as in : Yagi. */
const TRACE_NAME = / - \$?\w+=.*|(?<=[)|]) : .*/;

/** "50 ohm", "Z0 = 50" and the 50 of "SWR(50)", but not the 11 of "S11 ohm" or the 1 of "1/ohm". */
const NUMBER_OF_OHMS =
  /(?:(?:z_?[0o]|ref\.?) ?= ?|(?<![a-z\d.,])(?<![szy][ _](?=\d\d\b)(?!50|75))(?=\d[\d.,]+[ _-]?(?:ω|ohm)))(\d+(?:[.,]\d+)?)[ _-]?(?:ω|ohms?)?|(?<=swr[ _(]{0,2})(50|75)\b/;

function entryIn(name: string): MatrixEntry | undefined {
  const groups = MATRIX_ENTRY.exec(name)?.groups;
  if (!groups) return undefined;
  const row = groups.wide ?? groups.row ?? groups.rowName;
  const column = groups.wide ?? groups.column ?? groups.columnName;
  const letter = groups.letter === 'z' || groups.letter === 'y' ? groups.letter : 's';
  const digits = /\d+/.exec(row)?.[0];
  return { letter, isDiagonal: row === column, port: digits ? Number(digits) : undefined };
}

export function headerWords(header: string): HeaderWords {
  const whole = header.replace(CAMEL_CASE, '_').toLowerCase().normalize('NFD').replace(/\p{M}/gu, '');
  const written = whole.slice(0, MAX_NAME_LENGTH).replace(TRACE_NAME, '');
  const translated = inEnglishTerms(written);
  const [, inOhms, afterSwr] = NUMBER_OF_OHMS.exec(translated) ?? [];
  const ohms = parseDecimal(inOhms ?? afterSwr) || undefined;
  const name = ohms ? translated.replace(NUMBER_OF_OHMS, ' ') : translated;
  const entry = entryIn(name);
  const unindexed = name.replace(MATRIX_ENTRY, ' $<letter> ');
  const words = ` ${unindexed} `
    .replace('°', ' deg ')
    .replace(/∠|(<|\/_)(?= ?[zyγs](?![a-z]))/, ' angle ')
    // German books write r for the reflection coefficient, and a resistance needs no bars.
    .replace('|r|', ' rho ')
    .replace(/(?<=[zy])['′]{2}/, ' imag ')
    .replace(/(?<=[zy])['′](?!\p{L})/u, ' real ')
    // θz, φΓ.
    .replace(/[θφγ]|theta(?=[zy](?![a-z]))/g, ' $& ')
    .replace(/\P{L}+/gu, ' ')
    // Zr and Zi.
    .replace(/ z([ri]) /, ' z $1 ')
    // ReZ, Zimag, ReturnLoss.
    .replace(/ (re|im|mag|ang|return|z|y|rho|gamma)(z |y |loss|re|im|mag|mod|ph|abs|arg|ang|db)/, ' $1 $2')
    .replace(/ (s )?r ?l db| r l /, ' return loss ');
  const numbers = unindexed.match(/\d+/g) ?? [];
  const portName = entry?.port !== undefined ? '' : (MATRIX_ENTRY.exec(name)?.groups?.rowName ?? '');
  return { name, words, entry, ohms, trace: [...numbers, portName, whole.slice(written.length)].join(' ').trim() };
}

/** The matrix entries in a line of any length, as they are written. */
export const matrixEntriesIn = (text: string): string[] =>
  text.match(/(?<![a-z])[szy](\d,?\d(?!\d)|[([]\d+, ?\d+[)\]])/gi) ?? [];
