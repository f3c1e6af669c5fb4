// Joins the lines of a quoted cell, which RFC 4180 allows to run over several lines.
import type { TextLine } from '../../plain-text/lines.js';

/** A quote mark that is not closed within this many lines or characters is treated as a typing error. */
const MAX_QUOTED_LINES = 100;
const MAX_QUOTED_CHARACTERS = 100_000;

const withoutEscapes = (text: string): string => text.replaceAll('""', '');

function endsInsideQuotes(text: string): boolean {
  if (!text.includes('"')) return false;
  const withoutClosedCells = withoutEscapes(text).replace(/(?<=^|[,;\t] ?)"[^"]*"/g, '_');
  return /(^|[,;\t]) ?"[^"]*$/.test(withoutClosedCells);
}

/** Whether the line can continue a quoted cell. Its first quote mark, if it has one, must end that cell. */
const continuesCell = ({ whole }: TextLine): boolean => /^[^"]*($|"($|[,;\t ]))/.test(withoutEscapes(whole));

/** In a quoted cell a `!` starts no comment, unless the whole line is one that a spreadsheet has quoted. */
function withQuotedMarks(line: TextLine): TextLine {
  const isCutInCell = line.text !== line.whole && endsInsideQuotes(line.text) && /\w/.test(line.text);
  return isCutInCell ? { ...line, text: line.whole, comment: '' } : line;
}

/** Yields one line for each record. A joined line takes the number of its last part. */
export function* joinQuotedLines(lines: Iterable<TextLine>): Generator<TextLine> {
  let unfinished: TextLine[] = [];
  let joined = '';
  for (const line of lines) {
    if (unfinished.length) {
      joined += ` ${line.whole}`;
      if (unfinished.length < MAX_QUOTED_LINES && joined.length < MAX_QUOTED_CHARACTERS && continuesCell(line)) {
        unfinished.push(line);
        if (endsInsideQuotes(joined)) continue;
        unfinished = [];
        yield { line: line.line, text: joined, comment: '', whole: joined };
        continue;
      }
      yield* unfinished.splice(0);
    }
    if (line.text.includes('"') && endsInsideQuotes(line.whole)) [unfinished, joined] = [[line], line.whole];
    else yield withQuotedMarks(line);
  }
  yield* unfinished;
}
