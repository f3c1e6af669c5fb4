// Records the fixtures of a release: `node test/release/record.js <a built checkout of it>`.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { pageOf, press, SCRIPT, serve } from '../pages/support.js';
import { chromeOptions } from '../support/chrome.js';
import { EXERCISES, EXPORTED, FIGURES, PROBLEMS, SEEDS, SPELLINGS, TWO_PORT } from './cases.js';
import { answerOf, downloadsOf, exportsOf, FIXTURES, problemsOf, stateOf } from './observe.js';

const inRelease = (path) => join(resolve(process.argv[2]), path);
const core = await import(pathToFileURL(inRelease('dist/lib/core/index.js')));
const elements = await import(pathToFileURL(inRelease('dist/lib/index.js')));

const save = (name, rows) =>
  writeFileSync(`${FIXTURES}/${name}.json`, `[\n${rows.map((row) => JSON.stringify(row)).join(',\n')}\n]\n`);

mkdirSync(FIXTURES, { recursive: true });
copyFileSync(inRelease('docs/api.txt'), `${FIXTURES}/api.txt`);
writeFileSync(`${FIXTURES}/antenna.s2p`, TWO_PORT);

save(
  'designs',
  PROBLEMS.map((problem) => ({ ...problem, answer: answerOf(core, problem) })),
);
save(
  'exports',
  EXPORTED.map(({ solver, input }) => {
    const [design] = core[solver](input).designs;
    const files = exportsOf(core, design, input.load);
    const readBack = ['csv', 's1p', 's2p'].map((format) => [format, core.readLoad(files[format])]);
    return { design, load: input.load, files, readBack };
  }),
);
save(
  'spellings',
  Object.entries(SPELLINGS).flatMap(([parser, texts]) => texts.map((text) => [parser, text, core[parser](text)])),
);
save('seeds', [
  SEEDS,
  ...EXERCISES.map((kind) => ({ ...kind, problems: problemsOf(elements, kind, SEEDS).join(' ') })),
]);

const reply = (type, content) => (response) =>
  response.writeHead(200, { 'content-type': `text/${type}; charset=utf-8` }).end(content);
const server = await serve({
  '/dist/zmatch.js': reply('javascript', readFileSync(inRelease('dist/zmatch.js'))),
  '/dist/embed.html': reply('html', readFileSync(inRelease('dist/embed.html'))),
});
const browser = await puppeteer.launch(await chromeOptions());
const page = await browser.newPage();

async function linkFor(tag) {
  await page.goto(`${server.origin}/dist/embed.html?element=${/[\w-]+/.exec(tag)}`);
  await page.$eval(
    'main > :not(h1)',
    (element, markup) => {
      const [source] = new DOMParser().parseFromString(markup, 'text/html').body.children;
      for (const { name, value } of source.attributes) element.setAttribute(name, value);
      element.append(...source.childNodes);
    },
    tag,
  );
  await stateOf(page);
  await press(page, 'footer', 'Copy link');
  const link = await (await page.waitForFunction(() => document.querySelector('footer textarea').value)).jsonValue();
  return link.replace(server.origin, '').replace(encodeURIComponent(server.origin), '');
}

const figures = [];
for (const written of FIGURES) {
  server.routes['/page'] = reply('html', pageOf(written, '').replace('</body>', `${SCRIPT}</body>`));
  await page.goto(`${server.origin}/page`);
  const state = await stateOf(page);
  const copied = await page.$eval('main > :not(h1)', (element) => element.toHtml());
  figures.push({ written, copied, state, downloads: await downloadsOf(page), link: await linkFor(copied) });
}
save('figures', figures);
await browser.close();
server.close();
