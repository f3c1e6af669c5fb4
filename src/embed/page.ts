// The script of embed.html: one element from the URL, with its height and events posted to the parent.
import { iframeFor, linkTo, MAX_LINK_LENGTH, TOO_LONG, type Shareable } from './links.js';

const TAGS = [
  'qw-transformer',
  'line-transformer',
  'stub-matcher',
  'l-network',
  'multisection-transformer',
  'tapered-line',
  'match-compare',
];

const find = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

function complain(text: string): void {
  const message = Object.assign(document.createElement('p'), { textContent: text, role: 'alert' });
  find('main').append(message);
}

/** A query turns "+" into a space, and people write `load=100+j100` by hand. */
function withPlusSigns(name: string, value: string): string {
  const withExponents = value.replace(/(?<=\de) (?=\d)/gi, '+');
  return name === 'load' ? withExponents.replace(/(?<=[\d.][kM]?) +(?=[ij] *[\d.]|[\d.]+[ij])/i, '+') : withExponents;
}

function elementFrom(query: URLSearchParams, data: string | null): Shareable | undefined {
  const tag = query.get('element')?.toLowerCase() ?? 'stub-matcher';
  if (!TAGS.includes(tag)) {
    complain(`“${tag.slice(0, 60)}” is not a zmatch element. Use one of ${TAGS.join(', ')}.`);
    return undefined;
  }
  const element = document.createElement(tag) as unknown as Shareable;
  const known = (element.constructor as unknown as { observedAttributes: string[] }).observedAttributes;
  for (const [key, value] of query) {
    const name = [key.toLowerCase(), key.replace(/[A-Z]/g, '-$&').toLowerCase()].find((spelling) =>
      known.includes(spelling),
    );
    // Platforms add parameters of their own, so an unknown one is no reason to trouble the reader.
    if (name) element.setAttribute(name, withPlusSigns(name, value));
    else if (key !== 'element') console.warn(`zmatch: <${tag}> has no attribute “${key}”.`);
  }
  if (data) element.append(Object.assign(document.createElement('script'), { type: 'text/plain', textContent: data }));
  return element;
}

function offerCopies(element: Shareable): void {
  const box = find<HTMLTextAreaElement>('textarea');
  const copy = async (text: string): Promise<void> => {
    if (text.length > MAX_LINK_LENGTH) return void (find('footer span').textContent = TOO_LONG);
    const isCopied = await navigator.clipboard?.writeText(text).then(
      () => true,
      () => false,
    );
    find('footer span').textContent = isCopied ? 'Copied.' : 'Select this and copy it.';
    Object.assign(box, { value: text, hidden: false });
  };
  find('#link').addEventListener('click', () => copy(linkTo(element, location.href)));
  find('#iframe').addEventListener('click', () => copy(iframeFor(element, location.href)));
  find('footer').hidden = false;
}

/** Nothing posted is secret, and the parent's origin is not known. */
const post = (message: object): void => parent.postMessage(message, '*');

const element = elementFrom(
  new URLSearchParams(location.search),
  new URLSearchParams(location.hash.slice(1)).get('data'),
);
if (element) {
  document.body.classList.toggle('dark', /^\s*dark/i.test(element.getAttribute('theme') ?? ''));
  find('main').append(element);
  offerCopies(element);
}
for (const type of ['zmatch-change', 'zmatch-answer'] as const)
  document.addEventListener(type, ({ detail }) => post({ type, detail }));
new ResizeObserver(() => {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  post({ type: 'zmatch-resize', height });
  // Canvas LMS resizes a frame on this message.
  post({ subject: 'lti.frameResize', height });
}).observe(document.body);
// The fragment is part of the figure, and changing only that does not load the page again.
addEventListener('hashchange', () => location.reload());
