// The two cases in which an element's properties need more than a getter and a setter.
import { attributeOf } from '../state/fields/field.js';
import type { Model } from '../state/model/model.js';
import { setProperty, type Property } from '../state/model/properties.js';

/** Of two attributes for one value, such as max-gamma and max-vswr, the one that remains takes over. */
export function fallBackOnOtherForm(element: Element, model: Model, removed: Property, properties: Property[]): void {
  if (model.inputNamed(removed.field)?.isSet) return;
  for (const other of properties)
    if (other.field === removed.field && other !== removed)
      setProperty(model, other, element.getAttribute(attributeOf(other.name)));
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
