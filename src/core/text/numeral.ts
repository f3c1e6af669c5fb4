// The digits of one number, under either decimal mark.

export type DecimalMark = '.' | ',';

/** One number in running text, with its decimal mark and any marks between groups of digits. */
export const NUMERAL = String.raw`\d+(?:[.,']\d+)*|(?<![\p{L}\d.,)])[.,]\d+`;

/** Whether the other language's decimal mark could be a thousands separator: 1,500 in English, 1.500 in German. */
export const isAmbiguous = (numeral: string, mark: DecimalMark): boolean =>
  /^[1-9]\d{0,2}[.,]\d{3}$/.test(numeral) && !numeral.includes(mark);

/** The digits before and after the decimal mark. Undefined if the marks make no number. */
export function digitsOf(numeral: string): [whole: string, fraction: string] | undefined {
  const plain = /^(\d*)[.,]?(\d*)$/.exec(numeral);
  if (plain) return [plain[1], plain[2]];
  const [, whole, groupMark, fraction = ''] =
    /^([1-9]\d{0,2}([.,'])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(numeral) ?? [];
  return whole ? [whole.replaceAll(groupMark, ''), fraction] : undefined;
}

/** Writes a number without digit groups, so that it is never ambiguous. */
export const writeNumeral = ([whole, fraction]: [string, string], mark: DecimalMark): string =>
  fraction ? whole + mark + fraction : whole;
