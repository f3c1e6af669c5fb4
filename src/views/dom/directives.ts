// Lit directives that paint a picture into an SVG, or act on a node.
import { noChange } from 'lit';
import { Directive, directive, type ElementPart } from 'lit/directive.js';
import { rootAttributes, textRunsOf, type Picture, type Shape } from '../../core/figures/picture.js';
import type { Attributes } from '../../core/text/markup.js';
import { SUBSCRIPT_MARK } from '../../core/text/notation.js';

const painted = new WeakMap<Element, Attributes>();

function setAttributes(element: Element, attributes: Attributes): void {
  const before = painted.get(element) ?? {};
  if (before === attributes) return;
  for (const name of Object.keys({ ...before, ...attributes })) {
    const value = attributes[name];
    if (value === before[name]) continue;
    if (value === undefined) element.removeAttribute(name);
    else element.setAttribute(name, String(value));
  }
  painted.set(element, attributes);
}

function setText(element: Element, text: string): void {
  if (!text.includes(SUBSCRIPT_MARK)) {
    if (element.textContent !== text || element.firstElementChild) element.textContent = text;
    return;
  }
  const runs = textRunsOf(text).map((run) => {
    const span = document.createElementNS(element.namespaceURI, 'tspan');
    setAttributes(span, run.attributes);
    span.textContent = run.text;
    return span;
  });
  element.replaceChildren(...runs);
}

/** Makes an `svg` show a picture, touching only what has changed. */
export function paint(svg: Element, picture: Picture): void {
  setAttributes(svg, rootAttributes(picture));
  const unused = [...svg.children];
  picture.shapes.forEach(({ attributes, text }: Shape) => {
    const tag = text === undefined ? 'path' : 'text';
    const child =
      (unused[0]?.localName === tag && unused.shift()) ||
      svg.insertBefore(document.createElementNS(svg.namespaceURI, tag), unused[0] ?? null);
    setAttributes(child, attributes);
    if (text !== undefined) setText(child, text);
  });
  for (const child of unused) child.remove();
}

/** Runs a function on the element at each render. */
export const withElement = directive(
  class extends Directive {
    render(action: (element: HTMLElement) => void): unknown {
      return action;
    }

    override update({ element }: ElementPart, [action]: Parameters<this['render']>): unknown {
      action(element as HTMLElement);
      return noChange;
    }
  },
);

export const showing = (picture: Picture): unknown => withElement((svg) => paint(svg, picture));

/** Places an element by shares of its parent's size. A strict CSP allows this, but no `style` attribute. */
export const placed = (left: number, top?: number): unknown =>
  withElement(({ style }) => {
    style.left = `${100 * left}%`;
    if (top !== undefined) style.top = `${100 * top}%`;
  });

/** The window that a node is in now, which after a move is not the one that this script was loaded into. */
export const windowOf = (node: Element): typeof window => node.ownerDocument.defaultView ?? window;
