// The pages of the manual, and the fenced blocks in them.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { ROOT } from './browser.js';

const FENCE = /^( *)```(.*)\n([^]*?)^\1```$/gm;

export const read = (path) => readFileSync(new URL(path, ROOT), 'utf8');

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(new URL('docs/', ROOT)).map((name) => `docs/${name}`),
].filter((path) => path.endsWith('.md') && existsSync(new URL(path, ROOT)));

export function blocksOf(path) {
  const text = read(path);
  return [...text.matchAll(FENCE)].map(({ 2: language, 3: code, index }) => ({
    place: `${path}:${text.slice(0, index).split('\n').length}`,
    language: language.trim(),
    code,
  }));
}

export const proseOf = (path) => read(path).replace(FENCE, '');

/** The anchors that GitHub makes of a page's headings. */
export const anchorsOf = (path) =>
  [...proseOf(path).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
