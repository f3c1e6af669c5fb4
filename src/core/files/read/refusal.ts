import { complain } from '../../input-error.js';
import { listOf, say, verbatim, type Phrase } from '../../phrase.js';

const LONGEST_QUOTE = 60;
const MOST_QUOTES = 8;

export function refuseFile(cause: Phrase): never {
  complain('src', () => cause);
}

/** A piece of the file, short enough for a message. */
export const excerpt = (text: string): Phrase =>
  verbatim(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);

/** “R”, “X” */
export function quotedList(texts: string[]): Phrase {
  const quotes = texts.slice(0, MOST_QUOTES).map((text) => say('file.quoted', '“{text}”', { text: excerpt(text) }));
  return listOf(texts.length > MOST_QUOTES ? [...quotes, '…'] : quotes);
}

export function refuseOutOfRange(line: number): never {
  refuseFile(say('file.outOfRange', 'Line {line} has a number out of range.', { line }));
}

export function refuseTimeSweep(line: number): never {
  refuseFile(say('file.timeSweep', 'Line {line} starts a time sweep. Export S11 over frequency, as .s1p.', { line }));
}

export function refuseNoData(): never {
  refuseFile(say('file.noData', 'The file has no data.'));
}

export function refuseNumberCount(line: number, needed: number, count: number): never {
  refuseFile(say('file.numberCount', 'Line {line} needs {needed} numbers, but has {count}.', { line, needed, count }));
}
