// What the page or the reader has entered for one field. Text is kept as it came, and read again after any change.
import { complaintOf, unlessRefused, type Complaint } from '../../core/input-error.js';
import { say, verbatim, type Phrase } from '../../core/phrase.js';
import { isBareNumber, withUnit } from '../../core/text/bare-number.js';
import { withDecimalMark } from '../../core/text/format.js';
import { LANGUAGE_FREE, respelled, type Spelling } from '../../core/text/spelling.js';
import { attributeOf, type BareText, type Field, type ParseContext } from '../fields/field.js';

/** A setter takes the typed value or the attribute's text. Null or undefined restores the default. */
type InputValue<T> = T | string | null | undefined;

interface Written {
  text: string;
  /** The index of the form that the text is written in. */
  form: number;
  spelling: Spelling;
}

interface Entry extends Written {
  /** False for a typed value from a script or a drag, which is shown formatted. */
  isVerbatim: boolean;
  isFromReader: boolean;
  /** While the reader types: the text as it is in the box, and the unit that a bare number takes. */
  typing?: { text: string; unit: string };
}

export type InputsOf<Values> = { readonly [Name in keyof Values]: Input<Values[Name]> };

/** Defaults that depend on something else, such as a seed or a file. */
export type Implied<Values> = { [Name in keyof Values]?: () => Values[Name] | undefined };

/** What an input needs from the set of inputs that it belongs to. */
interface InputOwner<T> {
  context: Omit<ParseContext, 'spelling'>;
  /** A value for when nobody has set one, in the place of the default. */
  implied?(): T | undefined;
  onChange(): void;
}

/** Numbers as a program would write them in an attribute. They are shown with their unit. */
const PLAIN_NUMBER = /^[\d.]+(e\d+)?([+-]j[\d.]+)?$/;

const AUTO = say('field.auto', 'auto');

const languageFree = (text: string, form = 0): Written => ({ text, form, spelling: LANGUAGE_FREE });

export class Input<T> {
  /** The index of the form that the value is shown in. */
  form = 0;
  /** How many times the input has been set. */
  changes = 0;
  /** Whether the page has given the input a value, whatever the reader has done since. */
  isSetByPage = false;
  readonly #owner: InputOwner<T>;
  #entry?: Entry;
  #current?: { value: T; complaint?: Complaint };
  #lastGood?: { value: T };

  constructor(
    readonly name: string,
    readonly field: Field<T>,
    owner: InputOwner<T>,
  ) {
    this.#owner = owner;
  }

  get isSet(): boolean {
    return Boolean(this.#entry);
  }

  get isFromReader(): boolean {
    return Boolean(this.#entry?.isFromReader);
  }

  /** While the text is bad, this is the last good value. */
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

  /** What the text box shows in English. */
  get text(): string {
    return this.textIn(LANGUAGE_FREE);
  }

  /** What the text box shows. Typing this text back in the same spelling gives the same value. */
  textIn(spelling: Spelling): string {
    const entry = this.#entry;
    if (entry?.typing && entry.spelling === spelling) return entry.typing.text;
    if (entry && this.complaint) return entry.text;
    const isAsWritten = entry?.isVerbatim && entry.form === this.form;
    const keepsText = isAsWritten && (entry.isFromReader || !PLAIN_NUMBER.test(entry.text));
    return (keepsText ? this.#respelled(entry, spelling) : undefined) ?? this.format(this.value, spelling);
  }

  /** The language-free text that gives the value, and the index of its form. Text that cannot be read is as it came. */
  get written(): { text: string; form: number } {
    return this.#entry ? this.#toLanguageFree(this.#entry) : { text: this.#formatted(this.value, 0), form: 0 };
  }

  /** If the text is a mistake in this field, names the field where it would be right. */
  get correctField(): ReturnType<NonNullable<Field<T>['belongsIn']>> {
    const entry = this.#entry;
    return entry && this.complaint && this.field.belongsIn?.(entry.text, entry.spelling);
  }

  /** Another input's text, rewritten as a page would write it for this input. */
  textFrom(other: Input<unknown>): string | undefined {
    return other.#entry && this.#toLanguageFree({ ...other.#entry, form: 0 }).text;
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
    if (field.control === 'switch') return [attributeOf(this.name), ''];
    const { text, form } = this.written;
    const property = this.#propertyOf(form);
    return property ? [attributeOf(property), text] : [attributeOf(this.name), this.#textOf(value)];
  }

  format(value: T, spelling = LANGUAGE_FREE): string {
    return withDecimalMark(this.#formatted(value, this.form), spelling.decimalMark);
  }

  /** The page sets the property of one of the forms. */
  set(value: InputValue<T>, form = 0): void {
    const current = this.#entry;
    if (value === undefined || value === null) {
      if (this.#propertyOf(form) !== (this.#property ?? this.name)) return;
      // A framework may hand back a box that the reader has emptied, which must not then vanish.
      this.isSetByPage &&= this.isFromReader;
      return this.#replace(undefined);
    }
    const entry = {
      ...languageFree(this.#textOf(value), form),
      isVerbatim: typeof value === 'string',
      isFromReader: false,
    };
    // A framework may hand back what the reader has just typed. Rewriting that would move the caret.
    const meaningOf = (one: Entry): string => this.#meaningOf(one) ?? one.text;
    if (current?.isFromReader && meaningOf(current) === meaningOf(entry)) return;
    // It may do so a key later, when the text is half typed and the value is still the last good one.
    if (current?.typing && this.complaint && this.#textOf(this.value) === meaningOf(entry)) return;
    if (form) this.form = form;
    this.isSetByPage = true;
    this.#replace(entry);
  }

  /** The reader picks a value, with a menu, a slider or a drag. */
  choose(value: InputValue<T>): void {
    const isEmpty = value === undefined || value === null;
    this.#replace(
      isEmpty ? undefined : { ...languageFree(this.#textOf(value)), isVerbatim: false, isFromReader: true },
    );
  }

  /** The reader types. A bare number keeps the unit that was showing. */
  type(text: string, spelling = LANGUAGE_FREE): void {
    const unit = this.#unitFor(text, spelling);
    const written = { text: this.#withUnit(text, unit, spelling), form: this.form, spelling };
    this.#replace({ ...written, isVerbatim: true, isFromReader: true, typing: { text, unit } });
  }

  /** The reader leaves the box, which then shows the unit that a bare number took. */
  finishTyping(): void {
    if (this.#entry) this.#entry.typing = undefined;
  }

  /** Whether the reader could type this. */
  accepts(text: string, spelling = LANGUAGE_FREE): boolean {
    return this.#canRead(this.#withUnit(text, this.#unitFor(text, spelling), spelling), spelling);
  }

  /** Shows the same value in another form. Text that could not be read is tried in the new form. */
  showIn(form: number): void {
    const entry = this.#entry;
    this.form = form;
    this.#replace(entry && { ...entry, typing: undefined, form: this.complaint ? form : entry.form });
  }

  /** Drops the parsed value, since another input has changed and this text may now mean something else. */
  forget(): void {
    this.#current = undefined;
  }

  #replace(entry?: Entry): void {
    this.#entry = entry;
    this.changes++;
    this.#owner.onChange();
  }

  #propertyOf(form: number): string | undefined {
    return form ? this.field.forms[form].property : this.name;
  }

  /** The property that takes the entry's text as it is, if there is one. */
  get #property(): string | undefined {
    return this.#propertyOf(this.#entry?.form ?? 0);
  }

  #parse({ text, form, spelling }: Written): T {
    return this.field.forms[form].parse(text, { ...this.#owner.context, spelling });
  }

  /** A field with no default is also left empty by the words that its empty box shows, such as "none". */
  #isEmpty({ text, spelling }: Written): boolean {
    const { initial, placeholder } = this.field;
    if (initial !== undefined || /\d/.test(text)) return false;
    const phrases = typeof placeholder === 'object' ? [AUTO, placeholder] : [AUTO];
    const words = phrases.flatMap((phrase) => [LANGUAGE_FREE.wordingOf(phrase), spelling.wordingOf(phrase)]);
    return ['', ...words].some((word) => word.toLowerCase() === text.trim().toLowerCase());
  }

  #default(): T {
    const { initial, defaultValue } = this.field;
    if (defaultValue) return defaultValue();
    return initial === undefined ? (undefined as T) : this.#parse(languageFree(initial));
  }

  #read(): { value: T; complaint?: Complaint } {
    if (this.#current) return this.#current;
    const entry = this.#entry;
    const isEmpty = !entry || this.#isEmpty(entry);
    try {
      this.#lastGood = { value: isEmpty ? (this.#owner.implied?.() ?? this.#default()) : this.#parse(entry) };
      this.#current = this.#lastGood;
    } catch (error) {
      this.#current = { value: this.#lastGood ? this.#lastGood.value : this.#default(), complaint: complaintOf(error) };
    }
    return this.#current;
  }

  #textOf(value: InputValue<T>): string {
    if (typeof value === 'object' && value && this.field.write) return this.field.write(value);
    if (Array.isArray(value)) return value.join(typeof value[0] === 'number' ? ' to ' : ' ');
    return String(value);
  }

  #formatted(value: T, form: number): string {
    if (value === undefined || value === null) return '';
    const context = { ...this.#owner.context, spelling: LANGUAGE_FREE };
    return this.field.forms[form].format?.(value, context) ?? this.#textOf(value);
  }

  #meaningOf(written: Written): string | undefined {
    return unlessRefused(() => this.#textOf(this.#parse(written)));
  }

  #respelled(written: Written, spelling: Spelling): string | undefined {
    if (written.spelling !== spelling && this.#isEmpty(written)) return '';
    const meansTheSame = (text: string): boolean =>
      this.#meaningOf({ ...written, text, spelling }) === this.#meaningOf(written);
    return respelled(written.text, written.spelling, spelling, meansTheSame);
  }

  /** Rewrites a reader's text as a page would write it. It keeps their units if it can, or else writes the value in full. */
  #toLanguageFree(written: Written): Written {
    if (written.spelling === LANGUAGE_FREE) return written;
    const meaning = this.#meaningOf(written);
    if (this.#isEmpty(written)) return languageFree('', written.form);
    if (meaning === undefined) {
      // 1.500, refused as ambiguous in German, must not be passed on as one and a half.
      const wouldBeRead = this.#meaningOf({ ...written, spelling: LANGUAGE_FREE }) !== undefined;
      return wouldBeRead ? languageFree(this.#formatted(this.value, 0)) : written;
    }
    const text = this.#respelled(written, LANGUAGE_FREE) ?? this.#formatted(this.#parse(written), written.form);
    const brief = languageFree(text, written.form);
    return this.#meaningOf(brief) === meaning ? brief : languageFree(meaning);
  }

  #canRead(text: string, spelling: Spelling): boolean {
    return this.#meaningOf({ text, form: this.form, spelling }) !== undefined;
  }

  get #bare(): BareText {
    return this.field.forms[this.form].bare ?? { test: isBareNumber, withUnit };
  }

  /** The unit that a bare number takes. Deleting "mm" letter by letter passes through "m", which must not count. */
  #unitFor(next: string, spelling: Spelling): string {
    const { unitIn, defaultUnit } = this.field.forms[this.form];
    if (!unitIn) return '';
    const shown = this.textIn(spelling);
    const showing = (): string =>
      unitIn(this.complaint ? this.format(this.value) : shown) ||
      (defaultUnit?.({ ...this.#owner.context, spelling }) ?? '');
    const kept = this.#entry?.typing?.unit ?? showing();
    const { test, hasUnit } = this.#bare;
    const isBare = test(next, spelling) || hasUnit?.(next) === false;
    const statesUnit = !isBare && !shown.startsWith(next) && !/\de/i.test(next) && this.#canRead(next, spelling);
    return statesUnit ? unitIn(next) : kept;
  }

  #withUnit(text: string, unit: string, spelling: Spelling): string {
    const completed = unit && this.#bare.test(text, spelling) ? this.#bare.withUnit(text, unit) : text;
    // "0.6" typed over "1–3 GHz" is a fraction, since "0.6 GHz" is no band.
    const cannotTakeUnit = this.field.forms[this.form].isUnitOptional && !this.#canRead(completed, spelling);
    return cannotTakeUnit ? text : completed;
  }
}
