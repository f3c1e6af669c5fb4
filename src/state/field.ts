// A field is one input: an attribute, its property, and perhaps a control.
import { isOpen } from '../core/complex.js';
import { oneOf, refuse, whole, within } from '../core/input-error.js';
import { MAX_LENGTH } from '../core/parts.js';
import { parseNumber } from '../core/text/number.js';
import { wavelengthOf } from '../core/text/ruler.js';
import { parseLength } from '../core/text/parse.js';
import { formatNumber } from '../core/text/format.js';
import type { Complex } from '../core/types.js';

/** Another field's value. */
export type Read = <T = number>(name: string) => T;

/** One way of writing a field's value: a tolerance, say, as |Γ| or as a VSWR. */
export interface Form<T> {
  name?: string;
  /** A property of its own that sets the field in this form. */
  property?: string;
  parse(text: string, read: Read): T;
  format?(value: T, read: Read): string;
}

export interface Field<T = unknown> {
  /** The property's name. */
  name: string;
  label: string;
  /** The default as text. A field without one may be left empty. */
  initial?: string;
  forms: Form<T>[];
  /** For a menu: each value with its wording. */
  choices?: Record<string, string>;
  control?: 'switch' | 'slider';
  /** The text box's width, in characters. */
  size?: number;
  placeholder?: string;
  isWhole?: boolean;
  /** A bad value here gets its message, but does not stop the design. */
  isCosmetic?: boolean;
  /** What the control shows, where that is a result rather than an entry. */
  shown?: string;
  /** A slider's value in words. */
  spoken?: string;
}

export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** A typed value as text that parses back to it exactly. */
export function textOf(value: unknown): string {
  if (Array.isArray(value)) return value.join(typeof value[0] === 'number' ? ' to ' : ' ');
  if (typeof value !== 'object') return String(value);
  const z = value as Complex;
  return isOpen(z) ? 'open' : `${z.re}${z.im === 0 ? '' : `${z.im < 0 ? '-' : '+'}j${Math.abs(z.im)}`}`;
}

/** The first choice is the default. */
export const menuField = (name: string, label: string, choices: Record<string, string>): Field<string> => ({
  name,
  label,
  choices,
  initial: Object.keys(choices)[0],
  forms: [{ parse: (text) => oneOf(name, text, Object.keys(choices)) }],
});

export const asWritten = (values: readonly string[]): Record<string, string> =>
  Object.fromEntries(values.map((value) => [value, value]));

/** On when present, unless it says "false", as a framework that passes only strings will. */
export const switchField = (name: string, label: string): Field<boolean> => ({
  name,
  label,
  control: 'switch',
  initial: 'false',
  forms: [{ parse: (text) => !/^(false|off|no|0)$/i.test(text.trim()) }],
});

export const countField = (name: string, label: string, most: number, initial?: string): Field<number> => ({
  name,
  label,
  initial,
  isWhole: true,
  size: 5,
  forms: [{ parse: (text) => whole(name, parseNumber(name, text, '2'), 1, most) }],
});

export const lengthField = (name: string, label: string, initial?: string): Field<number> => ({
  name,
  label,
  initial,
  forms: [
    {
      parse: (text, read) =>
        within(
          name,
          parseLength(name, text, wavelengthOf(read('frequency'), read('velocityFactor'))),
          0,
          MAX_LENGTH,
          ' λ',
        ),
      format: (length) => `${formatNumber(length, 6)} λ`,
    },
  ],
});

/** Words, separated by spaces or commas. `meaning` gives what each stands for. */
export const listField = (name: string, meaning: (word: string) => string | string[]): Field<string[]> => ({
  name,
  label: name,
  forms: [
    {
      parse(text) {
        const words = text.split(/[\s,;]+/).filter(Boolean);
        return words.length > 0 ? [...new Set(words.flatMap(meaning))] : refuse(name, 'names nothing');
      },
    },
  ],
});

export const cosmetic = <T>(field: Field<T>): Field<T> => ({ ...field, isCosmetic: true });
