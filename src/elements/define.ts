/** Registers a tag, unless there is no registry (a server) or another copy of the script has been there first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
}
