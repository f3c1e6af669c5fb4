import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sampleOf } from '../support/sweeps.js';
import { TAGS, useSite } from './support.js';

const site = useSite();

const pagesIn = (pdf) =>
  Buffer.from(pdf)
    .toString('latin1')
    .match(/\/Type\s*\/Page\b/g).length;

/** Puts the page as the print dialogue would. */
async function onPaper(markup) {
  const page = await site.open(markup);
  await page.emulateMediaType('print');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  const visible = (selector) =>
    page.$$eval(`>>> ${selector}`, (all) =>
      all.filter((node) => node.checkVisibility()).map((node) => node.textContent.trim()),
    );
  return { page, visible };
}

for (const tag of sampleOf(TAGS, 2))
  for (const attributes of ['', 'exercise'])
    test(`<${tag} ${attributes}> prints on one page, with no buttons or menus`, async () => {
      const { page, visible } = await onPaper(`<${tag} ${attributes}></${tag}>`);
      assert.deepEqual(await visible('[part=button]'), []);
      assert.deepEqual(await visible('[type=range]'), []);
      const looks = await page.$$eval('>>> select', (all) =>
        all.map((menu) => getComputedStyle(menu)).map((style) => style.borderTopWidth + style.backgroundImage),
      );
      assert.deepEqual([...new Set(looks)], ['0pxnone']);
      assert.equal(pagesIn(await page.pdf({ format: 'A4' })), 1);
      await page.close();
    });

test('a worksheet has a full, finely ruled chart with its scales, and no answer', async () => {
  const { page, visible } = await onPaper('<stub-matcher exercise load="60-j80"></stub-matcher>');
  assert.ok((await (await page.$('>>> .chart')).boundingBox()).width > 560);
  const labels = await visible('.chart text');
  for (const label of ['0.1', '0.3', '0.25', '0.45']) assert.ok(labels.includes(label), label);
  assert.doesNotMatch((await visible('.figure')).join(), /0\.110 λ|0\.095 λ/);
});

test('an answer key has the problem, its answer and the working', async () => {
  const { visible } = await onPaper('<stub-matcher exercise answer-key load="60-j80"></stub-matcher>');
  assert.match((await visible('.statement')).join(), /Match a load of 60 − j80 Ω/);
  assert.match((await visible('[part=solution]'))[0], /0\.110 λ[^]*0\.095 λ/);
  assert.equal((await visible('.steps li')).length, 5);
});
