// A page of the manual as HTML, with its navigation. Its links are those of the checkout, as its source's are.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { escaped, render } from './markdown.mjs';
import { manualPages } from './places.mjs';

const read = (path) => readFileSync(path, 'utf8');
const titleOf = (path) => (path === 'README.md' ? 'Overview' : render(read(path)).headings[0].words);

/** The README's table of pages comes after its other links, and gives the order. */
function pagesInOrder() {
  const [first, ...others] = manualPages();
  const readme = read(first);
  const rank = (path) => (readme.includes(`(${path})`) ? readme.lastIndexOf(`(${path})`) : readme.length);
  return [first, ...others.sort((one, other) => rank(one) - rank(other))];
}

/** The front page's own, so that the two cannot differ. */
const masthead = (linkTo) =>
  /<div class="masthead">[^]*?<\/div>/
    .exec(read('demo/index.html'))[0]
    .replace(' aria-current="page"', '')
    .replace('href="../README.md"', '$& aria-current="true"')
    .replace(/(?<=href=")[^"]+/g, (path) => linkTo(posix.join('demo', path)));

function navigation(source, headings, linkTo) {
  const sections = headings
    .filter(({ tag }) => tag === 'h2')
    .map(({ id, words }) => `<li><a href="#${id}">${escaped(words)}</a></li>`);
  const items = pagesInOrder().map((path) => {
    const isOpen = path === source;
    const link = `<a href="${linkTo(path)}"${isOpen ? ' aria-current="page"' : ''}>${escaped(titleOf(path))}</a>`;
    return `<li>${link}${isOpen && sections.length > 0 ? `<ul>${sections.join('')}</ul>` : ''}</li>`;
  });
  return `<nav aria-label="Manual"><ul>\n${items.join('\n')}\n</ul></nav>`;
}

export function manualPage(source) {
  const linkTo = (path) => posix.relative(posix.dirname(source), path);
  const { html, headings } = render(read(source));
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<title>${escaped(titleOf(source))} · zmatch manual</title>
<link rel="icon" href="${linkTo('demo/icon.svg')}" />
<link rel="stylesheet" href="${linkTo('demo/site.css')}" />
<link rel="stylesheet" href="${linkTo('demo/manual.css')}" />
<script src="${linkTo('demo/theme.js')}"></script>
</head>
<body>
<header>${masthead(linkTo)}</header>
<div class="manual">
${navigation(source, headings, linkTo)}
<main>
${html}</main>
</div>
</body>
</html>
`;
}
