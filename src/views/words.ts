// A figure's language, decimal mark and notation, as one function.
import { englishOf, translator, type Translate } from '../core/phrase.js';
import { withDecimalMark } from '../core/text/format.js';
import { inNotation, type Notation } from '../core/text/notation.js';
import type { Language } from '../lang/language.js';

export interface Words extends Translate {
  decimalMark: string;
  notation?: Notation;
}

export function wordsIn(language?: Language, notation?: Notation): Words {
  const { wordingOf = englishOf, decimalMark = '.' } = language ?? {};
  const restyle = (text: string): string => withDecimalMark(notation ? inNotation(notation, text) : text, decimalMark);
  return Object.assign(translator(wordingOf, restyle), { decimalMark, notation });
}
