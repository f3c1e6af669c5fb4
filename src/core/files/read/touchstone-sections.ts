import type { Cells } from './numbers.js';
import { refuseKind } from './refusal.js';
import { startsAsNumber, wordsOf, type Row } from './rows.js';

/** A row of network data. */
export interface DataRow extends Cells {
  /** The numbers of the "! Port Impedance" comment that HFSS writes after it. */
  ohms?: Cells;
}

/** The arguments of each version 2 keyword, under the keyword's letters in lower case. */
export type Keywords = Partial<Record<string, Cells>>;

/** Sorts the lines of a Touchstone file into keywords and network data. */
export function splitSections(rows: Row[], optionLine: Cells): [Keywords, DataRow[]] {
  const keywords: Keywords = {};
  const data: DataRow[] = [];
  let section = '';
  // The list that further lines of numbers continue.
  let portImpedances: string[] | undefined;

  for (const row of rows) {
    const { line, text, comment } = row;
    const bracketed = /^[\s"]*\[(.*?)]"?(.*)/.exec(text);
    const keyword = bracketed?.[1].toLowerCase().replace(/[^a-z]/g, '') ?? '';
    if (/^begin/.test(section) && !/^end/.test(keyword)) continue;
    if (/^(end$|noise)/.test(keyword)) break;
    if (/^mixed/.test(keyword)) refuseKind('mixed-mode data', row);

    const cells = wordsOf(bracketed?.[2] ?? text);
    const { reference } = keywords;
    if (keyword) keywords[(section = keyword)] = { line, cells };
    else if (/^[^#]/.test(cells[0] ?? '')) {
      // Above the data, a line with words in it may be a title.
      const isData =
        data[0] || (line > optionLine.line ? cells.some(startsAsNumber) : cells[2] && cells.every(startsAsNumber));
      if (reference && section === 'reference' && cells.length < 3) cells.forEach((cell) => reference.cells.push(cell));
      else if (isData) data.push({ line, cells });
    }

    // The comment's numbers may be glued to its label, and may run on over further comments.
    const afterLabel = comment.replace(/^\W*port\W*impedance/i, '');
    const numbers = comment ? wordsOf(afterLabel) : [];
    const last = data.at(-1);
    if (!last || !startsAsNumber(numbers[0])) portImpedances = undefined;
    else if (afterLabel !== comment) last.ohms = { line, cells: (portImpedances = numbers) };
    else numbers.forEach((cell) => portImpedances?.push(cell));
  }
  return [keywords, data];
}
