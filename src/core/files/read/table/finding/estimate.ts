// The impedance that a reading gives for one row, and its uncertainty from the rounding of the printed digits.
import { abs, complex, subtract } from '../../../../math/complex.js';
import type { Complex } from '../../../../types.js';
import type { TextRow } from '../../plain-text/cells.js';
import { parseComplexCell } from '../../plain-text/complex-cell.js';
import { joinPair, type PairFormat } from '../../quantities.js';
import type { RowSample } from '../layout/sample.js';
import type { ColumnPair, ComplexPart, Reference, Role } from '../reading.js';
import { pairFormatOf, reflectionOfSwr, signFrom, toOhms } from '../row-values.js';

/** One number of a row, in ohms, siemens, degrees or decibels. */
export interface PrintedNumber {
  part: ComplexPart;
  value: number;
  /** The place value of the last printed digit. */
  step(): number;
}

export interface RowEstimate {
  impedance: Complex;
  reference: Complex;
  /** The impedances that the reading would give if its last digits were one more or one less. */
  neighbours: () => Complex[];
}

const PARTS_OF: Record<PairFormat, ComplexPart[]> = {
  ri: ['real', 'imaginary'],
  ma: ['magnitude', 'angle'],
  db: ['decibels', 'angle'],
};

/** The place value of a number's last digit. Trailing zeros of an integer, as in 1200, may not be significant. */
function stepOf(text: string, value: number): number {
  const [mantissa] = text.split(/(?<=[\d.])e/i);
  const digits = mantissa.replace(/\D/g, '');
  if (!value) return 10 ** (1 - digits.length);
  const significant = /[.,]/.test(mantissa) ? digits : digits.replace(/(?<=\d{3})0+$/, '');
  return Math.abs(value) / Number(significant);
}

/** The number in a column, or the two of a complex cell. */
export function printedIn({ cells }: TextRow, { index, part, scale }: Role, sample: RowSample): PrintedNumber[] {
  const cell = cells[index] ?? '';
  const written = part === 'whole' ? parseComplexCell(cell) : undefined;
  if (!written) {
    const value = sample.numberIn(cell);
    const number = {
      part: part === 'whole' ? 'real' : part,
      value: value * scale,
      step: () => stepOf(cell, value) * Math.abs(scale),
    };
    return part === 'whole' ? [number, { ...number, part: 'imaginary', value: 0 }] : [number];
  }
  const texts = cell.match(/\d+(\.\d*)?(e[-+]?\d+)?/gi) ?? [''];
  return PARTS_OF[written.format].map((ownPart, place) => {
    const text = texts.at(-place) ?? '';
    const factor = ownPart === 'angle' || ownPart === 'decibels' ? 1 : scale;
    const value = place ? written.second : written.first;
    return { part: ownPart, value: value * factor, step: () => stepOf(text, Number(text)) * factor };
  });
}

const numbersOf = (row: TextRow, { first, second }: ColumnPair, sample: RowSample): PrintedNumber[] => [
  ...printedIn(row, first, sample),
  ...(second ? printedIn(row, second, sample) : []),
];

const join = (part: ComplexPart, one: number, other: number): Complex =>
  joinPair(pairFormatOf(part), part === 'swr' ? reflectionOfSwr(one) : one, other);

function referenceIn(row: TextRow, reference: Reference, sample: RowSample): Complex {
  if (typeof reference === 'number') return complex(reference);
  const [one, other] = numbersOf(row, reference, sample);
  return join(one.part, one.value, other?.value ?? 0);
}

/** Returns undefined if the row lacks a number that the reading needs. */
export function estimateIn(
  row: TextRow,
  load: ColumnPair,
  against: Reference,
  sample: RowSample,
): RowEstimate | undefined {
  const [one, other] = numbersOf(row, load, sample);
  if (Number.isNaN(one.value + other.value)) return undefined;
  const reference = referenceIn(row, against, sample);
  const sign = load.sign ? signFrom(load.sign, printedIn(row, load.sign, sample)[0].value) : 1;
  const at = (firstChange: number, secondChange: number): Complex =>
    toOhms(load.first.quantity, join(one.part, one.value + firstChange, sign * other.value + secondChange), reference);
  const around = (first: number, second: number): Complex[] => [
    at(first, second),
    at(first, -second),
    at(-first, second),
    at(-first, -second),
  ];
  const impedance = at(0, 0);
  if (!Number.isFinite(impedance.re + impedance.im)) return undefined;
  let neighbours: Complex[] | undefined;
  return { impedance, reference, neighbours: () => (neighbours ??= around(one.step(), other.step())) };
}

/** Two traces of the same load differ by no more than this fraction, apart from their rounding. */
const SAME_LOAD = 0.01;

/** Whether two estimates agree. The allowance for rounding is at most `maxRounding`, as a fraction of the impedance. */
export function areSameLoad(one: RowEstimate, other: RowEstimate, maxRounding: number): boolean {
  const apart = (from: RowEstimate, to: Complex): number => abs(subtract(from.impedance, to));
  const roundingOf = (estimate: RowEstimate): number =>
    Math.max(...estimate.neighbours().map((near) => apart(estimate, near)));
  const size = Math.min(abs(one.impedance), abs(other.impedance));
  const gap = apart(one, other.impedance) - SAME_LOAD * size;
  return gap <= 0 || gap <= Math.min(roundingOf(one) + roundingOf(other), maxRounding * size);
}
