// What the page or the reader has entered for one field. Text is kept as it came, and read again after any change.
import { complaintOf, InputError, type Complaint } from '../core/input-error.js';
import { verbatim, type Phrase } from '../core/phrase.js';
import { isBareNumber, withUnit } from '../core/text/bare-number.js';
import { attributeOf, type Field, type Form, type Reading } from './field.js';

/** A setter takes the typed value or the attribute's text. Null or undefined restores the default. */
export type Setting<T> = T | string | null | undefined;

interface Entry {
  text: string;
  /** The index of the form that the text is written in. */
  form: number;
  /** False for a typed value from a script or a drag, which is shown formatted. */
  isVerbatim: boolean;
  isFromReader: boolean;
  /** While the reader types: the text as it is in the box, and the unit that a bare number takes. */
  typing?: { text: string; unit: string };
}

export type InputsOf<Values> = { readonly [Name in keyof Values]: Input<Values[Name]> };

/** For some fields, the value when nobody has set one, where a seed or a file decides. */
export type Implied<Values> = { [Name in keyof Values]?: () => Values[Name] | undefined };

/** What an input knows of the others. */
export interface Neighbours<T> {
  reading: Reading;
  /** A value for when nobody has set one, in the place of the default. */
  implied?(): T | undefined;
  onChange(): void;
}

/** Numbers as a program would write them in an attribute. They are shown with their unit. */
const PLAIN_NUMBER = /^[\d.]+(e\d+)?([+-]j[\d.]+)?$/;

export class Input<T> {
  /** The index of the form that the value is shown in. */
  form = 0;
  /** How many times it has been set. */
  changes = 0;
  /** Whether the page has given it a value, whatever the reader has done since. */
  isPosed = false;
  readonly #neighbours: Neighbours<T>;
  #entry?: Entry;
  #current?: { value: T; complaint?: Complaint };
  #lastGood?: { value: T };

  constructor(
    readonly name: string,
    readonly field: Field<T>,
    neighbours: Neighbours<T>,
  ) {
    this.#neighbours = neighbours;
  }

  get isSet(): boolean {
    return Boolean(this.#entry);
  }

  get isFromReader(): boolean {
    return Boolean(this.#entry?.isFromReader);
  }

  /** While the text is bad, the last good value. */
  get value(): T {
    return this.#read().value;
  }

  /** What is wrong with the text. */
  get complaint(): Complaint | undefined {
    return this.#read().complaint;
  }

  /** A page's author knows a field by its attribute, and a reader by its label. */
  get knownAs(): Phrase {
    const isFromPage = this.isSet && !this.isFromReader;
    return (!isFromPage && this.field.label) || verbatim(attributeOf(this.#property ?? this.name));
  }

  /** What the text box shows. */
  get text(): string {
    const entry = this.#entry;
    if (entry?.typing) return entry.typing.text;
    if (entry && this.complaint) return entry.text;
    const isAsWritten = entry?.isVerbatim && entry.form === this.form;
    return isAsWritten && (entry.isFromReader || !PLAIN_NUMBER.test(entry.text)) ? entry.text : this.format(this.value);
  }

  /** The text that the value is read from, and the index of its form. */
  get written(): { text: string; form: number } {
    return this.#entry ?? { text: this.#formatted(this.value, this.field.forms[0]), form: 0 };
  }

  /** The unit of a bare number that is being typed. */
  get impliedUnit(): string | undefined {
    const { text, typing } = this.#entry ?? {};
    return typing && typing.text !== text ? typing.unit : undefined;
  }

  /** The attribute that would set the same value. */
  get attribute(): [name: string, text: string] | undefined {
    const { value, field } = this;
    if (value === undefined || value === false) return undefined;
    const name = attributeOf(this.#property ?? this.name);
    if (field.control === 'switch') return [name, ''];
    if (this.#entry) return [name, this.#property ? this.#entry.text : this.#written(value)];
    return [name, this.#formatted(value, field.forms[0])];
  }

  format(value: T): string {
    return this.#formatted(value, this.field.forms[this.form]);
  }

  /** The page sets the property of one of the forms. */
  set(value: Setting<T>, form = 0): void {
    const current = this.#entry;
    if (value === undefined || value === null) {
      if (this.#propertyOf(form) !== (this.#property ?? this.name)) return;
      // A framework may hand back a box that the reader has emptied, which must not then vanish.
      this.isPosed &&= this.isFromReader;
      return this.#replace(undefined);
    }
    const entry = { text: this.#written(value), form, isVerbatim: typeof value === 'string', isFromReader: false };
    // A framework may hand back what the reader has just typed. Rewriting that would move the caret.
    const meaningOf = (one: Entry): string => this.#meaningOf(one) ?? one.text;
    if (current?.isFromReader && meaningOf(current) === meaningOf(entry)) return;
    if (form) this.form = form;
    this.isPosed = true;
    this.#replace(entry);
  }

  /** The reader picks a value, with a menu, a slider or a drag. */
  choose(value: Setting<T>): void {
    const isEmpty = value === undefined || value === null;
    this.#replace(isEmpty ? undefined : { text: this.#written(value), form: 0, isVerbatim: false, isFromReader: true });
  }

  /** The reader types. A bare number keeps the unit that was showing. */
  type(text: string): void {
    const unit = this.#unitFor(text);
    const typing = { text, unit };
    this.#replace({ text: this.#withUnit(text, unit), form: this.form, isVerbatim: true, isFromReader: true, typing });
  }

  /** The reader leaves the box, which then shows the unit that a bare number took. */
  finishTyping(): void {
    if (this.#entry) this.#entry.typing = undefined;
  }

  /** Whether the reader could type this. */
  accepts(text: string): boolean {
    return this.#canRead(this.#withUnit(text, this.#unitFor(text)));
  }

  /** Shows the same value in another form. Text that could not be read is tried in the new form. */
  showIn(form: number): void {
    const entry = this.#entry;
    this.form = form;
    this.#replace(entry && { ...entry, typing: undefined, form: this.complaint ? form : entry.form });
  }

  /** Another input has changed, and with it perhaps the meaning of this one. */
  forget(): void {
    this.#current = undefined;
  }

  #replace(entry?: Entry): void {
    this.#entry = entry;
    this.changes++;
    this.#neighbours.onChange();
  }

  #propertyOf(form: number): string | undefined {
    return form ? this.field.forms[form].property : this.name;
  }

  /** The property that takes the entry's text as it is, if there is one. */
  get #property(): string | undefined {
    return this.#propertyOf(this.#entry?.form ?? 0);
  }

  #parse({ text, form }: Pick<Entry, 'text' | 'form'>): T {
    return this.field.forms[form].parse(text, this.#neighbours.reading);
  }

  #default(): T {
    const { initial } = this.field;
    return initial === undefined ? (undefined as T) : this.#parse({ text: initial, form: 0 });
  }

  #read(): { value: T; complaint?: Complaint } {
    if (this.#current) return this.#current;
    const entry = this.#entry;
    const isEmpty = !entry || (this.field.initial === undefined && /^(auto)?$/i.test(entry.text.trim()));
    try {
      this.#lastGood = { value: isEmpty ? (this.#neighbours.implied?.() ?? this.#default()) : this.#parse(entry) };
      this.#current = this.#lastGood;
    } catch (error) {
      this.#current = { value: this.#lastGood ? this.#lastGood.value : this.#default(), complaint: complaintOf(error) };
    }
    return this.#current;
  }

  #written(value: Setting<T>): string {
    if (typeof value === 'object' && value && this.field.write) return this.field.write(value);
    if (Array.isArray(value)) return value.join(typeof value[0] === 'number' ? ' to ' : ' ');
    return String(value);
  }

  #formatted(value: T, form: Form<T>): string {
    if (value === undefined || value === null) return '';
    return form.format?.(value, this.#neighbours.reading) ?? this.#written(value);
  }

  #meaningOf(entry: Pick<Entry, 'text' | 'form'>): string | undefined {
    try {
      return this.#written(this.#parse(entry));
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  #canRead(text: string): boolean {
    return this.#meaningOf({ text, form: this.form }) !== undefined;
  }

  /** The unit that is showing. Rubbing out "mm" letter by letter passes through "m", which must not count. */
  #unitFor(next: string): string {
    const { unitIn, usualUnit } = this.field.forms[this.form];
    if (!unitIn) return '';
    const { text: shown, complaint } = this;
    const showing = (): string =>
      unitIn(complaint ? this.format(this.value) : shown) || (usualUnit?.(this.#neighbours.reading) ?? '');
    const kept = this.#entry?.typing?.unit ?? showing();
    const statesUnit = !isBareNumber(next) && !shown.startsWith(next) && !/\de/i.test(next) && this.#canRead(next);
    return statesUnit ? unitIn(next) : kept;
  }

  #withUnit(text: string, unit: string): string {
    const completed = unit && isBareNumber(text) ? withUnit(text, unit) : text;
    // "0.6" typed over "1–3 GHz" is a fraction, since "0.6 GHz" is no band.
    const cannotTakeUnit = this.field.forms[this.form].isUnitOptional && !this.#canRead(completed);
    return cannotTakeUnit ? text : completed;
  }
}
