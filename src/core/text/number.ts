// Numbers and units as people type or paste them.
import { refuse } from '../input-error.js';
import { say, toType, verbatim, type PhraseValue } from '../phrase.js';
import { digitsOf, isAmbiguous, writeNumeral } from './numeral.js';
import { LANGUAGE_FREE, withPercentAfter, type Spelling } from './spelling.js';

const MAX_CHARACTERS = 200;

/** The digits of one number, with its separators and exponent. */
export const NUMBER = String.raw`(?:\d[\d.,']*|[.,]\d+)(?:e[+-]?\d+)?`;
export const PREFIX = 'pico|nano|micro|milli|kil(?=ohm)|kilo|mega?|giga|[fpnuµμmkgt]';
/** Each prefix's power of ten. The key is its first letter, or its first three letters if it starts with m. */
const EXPONENTS: Record<string, number> = {
  f: -15,
  p: -12,
  n: -9,
  u: -6,
  µ: -6,
  μ: -6,
  mic: -6,
  mil: -3,
  k: 3,
  meg: 6,
  g: 9,
  t: 12,
};

export interface Unit {
  symbol: string;
  /** The unit's spellings, as a regular expression. */
  pattern: string;
  /** The power of ten that both m and M mean. Ohms have none, since both milliohms and megohms are in use. */
  m?: number;
  example: PhraseValue;
}

export const OHM: Unit = { symbol: 'Ω', pattern: 'Ω|\u2126|ohms?|r', example: '50 Ω' };
export const SIEMENS: Unit = { symbol: 'S', pattern: 'siemens|mhos?|s|℧', m: -3, example: '12 + j16 mS' };
export const HERTZ: Unit = { symbol: 'Hz', pattern: 'hz|hertz', m: 6, example: '2.4 GHz' };
export const HENRY: Unit = { symbol: 'H', pattern: 'henry|henries|h', m: -3, example: '4.7 nH' };
export const FARAD: Unit = { symbol: 'F', pattern: 'farads?|f', m: -3, example: '2.2 pF' };

export const refuseEmpty = (field: string): never => refuse(field, say('text.empty', 'enter a value'));

/** Normalises typed text to plain characters and single spaces. Digit groups are joined by an apostrophe. */
export function tidy(field: string, text: string, { decimalMark }: Spelling = LANGUAGE_FREE): string {
  if (typeof text !== 'string') refuse(field, say('text.notText', 'must be text'));
  if (text.length > MAX_CHARACTERS)
    refuse(field, say('text.tooLong', 'is longer than {most} characters', { most: MAX_CHARACTERS }));
  const tidied = text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/10(?=⁻?[⁰¹²³⁴-⁹])/g, '10^')
    // Superscript exponents, and the wide, squared and mathematical forms of plain characters.
    .replace(/(?<=\^)[⁻⁰¹²³⁴-⁹]+|[ⅈⅉ\u3380-\u33ff\ufe62\ufe63\uff01-\uff5e\u{1d400}-\u{1d7ff}]/gu, (form) =>
      form.normalize('NFKC'),
    )
    .replace(/\\Omega/g, 'Ω')
    .replace(/\\[,; ]|\$/g, ' ')
    // U+30FC and 。 are what a Japanese keyboard gives for the minus and the point.
    .replace(/[\u2010-\u2015\u2212\u30fc]/g, '-')
    .replace(/(?<=\d)。(?=\d)/g, decimalMark)
    .replace(/(?<=\d) ?(?:度|(?:degr[ée]s?|grad(?:os?)?|graus?|derece)(?!\p{L}))/giu, '°')
    .replace(/(\d)[\u00a0\u2009\u202f’_](?=\d{3})/g, "$1'")
    // With plain spaces, "50 100" may be two numbers, but "50 000" and "1 500 000" are one.
    .replace(/(?<![\d.,])\d{1,3}(?: 0\d\d|(?: \d{3}){2,})(?! ?\d)/g, (grouped) => grouped.replace(/ /g, "'"))
    .replace(
      /(?:\s*([x×*·⋅])\s*|(?<![\d.,']))10(?:\^|\*\*)(?:[({]([+-]?\d+)[)}]|(?=[+-]?\d))/g,
      (_, times, power = '') => (times ? 'e' : '1e') + power,
    )
    .replace(/(?<![\d.,])(\d+)([rkmgunp])(\d+)(?![\d.,])/gi, `$1${decimalMark}$3$2`)
    // A unit in brackets, as a table's heading has it: "75 [Ω]".
    .replace(/(?<=[\d)ij]\s*)[[(]\s*([\p{L}°%]+)\s*[\])]\s*$/u, ' $1')
    .replace(/\s+/g, ' ')
    .trim();
  return withPercentAfter(tidied) || refuseEmpty(field);
}

function refuseAmbiguous(field: string, numeral: string, { decimalMark }: Spelling): never {
  const [whole, fraction] = numeral.split(/[.,]/);
  const values = {
    text: verbatim(numeral),
    decimal: verbatim(writeNumeral([whole, fraction], decimalMark)),
    whole: whole + fraction,
  };
  refuse(
    field,
    decimalMark === '.'
      ? say(
          'text.ambiguousComma',
          '“{text}” is ambiguous: is the comma a decimal point? Write {decimal} or {whole}',
          values,
        )
      : say(
          'text.ambiguousPoint',
          '“{text}” is ambiguous: is the point a decimal mark? Write {decimal} or {whole}',
          values,
        ),
  );
}

/** The value of text that matches NUMBER, times a power of ten. */
export function readNumber(field: string, text: string, spelling: Spelling, power = 0): number {
  const [numeral, exponent = 0] = text.toLowerCase().split('e');
  if (isAmbiguous(numeral, spelling.decimalMark)) refuseAmbiguous(field, numeral, spelling);
  // Scaling in the exponent, not by multiplying, makes 2.4 GHz exactly 2400000000.
  const value = Number(`${digitsOf(numeral)?.join('.')}e${Number(exponent) + power}`);
  const quoted = { text: verbatim(text) };
  if (Number.isNaN(value)) refuse(field, say('text.notANumber', '“{text}” is not a number', quoted));
  if (value === Infinity) refuse(field, say('text.tooLarge', '“{text}” is too large', quoted));
  if (value === 0 && /[1-9]/.test(numeral)) refuse(field, say('text.tooSmall', '“{text}” is too small', quoted));
  return value;
}

export function powerOf(prefix: string | undefined, unit: Unit): number {
  if (!prefix) return 0;
  const name = prefix.toLowerCase();
  return EXPONENTS[name[0]] ?? EXPONENTS[name.slice(0, 3)] ?? unit.m ?? (prefix === 'm' ? -3 : 6);
}

export function refuseRest(field: string, text: string, rest: string, example: PhraseValue): never {
  const values = { text: verbatim(text), rest: verbatim(rest.trim()), example: toType(example) };
  refuse(
    field,
    rest === text
      ? say('text.unreadable', 'cannot read “{text}”. Write it like {example}', values)
      : say('text.leftOver', '“{rest}” is left over in “{text}”. Write it like {example}', values),
  );
}

/** Matches the whole text, or names what is left over. */
export function matchWhole(field: string, text: string, pattern: string, example: PhraseValue): string[] {
  const match = new RegExp(`^${pattern}`, 'i').exec(text);
  return match?.[0] === text ? match : refuseRest(field, text, text.slice(match?.[0].length), example);
}

/** A real number with an optional SI prefix and unit. */
export function parseQuantity(field: string, text: string, unit: Unit, spelling = LANGUAGE_FREE): number {
  const pattern = `([+-]?) ?(${NUMBER}) ?(?:(?:${unit.pattern})$|(${PREFIX})? ?(?:${unit.pattern})?)`;
  const [all, sign, digits, prefix] = matchWhole(field, tidy(field, text, spelling), pattern, unit.example);
  if (unit === FARAD && /^[1-9][^e]*f$/.test(all) && !prefix)
    refuse(field, say('text.ambiguousFarad', '“{text}” is ambiguous: write fF or F', { text: verbatim(all) }));
  return (sign === '-' ? -1 : 1) * readNumber(field, digits, spelling, powerOf(prefix, unit));
}

/** Reads a plain number or a percentage. `suffix` is a pattern that may follow it. */
export function parseNumber(
  field: string,
  text: string,
  example: PhraseValue,
  suffix = '',
  spelling = LANGUAGE_FREE,
): number {
  const [, sign, digits, percent] = matchWhole(
    field,
    tidy(field, text, spelling),
    `([+-]?) ?(${NUMBER}) ?(?:(%)|${suffix})?`,
    example,
  );
  return (sign === '-' ? -1 : 1) * readNumber(field, digits, spelling, percent ? -2 : 0);
}
