// The course as a page: served, and opened from disk.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { faultsIn, ROOT, startBrowser, statesOf, TAGS, violationsOn } from '../docs/browser.js';

const COURSE = '/demo/course.html';

describe('the course', () => {
  let browser;
  before(async () => (browser = await startBrowser()));
  after(() => browser?.stop());

  for (const [where, address, options] of [
    ['served, wide and light', COURSE, {}],
    ['from disk, at 320 px and dark', new URL(`.${COURSE}`, ROOT).href, { width: 320, scheme: 'dark' }],
  ])
    it(`draws every figure accessibly, ${where}`, async () => {
      const { page, problems } = await browser.open(address, options);
      const states = await statesOf(page);
      assert.deepEqual(new Set(states.map(({ tag }) => tag)), new Set(TAGS));
      assert.deepEqual(faultsIn(states), []);
      assert.deepEqual(problems, []);
      const listings = await page.$$eval('.tools details', (all) => all.map((details) => (details.open = true)));
      assert.equal(listings.length, states.length);
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), page.viewport().width);
      assert.deepEqual(await violationsOn(page), []);
      await page.close();
    });

  it('lists HTML that gives the same figures when pasted', async () => {
    const { page } = await browser.open(COURSE);
    const pairs = await page.$$eval('figure', async (figures) => {
      async function resultOf({ firstElementChild: element }) {
        // Asking starts a band's search, whose designs are final only once the update is complete.
        void element.designs;
        await element.updateComplete;
        return JSON.stringify([element.designs, element.toHtml()]);
      }
      const results = [];
      for (const figure of figures) {
        const pasted = document.body.appendChild(document.createElement('div'));
        pasted.innerHTML = figure.nextElementSibling.querySelector('code').textContent;
        results.push([await resultOf(pasted), await resultOf(figure)]);
        pasted.remove();
      }
      return results;
    });
    assert.ok(pairs.length > TAGS.length);
    for (const [pasted, original] of pairs) assert.equal(pasted, original);
    await page.close();
  });

  it('copies an iframe, and shows a link that works where there is no clipboard', async () => {
    const { page } = await browser.open(COURSE);
    const setClipboard = (isThere) =>
      page.evaluate((isThere) => {
        const value = isThere ? { writeText: async (text) => (window.copied = text) } : undefined;
        Object.defineProperty(navigator, 'clipboard', { value, configurable: true });
      }, isThere);

    await setClipboard(true);
    await page.click('#antenna [aria-label^="Copy iframe"]');
    assert.match(
      await page.evaluate(() => window.copied),
      /^<iframe src=".*\/dist\/embed\.html\?element=match-compare/,
    );

    await setClipboard(false);
    await page.click('#single-stub [aria-label^="Copy link"]');
    const link = await page.$eval('#single-stub .copied textarea', ({ value }) => value);
    const designs = await page.$eval('#single-stub stub-matcher', ({ designs }) => designs);
    const embedded = await browser.open(link);
    assert.deepEqual(await embedded.page.$eval('stub-matcher', ({ designs }) => designs), designs);
    await Promise.all([page.close(), embedded.page.close()]);
  });

  it('lets the switch overrule the system’s theme, in the figures too', async () => {
    const { page } = await browser.open(COURSE, { scheme: 'dark' });
    const schemeOfFigure = () => page.$eval('pierce/[part=figure]', (figure) => getComputedStyle(figure).colorScheme);
    assert.equal(await schemeOfFigure(), 'dark');
    await page.$eval('figure', (figure) => figure.scrollIntoView());
    await page.select('#theme', 'light');
    const figure = await page.$('pierce/[part=figure]');
    await page.waitForFunction((figure) => getComputedStyle(figure).colorScheme === 'light', {}, figure);
    await page.close();
  });
});
