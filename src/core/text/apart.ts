// Formats a value and its limit with enough digits to show that they differ.
import { formatDigits, formatFixed, formatNumber, formatVswr } from './format.js';

/** Formats a number with `extraDigits` more digits than usual. */
export type Format = (value: number, extraDigits: number) => string;

/** Values that need more extra digits than this differ only by rounding. */
const MAX_EXTRA_DIGITS = 9;

export const withDigits =
  (digits: number, format: (value: number, digits: number) => string = formatNumber): Format =>
  (value, extraDigits) =>
    format(value, Math.min(17, digits + extraDigits));

export const asVswr: Format = (vswr, extraDigits) => {
  if (extraDigits === 0) return formatVswr(vswr);
  return vswr < 100 ? formatFixed(vswr, 2 + extraDigits) : formatDigits(vswr, 3 + extraDigits);
};

/** Formats both with as many digits as it takes to tell them apart. Equal values get the usual digits. */
export function formatApart(value: number, limit: number, format = withDigits(4)): [value: string, limit: string] {
  for (let extraDigits = 0; extraDigits <= MAX_EXTRA_DIGITS; extraDigits++) {
    const texts: [string, string] = [format(value, extraDigits), format(limit, extraDigits)];
    if (texts[0] !== texts[1]) return texts;
  }
  return [format(value, 0), format(limit, 0)];
}

/** Formats a value that is shown without its limit. A value over the limit is never rounded down to it. */
export const formatBeside = (value: number, limit: number, format: Format): string =>
  value > limit ? formatApart(value, limit, format)[0] : format(value, 0);
