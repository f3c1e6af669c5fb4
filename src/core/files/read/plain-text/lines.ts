// Splits text into numbered lines.
import { say } from '../../../phrase.js';
import { MAX_LINE_LENGTH, MAX_LINES } from '../limits.js';
import { refuseFile } from '../refusal.js';

/** One line of the file, split at its `!`. */
export interface TextLine {
  /** The line number, counted from 1. */
  line: number;
  text: string;
  comment: string;
  /** The unsplit line, for a table in which the `!` is part of a note. */
  whole: string;
}

/**
 * False for an empty line or an empty spreadsheet row. A lone quote mark counts, since it ends a cell that began above.
 */
const hasContent = (whole: string): boolean => /[^\s,;"]|^[^"]*"[^"]*$/.test(whole);

function splitAtComment(whole: string, line: number): TextLine {
  if (!whole.includes('!')) return { line, text: whole, comment: '', whole };
  // The ! that ends a spreadsheet's #DIV/0! or #REF! starts no comment.
  const withoutErrorMarks = whole.includes('#') ? whole.replace(/(#[DNRV][A-Z/0]+)!/g, '$1') : whole;
  const [text, comment = ''] = withoutErrorMarks.split(/!+/, 2);
  return { line, text, comment, whole };
}

function checkLimits(whole: string, line: number): void {
  if (line > MAX_LINES) {
    const limit = MAX_LINES.toLocaleString('en');
    refuseFile(say('file.tooManyLines', 'The file is over the limit of {limit} lines. Save fewer points.', { limit }));
  }
  if (whole.length > MAX_LINE_LENGTH) {
    const limit = MAX_LINE_LENGTH.toLocaleString('en');
    refuseFile(say('file.lineTooLong', 'Line {line} is over the limit of {limit} characters.', { line, limit }));
  }
}

/** Yields the lines that are not empty, whether they end in LF, CRLF or CR. */
export function* linesOf(chunks: Iterable<string>): Generator<TextLine> {
  let line = 1;
  let unfinished = '';
  let endedInReturn = false;

  for (const chunk of chunks) {
    const wholes = (endedInReturn ? chunk.replace(/^\n/, '') : chunk).split(/\r\n?|\n/);
    endedInReturn = chunk.endsWith('\r');
    wholes[0] = unfinished + wholes[0];
    unfinished = wholes.pop() ?? '';
    for (const whole of wholes) {
      checkLimits(whole, line);
      if (hasContent(whole)) yield splitAtComment(whole, line);
      line++;
    }
    if (unfinished) checkLimits(unfinished, line);
  }
  if (hasContent(unfinished)) yield splitAtComment(unfinished, line);
}
