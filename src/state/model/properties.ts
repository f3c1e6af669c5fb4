// A tag's properties and attributes, and the model's inputs that they read and set.
import { givenLoad } from '../../core/problem/outcome.js';
import type { Field, FieldTraits } from '../fields/field.js';
import { OTHER_FORMS } from '../fields/figure-fields.js';
import type { PageSource } from '../measurement/load-source.js';
import type { Model } from './model.js';

export interface Property {
  name: string;
  /** The name of the field that the property sets, and the index of the form that it is written in. */
  field: string;
  form: number;
  /** The default, as an attribute would give it. */
  initial?: string;
  traits: FieldTraits;
}

export const propertiesOf = (fields: [name: string, field: Field<unknown>][]): Property[] =>
  fields.flatMap(([field, traits]) => [
    { name: field, field, form: 0, initial: traits.initial, traits },
    ...traits.forms.flatMap(({ property }, form) => (property ? [{ name: property, field, form, traits }] : [])),
  ]);

export function propertyValueOf(model: Model, { name, form }: Property): unknown {
  if (form) return OTHER_FORMS[name as keyof typeof OTHER_FORMS](model.values, model.medium);
  // The reader's choice of columns belongs to a file, and goes with it.
  if (name === 'columns') return model.source.columns;
  if (name === 'load' && model.source.measured && model.scene) return givenLoad(model.scene.problem).load;
  return model.inputNamed(name)?.value;
}

export function setProperty(model: Model, { field, form }: Property, value: unknown): void {
  model.inputNamed(field)?.set(value, form);
}

/** Points the model at the measurement that the page gives, by `src` or as inline data. */
export function followPage(
  { input: { src, port, columns }, source }: Model,
  page: Pick<PageSource, 'base' | 'inline' | 'isArriving'>,
): void {
  source.follow({
    ...page,
    src: src.value,
    port: port.isSet ? port.value : undefined,
    columns: { text: columns.value, changes: columns.changes },
  });
}
