// Sorts the lines of a Touchstone file into keywords and network data.
import { say } from '../../../phrase.js';
import { MAX_PORTS } from '../limits.js';
import { startsAsNumber, wordsOf, type TextRow } from '../plain-text/cells.js';
import type { TextFile } from '../plain-text/text-file.js';
import { refuseReference } from '../quantities.js';
import { refuseFile } from '../refusal.js';

export interface DataRow extends TextRow {
  /** The numbers of the "! Port Impedance" comment that HFSS writes after it. */
  portImpedances?: TextRow;
}

const KEYWORDS = ['version', 'numberofports', 'numberoffrequencies', 'reference', 'matrixformat'] as const;

/** The arguments of each version 2 keyword that is used. The key is the keyword in lower case, without spaces. */
export type Keywords = Partial<Record<(typeof KEYWORDS)[number], TextRow>>;

const PORT_IMPEDANCE = /^\W*port\W*impedance/i;

/** Adds to a list of references that runs over several lines. */
function extend(references: TextRow, cells: string[]): void {
  if (references.cells.length + cells.length > 2 * MAX_PORTS ** 2) refuseReference(references.line);
  for (const cell of cells) references.cells.push(cell);
}

/** Stores a comment's port impedances on the row, and returns the list that the next comment may continue. */
function notePortImpedances(row: DataRow, comment: string, line: number, unfinished?: TextRow): TextRow | undefined {
  const hasLabel = PORT_IMPEDANCE.test(comment);
  if (!hasLabel && !unfinished) return undefined;
  // There may be no space between the label and the numbers.
  const cells = wordsOf(comment.replace(PORT_IMPEDANCE, ''));
  if (!startsAsNumber(cells[0])) return undefined;
  if (hasLabel) row.portImpedances = { line, cells };
  else if (unfinished) extend(unfinished, cells);
  return row.portImpedances;
}

/** Above the data, a line with words in it may be a title. */
const startsData = (cells: string[], isBelowOptions: boolean): boolean =>
  isBelowOptions ? cells.some(startsAsNumber) : cells.length > 2 && cells.every(startsAsNumber);

/** The rows of network data. Keywords are put into `keywords` as they are passed. */
export function* dataRows(file: TextFile, optionLine: TextRow, keywords: Keywords = {}): Generator<DataRow> {
  let section = '';
  // A row is held back until the comments below it have been seen.
  let held: DataRow | undefined;
  let unfinished: TextRow | undefined;

  for (const { line, text, comment } of file.lines()) {
    const bracketed = /^[\s"]*\[(.*?)]"?(.*)/.exec(text);
    const keyword = bracketed?.[1].toLowerCase().replace(/[^a-z]/g, '') ?? '';
    if (section.startsWith('begin') && !keyword.startsWith('end')) continue;
    if (keyword === 'end' || keyword.startsWith('noise')) break;
    if (keyword.startsWith('mixed')) {
      refuseFile(say('file.mixedMode', 'Line {line} has mixed-mode data. Save the load as .s1p.', { line }));
    }

    const cells = wordsOf(bracketed?.[2] ?? text);
    if (keyword) {
      section = keyword;
      const known = KEYWORDS.find((name) => name === keyword);
      if (known) keywords[known] = { line, cells };
    } else if (cells.length && !cells[0].startsWith('#')) {
      const { reference, numberofports } = keywords;
      const lacking = Number(numberofports?.cells[0]) - (reference?.cells.length ?? 0);
      const continuesReference = section === 'reference' && (cells.length < 3 || cells.length <= lacking);
      if (reference && continuesReference && !held) extend(reference, cells);
      else if (held || startsData(cells, line > optionLine.line)) {
        if (held) yield held;
        held = { line, cells };
        unfinished = undefined;
      }
    }
    if (held) unfinished = notePortImpedances(held, comment, line, unfinished);
  }
  if (held) yield held;
}
