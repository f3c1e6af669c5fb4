// The impedance that a table's reflections are measured against.
import type { TextTable } from '../layout/table.js';
import type { ColumnPair, Reference } from '../reading.js';
import type { CandidateReading } from './candidates.js';
import { POSSIBLE, type Column } from './column.js';

/** "# Z0 = 75 ohm", "Reference impedance: 75" and "# R 75". */
const IN_PREAMBLE =
  /^[\s"#%]*(?:z_?[0o]|z_?ref|(?:ref\w*\.?|system|port) ?(?:imp\w*\.?|z0)|(?<=#\s?)r)(?: ?[([]\S{1,5}[)\]])?[\s:=,;"]+(\d+(?:[.,]\d+)?)(?![\d.e+-]| ?k)/i;

function referenceInPreamble({ preamble }: TextTable): number | undefined {
  const stated = preamble.map(({ text, comment }) => IN_PREAMBLE.exec(text)?.[1] ?? IN_PREAMBLE.exec(comment)?.[1]);
  const ohms = Number(stated.findLast(Boolean)?.replace(',', '.'));
  return ohms > 0 && Number.isFinite(ohms) ? ohms : undefined;
}

/** Gives the reference that the table states for a load: in columns of its own, in a header, or above the table. */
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
    // Of several, the first after the load is its own.
    const own = ofPort.find((pair) => pair.first.index > first.index) ?? ofPort.at(0);
    return first.column.name.reference ?? second?.column.name.reference ?? own ?? inPreamble;
  };
}
