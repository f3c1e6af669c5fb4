// A figure's language, decimal mark and notation, as one function.
import { translator, type TextKind, type Translate } from '../core/phrase.js';
import { withDecimalMark } from '../core/text/format.js';
import { inNotation, type Notation } from '../core/text/notation.js';
import { LANGUAGE_FREE, type Spelling } from '../core/text/spelling.js';
import type { Language } from '../lang/language.js';

export interface Words extends Translate {
  /** The decimal mark, and the words that a box reads. */
  spelling: Spelling;
  notation?: Notation;
}

export function wordsIn(language: Language = LANGUAGE_FREE, notation?: Notation): Words {
  const { wordingOf, decimalMark } = language;
  const restyle = (text: string, kind: TextKind): string =>
    withDecimalMark(notation ? inNotation(notation, text, kind) : text, decimalMark);
  return Object.assign(translator(wordingOf, restyle), { spelling: language, notation });
}
