// Which files of the checkout the site has, and where. Every path is from the root, with forward slashes.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map(({ name }) => `${folder}/${name}`);

/** The manual's sources. */
export const manualPages = () => [
  'README.md',
  ...filesIn('docs').filter((path) => path.endsWith('.md')),
  'CONTRIBUTING.md',
];

const inManual = (path) => `manual/${posix.basename(path).toLowerCase().replace(/\.md$/, '.html')}`;

/** From a file in the checkout to its place in the site. */
export const places = () =>
  new Map([
    ...filesIn('demo').map((path) => [path, posix.basename(path)]),
    ...[...filesIn('docs'), 'CONTRIBUTING.md'].map((path) => [path, inManual(path)]),
    ...['dist/zmatch.js', 'dist/zmatch.js.map', 'dist/embed.html', ...filesIn('dist/lang')].map((path) => [path, path]),
    ['README.md', 'manual/index.html'],
    // Without an extension, a server would offer it as a download.
    ['LICENSE', 'licence.txt'],
  ]);
