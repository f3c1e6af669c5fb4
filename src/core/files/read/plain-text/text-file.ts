import { chunkReader } from './decode.js';
import { linesOf, type TextLine } from './lines.js';

/** Enough of a file to tell its format: its words and comments, and the start of each block of numbers. */
export interface Outline {
  lines: TextLine[];
  /** Where it stops, if the file has more words than an outline holds. */
  cutAtLine?: number;
}

const ROWS_OF_EACH_BLOCK = 20;
const MOST_COMMENTS = 5_000;
const MOST_LINES = 10_000;
const MOST_CHARACTERS = 3_000_000;

function outlineOf(allLines: Iterable<TextLine>): Outline {
  const lines: TextLine[] = [];
  let rowsInBlock = 0;
  let comments = 0;
  let characters = 0;

  for (const line of allLines) {
    if (/^[\s"|]*[-+.]*\d/.test(line.text)) {
      if (++rowsInBlock > ROWS_OF_EACH_BLOCK) continue;
    } else if (/\S/.test(line.text)) rowsInBlock = 0;
    else if (++comments > MOST_COMMENTS || characters > MOST_CHARACTERS / 2) continue;

    characters += line.text.length + line.comment.length;
    if (lines.length === MOST_LINES || characters > MOST_CHARACTERS) return { lines, cutAtLine: line.line };
    lines.push(line);
  }
  return { lines };
}

/** A file's text, which can be gone through any number of times without being held in memory. */
export class TextFile {
  readonly chunks: () => Generator<string>;
  /** The first some thousands of characters. */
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
