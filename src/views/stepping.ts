// Arrow keys step the number at the caret, and leave the rest of the text as it was typed.
import { formatFixed } from '../core/text/format.js';

const TERM = /([+−-]?)(\s*[ij]?\s*)(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?/gi;

/** The text after `steps` steps up, and where the caret belongs in it. */
export function stepText(text: string, caret: number, steps: number, isWhole = false): [string, number] | undefined {
  const terms = [...text.matchAll(TERM)];
  const term = terms.findLast(({ index }) => index < caret) ?? terms[0];
  if (!term) return undefined;
  const [whole, sign, between, digits, exponent = ''] = term;
  // The dash in "1-3 GHz" is no sign.
  const isSigned = term === terms[0] || /[ij∠<@]/i.test(text);
  const value = Number(digits.replace(',', '.')) * (isSigned && sign && sign !== '+' ? -1 : 1);

  // A step is one in the second digit, or in the last digit written if that is finer, and never more than 1.
  // The larger part of a complex number sets the step for both, so that the other can pass through zero.
  const sizes = terms.map((one) => (one === term || /[ij]/i.test(text) ? Number(one[3].replace(',', '.')) : 0));
  const size = Math.max(...sizes) * (value * steps < 0 ? 0.999 : 1);
  const written = digits.split(/[.,]/)[1]?.length ?? 0;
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
  const magnitude = next.replace('−', '');
  // Three decimals after a comma would read as thousands.
  const replacement =
    nextSign + between + (digits.includes(',') && decimals !== 3 ? magnitude.replace('.', ',') : magnitude) + exponent;
  const end = term.index + whole.length;
  return [
    text.slice(0, term.index) + replacement + text.slice(end),
    caret >= end ? caret + replacement.length - whole.length : Math.min(caret, term.index + replacement.length),
  ];
}
