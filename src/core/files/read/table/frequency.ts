// Which column is the frequency, and in what unit.
import { say, type Phrase } from '../../../phrase.js';
import { startsAsNumber, type TextRow } from '../plain-text/cells.js';
import { parseComplexCell } from '../plain-text/complex-cell.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import { hertzPerUnit } from '../quantities.js';
import { excerpt, quotedList, refuseFile } from '../refusal.js';
import type { RowSample } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import { headerWords } from './names/header-words.js';
import type { FrequencyColumn } from './reading.js';

/** Numbers this large with no unit can only be hertz. */
const SURELY_HERTZ = 1e6;
/** Two columns of the same frequencies, in different units, may be rounded differently. */
const ROUNDING = 1e-3;

/** Whether a header is in radians per second, or has a factor such as ×10⁶. */
const isScaled = (header: string): boolean => /rad|angular|\d(\^|e\+?\d)|[x×*] ?10/i.test(header);

/** Whether a header names a frequency. F/B does not: it is an antenna's front-to-back ratio. */
export const namesFrequency = (header: string): boolean =>
  /^f(\b|_)(?!\/[brs]\b|.*\bdb)|fr.q/.test(headerWords(header).name);

/** Scores a header. "Frequency (MHz)" beats "Frequency", which beats "Start frequency (MHz)" or a bare "MHz". */
function likelihood(header: string): number {
  const { name, words } = headerWords(header);
  const hasUnit = hertzPerUnit(name) !== undefined;
  const isPlain = /^ (f|fr.q\S*|stimulus) (in )?(\S*h(ert)?z )?$/.test(words) && !/\d/.test(name);
  if (isScaled(name)) return Number(hasUnit || namesFrequency(header));
  if (isPlain) return hasUnit ? 7 : words === ' f ' ? 3 : 6;
  if (namesFrequency(header)) return hasUnit ? 5 : 4;
  return hasUnit ? 2 : 0;
}

/** The columns that are likeliest to be the frequency. */
export function frequencyIndicesOf(headers: string[]): number[] {
  const likelihoods = headers.map(likelihood);
  const greatest = Math.max(1, ...likelihoods);
  return [...headers.keys()].filter((index) => likelihoods[index] === greatest);
}

/** Qucs (recognised by "r S[1,1]") and LTspice (by "Freq." with complex cells) always write hertz. */
const isAlwaysHertz = ({ headers, firstRows }: TextTable): boolean =>
  headers.some((header) => /^r \S+\[/i.test(header)) ||
  (headers[0] === 'Freq.' && firstRows.some(({ cells }) => cells.some(parseComplexCell)));

const ownUnitOf = (cell = ''): RegExpExecArray | null => /(?<=\d) ?[kmgt]?hz$/i.exec(cell);

/** The frequency of a row. A unit in the cell, as in "433 MHz", overrides the column's unit. */
export function hertzIn({ cells, line }: TextRow, { index, unit }: FrequencyColumn, readNumber: ReadNumber): number {
  const cell = cells[index] ?? '';
  const own = ownUnitOf(cell);
  return own ? readNumber(cell.slice(0, own.index), line) * (hertzPerUnit(own[0]) ?? 1) : readNumber(cell, line) * unit;
}

/** The unit in hertz, if the header states it or every cell does. */
export function statedFrequencyUnit(table: TextTable, index: number, { rows }: RowSample): number | undefined {
  const { name } = headerWords(table.headers[index]);
  if (isScaled(name)) return undefined;
  const cells = rows.map((row) => row.cells[index]).filter(startsAsNumber);
  const ofCells = cells.every((cell) => ownUnitOf(cell)) ? hertzPerUnit(cells[0] ?? 'hz') : undefined;
  return hertzPerUnit(name) ?? ofCells ?? (isAlwaysHertz(table) ? 1 : undefined);
}

/** Columns that are equally likely to be the frequency must agree. */
function checkColumnsAgree(
  { line, headers }: TextTable,
  columns: FrequencyColumn[],
  { rows, readNumber }: RowSample,
): void {
  const differ = (row: TextRow): boolean => {
    const [hertz, ...others] = columns.map((column) => hertzIn(row, column, readNumber));
    return others.some((other) => Math.abs(other - hertz) > ROUNDING * hertz);
  };
  if (!rows.some(differ)) return;
  refuseFile(
    say(
      'file.severalFrequencies',
      'Line {line} has more than one frequency, in the columns {columns}. Keep only one.',
      {
        line,
        columns: quotedList(columns.map(({ index }) => headers[index])),
      },
    ),
  );
}

export function frequencyOf(table: TextTable, sample: RowSample, warn: (warning: Phrase) => void): FrequencyColumn {
  const { line, headers, frequencyIndices } = table;
  const [index] = frequencyIndices;
  if (isScaled(headerWords(headers[index]).name)) {
    refuseFile(
      say('file.scaledFrequency', 'Line {line} needs a plain frequency unit, such as “Frequency (MHz)”.', { line }),
    );
  }
  const columns = frequencyIndices.map((one) => ({ index: one, unit: statedFrequencyUnit(table, one, sample) ?? 1 }));
  checkColumnsAgree(table, columns, sample);
  if (statedFrequencyUnit(table, index, sample)) return columns[0];

  if (!sample.rows.some(({ cells }) => sample.numberIn(cells[index]) >= SURELY_HERTZ)) {
    refuseFile(say('file.noFrequencyUnit', 'Line {line} needs a frequency unit, such as “Frequency (MHz)”.', { line }));
  }
  warn(say('file.readAsHertz', 'Line {line} has “{name}”, read as Hz.', { line, name: excerpt(headers[index]) }));
  return columns[0];
}
