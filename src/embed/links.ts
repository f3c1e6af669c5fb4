// Links and iframes that show an element through embed.html.
import { say } from '../core/phrase.js';
import { toHtml } from '../core/text/markup.js';
import type { FigureElement } from '../elements/figure-element.js';
import { languageFor } from '../lang/language.js';
import { wordsIn } from '../state/words.js';

/** Browsers refuse a URL that is much longer than this. */
export const MAX_LINK_LENGTH = 1e6;

/** `page` is the URL of embed.html. Measured data goes in the fragment, which is not sent to the server. */
export function linkTo(element: FigureElement, page: string): string {
  const { attributes, data } = element.copiedTag();
  const url = new URL(page);
  const query = new URLSearchParams({ element: element.localName });
  for (const [name, value] of Object.entries(attributes))
    if (value !== undefined) query.set(name, name === 'src' ? new URL(value, element.baseURI).href : value);
  if (element.languageTag) query.set('lang', element.languageTag);
  url.search = String(query);
  url.hash = data ? String(new URLSearchParams({ data: data.trim() })) : '';
  return url.href;
}

/** The height of embed.html's padding and footer, in pixels. */
const EXTRA_HEIGHT = 60;

export const iframeFor = (element: FigureElement, page: string): string =>
  toHtml('iframe', {
    src: linkTo(element, page),
    title: wordsIn(languageFor(element.languageTag ?? ''))(
      say('embed.frameTitle', 'Impedance matching: {tag}', { tag: element.localName }),
    ),
    width: '100%',
    height: Math.ceil(element.clientHeight + EXTRA_HEIGHT),
    frameborder: 0,
    allow: 'clipboard-write',
  });
