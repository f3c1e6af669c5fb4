// Makes the plan for a table whose columns are given by the `columns` option.
import { refuse } from '../../../../input-error.js';
import { say } from '../../../../phrase.js';
import { candidatesOf, portOf, type CandidateReading } from '../finding/candidates.js';
import { signOfLoss, STATED, type Meaning, type SampledTable } from '../finding/column.js';
import { readingTester } from '../finding/find-reading.js';
import { columnsOf } from '../finding/meanings.js';
import { sampleOf } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import type { ReadingPlan } from '../read-rows.js';
import { rolesIn, type Role } from '../reading.js';
import { parseChoice, readingOf } from './columns-option.js';

/** A chosen role is treated like a header that states it. */
function asMeaning(role: Role, { table, sample, columns }: SampledTable): Meaning {
  const { index, quantity, part } = role;
  const values = sample.rows.map(({ cells }) => sample.numberIn(cells[index])).filter(Number.isFinite);
  const name = { quantity, part, label: '', subject: '', isBare: false, words: '' };
  const column = columns.find((one) => one.index === index) ?? {
    index,
    header: table.headers[index],
    name,
    values,
    meanings: [],
  };
  const isLoss = part === 'decibels' && role.scale < 0;
  return { ...role, scale: isLoss ? signOfLoss(values) : role.scale, doubt: STATED, column };
}

/** The other columns are still tested, so that a choice that they contradict gets its warning. */
export function chosenPlan(table: TextTable, text: string): ReadingPlan {
  const choice = parseChoice(text);
  const { frequency, load: pair, reference: chosenReference } = readingOf(choice);
  const count = table.headers.length;
  const beyond = [frequency, ...choice.roles].find(({ index }) => index >= count);
  if (beyond)
    refuse(
      'columns',
      say('columns.beyond', 'the table has no column {number}, only {count} columns', {
        number: beyond.index + 1,
        count,
      }),
    );

  const sample = sampleOf(table, frequency.index);
  const columns = columnsOf({ ...table, frequencyIndices: [frequency.index] }, sample);
  const sampled = { table, sample, columns };
  const [first, second, sign] = rolesIn(pair).map((role) => asMeaning(role, sampled));
  const load: CandidateReading = {
    first,
    second,
    sign,
    port: portOf(first.column),
    doubt: STATED,
    pairingDoubt: STATED,
  };
  const test = readingTester(sampled, candidatesOf(columns), load.port);
  return { sample, frequency, load: test(load, chosenReference), warnings: [], isAmongTraces: false };
}
