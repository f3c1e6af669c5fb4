import type { Place } from './refusal.js';

/** One line of the file, split at its `!`. */
export interface Row extends Place {
  text: string;
  comment: string;
}

export function splitRows(content: string): Row[] {
  const rows: Row[] = [];
  content.split(/\r\n?|\n/).forEach((whole, index) => {
    // The ! that ends a spreadsheet's #DIV/0! or #REF! starts no comment.
    const parts = whole.includes('!') ? whole.replace(/(#[DNRV][A-Z/0]+)!/g, '$1').split('!') : [whole, ''];
    if (/[^\s,;"]/.test(whole)) rows.push({ line: index + 1, text: parts[0], comment: parts[1] });
  });
  return rows;
}

/** Quotes, brackets and the bars of |Z| hide the separators inside them. */
const ENCLOSED = /"[^"]*"|\([^()]*\)|\[[^[\]]*]|\|([zγ]|s\d\d|gamma)\|/gi;
const mask = (text: string): string => text.replace(ENCLOSED, (enclosed) => '_'.repeat(enclosed.length));

export function separatorOf(text: string): string {
  const masked = mask(text).trim();
  // In "1,5 2,5" the commas are decimal: each stands between digits, and spaces part them.
  const commasSeparate = /^[^ |]*$|\D,|,\D|,$|,[^ ,|]*,/.test(masked);
  return [...(commasSeparate ? ';\t,|' : ';\t|')].find((separator) => masked.includes(separator)) ?? ' ';
}

/** The cells of a line, unquoted. Empty cells keep their place, unless spaces are the separator. */
export function splitCells(text: string, separator = separatorOf(text)): string[] {
  let end = 0;
  return mask(text)
    .split(separator)
    .map((masked) => {
      const cell = text.slice(end, end + masked.length);
      end += masked.length + 1;
      return cell.replace(/"|,$/g, '').trim();
    })
    .filter((cell) => cell || separator !== ' ');
}

/** The words and numbers of a line, even if a spreadsheet has put separators and quotes between them. */
export const wordsOf = (text: string): string[] =>
  (/[,;"|]/.test(text) ? splitCells(text).join(' ') : text).match(/\S+/g) ?? [];

export const startsAsNumber = (cell: string): boolean => /^[-+.,]*\d/.test(cell);
