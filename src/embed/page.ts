// The script of embed.html. It creates one element from the URL, and posts its height and events to the parent page.
import * as elements from '../index.js';
import '../lang/packs/de.js';
import '../lang/packs/es.js';
import '../lang/packs/fr.js';
import '../lang/packs/ja.js';
import '../lang/packs/pt.js';
import '../lang/packs/tr.js';
import '../lang/packs/zh.js';
import { listOf, say, verbatim, type Phrase } from '../core/phrase.js';
import type { FigureElement } from '../elements/figure-element.js';
import { languageFor } from '../lang/language.js';
import { attributeOf } from '../state/fields/field.js';
import type { Property } from '../state/model/properties.js';
import { putOnClipboard } from '../views/dom/clipboard.js';
import { wordsIn } from '../state/words.js';
import { iframeFor, linkTo, MAX_LINK_LENGTH } from './links.js';

const TOO_LONG = say(
  'embed.tooLong',
  'This measurement is too long for a link. Put the file on a server, and name it in src.',
);

const query = new URLSearchParams(location.search);
const lang = query.get('lang') ?? '';
const language = languageFor(lang);
const words = wordsIn(language);

const find = <T extends HTMLElement>(selector: string): T => document.querySelector(selector) as T;

function showError(text: Phrase): void {
  find('main').append(Object.assign(document.createElement('p'), { textContent: words(text), role: 'alert' }));
}

/** A query turns "+" into a space, and people write `load=100+j100` by hand. */
function withPlusSigns({ traits }: Property, value: string): string {
  const withExponents = value.replace(/(?<=\de) (?=\d)/gi, '+');
  return traits.mayBeComplex
    ? withExponents.replace(/(?<=[\d.][kM]?) +(?=[ij] *[\d.]|[\d.]+[ij])/i, '+')
    : withExponents;
}

function elementFrom(data: string | null): FigureElement | undefined {
  const tag = query.get('element')?.toLowerCase() ?? 'stub-matcher';
  const Figure = Object.values(elements).find(({ kind }) => kind.tag === tag);
  if (!Figure) {
    const tags = listOf(Object.values(elements).map(({ kind }) => verbatim(kind.tag)));
    showError(
      say('embed.unknownTag', '“{tag}” is not a zmatch element. Use one of {tags}.', {
        tag: verbatim(tag.slice(0, 60)),
        tags,
      }),
    );
    return undefined;
  }
  const element = new Figure();

  for (const [key, value] of query) {
    const property = Figure.kind.properties.find(({ name }) =>
      [key.toLowerCase(), attributeOf(key)].includes(attributeOf(name)),
    );
    // Platforms add parameters of their own, so an unknown one is reported only in the console.
    if (property) element.setAttribute(attributeOf(property.name), withPlusSigns(property, value));
    else if (key !== 'element' && key !== 'lang') console.warn(`zmatch: <${tag}> has no attribute “${key}”.`);
  }
  // The data is not added as a child <script>, because Trusted Types would report that as a violation.
  if (data) element.setInlineData(data);
  return element;
}

function setUpCopyButtons(element: FigureElement): void {
  const box = find<HTMLTextAreaElement>('textarea');
  const showStatus = (status: Phrase): void => void (find('footer span').textContent = words(status));
  const copy = async (text: string): Promise<void> => {
    if (text.length > MAX_LINK_LENGTH) return showStatus(TOO_LONG);
    const isCopied = await putOnClipboard(document, text);
    showStatus(isCopied ? say('embed.copied', 'Copied.') : say('embed.copyByHand', 'Select this and copy it.'));
    Object.assign(box, { value: text, hidden: false });
  };
  find('#link').addEventListener('click', () => copy(linkTo(element, location.href)));
  find('#iframe').addEventListener('click', () => copy(iframeFor(element, location.href)));
  find('#link').textContent = words(say('embed.copyLink', 'Copy link'));
  find('#iframe').textContent = words(say('embed.copyIframe', 'Copy iframe'));
  box.ariaLabel = words(say('export.text', 'Text to copy'));
  find('footer').hidden = false;
}

/** Nothing posted is secret, and the parent's origin is not known. */
const post = (message: object): void => parent.postMessage(message, '*');

if (language) document.documentElement.lang = lang;
find('h1').textContent = words(say('embed.heading', 'Impedance matching'));
const element = elementFrom(new URLSearchParams(location.hash.slice(1)).get('data'));
if (element) {
  document.body.classList.toggle('dark', /^\s*dark/i.test(element.getAttribute('theme') ?? ''));
  find('main').append(element);
  setUpCopyButtons(element);
}
for (const type of ['zmatch-change', 'zmatch-answer'] as const)
  document.addEventListener(type, ({ detail }) => post({ type, detail }));
new ResizeObserver(() => {
  const height = Math.ceil(document.body.getBoundingClientRect().height);
  post({ type: 'zmatch-resize', height });
  // Canvas LMS resizes a frame on this message.
  post({ subject: 'lti.frameResize', height });
}).observe(document.body);
// The fragment is part of the figure, but a browser does not reload when only the fragment changes.
addEventListener('hashchange', () => location.reload());
