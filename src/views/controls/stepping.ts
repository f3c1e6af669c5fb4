// Arrow keys step the number at the caret, and leave the rest of the text as it was typed.
import { formatFixed } from '../../core/text/format.js';
import { digitsOf, isAmbiguous, writeNumeral, type DecimalMark } from '../../core/text/numeral.js';

const termOf = (numeral: string): RegExp => new RegExp(`([+−-]?)(\\s*[ij]?\\s*)(${numeral})(e[+-]?\\d+)?`, 'gi');
const TERM = termOf(String.raw`\d+(?:[.,']\d+)*(?:\.(?!\.))?|(?<![a-z.])[.,]\d+`);
/** In a program's `complex(60,80)` or `[60,80]`, the comma is between two numbers. */
const PAIR = /^\s*(?:\w[\w.]*\(|\[)[^,]*,[^,]*$/;
const TERM_OF_PAIR = termOf(String.raw`\d+\.?\d*|\.\d+`);

const sizeOf = (numeral: string): number => Number(digitsOf(numeral)?.join('.'));

/** The text after `steps` steps up, and where the caret belongs in it. */
export function stepText(
  text: string,
  caret: number,
  steps: number,
  isWhole = false,
  decimalMark: DecimalMark = '.',
): [string, number] | undefined {
  const isPair = PAIR.test(text);
  const terms = [...text.matchAll(isPair ? TERM_OF_PAIR : TERM)];
  const term = terms.findLast(({ index }) => index < caret) ?? terms[0];
  if (!term) return undefined;
  const [whole, sign, between, digits, exponent = ''] = term;
  const fraction = digitsOf(digits)?.[1];
  if (fraction === undefined || isAmbiguous(digits, decimalMark)) return undefined;
  // The dash in "1-3 GHz" is no sign.
  const isSigned = term === terms[0] || /[ij∠<@]/i.test(text);
  const value = sizeOf(digits) * (isSigned && sign && sign !== '+' ? -1 : 1);

  // A step is one in the second digit, or in the last digit written if that is finer, and never more than 1.
  // The larger part of a complex number sets the step for both, so that the other can pass through zero.
  const sizes = terms.map((one) => (one === term || /[ij]/i.test(text) ? sizeOf(one[3]) || 0 : 0));
  const size = Math.max(...sizes) * (value * steps < 0 ? 0.999 : 1);
  const written = fraction.length;
  // Up from λ/8 is λ/7.
  const isDivisor = /\/\s*$/.test(text.slice(0, term.index));
  const decimals =
    isWhole || isDivisor
      ? 0
      : Math.min(15, Math.max(written, size ? 1 - Math.floor(Math.log10(size)) : /λ/.test(text) ? 2 : 0));
  const next = formatFixed(value + (isDivisor ? -steps : steps) * 10 ** -decimals, decimals);
  const isNegative = next.startsWith('−');
  const follows = /[\dΩ]\s*$/.test(text.slice(0, term.index));
  const nextSign = !isSigned ? sign : isNegative ? (sign === '-' ? '-' : '−') : follows || sign === '+' ? '+' : '';
  const [units, decimalDigits = ''] = next.replace('−', '').split('.');
  // The reader's own mark stays, unless it could now be read as grouping thousands.
  const ownMark = isPair ? '.' : fraction ? (digits.at(-fraction.length - 1) as DecimalMark) : decimalMark;
  const inOwnMark = writeNumeral([units, decimalDigits], ownMark);
  const magnitude = isAmbiguous(inOwnMark, decimalMark) ? writeNumeral([units, decimalDigits], decimalMark) : inOwnMark;
  const replacement = nextSign + between + magnitude + exponent;
  const end = term.index + whole.length;
  return [
    text.slice(0, term.index) + replacement + text.slice(end),
    caret >= end ? caret + replacement.length - whole.length : Math.min(caret, term.index + replacement.length),
  ];
}
