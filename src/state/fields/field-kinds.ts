// Functions that make the common kinds of field: numbers, menus, switches and lists.
import { oneOf, positive, refuse, whole, within } from '../../core/input-error.js';
import { isOpen } from '../../core/math/complex.js';
import type { ESeries } from '../../core/parts/e-series.js';
import { MAX_LENGTH } from '../../core/parts/parts.js';
import { say, type Phrase, type PhraseValue } from '../../core/phrase.js';
import { lengthUnitIn, siUnitIn } from '../../core/text/bare-number.js';
import { formatNumber, formatOhms } from '../../core/text/format.js';
import { OHM, parseNumber, parseQuantity } from '../../core/text/number.js';
import { parseLength } from '../../core/text/parse.js';
import type { Complex } from '../../core/types.js';
import type { Choices, Field, FieldTraits, ParseContext } from './field.js';

/** Parses a plain number or a percentage. `suffix` is a regular expression for what may follow the number. */
export const numberIn = (text: string, { name, spelling }: ParseContext, example: PhraseValue, suffix = ''): number =>
  parseNumber(name, text, example, suffix, spelling);

/** Removes a field's default, so that it may be left empty. */
export const optional = <T>(field: Field<T>, placeholder?: Phrase): Field<T | undefined> => ({
  ...field,
  initial: undefined,
  placeholder,
});

export const withTraits = <T>(field: Field<T>, traits: FieldTraits): Field<T> => ({ ...field, ...traits });

/** Marks every field of a table as one that "Copy as builder" keeps. */
export const allCopiedToBuilder = <Table extends Record<string, FieldTraits>>(table: Table): Table =>
  Object.fromEntries(
    Object.entries(table).map(([name, field]) => [name, { ...field, isCopiedToBuilder: true }]),
  ) as Table;

export const cosmetic = <T>(field: Field<T>): Field<T> => ({ ...field, isCosmetic: true });

export const alwaysCopied = <T>(field: Field<T>): Field<T> => ({ ...field, isAlwaysCopied: true });

/** The first choice is the default. */
export function menuField<Value extends string>(label: Phrase | undefined, choices: Choices<Value>): Field<Value> {
  const values = Object.keys(choices) as Value[];
  return { label, choices, initial: values[0], forms: [{ parse: (text, { name }) => oneOf(name, text, values) }] };
}

/** Choices that are the same in every language. */
export const asWritten = <Value extends string>(values: readonly Value[]): Choices<Value> =>
  Object.fromEntries(values.map((value): [string, string] => [value, value])) as Choices<Value>;

/** A switch is on when its attribute is present, unless that says "false", which is how some frameworks turn it off. */
export const switchField = (label?: Phrase): Field<boolean> => ({
  label,
  control: 'switch',
  initial: 'false',
  forms: [{ parse: (text) => !/^(false|off|no|0)$/i.test(text.trim()) }],
});

export const textField = (initial = ''): Field<string> => ({ initial, forms: [{ parse: (text) => text.trim() }] });

export const countField = (label: Phrase | undefined, max: number, initial = '1'): Field<number> => ({
  label,
  initial,
  isWhole: true,
  size: 5,
  forms: [{ parse: (text, context) => whole(context.name, numberIn(text, context, '2'), 1, max) }],
});

export const numberField = (
  label: Phrase,
  initial: string,
  check: (field: string, value: number) => number,
): Field<number> => ({
  label,
  initial,
  size: 6,
  forms: [{ parse: (text, context) => check(context.name, numberIn(text, context, initial)) }],
});

export function writeImpedance(z: Complex): string {
  if (isOpen(z)) return 'open';
  return z.im === 0 ? `${z.re}` : `${z.re}${z.im < 0 ? '-' : '+'}j${Math.abs(z.im)}`;
}

export const E_SERIES_FIELD = menuField<ESeries>(say('field.eSeries', 'Part values'), {
  exact: say('eSeries.exact', 'exact'),
  E12: 'E12',
  E24: 'E24',
  E96: 'E96',
});

export const ohmsField = (label: Phrase): Field<number> => ({
  label,
  initial: '50',
  size: 7,
  forms: [
    {
      parse: (text, { name, spelling }) => positive(name, parseQuantity(name, text, OHM, spelling)),
      format: (ohms) => formatOhms(ohms, 6),
      unitIn: siUnitIn(OHM),
    },
  ],
});

/** A length, whose value is in wavelengths. `impedanceOf` gives the line's impedance, where that is not `z0`. */
export const lengthField = (
  label: Phrase,
  initial = '0',
  impedanceOf?: (context: ParseContext) => number,
): Field<number> => ({
  label,
  initial,
  forms: [
    {
      parse(text, context) {
        const { name, wavelength, spelling } = context;
        return within(name, parseLength(name, text, wavelength(impedanceOf?.(context)), spelling), 0, MAX_LENGTH, ' λ');
      },
      format: (length) => `${formatNumber(length, 6)} λ`,
      unitIn: lengthUnitIn,
    },
  ],
});

/** A list of words, separated by spaces or commas. `meaning` checks each word, and may expand it into several. */
export const listField = <Word extends string>(
  meaning: (word: string) => Word | Word[],
  initial = '',
): Field<Word[]> => ({
  initial,
  forms: [
    {
      parse(text, { name }) {
        const words = text.split(/[\s,;]+/).filter(Boolean);
        if (words.length === 0) refuse(name, say('input.emptyList', 'names nothing'));
        return [...new Set(words.flatMap(meaning))];
      },
    },
  ],
});
