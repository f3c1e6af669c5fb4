// Reads the number in a cell, with either decimal mark and with or without digit groups.
import { say } from '../../../phrase.js';
import { excerpt, refuseFile, refuseOutOfRange } from '../refusal.js';
import type { TextRow } from './cells.js';

/** Reads a cell. `line` is for error messages. The result is NaN if the file marks the value as missing. */
export type ReadNumber = (cell: string | undefined, line: number) => number;

/** A number with digit groups: 1,000 or 1 000 or 1.000.000,5. */
export const GROUPED = /^[-+]?[1-9]\d?\d?(?<mark>[., '’])\d{3}(?<rest>(\k<mark>\d{3}){0,4}((?!\k<mark>)[.,]\d+)?)$/;
const NUMBER = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
/** An empty cell, NaN as C, Windows, R and JSON spell it, and a spreadsheet's #N/A in several languages. */
const MISSING = /^([-+]?(nan(\(\w*\))?|1\.#(qnan|snan|ind)\d*)|#?n\/?a|#(nv|n\/[bd]|yok|н\/д)|null|)$/i;
const INFINITE = /^[-+]?(inf|∞|1\.#inf)/i;
/** Instruments that follow SCPI write this value for NaN. */
const SCPI_NAN = 9.91e37;
/** Accountants, and so spreadsheets, write −40 as (40). */
const IN_BRACKETS = /^\(([\d.,][^()]*)\)$/;

/** Reads a number with a decimal point or a decimal comma, and no digit groups. No text gives NaN. */
export const parseDecimal = (text?: string): number => Number(text?.replace(',', '.'));

export const isNumber = (cell: string): boolean => NUMBER.test(cell);

export const isMissing = (cell = ''): boolean => MISSING.test(cell);

/** Whether the cell proves that the mark is a decimal mark, as 0,5 does and 1,200 does not. */
function provesDecimal(cell: string, mark: string): boolean {
  if (!cell.includes(mark)) return false;
  const number = cell.replace(/^\(| ?(\)|[kmgt]?hz|ω|ohms?|°|deg|db)$/gi, '');
  const grouping = GROUPED.exec(number)?.groups;
  return grouping ? grouping.mark !== mark : NUMBER.test(number);
}

interface NumberReaders {
  /** Refuses a cell that is not a number. */
  strict: ReadNumber;
  /** Returns NaN for a cell that is not a number, since a column that is not read may hold anything. */
  lenient: (cell: string) => number;
}

function refuseAmbiguousNumber(cell: string, line: number): never {
  refuseFile(
    say('file.ambiguousNumber', 'Line {line} has the ambiguous number “{text}”. Save it with no comma.', {
      line,
      text: excerpt(cell),
    }),
  );
}

/**
 * Makes readers for the numbers in these rows. If a number such as 1,234 turns up, all the rows are searched for
 * another number that shows which mark is the decimal mark.
 */
export function numberReaders(rows: () => Iterable<TextRow>, defaultsToDecimalComma: boolean): NumberReaders {
  const proven: Partial<Record<string, boolean>> = {};

  function search(mark: string): boolean {
    for (const { cells } of rows()) if (cells.some((cell) => provesDecimal(cell, mark))) return true;
    return false;
  }
  const isDecimal = (mark: string): boolean => (proven[mark] ??= search(mark));

  /** Returns undefined if the comma could be either a decimal mark or a group separator. */
  function withoutGrouping(cell: string): string | undefined {
    const { mark, rest } = GROUPED.exec(cell)?.groups ?? {};
    if (!mark) return cell;
    if (rest || !'.,'.includes(mark)) return cell.replaceAll(mark, '');
    if (isDecimal(mark)) return cell;
    if (isDecimal(mark === '.' ? ',' : '.')) return cell.replace(mark, '');
    return mark === '.' || defaultsToDecimalComma ? cell : undefined;
  }

  const withSign = (cell: string): string => (cell.startsWith('(') ? cell.replace(IN_BRACKETS, '-$1') : cell);

  function valueOf(plain: string): number {
    const value = parseDecimal(plain);
    return value === SCPI_NAN ? NaN : value;
  }

  return {
    strict(cell = '', line) {
      const signed = withSign(cell);
      const plain = withoutGrouping(signed) ?? refuseAmbiguousNumber(signed, line);
      if (NUMBER.test(plain)) {
        const value = valueOf(plain);
        return Math.abs(value) === Infinity ? refuseOutOfRange(line) : value;
      }
      if (isMissing(cell)) return NaN;
      if (INFINITE.test(cell)) return cell.startsWith('-') ? -Infinity : Infinity;
      refuseNotNumber(cell, line);
    },
    lenient(cell) {
      const plain = withoutGrouping(withSign(cell)) ?? '';
      return NUMBER.test(plain) ? valueOf(plain) : NaN;
    },
  };
}

/** Reads a number in a format that only programs write, where a point is always the decimal mark. */
export const readPlainNumber: ReadNumber = numberReaders(() => [], false).strict;

export function refuseNotNumber(cell: string, line: number): never {
  refuseFile(say('file.notNumber', 'Line {line} has “{text}” where it needs a number.', { line, text: excerpt(cell) }));
}
