// A file's text, and a short outline of it by which its format is recognised.
import { startsAsNumber, wordsOf, type TextRow } from './cells.js';
import { chunkReader } from './decode.js';
import { linesOf, type TextLine } from './lines.js';

/** The lines that show a file's format: its words and comments, and the start of each block of numbers. */
interface Outline {
  lines: TextLine[];
  /** The line at which the outline stops, if it reached its size limit. */
  cutAtLine?: number;
}

const ROWS_OF_EACH_BLOCK = 20;
const MAX_OUTLINE_COMMENTS = 5_000;
const MAX_OUTLINE_LINES = 10_000;
const MAX_OUTLINE_CHARACTERS = 3_000_000;

function outlineOf(allLines: Iterable<TextLine>): Outline {
  const lines: TextLine[] = [];
  let rowsInBlock = 0;
  let comments = 0;
  let characters = 0;

  for (const line of allLines) {
    if (/^[\s"|]*[-+.]*\d/.test(line.text)) {
      if (++rowsInBlock > ROWS_OF_EACH_BLOCK) continue;
    } else if (/\S/.test(line.text)) rowsInBlock = 0;
    else if (++comments > MAX_OUTLINE_COMMENTS || characters > MAX_OUTLINE_CHARACTERS / 2) continue;

    characters += line.text.length + line.comment.length;
    if (lines.length === MAX_OUTLINE_LINES || characters > MAX_OUTLINE_CHARACTERS)
      return { lines, cutAtLine: line.line };
    lines.push(line);
  }
  return { lines };
}

/** A file's text, which can be read any number of times without being held in memory. */
export class TextFile {
  readonly chunks: () => Generator<string>;
  /** The first chunk of the text, which has up to 65,536 characters. */
  readonly opening: string;
  #outline?: Outline;

  constructor(content: Uint8Array | string) {
    this.chunks = chunkReader(content);
    [this.opening = ''] = this.chunks();
  }

  get outline(): Outline {
    return (this.#outline ??= outlineOf(this.lines()));
  }

  lines(): Generator<TextLine> {
    return linesOf(this.chunks());
  }

  /** The first line of the outline that matches, outside its comment. */
  find(pattern: RegExp): TextLine | undefined {
    return this.outline.lines.find(({ text }) => pattern.test(text));
  }
}

interface NumberBlock {
  /** The first line that holds two or more numbers, and nothing else. */
  firstRow: TextRow;
  /** The nearest line above it that has letters, in a comment or not. */
  above?: TextLine;
}

export function findFirstBlock(file: TextFile): NumberBlock | undefined {
  let above: TextLine | undefined;
  for (const line of file.outline.lines) {
    const cells = wordsOf(line.text);
    if (cells.length > 1 && cells.every(startsAsNumber)) return { firstRow: { line: line.line, cells }, above };
    if (/\p{L}/u.test(line.text + line.comment)) above = line;
  }
  return undefined;
}
