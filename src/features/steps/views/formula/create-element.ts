export type Child = Node | string;

/** Returns a function that creates elements in one namespace. Children are never parsed as markup. */
export const elementsIn =
  (namespace: string) =>
  (tag: string, attributes: Record<string, string>, ...children: Child[]): Element => {
    const element = document.createElementNS(namespace, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    element.append(...children);
    return element;
  };
