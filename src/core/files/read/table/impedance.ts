// From a trace's values to ohms, with a warning for whatever had to be assumed.
import { abs, invert } from '../../../complex.js';
import { say } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import type { Row } from '../plain-text/cells.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import type { Points } from '../points.js';
import {
  assumedReferenceWarning,
  complexReferenceWarning,
  impedanceAgainst,
  otherPortsWarning,
  refuseReference,
  USUAL_REFERENCE,
} from '../quantities.js';
import { excerpt } from '../refusal.js';
import { referenceInPreamble, referenceTrace } from './reference.js';
import type { Table } from './table.js';
import { valueReader, type ValueIn } from './trace-values.js';
import { portOf, type Trace } from './traces.js';

/** Gives nothing for a row whose reference is missing. */
export type ToOhms = (value: Complex, row: Row) => Complex | undefined;

/** No passive load reflects this much, even badly calibrated, so larger unlabelled values are ohms. */
const LARGEST_REFLECTION = 1.5;

function looksLikeOhms(table: Table, trace: Trace, valueIn: ValueIn): boolean {
  if (trace.first.part === 'decibels') return false;
  for (const row of table.rows()) {
    const value = valueIn(row);
    if (value && abs(value) > LARGEST_REFLECTION) return true;
  }
  return false;
}

function fromReflection(table: Table, trace: Trace, readNumber: ReadNumber, points: Points): ToOhms {
  const columns = referenceTrace(table, trace);
  if (!columns) {
    const reference = referenceInPreamble(table) ?? USUAL_REFERENCE;
    points.warn(assumedReferenceWarning(table.line, excerpt(trace.first.header), reference.re));
    return (reflection) => impedanceAgainst(reflection, reference);
  }

  const referenceIn = valueReader(table, columns, readNumber);
  let hasWarned = false;
  return (reflection, row) => {
    const reference = referenceIn(row);
    if (!reference) return undefined;
    if (reference.re <= 0) refuseReference(row.line);
    if (reference.im && !hasWarned) {
      points.warn(complexReferenceWarning());
      hasWarned = true;
    }
    return impedanceAgainst(reflection, reference);
  };
}

export function converterToOhms(table: Table, trace: Trace, readNumber: ReadNumber, points: Points): ToOhms {
  const { first } = trace;
  const { line } = table;
  const name = excerpt(first.header);

  const hasOtherPorts = table.columns.some(
    (column) => column.quantity === 'transmission' || portOf(column) !== portOf(first),
  );
  if (first.isMatrixEntry && hasOtherPorts) {
    points.warn(otherPortsWarning(first.quantity === 'impedance' ? 'z' : 'y', line, name));
  }

  if (first.quantity === 'impedance') return (impedance) => impedance;
  if (first.quantity === 'admittance') return invert;
  if (first.quantity === 'unstated' && looksLikeOhms(table, trace, valueReader(table, trace, readNumber))) {
    points.warn(say('file.readAsOhms', 'Line {line} has “{name}”, read as ohms.', { line, name }));
    return (impedance) => impedance;
  }
  return fromReflection(table, trace, readNumber, points);
}
