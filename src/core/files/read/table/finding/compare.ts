// Whether a column holds what a reading predicts for it, to the digits printed.
import { abs, add, arg, complex, DEGREE, divide, invert, subtract } from '../../../../math/complex.js';
import type { Complex } from '../../../../types.js';
import type { TextRow } from '../../plain-text/cells.js';
import type { RowSample } from '../layout/sample.js';
import type { ColumnQuantity, ComplexPart } from '../reading.js';
import { reflectionOfSwr } from '../row-values.js';
import type { Meaning } from './column.js';
import { printedIn, type PrintedNumber, type RowEstimate } from './estimate.js';

/** `inconclusive` means that the cell agrees, but has too few digits to prove it. `wrong` is off by more than 5 %. */
export type Agreement = 'agrees' | 'inconclusive' | 'differs' | 'wrong';

/** Instruments calculate with fewer digits than they print. */
const NOISE = 1e-3;
const FEW_PER_CENT = 0.05;
/** A value confirms nothing if its uncertainty is more than this fraction of it. */
const MAX_ROUNDING = 0.1;
/** Instruments print an SWR above their limit as that limit. */
const SWR_LIMITS = /^(10+|9\.9+|99+(\.9+)?|[235]0|25)$/;

/** Rp and Xp are compared as G and B, which stay finite where they do not. */
function fromOhms(quantity: ColumnQuantity, impedance: Complex, reference: Complex): Complex {
  if (quantity === 'reflection') return divide(subtract(impedance, reference), add(impedance, reference));
  if (quantity === 'normalised') return divide(impedance, reference);
  return quantity === 'admittance' || quantity === 'parallel' ? invert(impedance) : impedance;
}

/** Converts a cell for comparison. Decibels and SWR become magnitudes, which stay finite. Angles become radians. */
function comparable(quantity: ColumnQuantity, part: ComplexPart, value: number): number {
  if (part === 'decibels') return 10 ** (value / 20);
  if (part === 'swr') return reflectionOfSwr(value);
  if (part === 'angle') return value * DEGREE;
  return quantity === 'parallel' ? (part === 'imaginary' ? -1 : 1) / value : value;
}

function partOf(value: Complex, part: ComplexPart): number {
  if (part === 'real') return value.re;
  if (part === 'imaginary') return value.im;
  if (part === 'unsigned') return Math.abs(value.im);
  return part === 'angle' ? arg(value) : abs(value);
}

function compareNumber(
  estimate: RowEstimate,
  quantity: ColumnQuantity,
  printed: PrintedNumber,
  reference: Complex,
): Agreement | undefined {
  const { part, value } = printed;
  const distance = (one: number, other: number): number =>
    Math.abs(part === 'angle' ? Math.atan2(Math.sin(one - other), Math.cos(one - other)) : one - other);
  const whole = fromOhms(quantity, estimate.impedance, reference);
  const predicted = partOf(whole, part);
  const found = comparable(quantity, part, value);
  const error = distance(predicted, found);
  const size = part === 'angle' || quantity === 'reflection' ? 1 : abs(whole);
  const agreementWithin = (tolerance: number): Agreement =>
    tolerance < MAX_ROUNDING * Math.abs(found) ? 'agrees' : 'inconclusive';
  if (error <= NOISE * size) return agreementWithin(NOISE * size);

  const isBeyondLimit = part === 'swr' && (predicted >= 1 || (predicted > found && SWR_LIMITS.test(String(value))));
  if (!Number.isFinite(error) || isBeyondLimit) return undefined;

  const ofReading = estimate
    .neighbours()
    .map((near) => distance(predicted, partOf(fromOhms(quantity, near, reference), part)));
  const ofColumn = [1, -1].map((steps) => Math.abs(comparable(quantity, part, value + steps * printed.step()) - found));
  const rounding = Math.max(...ofReading) + Math.max(...ofColumn);
  // Near an open circuit or a perfect match, rounding can change a value so much that it proves nothing.
  if (!(rounding < size / 2)) return undefined;
  if (error <= rounding + NOISE * size) return agreementWithin(rounding + NOISE * size);
  return error <= rounding + FEW_PER_CENT * size ? 'differs' : 'wrong';
}

const WORST_FIRST: Agreement[] = ['wrong', 'differs', 'inconclusive', 'agrees'];

/** Compares a row's cell with the value that the load predicts. It returns undefined if the row cannot tell. */
export function compareCell(
  estimate: RowEstimate,
  row: TextRow,
  meaning: Meaning,
  sample: RowSample,
): Agreement | undefined {
  const ohms = meaning.column.name.reference;
  const reference = ohms ? complex(ohms) : estimate.reference;
  const results = printedIn(row, meaning, sample).map((printed) =>
    compareNumber(estimate, meaning.quantity, printed, reference),
  );
  return WORST_FIRST.find((agreement) => results.includes(agreement));
}
