import { resetMouse, selectOption, sendKeys, sendMouse, setViewport } from '@web/test-runner-commands';

export { METHOD_TAGS, panelsOf, reachOf, TAGS } from '../support/tags.js';

const mounted = [];

before(() => setViewport({ width: 800, height: 1600 }));

afterEach(async () => {
  for (const box of mounted.splice(0)) box.remove();
  await resetMouse();
});

export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function until(condition, what) {
  for (let tries = 0; tries < 1000; tries++) {
    if (condition()) return;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`Never happened: ${what ?? condition}`);
}

/** Puts markup on the page, in a box of this width, and gives its first element. */
export async function mount(markup, width = 720) {
  const box = document.createElement('div');
  box.style.cssText = `width: ${width}px; font-family: sans-serif`;
  box.innerHTML = markup;
  document.body.prepend(box);
  mounted.push(box);
  await box.firstElementChild.updateComplete;
  await frame();
  return box.firstElementChild;
}

export const find = (element, selector) => element.shadowRoot.querySelector(selector);
export const findAll = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
export const textOf = (element, part) => words(find(element, `[part~="${part}"]`));
export const alerts = (element) => findAll(element, '[role=alert]').map(words).join(' ');

const nameOf = (control) => control.getAttribute('aria-label') ?? words(control.labels?.[0] ?? control);

/** A control by the start of its accessible name. */
export function control(element, name) {
  const found = findAll(element, 'input, select, button, textarea, [role=slider]').find((one) =>
    nameOf(one).startsWith(name),
  );
  if (!found) throw new Error(`<${element.localName}> has no control named “${name}”`);
  return found;
}

export async function press(element, ...keys) {
  for (const key of keys) {
    const [main, modifier] = key.split('+').reverse();
    if (modifier) await sendKeys({ down: modifier });
    await sendKeys({ press: main });
    if (modifier) await sendKeys({ up: modifier });
  }
  await element.updateComplete;
}

export async function type(element, name, text) {
  const input = control(element, name);
  input.focus();
  input.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
  await element.updateComplete;
}

/** A point in a node, by shares of its box. */
export function pointIn(node, across = 0.5, down = 0.5) {
  const { left, top, width, height } = node.getBoundingClientRect();
  return [Math.round(left + across * width), Math.round(top + down * height)];
}

export async function click(element, target) {
  const node = typeof target === 'string' ? control(element, target) : target;
  node.scrollIntoView({ block: 'nearest' });
  await sendMouse({ type: 'click', position: pointIn(node) });
  await element.updateComplete;
}

export async function choose(element, name, value) {
  control(element, name);
  await selectOption({ selector: `${element.localName} >>> select[aria-label^="${name}"]`, value });
  await element.updateComplete;
}

export function eventsOf(element, type) {
  const details = [];
  element.parentElement.addEventListener(type, ({ detail }) => details.push(detail));
  return details;
}

/** |Γ| of a design at its own frequency. */
export function mismatchOf(design, load) {
  const { re, im } = window.zmatch.sweep(design, load, [design.frequency]);
  return Math.hypot(re[0], im[0]);
}
