import { startsAsNumber, wordsOf, type TextRow } from './cells.js';
import type { TextLine } from './lines.js';
import type { TextFile } from './text-file.js';

export interface Block {
  /** The first line that holds two or more numbers, and nothing else. */
  firstRow: TextRow;
  /** The nearest line above it that has letters, in a comment or not. */
  above?: TextLine;
}

export function findFirstBlock(file: TextFile): Block | undefined {
  let above: TextLine | undefined;
  for (const line of file.outline.lines) {
    const cells = wordsOf(line.text);
    if (cells.length > 1 && cells.every(startsAsNumber)) return { firstRow: { line: line.line, cells }, above };
    if (/\p{L}/u.test(line.text + line.comment)) above = line;
  }
  return undefined;
}
