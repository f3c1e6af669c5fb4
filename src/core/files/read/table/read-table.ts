// Reads a table by the columns that it is found to have, or by those that somebody has chosen.
import type { Phrase } from '../../../phrase.js';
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
import { refuseWithoutLoad } from './finding/without-load.js';
import { frequencyOf } from './frequency.js';
import { sampleOf } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import { readRows, type Plan } from './read-rows.js';

function foundPlan(table: TextTable, port: number): Plan {
  const sample = sampleOf(table);
  if (!sample.rows.length) refuseNoData();
  const columns = columnsOf(table, sample);
  const load =
    offeringChoice(table, () => findReading(table, sample, columns, port)) ?? refuseWithoutLoad(table, columns);

  const warnings: Phrase[] = assumptionsOf(load, table, sample, columns);
  const known = writeChoice(choiceOf({ load, reference: load.reference }));
  const frequency = offeringChoice(table, () => frequencyOf(table, sample, (warning) => warnings.push(warning)), known);

  const hasOtherTraces = columns.some((other) => other.name.quantity === 'transmission' || portOf(other) !== port);
  return { sample, frequency, load, warnings, isAmongTraces: hasOtherTraces && Boolean(load.first.column.name.port) };
}

/** A file may have a table for each port. Of those that hold the same port, the first is read. */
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
