// Writes the site from the checkout and its build.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { manualPage } from './manual-page.mjs';
import { places } from './places.mjs';
import { relink } from './relink.mjs';

/** The copy buttons import this. Bundled, it needs none of the other modules. */
const LINKS = 'dist/lib/embed/links.js';

function contentOf(source, all) {
  if (source.endsWith('.md')) return relink(manualPage(source), source, all);
  if (/^demo\/.*\.html$/.test(source)) return relink(readFileSync(source, 'utf8'), source, all);
  return readFileSync(source);
}

export async function writeSite(folder) {
  const all = places();
  for (const [source, place] of all) {
    const path = join(folder, place);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, contentOf(source, all));
  }
  const bundle = await rollup({ input: LINKS, plugins: [nodeResolve({ browser: true })] });
  await bundle.write({ file: join(folder, LINKS) });
  await bundle.close();
}
