// An author's own symbols, in the place of the standard ones.
import { refuse, within } from '../input-error.js';
import { say, verbatim } from '../phrase.js';

/** Each standard symbol with what it becomes, both written as `Z_1`. */
export type Notation = Record<string, string>;

/** Encloses a subscript that has no characters of its own. Where nothing sets it lower, it is not seen. */
export const SUBSCRIPT_MARK = '\u2063';

const DIGITS = '₀₁₂₃₄₅₆₇₈₉';
const LETTER = String.raw`\p{Script=Latin}\p{Script=Greek}ℓ`;
const MOST_SYMBOLS = 50;

/** A symbol in running text: one letter, perhaps after j or a factor such as β, with its prime and its subscript. */
const SYMBOL = new RegExp(
  String.raw`(?<![${LETTER}_'’])(j?)([βγΔ]?[${LETTER}]ʹ?)(?:_([a-zA-Z\d]+)|([${DIGITS}]+))?(?![${LETTER}\d'’]|-\p{Ll})`,
  'gu',
);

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

/** Reads `Z_1=Z_02; ℓ=d_s`. On the left, l stands for ℓ. */
export function parseNotation(field: string, text: string): Notation {
  const pairs = text
    .replace(/\s*=\s*/g, '=')
    .split(/[\s;,]+/)
    .filter(Boolean);
  within(field, pairs.length, 0, MOST_SYMBOLS);
  return Object.fromEntries(
    pairs.map((pair) => {
      const sides = pair.split('=');
      const [standard, own] = (sides.length === 2 ? sides : [`${pair}…`]).map((side) => readSymbol(field, side));
      return [standard.replace(/^l(?=_|$)/, 'ℓ'), own];
    }),
  );
}

export const formatNotation = (notation: Notation): string =>
  Object.entries(notation)
    .map((pair) => pair.join('='))
    .join('; ');

/** A letter that is renamed by itself keeps its subscripts, its prime and a factor before it. Undefined if nothing changes. */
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

/** A unit after its number, or a word of one letter. A wording ties the symbols a, e, o and y to the next word with a no-break space. */
function isWordBetween(before: string, letter: string, after: string): boolean {
  if (/^[SHFVAWm]$/.test(letter) && /\d $/.test(before)) return true;
  const isVowelWord = /^[aeoy]$/.test(letter) || (/^[AEOY]$/.test(letter) && /(?:^|[.!?] )$/.test(before));
  return isVowelWord && /^ (?![=≤≥<>])/.test(after);
}

export function inNotation(notation: Notation, text: string): string {
  // The source's conjugate is written without a true subscript unless it is renamed.
  const spelled = renamed(notation, 'Z', 'S') ? text.replaceAll('Zs*', 'Z_S*') : text;
  return spelled.replace(SYMBOL, (whole, j: string, name: string, written = '', digits = '', at: number) => {
    const own = renamed(notation, name, written || plainDigits(digits));
    const isWord = isWordBetween(spelled.slice(0, at), whole, spelled.slice(at + whole.length));
    return own && !isWord ? j + own[0] + lowered(own[1]) : whole;
  });
}
