// Goes through every row with the reading that was found or chosen.
import { OPEN } from '../../../math/complex.js';
import { say, type Phrase } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import type { LoadFile } from '../format.js';
import type { TextRow } from '../plain-text/cells.js';
import { Points } from '../points.js';
import { onlyZerosWarning } from '../ports.js';
import { complexReferenceWarning } from '../quantities.js';
import { choiceOf, writeChoice } from './choosing/columns-option.js';
import { describeChoice } from './choosing/describe.js';
import { previewOf } from './choosing/preview.js';
import { rowChecker } from './cross-check.js';
import type { TestedReading } from './finding/evidence.js';
import { hertzIn } from './frequency.js';
import type { RowSample } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import type { FrequencyColumn } from './reading.js';
import { referenceReader, toOhms, valueReader } from './row-values.js';

/** How to read a table, whether that was found or chosen. */
export interface ReadingPlan {
  sample: RowSample;
  frequency: FrequencyColumn;
  load: TestedReading;
  /** Warnings about what was assumed in finding the reading. */
  warnings: Phrase[];
  /** Whether the load is one port among other traces, where zeros may mean that it was not measured. */
  isAmongTraces: boolean;
}

/** zmatch's own export leaves R empty at an exact open. A reflection of 1 beside it is an open against any reference. */
function openIn({ cells }: TextRow, { load, sample }: ReadingPlan): Complex | undefined {
  const [re, im] = ['real', 'imaginary'].map((part) => {
    const fit = load.fits.find(
      ({ meaning, mustAgree }) => mustAgree && meaning.quantity === 'reflection' && meaning.part === part,
    );
    return fit ? sample.numberIn(cells[fit.meaning.index]) : NaN;
  });
  return re === 1 && Math.abs(im) < Number.EPSILON ? OPEN : undefined;
}

export function readRows(table: TextTable, plan: ReadingPlan, ports: number[]): LoadFile {
  const { sample, frequency, load } = plan;
  const reading = { frequency, load, reference: load.reference };
  const points = new Points();
  for (const warning of plan.warnings) points.warn(warning);

  const mayRead = rowChecker(table, load, sample, points);
  const valueIn = valueReader(load, sample.readNumber);
  const referenceIn = referenceReader(reading, sample.readNumber);
  const warnOfUnread = (line: number): void =>
    points.warn(say('file.unread', 'Line {line} and the rest of the file are not read.', { line }));

  let isAllZeros = true;
  for (const row of table.rows(warnOfUnread, frequency.index)) {
    if (!mayRead(row)) continue;
    const hertz = hertzIn(row, frequency, sample.readNumber);
    const value = valueIn(row);
    const reference = value && referenceIn(row);
    if (value?.re || value?.im) isAllZeros = false;
    if (reference?.im) points.warnOnce(complexReferenceWarning());
    points.add(hertz, value ? reference && toOhms(load.first.quantity, value, reference) : openIn(row, plan), row.line);
  }
  if (isAllZeros && plan.isAmongTraces) points.warn(onlyZerosWarning(load.port));

  const choice = choiceOf(reading);
  const description = describeChoice(table.headers, choice);
  return { ...points.finish(ports), table: { ...previewOf(table, writeChoice(choice)), description } };
}
