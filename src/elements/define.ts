import type { FigureElement } from './figure-element.js';
import type { FigureKind } from './figure-kind.js';

interface FigureClass {
  new (): FigureElement;
  readonly prototype: FigureElement;
  readonly kind: FigureKind;
}

/** Gives a class its properties, and registers its tag, unless another copy of the script has been there first. */
export function define(element: FigureClass): void {
  for (const property of element.kind.properties)
    Object.defineProperty(element.prototype, property.name, {
      get(this: FigureElement) {
        return this.readProperty(property);
      },
      set(this: FigureElement, value: unknown) {
        this.writeProperty(property, value);
      },
      configurable: true,
      enumerable: true,
    });
  // A server has no registry.
  if (globalThis.customElements && !customElements.get(element.kind.tag))
    customElements.define(element.kind.tag, element);
}
