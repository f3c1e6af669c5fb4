// What the page and the reader have entered. Text is kept as it came, and read again whenever anything changes.
import { InputError } from '../core/input-error.js';
import { attributeOf, textOf, type Field, type Read } from './field.js';

interface Entry {
  text: string;
  /** The index of the form that the text is written in. */
  form: number;
  /** False for a typed value from a script or a drag, which is shown formatted. */
  isVerbatim: boolean;
  isFromReader: boolean;
}

/** The message of an InputError. Anything else is a bug, and goes on up. */
export function messageOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  throw error;
}

/** The core starts a message with the option's name; a reader knows it by another. */
export const renamed = (message: string, name: string): string => message.replace(/^\w+(?=: )/, name);

export class Inputs {
  readonly errors = new Map<string, string>();
  readonly #entries = new Map<string, Entry>();
  readonly #shownForms = new Map<string, number>();
  readonly #values = new Map<string, unknown>();
  readonly #lastGood = new Map<string, unknown>();

  /** `implied` may give a value to a field that nobody has set, in the place of its default. */
  constructor(
    readonly fields: Field[],
    readonly implied: (name: string) => unknown,
  ) {}

  /** The field behind a property, and the form that the property is in. */
  find(property: string): [Field, number] {
    for (const field of this.fields) {
      const form = field.name === property ? 0 : field.forms.findIndex((one) => one.property === property);
      if (form >= 0) return [field, form];
    }
    return [{ name: property, label: property, forms: [] }, 0];
  }

  has = (name: string): boolean => this.#entries.has(name);
  isFromReader = (name: string): boolean => this.#entries.get(name)?.isFromReader ?? false;
  formOf = (name: string): number => this.#shownForms.get(name) ?? 0;

  forget(): void {
    this.#values.clear();
    this.errors.clear();
  }

  /** Null or undefined returns the field to its default. */
  set(property: string, value: unknown, isFromReader = false): void {
    const [{ name, forms }, ownForm] = this.find(property);
    const isVerbatim = typeof value === 'string';
    const current = this.#entries.get(name);
    if (value !== undefined && value !== null) {
      const form = isFromReader && isVerbatim ? this.formOf(name) : ownForm;
      const entry = { text: textOf(value), form, isVerbatim, isFromReader };
      // A framework may hand back what the reader has just typed. Rewriting that would move the caret.
      if (!isFromReader && current?.isFromReader && this.#meaningOf(name, current) === this.#meaningOf(name, entry))
        return;
      this.#entries.set(name, entry);
      if (ownForm) this.#shownForms.set(name, ownForm);
    } else if (current && (forms[current.form].property ?? name) === property) this.#entries.delete(name);
    this.forget();
  }

  #meaningOf(name: string, { text, form }: Entry): string {
    try {
      return textOf(this.find(name)[0].forms[form].parse(text, this.read));
    } catch {
      return text;
    }
  }

  /** Shows the same value in another form. Text that could not be read is tried in the new form. */
  setForm(name: string, form: number): void {
    const entry = this.#entries.get(name);
    this.read(name);
    if (entry && this.errors.has(name)) entry.form = form;
    this.#shownForms.set(name, form);
    this.forget();
  }

  /** Throws if the text would be refused. */
  check(field: Field, text: string): void {
    field.forms[this.formOf(field.name)].parse(text, this.read);
  }

  /** A field's value; while its text is bad, the last good one. */
  read: Read = <T>(name: string): T => {
    if (!this.#values.has(name)) {
      const [field] = this.find(name);
      const initial = (): unknown => field.initial && field.forms[0].parse(field.initial, this.read);
      try {
        const entry = this.#entries.get(name);
        const isEmpty = !entry || (field.initial === undefined && /^(auto)?$/i.test(entry.text.trim()));
        this.#lastGood.set(
          name,
          isEmpty ? (this.implied(name) ?? initial()) : field.forms[entry.form].parse(entry.text, this.read),
        );
      } catch (error) {
        this.fail(name, messageOf(error));
      }
      this.#values.set(name, this.#lastGood.get(name) ?? initial());
    }
    return this.#values.get(name) as T;
  };

  /** Every field's value, but for one. */
  readAll(except?: string): Record<string, unknown> {
    return Object.fromEntries(
      this.fields.filter(({ name }) => name !== except).map(({ name }) => [name, this.read(name)]),
    );
  }

  /** A page's author knows a field by its attribute, and a reader by its label. */
  fail(name: string, message: string): void {
    const [{ label, forms }] = this.find(name);
    const entry = this.#entries.get(name);
    const attribute = attributeOf(forms[entry?.form ?? 0]?.property ?? name);
    this.errors.set(name, renamed(message, entry && !entry.isFromReader ? attribute : label));
  }

  format({ name, forms }: Field, value: unknown): string {
    return value === undefined ? '' : (forms[this.formOf(name)].format?.(value, this.read) ?? textOf(value));
  }

  /** What the field's text box shows. */
  textOf(field: Field): string {
    const value = this.read<unknown>(field.name);
    const entry = this.#entries.get(field.name);
    const isAsEntered =
      entry && ((entry.isVerbatim && entry.form === this.formOf(field.name)) || this.errors.has(field.name));
    if (!isAsEntered) return this.format(field, value);
    // A page's bare number gets its unit.
    return entry.isFromReader || this.errors.has(field.name) || !/^[\d.]+(e\d+)?([+-]j[\d.]+)?$/.test(entry.text)
      ? entry.text
      : this.format(field, value);
  }

  /** The attributes that would set the same values: those that were entered, and those in `always`. */
  attributes(always: string[]): Record<string, string | undefined> {
    const attributes: Record<string, string> = {};
    for (const { name, forms, control } of this.fields) {
      const entry = this.#entries.get(name);
      const value = this.read<unknown>(name);
      if (value === undefined || value === false || !(entry || always.includes(name))) continue;
      const property = entry && (entry.form ? forms[entry.form].property : name);
      const text = property ? entry.text : (!entry && forms[0].format?.(value, this.read)) || textOf(value);
      attributes[attributeOf(property || name)] = control === 'switch' ? '' : text;
    }
    return attributes;
  }
}
