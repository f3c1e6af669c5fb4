// How a language writes what is typed into a box: its decimal mark, and its words for "to", "at" and the like.
import { englishOf, say, type Phrase } from '../phrase.js';
import { digitsOf, NUMERAL, writeNumeral, type DecimalMark } from './numeral.js';

export interface Spelling {
  decimalMark: DecimalMark;
  /** Returns a phrase's wording, with its placeholders not yet filled in. */
  wordingOf(phrase: Phrase): string;
}

/** The spelling of attributes, properties, copied tags and the core. Its words are accepted in every language. */
export const LANGUAGE_FREE: Spelling = { decimalMark: '.', wordingOf: englishOf };

/** The phrases that give a language's words for each keyword. A phrase may list several, with commas between. */
const KEYWORDS = {
  and: [say('typed.and', 'and')],
  to: [say('typed.to', 'to')],
  at: [say('typed.at', 'at')],
  minimum: [say('typed.minimum', 'minimum')],
  maximum: [say('typed.maximum', 'maximum')],
  none: [say('field.none', 'none')],
  open: [say('figure.openCircuit', 'open'), say('termination.open', 'open')],
  short: [say('termination.short', 'short')],
  VSWR: [say('form.vswr', 'VSWR')],
};

type Keyword = keyof typeof KEYWORDS;

/** A word in Latin letters must stand alone, and one of a single letter must not be the e of 1e9. */
function wordPattern(word: string): string {
  const escaped = word.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
  const neighbour = word.length > 1 ? '[a-z]' : '[a-z\\d]';
  return /^\p{Script=Latin}/u.test(word) ? `(?<!${neighbour})${escaped}(?!${neighbour})` : escaped;
}

/** A pattern for a language's own words for a keyword. In English it matches nothing. */
export function ownWords(keyword: Keyword, spelling: Spelling): string {
  const words = KEYWORDS[keyword]
    .flatMap((phrase) => spelling.wordingOf(phrase).split(','))
    .map((word) => word.trim())
    .filter((word) => word && word !== keyword)
    .sort((one, other) => other.length - one.length);
  return words.map(wordPattern).join('|') || '(?!)';
}

/** Turkish writes 5 % as %5. */
export const withPercentAfter = (text: string): string =>
  text.replace(new RegExp(`(?<!\\d ?)% ?(${NUMERAL})`, 'gu'), '$1 %');

const withNumeralsIn = (mark: DecimalMark, text: string): string =>
  text.replace(new RegExp(NUMERAL, 'gu'), (numeral) => {
    const digits = digitsOf(numeral);
    return digits ? writeNumeral(digits, mark) : numeral;
  });

function withEnglishWords(text: string, spelling: Spelling): string {
  const keywords = Object.keys(KEYWORDS) as Keyword[];
  // French has one word for "to" and "at". It means "at" only in a loss or a slotted line, which have a dB or a VSWR.
  const isAt = new RegExp(`db|swr|${ownWords('VSWR', spelling)}`, 'i').test(text);
  return keywords
    .filter((keyword) => keyword !== (isAt ? 'to' : 'at'))
    .reduce(
      (english, keyword) => english.replace(new RegExp(` ?(?:${ownWords(keyword, spelling)}) ?`, 'gi'), ` ${keyword} `),
      text,
    )
    .trim();
}

/**
 * Rewrites valid text in another spelling, and keeps its units and layout. Only the parser knows whether a comma is
 * inside a number or between two, so `meansTheSame` checks the result. Returns undefined if no result passes.
 */
export function respelled(
  text: string,
  from: Spelling,
  to: Spelling,
  meansTheSame: (candidate: string) => boolean,
): string | undefined {
  if (from === to) return text;
  const worded = from === LANGUAGE_FREE ? text : withEnglishWords(withPercentAfter(text), from);
  return [withNumeralsIn(to.decimalMark, worded), worded].find(meansTheSame);
}
