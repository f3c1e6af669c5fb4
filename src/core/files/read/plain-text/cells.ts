// Splits a line into cells, at whichever separator it uses.
/** A line of data, split into cells. */
export interface TextRow {
  line: number;
  cells: string[];
}

/** A separator inside quotes, brackets or the bars of |Z| does not count. The inch mark in 12" is not a quote. */
const ENCLOSED = /(?<!\w)"[^"]*"|\([^()]*\)|\[[^[\]]*]|\|([zyγx]_?(s|in|l)?|s\d\d|s\(\d,\d\)|gamma)\|/gi;
const CAN_ENCLOSE = /["([|]/;

const mask = (text: string): string => text.replace(ENCLOSED, (enclosed) => '_'.repeat(enclosed.length));

export function separatorOf(text: string): string {
  const masked = mask(text).trim();
  // In "1,5 2,5" the commas are decimal marks: each is between digits, and spaces separate the numbers.
  const commasSeparate = /^[^ |]*$|\D,|,\D|,$|,[^ ,|]*,/.test(masked);
  return [...(commasSeparate ? ';\t,|' : ';\t|')].find((separator) => masked.includes(separator)) ?? ' ';
}

function splitOutsideEnclosures(text: string, separator: string): string[] {
  let start = 0;
  return mask(text)
    .split(separator)
    .map(({ length }) => {
      const cell = text.slice(start, start + length);
      start += length + 1;
      return cell.replaceAll('"', '');
    });
}

/** The cells of a line, unquoted. Empty cells keep their place, unless spaces are the separator. */
export function splitCells(text: string, separator = separatorOf(text)): string[] {
  const pieces = CAN_ENCLOSE.test(text) ? splitOutsideEnclosures(text, separator) : text.split(separator);
  const cells = pieces.map((piece) => (piece.endsWith(',') ? piece.slice(0, -1) : piece).trim());
  return separator === ' ' ? cells.filter(Boolean) : cells;
}

/** The words and numbers of a line, even if a spreadsheet has put separators and quotes between them. */
export const wordsOf = (text: string): string[] =>
  (/[,;"|]/.test(text) ? splitCells(text).join(' ') : text).match(/\S+/g) ?? [];

export const startsAsNumber = (cell = ''): boolean => /^[-+.,]*\d/.test(cell);
