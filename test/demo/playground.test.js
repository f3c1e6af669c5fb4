// The playground, in the written site: what it copies must give the figure that is on screen.
import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import { appears, eventually } from '../support/eventually.js';
import { panelsOf } from '../support/tags.js';
import { faultsIn, ROOT, statesOf, TAGS } from '../docs/browser.js';
import { useWrittenSite } from './served-site.js';

const site = useWrittenSite();
const FIGURE = 'figure > *';

const valuesOf = (page, selector) => page.$$eval(selector, (all) => all.map(({ value }) => value));
const listing = (page) => page.$eval('#copy code', ({ textContent }) => textContent);
const shows = (page, pattern) =>
  eventually(async () =>
    assert.match(await page.$eval(TAGS.join(), ({ shadowRoot }) => shadowRoot.textContent), pattern),
  );

async function type(page, selector, text) {
  const input = await appears(page, selector);
  await input.focus();
  await input.evaluate((node) => node.select());
  await input.press('Backspace');
  await input.type(text);
  await input.press('Enter');
}

async function setAttribute(page, name, text) {
  await page.select('[name=attribute]', name);
  await type(page, '[name=value]', text);
}

async function copy(page, what) {
  await page.evaluate(() => {
    const value = { writeText: async (text) => (window.copied = text) };
    Object.defineProperty(navigator, 'clipboard', { value, configurable: true });
  });
  await page.click(`[aria-label^="Copy ${what}"]`);
  return page.evaluate(() => window.copied);
}

/** Opens HTML as a page of its own, beside the script. */
function paste(html) {
  writeFileSync(join(site.folder, 'dist/pasted.html'), `<!doctype html><link rel="icon" href="data:,">${html}`);
  return site.open('dist/pasted.html');
}

it('offers every tag with its own panels, and every language', async () => {
  const { page, problems } = await site.open('playground.html');
  assert.deepEqual((await valuesOf(page, '[name=tag] option')).sort(), TAGS.toSorted());
  for (const tag of TAGS) {
    await page.select('[name=tag]', tag);
    await page.$eval(FIGURE, (element) => element.scrollIntoView());
    await eventually(async () => assert.deepEqual(faultsIn(await statesOf(page)), []));
    assert.deepEqual((await valuesOf(page, '[name=panel]')).sort(), panelsOf(tag).split(' ').sort());
    assert.match(await listing(page), new RegExp(`\n<${tag} .*></${tag}>$`));
  }
  const packs = readdirSync(join(site.folder, 'dist/lang')).flatMap((name) => /^(.+)\.js$/.exec(name)?.[1] ?? []);
  assert.deepEqual((await valuesOf(page, '[name=lang] option')).sort(), ['', ...packs].sort());
  assert.deepEqual(problems, []);
  await page.close();
});

it('copies HTML, a link and an iframe with every setting and what was typed', async () => {
  const { page, problems } = await site.open('playground.html?element=l-network', { width: 1100 });
  await type(page, `${FIGURE} >>> input[aria-label^="Load"]`, '12+j34');
  await page.click('[name=panel][value=sweep]');
  await page.click('[name=panel][value=steps]');
  await page.select('[name=theme]', 'dark');
  await page.select('[name=width]', '480');
  await page.select('[name=lang]', 'de');
  await setAttribute(page, 'e-series', 'E12');
  await shows(page, /Frequenz/);
  const designs = await page.$eval(FIGURE, ({ designs }) => designs);
  const [html, link, iframe] = [await copy(page, 'HTML'), await copy(page, 'link'), await copy(page, 'iframe')];
  assert.equal(html, await listing(page));
  assert.ok(link.startsWith(`${site.base}dist/embed.html?`));

  const look = (element) => {
    const { load, show, theme, eSeries, designs, offsetWidth } = element;
    return { load, show: show.toSorted().join(' '), theme, eSeries, designs, offsetWidth };
  };
  const due = {
    load: { re: 12, im: 34 },
    show: 'inputs schematic smith solutions steps',
    theme: 'dark',
    eSeries: 'E12',
    designs,
    offsetWidth: 480,
  };
  for (const markup of [html, iframe]) {
    const pasted = await paste(markup);
    const frame = pasted.page.frames().at(-1);
    await shows(frame, /Frequenz/);
    assert.deepEqual(await frame.$eval('l-network', look), due);
    if (markup === iframe) assert.equal(frame.url(), link);
    assert.deepEqual(pasted.problems, []);
    await pasted.page.close();
  }
  assert.deepEqual(problems, []);
  await page.close();
});

it('sets a seeded exercise, and takes back an attribute, the panels or everything', async () => {
  const { page } = await site.open('playground.html');
  const fresh = await listing(page);
  await page.click('[name=exercise]');
  await type(page, '[name=seed]', 'week 3');
  assert.match(await listing(page), /^(?=.* exercise[ >])(?=.* seed="week 3")(?!.* load=)/m);
  await page.click('[name=exercise]');
  assert.equal(await listing(page), fresh);

  await type(page, `${FIGURE} >>> input[aria-label^="Load"]`, '12+j34');
  await eventually(async () => assert.match(await listing(page), / load="12 ?\+ ?j34/));
  await setAttribute(page, 'load', '');
  assert.equal(await listing(page), fresh);

  await page.click('[name=panel][value=steps]');
  assert.match(await listing(page), / show="[^"]*steps/);
  await page.click('[name=usual]');
  assert.equal(await listing(page), fresh);

  await page.click('[name=panel][value=smith]');
  await page.select('[name=width]', '320');
  await page.click('[name=restart]');
  assert.equal(await listing(page), fresh);
  await page.close();
});

it('follows what the figure does by itself', async () => {
  const { page } = await site.open('playground.html');
  await (await page.$(`${FIGURE} >>> button::-p-text(Steps)`)).click();
  await page.waitForSelector('[name=panel][value=steps]:checked');
  await setAttribute(page, 'src', 'antenna.s1p');
  await eventually(async () => assert.match(await listing(page), /^(?=.* src="antenna.s1p")(?!.* load=)/m));

  await page.click('[name=restart]');
  await page.click('[name=exercise]');
  const [first] = await valuesOf(page, '[name=seed]');
  await (await appears(page, `${FIGURE} >>> button::-p-text(New problem)`)).click();
  await eventually(async () => {
    const [seed] = await valuesOf(page, '[name=seed]');
    assert.notEqual(seed, first);
    assert.equal(seed, await page.$eval(FIGURE, (element) => element.seed));
  });
  await page.close();
});

it('keeps what is typed as text, and ignores a tag that it does not know', async () => {
  const text = '"><img src=x> & a=""';
  const { page, problems } = await site.open('playground.html?element=img');
  await page.click('[name=exercise]');
  await type(page, '[name=seed]', text);
  const pasted = await paste(await listing(page));
  for (const one of [page, pasted.page]) {
    assert.equal(await one.$eval('stub-matcher', ({ seed }) => seed), text);
    assert.equal(await one.$('pierce/img'), null);
    await one.close();
  }
  assert.deepEqual([...problems, ...pasted.problems], []);
});

it('works from disk, where it copies only HTML', async () => {
  const { page, problems } = await site.open(new URL('demo/playground.html', ROOT));
  await page.select('[name=lang]', 'de');
  await shows(page, /Frequenz/);
  assert.deepEqual(await page.$$eval('.buttons button', (all) => all.map((one) => one.textContent)), ['Copy HTML']);
  assert.deepEqual(problems, []);
  await page.close();
});
