// Runs in the page. A target is a selector within the first element, or the start of a control's accessible name.

const element = () => document.querySelector('main > *');
const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
const nameOf = (control) => control.getAttribute('aria-label') ?? words(control.labels?.[0] ?? control);
const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

function find(target) {
  const { selector, name = '' } = typeof target === 'string' ? { selector: target } : target;
  const found = [...element().shadowRoot.querySelectorAll(selector)].find((node) => nameOf(node).startsWith(name));
  if (!found) throw new Error(`Nothing is ${JSON.stringify(target)}`);
  return found;
}

/** Waits until every element has drawn, in the page's font. */
export async function settle() {
  await Promise.all([...document.querySelectorAll('main > *')].map(({ updateComplete }) => updateComplete));
  await frame();
  await document.fonts.ready;
  await frame();
}

export const textOf = (target) => words(find(target));
export const textsOf = (selector) => [...element().shadowRoot.querySelectorAll(selector)].map(words);
export const attributeOf = (target, name) => find(target).getAttribute(name);
export const propertyOf = (target, name) => (target ? find(target) : element())[name];
export const boxOf = (target) => find(target).getBoundingClientRect().toJSON();
export const boxesOf = (selector) =>
  [...element().shadowRoot.querySelectorAll(selector)].map((node) => node.getBoundingClientRect().toJSON());
export const focus = (target) => find(target).focus();
export const selectText = (target) => find(target).select();

export function isPainted(target) {
  const canvas = find(target);
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
}

/** Drops a file on the element. No driver can drag one in from the desktop, so the events are made here. */
export function dropFile(name, content) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([content], name));
  for (const type of ['dragenter', 'dragover', 'drop'])
    find('[part~=smith]').dispatchEvent(
      new DragEvent(type, { dataTransfer, bubbles: true, composed: true, cancelable: true }),
    );
}

/** Whatever is drawn beyond the sides of its element, or must be scrolled to sideways. */
export function overflowing() {
  return [...document.querySelectorAll('main > *')].flatMap((host) => {
    const { left, right } = host.getBoundingClientRect();
    const isOutside = (node) => {
      const box = node.getBoundingClientRect();
      return box.width > 0 && (box.left < left - 5 || box.right > right + 5);
    };
    const scrolls = (node) => getComputedStyle(node).overflowX === 'auto' && node.scrollWidth > node.clientWidth + 1;
    return [...host.shadowRoot.querySelectorAll('div, p, input, select, button, table, svg, canvas')]
      .filter((node) => isOutside(node) || scrolls(node))
      .map((node) => `${host.localName} ${node.localName}: ${words(node)}`);
  });
}

/** As text, since over BiDi an object that two designs share arrives only once. */
export const bandDesigns = (options) => JSON.stringify(window.zmatch.bandMatch(options).designs);
