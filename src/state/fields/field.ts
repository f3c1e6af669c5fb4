// A field is the one declaration of an attribute: its type, how its text is read, its default and its control.
import type { Phrase } from '../../core/phrase.js';
import type { UnitFinder } from '../../core/text/bare-number.js';
import type { Scale, Units } from '../../core/text/ruler.js';
import type { Spelling } from '../../core/text/spelling.js';
import type { Medium } from '../../core/types.js';
import type { MediumText } from './medium-text.js';

/** What the fields use of the optional features. */
export interface FieldFeatures {
  media: MediumText;
  yield: { checkTolerance(field: string, tolerance: number): number };
}

/** What the meaning of a field's text may depend on. */
export interface ParseContext {
  /** The field's own name. */
  name: string;
  /** The spelling of the reader who typed the text. A page's text is language-free. */
  spelling: Spelling;
  features: FieldFeatures;
  z0(): number;
  frequency(): number;
  units(): Units;
  /** The value of a field that gives some line's impedance, if it has one. */
  impedanceIn(name: string): number | undefined;
  /** The wavelength in metres at the design frequency, on a line of this impedance, or else of `z0`. */
  wavelength(impedance?: number): number;
  /** Gives the wavelength on each part's own line. */
  scale(): Scale;
}

/** How to recognise text that was typed with no unit, and how to add the unit. */
export interface BareText {
  test(text: string, spelling: Spelling): boolean;
  withUnit(text: string, unit: string): string;
  /** Whether the text has a complete unit. "144 t", typed on the way to "144 to 148", must not count as terahertz. */
  hasUnit?(text: string): boolean;
}

/** One way of writing a field's value: a tolerance, say, as |Γ| or as a VSWR. */
export interface Form<T> {
  name?: Phrase | string;
  /** A property of its own that sets the field in this form. */
  property?: string;
  parse(text: string, context: ParseContext): T;
  /** Formats the value for the text box. It may round. */
  format?(value: NonNullable<T>, context: ParseContext): string | undefined;
  /** Finds the unit in a text, so that a bare number that the reader types keeps the unit that was showing. */
  unitIn?: UnitFinder;
  /** Needed only where the text is more than one number. */
  bare?: BareText;
  /** The unit that a bare number takes in a box that was empty. */
  defaultUnit?(context: ParseContext): string;
  /** Whether a bare number that makes no sense in that unit is read without it. */
  isUnitOptional?: boolean;
}

/** Each value of a menu, with its wording. */
export type Choices<Value extends string = string> = Record<Value, Phrase | string>;

interface ControlOptions {
  /** A field without a label has no control, and messages call it by its attribute's name. */
  label?: Phrase;
  /** A field with neither this nor `choices` has a text box. */
  control?: 'switch' | 'slider';
  choices?: Choices;
  /** Gives the choices, if an optional feature has them. */
  choicesFrom?(features: FieldFeatures): Choices | undefined;
  /** The text box's width, in characters. */
  size?: number;
  /** Whether the control takes the room that is left in its row. */
  isWide?: boolean;
  placeholder?: Phrase | string;
  isWhole?: boolean;
  /** The wording of a button that empties the field. */
  reset?: Phrase;
}

/** What a field's rules may ask about the rest of the figure. */
export interface FigureFacts {
  valueOf(field: string): unknown;
  isSet(field: string): boolean;
  /** The index of the form that a field's text is written in. */
  formOf(field: string): number;
  /** Undefined for ideal lines. */
  mediumKind?: Medium['kind'];
  /** Whether the load is a measurement that the page, not the reader, has given. */
  hasPageMeasurement: boolean;
}

export type MoreGroupName = 'ends' | 'materials' | 'building';

/** When another field overrules this one, or leaves it with nothing to do. A page that sets it is then told so. */
export interface UnusedRule {
  /** The field that decides it. */
  by: string;
  when(figure: FigureFacts): boolean;
  why: Phrase;
}

/** Where a field's control stands, and how the field is copied. No other file lists attributes for these purposes. */
export interface FieldTraits {
  /** The control's group under "More". A group is sorted by `order`, 0 by default, and then in the table's order. */
  more?: { group: MoreGroupName; order?: number; isOffered?(figure: FigureFacts): boolean };
  /** If the page sets the field, its control joins the main row, where a lower number comes first. */
  mainRowOrder?: number;
  unused?: UnusedRule;
  /** A copied tag states the field even if nobody has set it, unless the problem comes from a seed. */
  isAlwaysCopied?: boolean;
  /** The field means the same on `<match-builder>`, so "Copy as builder" keeps it. */
  isCopiedToBuilder?: boolean;
  /** The field changes what is shown but no design. A bad value gets its message, and does not stop the figure. */
  isCosmetic?: boolean;
  /** A measured load may decide the field's value, so the page's data is read before the property is. */
  dependsOnFile?: boolean;
  /** The field's text may be a complex number, whose plus sign a URL turns into a space. */
  mayBeComplex?: boolean;
  /** The name that the core's errors give the value, if that is not the field's own. */
  nameInCore?: string;
}

export interface Field<T> extends ControlOptions, FieldTraits {
  forms: Form<T>[];
  /** The default as text. A field without one may be left empty, and its type includes undefined. */
  initial: string | undefined;
  /** The value of `initial`, where parsing it would need an optional feature. */
  defaultValue?(): T;
  /** Writes a script's value as text that parses back exactly. Numbers, words and lists of them do not need this. */
  write?(value: NonNullable<T>): string;

  /** Names the fields that are cleared when the reader picks this value. */
  outdates?(value: T): string[];
  /** If the text is a mistake in this field, names the field where it would be right. */
  belongsIn?(text: string, spelling: Spelling): { field: string; wording: Phrase } | undefined;
}

/** The table of an element's attributes, by property name. Their comments become the manifest and the typings. */
export type Fields<Values> = { [Name in keyof Values]: Field<Values[Name]> };

export type ValuesOf<Table> = { [Name in keyof Table]: Table[Name] extends Field<infer T> ? T : never };

export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
