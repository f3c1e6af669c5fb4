// Which column is the frequency, and in what unit.
import { say } from '../../../phrase.js';
import type { Row } from '../plain-text/cells.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import type { Points } from '../points.js';
import { hertzPerUnit } from '../quantities.js';
import { excerpt, quotedList, refuseFile } from '../refusal.js';
import { headerWords } from './header-words.js';
import type { Table } from './table.js';

/** Numbers this large with no unit can only be hertz. */
const SURELY_HERTZ = 1e6;
/** Two columns of the same frequencies, in different units, may be rounded differently. */
const ROUNDING = 1e-3;

/** Radians a second, or a factor such as ×10⁶. */
const isScaled = (header: string): boolean => /rad|angular|\d(\^|e\+?\d)|[x×*] ?10/i.test(header);

export const namesFrequency = (header: string): boolean => /^f(\b|_)|fr.q/.test(headerWords(header).name);

/** "Frequency (MHz)" is likelier than "Frequency", and that than "Start frequency (MHz)" or a bare "MHz". */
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

/** Qucs, known by its "r S[1,1]", and LTspice, by its "Freq." over complex cells, always write hertz. */
const isAlwaysHertz = ({ headers, columns }: Table): boolean =>
  headers.some((header) => /^r \S+\[/i.test(header)) ||
  (headers[0] === 'Freq.' && columns.some(({ part }) => part === 'whole'));

/** Reads the frequency of each row. A cell's own unit, as in "433 MHz", overrules the header's. */
export class FrequencyColumn {
  readonly #units: (number | undefined)[];
  #highestWithoutUnit?: number;

  constructor(
    private readonly table: Table,
    private readonly readNumber: ReadNumber,
  ) {
    const names = table.frequencyIndices.map((index) => headerWords(table.headers[index]).name);
    this.#units = names.map((name) => hertzPerUnit(name) ?? (isAlwaysHertz(table) ? 1 : undefined));
    if (isScaled(names[0])) {
      refuseFile(
        say('file.scaledFrequency', 'Line {line} needs a plain frequency unit, such as “Frequency (MHz)”.', {
          line: table.line,
        }),
      );
    }
  }

  hertzIn(row: Row): number {
    const hertz = this.#read(row, 0);
    for (let rival = 1; rival < this.#units.length; rival++) {
      if (Math.abs(this.#read(row, rival) - hertz) > ROUNDING * hertz) this.#refuseRivals();
    }
    return hertz;
  }

  /** Call it after the last row. */
  checkUnit(points: Points): void {
    if (this.#highestWithoutUnit === undefined) return;
    const { line, headers, frequencyIndices } = this.table;
    if (this.#highestWithoutUnit < SURELY_HERTZ) {
      refuseFile(
        say('file.noFrequencyUnit', 'Line {line} needs a frequency unit, such as “Frequency (MHz)”.', { line }),
      );
    }
    const name = excerpt(headers[frequencyIndices[0]]);
    points.warn(say('file.readAsHertz', 'Line {line} has “{name}”, read as Hz.', { line, name }));
  }

  #read({ cells, line }: Row, candidate: number): number {
    const cell = cells[this.table.frequencyIndices[candidate]] ?? '';
    const ownUnit = /(?<=\d) ?[kmgt]?hz$/i.exec(cell);
    if (ownUnit) return this.readNumber(cell.slice(0, ownUnit.index), line) * (hertzPerUnit(ownUnit[0]) ?? 1);

    const number = this.readNumber(cell, line);
    const unit = this.#units[candidate];
    if (!unit && !Number.isNaN(number)) this.#highestWithoutUnit = Math.max(this.#highestWithoutUnit ?? 0, number);
    return number * (unit ?? 1);
  }

  #refuseRivals(): never {
    const { line, headers, frequencyIndices } = this.table;
    refuseFile(
      say(
        'file.severalFrequencies',
        'Line {line} has more than one frequency, in the columns {columns}. Keep only one.',
        {
          line,
          columns: quotedList(frequencyIndices.map((index) => headers[index])),
        },
      ),
    );
  }
}
