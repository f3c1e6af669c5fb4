// Translatable text. A phrase has an id that never changes, its English wording, and named values to fill in.

/** A string or a number holds only numbers, units and symbols. Words are phrases, and a user's text is `verbatim`. */
export type PhraseValue = string | number | Phrase;

/** Wordings by plural category, chosen by the value `count`. */
export type Plural<Text extends string = string> = Partial<Record<Intl.LDMLPluralRule, Text>> & { other: Text };

export interface Phrase {
  readonly id: string;
  readonly english: string | Plural;
  readonly values: Readonly<Record<string, PhraseValue>>;
}

/** Puts a phrase into a language and a notation. In a plain string, only numbers and symbols can change. */
export type Translate = (text: Phrase | string) => string;

type Placeholders<Text extends string> = Text extends `${string}{${infer Name}}${infer Rest}`
  ? Name | Placeholders<Rest>
  : never;

type ValuesFor<Text extends string> = [Placeholders<Text>] extends [never]
  ? []
  : [values: Record<Placeholders<Text>, PhraseValue>];

/**
 * A whole sentence or label. Write `id` and `english` as plain literals: the English catalogue is collected from them.
 * A symbol that is one plain letter goes between dollar signs, `$Q$`, or it is taken for a word and never renamed.
 */
export function say<Text extends string>(id: string, english: Text, ...[values]: ValuesFor<Text>): Phrase {
  return { id, english, values: values ?? {} };
}

/** Like `say`, for a phrase whose wording depends on `count`. */
export function sayCounted<One extends string, Other extends string>(
  id: string,
  english: { one: One; other: Other },
  values: Record<Placeholders<One | Other>, PhraseValue> & { count: number },
): Phrase {
  return { id, english, values };
}

const VERBATIM = 'verbatim';

/** Text that came from a user or a file. No language changes it. */
export const verbatim = (text: string): Phrase => ({ id: VERBATIM, english: '{text}', values: { text } });

const TO_TYPE = 'toType';

/** An example of what to type. It is translated, but keeps the standard symbols, since an input reads no others. */
export const toType = (example: PhraseValue): Phrase => ({ id: TO_TYPE, english: '{example}', values: { example } });

const joinedBy =
  (join: (first: PhraseValue, second: PhraseValue) => Phrase) =>
  ([first = '', ...rest]: readonly PhraseValue[]): Phrase =>
    rest.reduce<Phrase>(join, typeof first === 'object' ? first : say('join.alone', '{item}', { item: first }));

/** "a, b, c" */
export const listOf = joinedBy((first, second) => say('join.list', '{first}, {second}', { first, second }));

/** "a; b; c", for items that have commas of their own. */
export const clausesOf = joinedBy((first, second) => say('join.clauses', '{first}; {second}', { first, second }));

/** One sentence after another. */
export const sentencesOf = joinedBy((first, second) => say('join.sentences', '{first} {second}', { first, second }));

export const englishOf = ({ english, values }: Phrase): string =>
  typeof english === 'string' ? english : (values.count === 1 && english.one) || english.other;

/** What a piece of text is: a phrase's own words, a value or marked symbol in it, or part of an example to type. */
export type TextKind = 'wording' | 'value' | 'example';

/**
 * `restyle` is called once for each piece of wording and each value, but never for a user's own text. A value is
 * never searched for placeholders, so braces in it are left as they are.
 */
export function translator(
  wordingOf: (phrase: Phrase) => string,
  restyle: (text: string, kind: TextKind) => string,
): Translate {
  function translate(text: PhraseValue, isExample: boolean): string {
    if (typeof text !== 'object') return restyle(String(text), isExample ? 'example' : 'value');
    const { id, values } = text;
    if (id === VERBATIM) return String(values.text);
    if (id === TO_TYPE) return translate(values.example, true);
    return wordingOf(text).replace(/\{(\w+)\}|\$([a-z])\$|[^{$]+/gi, (piece, name?: string, symbol?: string) => {
      const value = name && Object.hasOwn(values, name) ? values[name] : symbol;
      return value === undefined ? restyle(piece, isExample ? 'example' : 'wording') : translate(value, isExample);
    });
  }
  return (text) => translate(text, false);
}

export const inEnglish = translator(englishOf, (text) => text);
