// Links and iframes that show an element through embed.html.
import { markup } from '../core/files/write/markup.js';

export interface Shareable extends Element {
  toHtml(): string;
}

/** Browsers refuse a URL not far beyond this. */
export const MAX_LINK_LENGTH = 1e6;
export const TOO_LONG = 'This measurement is too long for a link. Put the file on a server, and name it in src.';

/** `page` is the URL of embed.html. Measured data goes in the fragment, which no server has to accept. */
export function linkTo(element: Shareable, page: string): string {
  // A parsed document is inert: its element is never upgraded, and fetches nothing.
  const [tag] = new DOMParser().parseFromString(element.toHtml(), 'text/html').body.children;
  const url = new URL(page);
  const query = new URLSearchParams({ element: tag.localName });
  for (const { name, value } of tag.attributes)
    query.set(name, name === 'src' ? new URL(value, element.baseURI).href : value);
  url.search = String(query);
  url.hash = tag.textContent.trim() && String(new URLSearchParams({ data: tag.textContent.trim() }));
  return url.href;
}

/** Room for the page's padding and its footer. */
const FRAME = 60;

export const iframeFor = (element: Shareable, page: string): string =>
  markup(
    'iframe',
    {
      src: linkTo(element, page),
      title: `Impedance matching: ${element.localName}`,
      width: '100%',
      height: Math.ceil(element.clientHeight + FRAME),
      frameborder: 0,
      allow: 'clipboard-write',
    },
    '',
  );
