// Parses a cell that holds a whole complex value.
import { DEGREE } from '../../../math/complex.js';
import type { PairFormat } from '../quantities.js';
import { GROUPED, parseDecimal } from './numbers.js';

interface WrittenPair {
  format: PairFormat;
  first: number;
  second: number;
}

const MAX_CELL_LENGTH = 100;
const DIGITS = String.raw`(?:\d+(?:[.,]\d*)?|\.\d+)(?:e[-+]?\d+)?|nan|inf`;
const WITH_POINT = String.raw`[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|nan|inf)`;

/** 30-40i, 30-j40, -40j and 30+-40j. */
const SUM = new RegExp(
  String.raw`^(?:(?<re>[-+]?(?:${DIGITS}))(?=[-+]))?\+?(?<sign>-?)(?:(?<im>${DIGITS})\*?[ij]|[ij]\*?(?<imLast>${DIGITS}))$`,
);
/** -6dB,90° and 0.5∠90. A code page may have turned the degree sign into anything. */
const POLAR = new RegExp(
  String.raw`^(?<size>${WITH_POINT})(?<db>db)?(?<mark>[,∠<@/])(?<angle>${WITH_POINT})(?<unit>deg|rad|\?|[^ -~]{1,2})?$`,
);

const valueOf = (digits = '0'): number => parseDecimal(digits.replace('inf', 'Infinity'));

/** Returns undefined unless the cell is written as a complex value. */
export function parseComplexCell(cell = ''): WrittenPair | undefined {
  if (cell.length > MAX_CELL_LENGTH) return undefined;
  const squeezed = cell.toLowerCase().replace(/\s/g, '');
  const text = squeezed.replace(/(ω|ohms?)$/, '').replace(/^[([](.*)[)\]]$/, '$1');

  const sum = SUM.exec(text)?.groups;
  if (sum) return { format: 'ri', first: valueOf(sum.re), second: valueOf(sum.sign + (sum.im ?? sum.imLast)) };

  const { size, db, mark, angle, unit } = POLAR.exec(text)?.groups ?? {};
  if (!mark) return undefined;
  const [first, second] = [valueOf(size), valueOf(angle)];
  if (db || unit || '∠<@'.includes(mark)) {
    return { format: db ? 'db' : 'ma', first, second: unit === 'rad' ? second / DEGREE : second };
  }
  // 30,5 and 1,234.5 are single numbers.
  const isTwoNumbers = mark === ',' && !GROUPED.test(text) && (size.includes('.') || /^[-+n]|\./.test(angle));
  return isTwoNumbers ? { format: 'ri', first, second } : undefined;
}
