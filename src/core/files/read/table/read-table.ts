// The entry to the table reader. A "reading" says which columns hold the load, and as what (see reading.ts).
//
// layout/       finds the header and the rows, and takes a sample of the rows.
// names/        works out what each header says.
// finding/      finds the reading, in four steps:
//               1. meanings.ts lists what each column might be, each with a level of doubt (see column.ts).
//               2. candidates.ts pairs those meanings into possible readings.
//               3. evidence.ts tests each reading against the other columns, on the sample.
//               4. pick-reading.ts takes the reading that they confirm.
// choosing/     takes the reading from the `columns` option instead, and describes a reading to the user.
// frequency.ts  finds the frequency column and its unit.
// read-rows.ts  reads every row with that reading, and checks it against other columns (see cross-check.ts).
import type { LoadFile } from '../format.js';
import { choosePort, portList } from '../ports.js';
import { refuseNoData } from '../refusal.js';
import { chosenPlan } from './choosing/chosen-plan.js';
import { choiceOf, writeChoice } from './choosing/columns-option.js';
import { offeringChoice } from './choosing/preview.js';
import { assumptionsOf } from './finding/assumptions.js';
import { portOf } from './finding/candidates.js';
import { findReading, portsOf } from './finding/find-reading.js';
import { columnsOf } from './finding/meanings.js';
import { refuseWithoutLoad } from './finding/refusals.js';
import { frequencyOf } from './frequency.js';
import { sampleOf } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import { readRows, type ReadingPlan } from './read-rows.js';

function foundPlan(table: TextTable, port: number): ReadingPlan {
  const sample = sampleOf(table);
  if (!sample.rows.length) refuseNoData();
  const columns = columnsOf(table, sample);
  const sampled = { table, sample, columns };
  const load = offeringChoice(table, () => findReading(sampled, port)) ?? refuseWithoutLoad(table, columns);

  const warnings = assumptionsOf(load, sampled);
  const known = writeChoice(choiceOf({ load, reference: load.reference }));
  const frequency = offeringChoice(table, () => frequencyOf(table, sample, (warning) => warnings.push(warning)), known);

  const hasOtherTraces = columns.some((other) => other.name.quantity === 'transmission' || portOf(other) !== port);
  return { sample, frequency, load, warnings, isAmongTraces: hasOtherTraces && Boolean(load.first.column.name.port) };
}

/** A file may have a table for each port. If several tables hold the same port, the first is read. */
export function readTables(tables: TextTable[], wantedPort: number | undefined, columns?: string): LoadFile {
  // Chosen columns overrule the port, which is then only a way to pick one of several tables.
  const isPortOverruled = columns && tables.length === 1;
  const ports = isPortOverruled ? [wantedPort ?? portsOf(tables[0])[0]] : portList(tables.flatMap(portsOf));
  const port = choosePort(ports, wantedPort);
  const table = tables.find((candidate) => portsOf(candidate).includes(port)) ?? tables[0];
  return columns
    ? offeringChoice(table, () => readRows(table, chosenPlan(table, columns), ports), columns)
    : readRows(table, foundPlan(table, port), ports);
}
