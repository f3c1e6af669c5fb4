// A page's links are written for the checkout. This makes them right for the site, and keeps them relative.
import { existsSync } from 'node:fs';
import { posix } from 'node:path';

const LINK = /(<(a|img|link|script)\b[^>]*?)\s(href|src)="([^"?#]*)([^"]*)"/g;

/** `source` is the page's path in the checkout, and `places` maps such paths to the site's. */
export function relink(html, source, places) {
  return html.replace(LINK, (whole, start, tag, attribute, path, rest) => {
    if (!path || /^(\w+:|\/\/)/.test(path)) return whole;
    const target = posix.join(posix.dirname(source), decodeURI(path));
    if (places.has(target)) {
      const link = posix.relative(posix.dirname(places.get(source)), places.get(target));
      return `${start} ${attribute}="${encodeURI(link)}${rest}"`;
    }
    // The site has no source code, so a link to some keeps only its words.
    if (tag === 'a' && existsSync(target)) return start;
    throw new Error(`${source} needs ${target}, which the site does not have.`);
  });
}
