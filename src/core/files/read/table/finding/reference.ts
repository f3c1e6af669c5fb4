// The impedance that a table's reflections are measured against.
import { parseDecimal } from '../../plain-text/numbers.js';
import type { TextTable } from '../layout/table.js';
import type { ColumnPair, Reference } from '../reading.js';
import type { CandidateReading } from './candidates.js';
import { POSSIBLE, type Column } from './column.js';

/** "# Z0 = 75 ohm", "Reference impedance: 75" and "# R 75". */
const IN_PREAMBLE =
  /^[\s"#%]*(?:z_?[0o]|z_?ref|(?:ref\w*\.?|system|port) ?(?:imp\w*\.?|z0)|(?<=#\s?)r)(?: ?[([]\S{1,5}[)\]])?[\s:=,;"]+(\d+(?:[.,]\d+)?)(?![\d.e+-]| ?k)/i;

function referenceInPreamble({ preamble }: TextTable): number | undefined {
  const stated = preamble.map(({ text, comment }) => IN_PREAMBLE.exec(text)?.[1] ?? IN_PREAMBLE.exec(comment)?.[1]);
  const ohms = parseDecimal(stated.findLast(Boolean));
  return ohms > 0 && Number.isFinite(ohms) ? ohms : undefined;
}

/** Returns a function that finds the stated reference of a load: in a header, in columns, or above the table. */
export function referenceFinder(
  table: TextTable,
  columns: Column[],
  candidates: CandidateReading[],
): (load: CandidateReading) => Reference | undefined {
  const inPreamble = referenceInPreamble(table);
  const lone = columns
    .flatMap(({ meanings }) => meanings)
    .filter(({ part }) => part === 'real' || part === 'magnitude')
    .map((first) => ({ first }));
  const inColumns = [...candidates.filter(({ doubt }) => doubt < POSSIBLE), ...lone].filter(
    ({ first }) => first.quantity === 'reference',
  );
  return ({ first, second, port }) => {
    const ofPort: ColumnPair[] = inColumns.filter((pair) => (pair.first.column.name.port ?? port) === port);
    // If there are several reference columns, the first one after the load belongs to it.
    const own = ofPort.find((pair) => pair.first.index > first.index) ?? ofPort.at(0);
    return first.column.name.reference ?? second?.column.name.reference ?? own ?? inPreamble;
  };
}
