// The errors that several formats share, and quotations from a file for use in messages.
import { complain } from '../../input-error.js';
import { listOf, say, verbatim, type Phrase } from '../../phrase.js';

const MAX_QUOTE_LENGTH = 60;
const MAX_QUOTES = 8;

export function refuseFile(cause: Phrase): never {
  complain('src', () => cause);
}

/** Cuts a piece of the file to a length that fits in a message or a preview. */
export const shortened = (text: string): string =>
  text.length > MAX_QUOTE_LENGTH ? `${text.slice(0, MAX_QUOTE_LENGTH)}…` : text;

export const excerpt = (text: string): Phrase => verbatim(shortened(text));

export const quoted = (text: string): Phrase => say('file.quoted', '“{text}”', { text: excerpt(text) });

/** Lists texts in quotation marks: “R”, “X”. */
export function quotedList(texts: string[]): Phrase {
  const quotes = texts.slice(0, MAX_QUOTES).map(quoted);
  return listOf(texts.length > MAX_QUOTES ? [...quotes, '…'] : quotes);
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
