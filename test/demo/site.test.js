// What `npm run site` writes.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { relink } from '../../scripts/site/relink.mjs';
import { eventually } from '../support/eventually.js';
import { faultsIn, ROOT, statesOf, TAGS, violationsOn } from '../docs/browser.js';
import { PAGES } from '../docs/manual.js';
import { useWrittenSite } from './served-site.js';

const site = useWrittenSite();
const manual = () => readdirSync(join(site.folder, 'manual')).filter((name) => name.endsWith('.html'));
const pages = () => ['index.html', 'playground.html', 'course.html', ...manual().map((name) => `manual/${name}`)];

/** Every address that the pages name, and the ids in each page, as a browser parses them. */
async function survey(addresses) {
  const [links, ids] = [[], {}];
  for (const address of addresses) {
    const html = await (await fetch(address)).text();
    const page = new DOMParser().parseFromString(html, 'text/html');
    ids[address] = [...page.querySelectorAll('[id]')].map(({ id }) => id);
    for (const node of page.querySelectorAll('[href], [src]'))
      links.push({ from: address, to: new URL(node.getAttribute('href') ?? node.getAttribute('src'), address).href });
  }
  return { links, ids };
}

it('has every link, anchor and image that its pages name, and a link to every page', async () => {
  const addresses = pages().map((path) => site.base + path);
  const { page } = await site.open('index.html');
  const { links, ids } = await page.evaluate(survey, addresses);
  await page.close();

  const own = links.filter(({ to }) => new URL(to).origin === new URL(site.base).origin);
  const fileOf = (address) => address.replace(/[?#].*/, '');
  const files = new Set(own.map(({ to }) => fileOf(to)));
  for (const file of files) assert.equal((await fetch(file, { method: 'HEAD' })).status, 200, file);
  const lacksAnchor = ({ to }) => to.includes('#') && !ids[fileOf(to)]?.includes(decodeURI(new URL(to).hash.slice(1)));
  assert.deepEqual(own.filter(lacksAnchor), []);
  assert.deepEqual(
    addresses.filter((address) => !files.has(address)),
    [],
  );
  assert.equal(manual().length, PAGES.length);
});

it('loads every page with no error, accessibly, wide and at 320 px', async (test) => {
  for (const path of pages())
    await test.test(path, async () => {
      const { page, problems } = await site.open(path, { width: 1100 });
      assert.deepEqual(faultsIn(await statesOf(page)), []);
      assert.ok(await page.$$eval('img', (images) => images.every(({ naturalWidth }) => naturalWidth > 0)));
      // axe is slow on the course, and course.test.js runs it there in both looks.
      if (path !== 'course.html')
        for (const [width, theme] of [
          [1100, 'light'],
          [320, 'dark'],
        ]) {
          await page.setViewport({ width, height: 900 });
          await page.select('#theme', theme);
          await page.evaluate(async () => {
            for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
          });
          assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
          assert.deepEqual(await violationsOn(page), []);
        }
      assert.deepEqual(problems, []);
      await page.close();
    });
});

it('opens on a figure and the HTML that makes it, from disk too', async () => {
  for (const address of [pathToFileURL(join(site.folder, 'index.html')), new URL('demo/index.html', ROOT)]) {
    const { page, problems } = await site.open(address);
    const [, listed] = await page.$eval('pre', ({ textContent }) => textContent.split('\n'));
    assert.equal(listed, await page.$eval('figure > *', ({ outerHTML }) => outerHTML));
    assert.deepEqual(faultsIn(await statesOf(page)), []);
    const top = await page.$eval('pierce/[part=solutions]', (node) => node.getBoundingClientRect().top + scrollY);
    assert.ok(top < 600, `The answer starts ${top} px down.`);
    assert.deepEqual(problems, []);
    await page.close();
  }
});

it('offers every tag on the front page, with a chapter that shows it', async () => {
  const { page } = await site.open('index.html');
  const rows = await page.$$eval('.problems dd', async (all) => {
    const course = new DOMParser().parseFromString(await (await fetch('course.html')).text(), 'text/html');
    return all.map((row) => {
      const [playground, chapter] = row.querySelectorAll('a');
      const tag = playground.textContent.slice(1, -1);
      const number = course.querySelector(`${chapter.hash}:has(${tag}) .number`)?.textContent;
      return { tag, found: [playground.search, chapter.textContent], due: [`?element=${tag}`, `Chapter\xa0${number}`] };
    });
  });
  assert.deepEqual(rows.map(({ tag }) => tag).sort(), TAGS.toSorted());
  for (const { found, due } of rows) assert.deepEqual(found, due);
  await page.close();
});

it('sends a chapter’s anchor on to the course, and keeps its own', async () => {
  const { page } = await site.open('index.html#choose');
  assert.equal(page.url(), `${site.base}index.html#choose`);
  await page.goto('about:blank');
  await page.goto(`${site.base}index.html#single-stub`);
  await eventually(() => assert.equal(page.url(), `${site.base}course.html#single-stub`));
  await page.close();
});

it('keeps the chosen theme from page to page', async () => {
  const { page } = await site.open('index.html');
  await page.select('#theme', 'dark');
  await Promise.all([page.waitForNavigation(), page.click('.masthead a[href^=manual]')]);
  assert.equal(await page.$eval('html', (root) => getComputedStyle(root).colorScheme), 'dark');
  await eventually(async () => assert.equal(await page.$eval('#theme', ({ value }) => value), 'dark'));
  await page.close();
});

it('keeps only the words of a link to source code, and refuses a link to nothing', () => {
  const relinked = (html) => relink(html, 'docs/core.md', new Map([['docs/core.md', 'manual/core.html']]));
  assert.equal(relinked('<a href="../src/index.ts">the entry</a>'), '<a>the entry</a>');
  assert.throws(() => relinked('<a href="nothing.md">more</a>'), /docs\/core\.md needs docs\/nothing\.md/);
});
