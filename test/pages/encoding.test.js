// What people copy works on a page that states no encoding, which a browser may read as any.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toHtml } from '../../dist/lib/core/index.js';
import { stateOf } from '../release/observe.js';
import { appears } from '../support/eventually.js';
import { sampleOf } from '../support/sweeps.js';
import { press, SCRIPT, shows, TAGS, useSite } from './support.js';

const site = useSite();

const ASCII = /^\p{ASCII}+$/u;

async function openWithoutCharset(body, head = SCRIPT) {
  const page = await site.open(body, { head, headers: { 'content-type': 'text/html' } });
  assert.notEqual(await page.evaluate(() => document.characterSet), 'UTF-8');
  return page;
}

for (const [tag, attributes] of [
  ...sampleOf(TAGS, 1).map((tag) => [tag, '']),
  ['transmission-line', 'load="Γ=0.5∠30°" length="⅜ λ" symbols="ℓ=d"'],
  ['band-matcher', 'bands="890 ± 20 MHz" max-parts="2"'],
  ['match-builder', 'parts="series 0.01 µH; line 45° 75 Ω"'],
  ['l-network', 'exercise answer-key seed="第3週 𝛽"'],
])
  test(`a copy of <${tag} ${attributes}> is the same figure`, async () => {
    const page = await site.open(`<${tag} ${attributes}></${tag}>`);
    const state = await stateOf(page);
    const copied = await page.$eval(tag, (element) => element.toHtml());
    await page.close();
    assert.match(copied, ASCII);
    const copy = await openWithoutCharset(copied);
    assert.deepEqual(await stateOf(copy), state);
    assert.equal(await copy.$(`${tag} >>> [role=alert]`), null);
    await copy.close();
  });

test('the browser reads every character of an attribute as it was given', async () => {
  const title = '−–±°∠µμΓΩ\u2126λ\u00a0é第𝛽&amp;';
  const page = await openWithoutCharset(toHtml('p', { title }));
  assert.equal(await page.$eval('p', (paragraph) => paragraph.title), title);
});

test('"Copy as builder" gives the same network', async () => {
  const page = await site.open('<stub-matcher show="export"></stub-matcher>');
  await press(page, 'stub-matcher', 'Copy as builder');
  const copied = await (await appears(page, 'stub-matcher >>> textarea')).evaluate(({ value }) => value);
  assert.match(copied, ASCII);
  await shows(await openWithoutCharset(copied), 'match-builder', /VSWR 1\.00/);
});

test('inline data keeps its signs, and a page’s own text that looks like a reference does no harm', async () => {
  const table = '! </script> &#99999999; R&D\nf (MHz);R (kΩ);X (kΩ)\n100;0.03;−0.02\n200;0.03;−0.02\n';
  const written = toHtml('l-network', {}, table);
  assert.match(written, ASCII);
  const byHand = `<l-network><script type="text/plain">${table.replace('</script>', '')}</script></l-network>`;
  for (const open of [() => openWithoutCharset(written), () => site.open(byHand)]) {
    const { load } = await stateOf(await open(), ['load']);
    assert.ok(Math.hypot(load.re - 30, load.im + 20) < 1e-9, JSON.stringify(load));
  }
});

test('a copied iframe keeps its title', async () => {
  const page = await site.visit('/dist/embed.html?element=l-network&lang=ja&load=25−j40 Ω');
  await page.click('#iframe');
  const copied = await (await page.waitForSelector('textarea:not([hidden])')).evaluate(({ value }) => value);
  assert.match(copied, ASCII);
  const host = await openWithoutCharset(copied, '');
  assert.match(await host.$eval('iframe', ({ title }) => title), /^インピーダンス整合/);
  assert.deepEqual(await stateOf(host.frames()[1], ['load']), { load: { re: 25, im: -40 } });
});

test('the script and a language pack bring their own encoding', async () => {
  const page = await openWithoutCharset(
    '<l-network lang="ja"></l-network>',
    `${SCRIPT}<script src="/dist/lang/ja.js"></script>`,
  );
  await shows(page, 'l-network', /負荷.*Ω/);
  assert.deepEqual(page.problems, []);
});
