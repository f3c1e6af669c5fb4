// Records the fixtures of a release: `node test/release/record.js release-2 <a built checkout of it>`.
// The file of that name in cases/ says what to ask. The fixtures hold the questions with the answers.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { pageOf, press, SCRIPT, serve } from '../pages/support.js';
import { chromeOptions } from '../support/chrome.js';
import { appears } from '../support/eventually.js';
import { answerOf, downloadsOf, exportsOf, fixture, problemsOf, resultOf, stateOf, valueOf } from './observe.js';

const [release, checkout] = process.argv.slice(2);
const cases = await import(`./cases/${release}.js`);
const { EXERCISES, EXPORTED, FIGURES, PROBLEMS, SEEDS, SPELLINGS } = cases;
const { BAND_PROBLEMS = [], CALLS = [], FILES = {}, REBUILT = [] } = cases;

const inRelease = (path) => join(resolve(checkout), path);
const core = await import(pathToFileURL(inRelease('dist/lib/core/index.js')));
const elements = await import(pathToFileURL(inRelease('dist/lib/index.js')));

function save(name, rows) {
  const lines = rows.map((row) => JSON.stringify(row));
  if (lines.length > 0) writeFileSync(fixture(release, `${name}.json`), `[\n${lines.join(',\n')}\n]\n`);
}

// This fails if the folder exists, since a release is recorded only once.
mkdirSync(fixture(release));
copyFileSync(inRelease('docs/api.txt'), fixture(release, 'api.txt'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(fixture(release, name), text);

const answered = (problem) => ({ ...problem, answer: answerOf(core, problem) });
save('designs', PROBLEMS.map(answered));
save('bands', BAND_PROBLEMS.map(answered));
save(
  'calls',
  CALLS.map((call) => ({ call, result: resultOf(core, call) })),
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
  Object.entries(SPELLINGS).flatMap(([reader, texts]) =>
    texts.map((text) => [reader, text, valueOf(core, elements, reader, text)]),
  ),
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

async function open(written) {
  server.routes['/page'] = reply('html', pageOf(written, '').replace('</body>', `${SCRIPT}</body>`));
  await page.goto(`${server.origin}/page`);
  return stateOf(page);
}

async function builderTagFor(written) {
  await open(written.replace('>', ' show="export">'));
  await press(page, 'main > :not(h1)', 'Copy as builder');
  return (await appears(page, 'main > :not(h1) >>> textarea')).evaluate(({ value }) => value);
}

const tags = [...FIGURES];
for (const written of REBUILT) tags.push(written, await builderTagFor(written));

const figures = [];
for (const written of tags) {
  const state = await open(written);
  const copied = await page.$eval('main > :not(h1)', (element) => element.toHtml());
  figures.push({ written, copied, state, downloads: await downloadsOf(page), link: await linkFor(copied) });
}
save('figures', figures);
await browser.close();
server.close();
