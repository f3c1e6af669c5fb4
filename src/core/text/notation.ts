// Replaces the standard symbols with an author's own.
import { refuse, within } from '../input-error.js';
import { say, verbatim, type Phrase, type TextKind } from '../phrase.js';

/** Each standard symbol with what it becomes, both written as `Z_1`. */
export type Notation = Record<string, string>;

/** This invisible character encloses a subscript that Unicode has no characters for, so that a view can lower it. */
export const SUBSCRIPT_MARK = '\u2063';

const DIGITS = '₀₁₂₃₄₅₆₇₈₉';
const LETTER = String.raw`\p{Script=Latin}\p{Script=Greek}ℓ`;
const MAX_SYMBOLS = 50;
const IN_EVERY_FIGURE = ['Z_0', 'Z_L', 'Γ', 'Γ_L', 'λ'];

/** One letter, perhaps after j or a factor such as β, with its prime and its subscript. */
const SYMBOL = new RegExp(
  String.raw`(?<![${LETTER}_])(j?)([βγΔ]?[${LETTER}]ʹ?)(?:_([a-zA-Z\d]+)|([${DIGITS}]+))?(?![${LETTER}\d])`,
  'gu',
);
/** These letters are never words in a language that has a pack. π can be a word (π network), and Ω is a unit. */
const NEVER_A_WORD = /(?![πΩ])[\p{Script=Greek}ℓʹ]/u;
/** These symbols are written without a subscript where one cannot be drawn, unless they are renamed. */
const FLAT_SYMBOLS = { 'Zs*': 'Z_S*', ZL: 'Z_L' };

const plainDigits = (text: string): string => text.replace(/[₀-₉]/g, (digit) => String(DIGITS.indexOf(digit)));

/** `Z_{02}`, `Z₀₂` and `Z02` are all `Z_02`. */
function readSymbol(field: string, text: string): string {
  const [, name, subscript] =
    /^(\p{L}{1,4}?['′ʹ]?)(?:(?:_|(?=\d))\{?([\p{L}\d]{1,8})\}?)?$/u.exec(plainDigits(text)) ?? [];
  if (!name)
    refuse(
      field,
      say('notation.notASymbol', '“{text}” is not a symbol. Write them like {example}', {
        text: verbatim(text.slice(0, 40)),
        example: verbatim('Z_1=Z_02; ℓ=d_s'),
      }),
    );
  return subscript ? `${name}_${subscript}` : name;
}

/** Returns an error message if the notation gives the same name to two of a figure's symbols. */
export function clashIn(notation: Notation, symbols: string[]): Phrase | undefined {
  const standards = [...new Set([...symbols, ...IN_EVERY_FIGURE, ...Object.keys(notation)])];
  const names = standards.map((standard) => {
    const [name, subscript] = standard.split('_');
    return (renamed(notation, name, subscript) ?? [name, subscript]).filter(Boolean).join('_');
  });
  const second = names.findIndex((name, index) => names.indexOf(name) < index);
  if (second < 0) return undefined;
  return say('notation.taken', '{symbol} would stand for both {first} and {second}. Give one of them another name', {
    symbol: verbatim(names[second]),
    first: verbatim(standards[names.indexOf(names[second])]),
    second: verbatim(standards[second]),
  });
}

/** Reads `Z_1=Z_02; ℓ=d_s`. On the left, l stands for ℓ. */
export function parseNotation(field: string, text: string): Notation {
  const pairs = text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s;,]+/)
    .filter(Boolean);
  within(field, pairs.length, 0, MAX_SYMBOLS);
  const notation: Notation = Object.fromEntries(
    pairs.map((pair) => {
      const sides = pair.split('=');
      const [standard, own] = (sides.length === 2 ? sides : [`${pair}…`]).map((side) => readSymbol(field, side));
      return [standard.replace(/^l(?=_|$)/, 'ℓ'), own];
    }),
  );
  const clash = clashIn(notation, []);
  if (clash) refuse(field, clash);
  return notation;
}

export const formatNotation = (notation: Notation): string =>
  Object.entries(notation)
    .map((pair) => pair.join('='))
    .join('; ');

/**
 * A symbol's new name and subscript, or undefined if it is not renamed. If only its letter is renamed, the symbol keeps
 * its subscript, its prime and any factor before it.
 */
export function renamed(
  notation: Notation,
  name: string,
  subscript = '',
): [name: string, subscript: string] | undefined {
  const [, factor, letter, prime] = /^([βγΔ](?=[^ʹ]))?(.*?)(ʹ?)$/u.exec(name) ?? [];
  const find = (key: string): string[] | undefined =>
    Object.hasOwn(notation, key) ? notation[key].split('_') : undefined;
  for (const [before = '', stem] of [
    ['', name.replace('ʹ', '')],
    [factor, letter],
  ]) {
    const exact = subscript ? find(`${stem}_${subscript}`) : undefined;
    const [own, ownSubscript = ''] = exact ?? find(stem ?? '') ?? [];
    if (own) return [before + own + prime, exact ? ownSubscript : ownSubscript + subscript];
  }
  return undefined;
}

const lowered = (subscript: string): string =>
  /^\d*$/.test(subscript)
    ? subscript.replace(/\d/g, (digit) => DIGITS[Number(digit)])
    : SUBSCRIPT_MARK + subscript + SUBSCRIPT_MARK;

const isUnitAfter = (before: string, letter: string): boolean => /^[SHFVAWmΩ]$/.test(letter) && /\d $/.test(before);

/**
 * Renames the symbols in a text. In wording, a plain letter may be a word or part of a name, as in "réseau en L", so it
 * is left alone. A phrase marks the letters that are symbols, and those arrive here with the kind `value`.
 */
export function inNotation(notation: Notation, text: string, kind: TextKind = 'value'): string {
  if (kind === 'example') return text;
  const spelled = Object.entries(FLAT_SYMBOLS).reduce(
    (result, [flat, symbol]) => (renamed(notation, symbol[0], symbol[2]) ? result.replaceAll(flat, symbol) : result),
    text,
  );
  return spelled.replace(SYMBOL, (whole, j: string, name: string, written = '', digits = '', at: number) => {
    const subscript = written || plainDigits(digits);
    const isSymbol =
      kind === 'value' ? !isUnitAfter(spelled.slice(0, at), whole) : subscript || NEVER_A_WORD.test(name);
    const own = isSymbol && renamed(notation, name, subscript);
    return own ? j + own[0] + lowered(own[1]) : whole;
  });
}
