// Nothing moves under the reader, and an element survives being moved.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { appears } from '../support/eventually.js';
import { pageOf, press, SCRIPT, shows, useSite } from './support.js';

const site = useSite();
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

/** Drags the load to a place on the chart, given as shares of its box. Gives how far the chart moved at any time. */
async function dragLoad(page, across, down) {
  const chart = await appears(page, '>>> [part=smith] svg');
  await chart.scrollIntoView();
  const start = await chart.boundingBox();
  await (await page.$('>>> [part=handle]')).hover();
  await page.mouse.down();
  await page.mouse.move(start.x + across * start.width, start.y + down * start.height, { steps: 6 });
  await frames(page);
  const during = await chart.boundingBox();
  await page.mouse.up();
  await frames(page);
  return Math.max(...[during, await chart.boundingBox()].map(({ y }) => Math.abs(y - start.y)));
}

const visibleSolutions = (page) =>
  page.$eval('l-network', ({ shadowRoot }) => {
    const { bottom } = shadowRoot.querySelector('.answer').getBoundingClientRect();
    return [...shadowRoot.querySelectorAll('[part=solution]')].filter(
      (row) => row.getBoundingClientRect().bottom <= bottom + 1,
    ).length;
  });

for (const [where, width, height, wrap] of [
  ['a phone', 320, 640, (tag) => tag],
  ['a long page', 736, 900, (tag) => `${tag}<p style="height: 2000px"></p>`],
  [
    'a scrolling box',
    736,
    900,
    (tag) => `<div style="height: 600px; overflow: auto; scroll-behavior: smooth">${tag}</div>`,
  ],
])
  test(`on ${where}, the chart stays still when a drag adds solutions, and when one takes them away`, async () => {
    const prepare = (one) => one.setViewport({ width, height });
    const page = await site.open(wrap('<l-network load="150-j90"></l-network>'), { prepare });
    assert.ok((await dragLoad(page, 0.5, 0.15)) < 1);
    assert.equal(await visibleSolutions(page), 4);
    assert.ok((await dragLoad(page, 0.75, 0.6)) < 1);
    assert.equal(await visibleSolutions(page), 2);
  });

test('where the page cannot scroll, the chart still stays, and the reader is offered the rest of the answer', async () => {
  const page = await site.open('<l-network load="150-j90"></l-network>');
  assert.ok((await dragLoad(page, 0.5, 0.15)) < 1);
  await press(page, 'l-network', 'Show the whole answer');
  await frames(page);
  assert.equal(await visibleSolutions(page), 4);
});

test('an element moved into another document, and back, keeps its styles and goes on drawing', async () => {
  const page = await site.open(
    '<stub-matcher></stub-matcher><iframe width="500" height="1200" srcdoc="<body>"></iframe>',
  );
  await appears(page, 'stub-matcher >>> canvas');
  const element = await page.$('stub-matcher');
  const isDrawnAt = (width) =>
    page.waitForFunction(
      ({ shadowRoot, clientWidth }, wanted) =>
        clientWidth === wanted &&
        getComputedStyle(shadowRoot.querySelector('.charts')).display === 'flex' &&
        shadowRoot.querySelector('canvas')?.width === Math.round(shadowRoot.querySelector('[part=sweep]').clientWidth),
      { polling: 30 },
      element,
      width,
    );
  await element.evaluate((node) => document.querySelector('iframe').contentDocument.body.append(node));
  await isDrawnAt(484);
  await page.$eval('iframe', (frame) => (frame.width = 400));
  await isDrawnAt(384);
  await element.evaluate((node) => document.querySelector('main').append(node));
  await isDrawnAt(720);

  const isStyled = await page.$eval('iframe', async ({ contentDocument }) => {
    const fresh = contentDocument.body.appendChild(document.createElement('l-network'));
    await fresh.updateComplete;
    return getComputedStyle(fresh).display === 'block';
  });
  assert.deepEqual([isStyled, page.problems], [true, []]);
});

test('inline data that arrives in pieces is read once, whole', async () => {
  const tag = '<stub-matcher frequency="150 MHz" solution="2" tuned="d.length=0.112"><script type="text/plain">';
  const [head, tail] = pageOf(
    `${tag}# MHz Z RI R 1\n100 20 -30\n150 25 -1|0\n200 32 15</script></stub-matcher>`,
    SCRIPT,
  ).split('|');
  const reply = new Promise((resolve) => (site.server.routes['/slow'] = resolve));
  const page = await site.browser.newPage();
  const loaded = page.goto(`${site.server.origin}/slow`);
  (await reply).writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).write(head);
  await shows(page, 'stub-matcher', /Loading Inline data/);
  (await reply).end(tail);
  await loaded;
  await shows(page, 'stub-matcher', /3 points/);
  assert.deepEqual(
    await page.$eval('stub-matcher', ({ load, solution, tuned }) => [Math.round(load.im), solution, tuned]),
    [-10, 2, 'd.length=0.112'],
  );
});
