// Between an element's properties and attributes, and its model's inputs.
import { givenLoad } from '../core/problem/outcome.js';
import { attributeOf } from '../state/field.js';
import { OTHER_FORMS } from '../state/figure-fields.js';
import type { Model } from '../state/model.js';
import type { Property } from './figure-kind.js';

export function valueOf(model: Model, { name, form }: Property): unknown {
  if (form) return OTHER_FORMS[name as keyof typeof OTHER_FORMS](model.values);
  if (name === 'load' && model.source.measured && model.scene) return givenLoad(model.scene.problem).load;
  return model.allInputs.find((input) => input.name === name)?.value;
}

export function setValue(model: Model, { field, form }: Property, value: unknown): void {
  model.allInputs.find(({ name }) => name === field)?.set(value, form);
}

/** Of two attributes for one value, such as max-gamma and max-vswr, the one that remains takes over. */
export function fallBackOnOtherForm(element: Element, model: Model, removed: Property, properties: Property[]): void {
  if (model.allInputs.some(({ name, isSet }) => name === removed.field && isSet)) return;
  for (const other of properties)
    if (other.field === removed.field && other !== removed)
      setValue(model, other, element.getAttribute(attributeOf(other.name)));
}

/** Takes the properties that were set before the element was upgraded, which would hide its accessors. */
export function takeEarlyValues(element: Element, properties: Property[]): [Property, unknown][] {
  return properties
    .filter(({ name }) => Object.hasOwn(element, name))
    .map((property) => {
      const value: unknown = Reflect.get(element, property.name);
      Reflect.deleteProperty(element, property.name);
      return [property, value];
    });
}
