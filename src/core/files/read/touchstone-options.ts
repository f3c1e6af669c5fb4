import type { Cells } from './numbers.js';
import { hertzPerUnit } from './points.js';
import { quote, refuse, refuseKind } from './refusal.js';
import { startsAsNumber, wordsOf, type Row } from './rows.js';

const isOption = (word: string): boolean => /^([kmgt]?hz|[szyhgr]|ri|ma|db|ohms?)$/.test(word);
const isUnknown = (word: string): boolean => !isOption(word) && !startsAsNumber(word);

/** Whether the line holds options and nothing else, unlike a remark or a bare `#`. */
export const isOptionLine = ({ cells }: Cells): boolean => isOption(cells[0]) && !cells.some(isUnknown);

/** Every line that starts with `#`, as lower-case words and numbers. */
export const findHashLines = (rows: Row[]): Cells[] =>
  rows
    .filter((row) => /^[\s"]*#/.test(row.text))
    .map((row) => {
      const text = wordsOf(row.text.toLowerCase().replace('#', '')).join(' ');
      return { ...row, cells: text.match(/[-+\d.][-+\d.,e]*|[a-z]+/g) ?? [] };
    });

export function readOptions(optionLine: Cells): [hertz: number, parameter: string, format: string] {
  const text = optionLine.cells.join(' ');
  const [parameter] = /\b[zyhg]\b/.exec(text) ?? ['s'];
  const [format] = /ri|db/.exec(text) ?? ['ma'];
  const unknown = optionLine.cells.find(isUnknown);
  // In "# s S RI" the first s stands for seconds.
  if (/time|sec|\b([mun]|s )s\b/.test(text)) refuseKind('a time sweep', optionLine);
  if (unknown) refuse(`has the unknown option ${quote(unknown)}`, optionLine);
  if (/[hg]/.test(parameter)) refuseKind(`${parameter.toUpperCase()} parameters`, optionLine);
  return [hertzPerUnit(text) ?? 1e9, parameter, format];
}
