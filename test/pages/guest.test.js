import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { appears } from '../support/eventually.js';
import { FULL_ONLY } from '../support/sweeps.js';
import { EVERYTHING, press, SCRIPT, shows, TAGS, typeLoad, useSite } from './support.js';

const site = useSite();
const drawn = (page) =>
  page.$$eval(
    'main > :not(h1)',
    (elements) => elements.filter((element) => element.shadowRoot?.querySelector('canvas')).length,
  );
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

test('the README’s snippet works from a file on disk, with no character set declared', async (context) => {
  const folder = mkdtempSync(join(tmpdir(), 'zmatch-'));
  context.after(() => rmSync(folder, { recursive: true }));
  symlinkSync(resolve('dist'), join(folder, 'dist'), 'junction');
  writeFileSync(
    join(folder, 'page.html'),
    `<script src="dist/zmatch.js"></script>
     <qw-transformer load="100+j100" z0="50" frequency="1 GHz"></qw-transformer>
     <stub-matcher load="60-j80" z0="50" frequency="2 GHz" load-model="series"></stub-matcher>`,
  );
  const page = await site.visit(pathToFileURL(join(folder, 'page.html')).href);
  await shows(page, 'qw-transformer', /103\.3 Ω.*24\.21 Ω/);
  await shows(page, 'stub-matcher', /d 0\.110 λ.*ℓ 0\.095 λ/);
  await typeLoad(page, 'qw-transformer', '200');
  await shows(page, 'qw-transformer', /100\.0 Ω/);
  assert.equal(await page.evaluate(() => window.zmatch.parseFrequency('2 GHz')), 2e9);
  assert.deepEqual(page.problems, []);
});

test('under a strict CSP, every panel draws with no error and no request', async () => {
  const policy = "default-src 'none'; script-src 'self'; img-src data:; require-trusted-types-for 'script'";
  const page = await site.open(EVERYTHING, {
    headers: { 'content-security-policy': policy },
    prepare: (one) => one.setViewport({ width: 736, height: 32000 }),
  });
  await typeLoad(page, 'stub-matcher', '20+j30');
  await appears(page, 'match-compare >>> canvas');
  assert.equal(await drawn(page), TAGS.length);
  assert.deepEqual(page.problems, []);
  assert.deepEqual(
    page.requests.map((url) => new URL(url).pathname),
    ['/page', '/dist/zmatch.js'],
  );
});

test(
  'a long search leaves the page its turns, under a strict CSP and from a file on disk',
  FULL_ONLY,
  async (context) => {
    const body = '<band-matcher max-parts="5" use="both"></band-matcher>';
    const folder = mkdtempSync(join(tmpdir(), 'zmatch-'));
    context.after(() => rmSync(folder, { recursive: true }));
    symlinkSync(resolve('dist'), join(folder, 'dist'), 'junction');
    writeFileSync(join(folder, 'page.html'), `<script src="dist/zmatch.js"></script>${body}`);
    for (const open of [
      () =>
        site.open(body, {
          headers: { 'content-security-policy': "default-src 'none'; script-src 'self'; img-src data:" },
        }),
      () => site.visit(pathToFileURL(join(folder, 'page.html')).href),
    ]) {
      const page = await open();
      const { turns, parts } = await page.$eval('band-matcher', async (element) => {
        let count = 0;
        const timer = setInterval(() => count++);
        element.load = '30-j100';
        await element.updateComplete;
        clearInterval(timer);
        return { turns: count, parts: element.designs[0].parts.length };
      });
      assert.ok(turns > 5 && parts > 2, `${turns} turns, ${parts} parts`);
      assert.deepEqual(page.problems, []);
      await page.close();
    }
  },
);

test('it may be loaded twice, beside RequireJS, in a locale that Intl refuses, in a legacy encoding', async () => {
  const page = await site.open('<qw-transformer></qw-transformer>', {
    head: SCRIPT + SCRIPT,
    headers: { 'content-type': 'text/html; charset=windows-1252' },
    prepare: (one) =>
      one.evaluateOnNewDocument(() => {
        Object.defineProperty(navigator, 'language', { value: 'en-US@posix' });
        window.define = Object.assign(() => console.error('define was called'), { amd: {} });
      }),
  });
  await shows(page, 'qw-transformer', /103\.3 Ω/);
  await appears(page, 'qw-transformer >>> canvas');
  assert.deepEqual(page.problems, []);
});

test('it works after being moved, and leaves the page’s URL alone', async () => {
  const page = await site.open('<stub-matcher></stub-matcher><section></section>');
  await typeLoad(page, 'stub-matcher', '100+j80');
  await page.$eval('stub-matcher', (element) => {
    document.querySelector('section').style.width = '400px';
    document.querySelector('section').append(element);
  });
  await page.waitForFunction(
    () => document.querySelector('stub-matcher').shadowRoot.querySelector('canvas')?.width === 400,
  );
  await shows(page, 'stub-matcher', /d 0\.213 λ/);
  await typeLoad(page, 'stub-matcher', '100');
  await shows(page, 'stub-matcher', /d 0\.152 λ/);
  assert.deepEqual([page.problems, page.url()], [[], `${site.server.origin}/page`]);
});

test('it computes in a background tab', async () => {
  const page = await site.open('');
  await site.open('');
  const count = await page.evaluate(async () => {
    const element = document.body.appendChild(document.createElement('l-network'));
    await element.updateComplete;
    return element.designs.length;
  });
  assert.deepEqual([count, page.problems], [4, []]);
});

test('elements far off screen have designs but draw nothing, until scrolled to, tabbed to or printed', async () => {
  const page = await site.open('<stub-matcher></stub-matcher>'.repeat(20));
  await frames(page);
  const atFirst = await drawn(page);
  assert.ok(atFirst >= 2 && atFirst <= 4, `${atFirst} drew`);
  assert.ok(await page.$$eval('stub-matcher', (elements) => elements.every(({ designs }) => designs.length === 2)));
  assert.equal(await drawn(page), atFirst);

  await page.$eval('stub-matcher:nth-of-type(10)', (element) => element.scrollIntoView());
  await appears(page, 'stub-matcher:nth-of-type(10) >>> canvas');
  await page.$eval('stub-matcher:nth-of-type(16)', (element) =>
    element.insertAdjacentElement('beforebegin', document.createElement('button')).focus({ preventScroll: true }),
  );
  await page.keyboard.press('Tab');
  await appears(page, 'stub-matcher:nth-of-type(16) >>> canvas');

  // A script's print() leaves no turn for a microtask between the event and the paper.
  const printed = await page.evaluate(() => {
    dispatchEvent(new Event('beforeprint'));
    return [...document.querySelectorAll('stub-matcher')].filter(({ shadowRoot }) => shadowRoot.querySelector('canvas'))
      .length;
  });
  assert.equal(printed, 20);
});

test('Shift+Tab into an element that has not drawn lands on its last control', async () => {
  const page = await site.open(
    '<p style="height: 3000px"></p><l-network></l-network><p style="height: 3000px"></p><button></button>',
  );
  await page.focus('main > button');
  await page.keyboard.down('Shift');
  await page.keyboard.press('Tab');
  assert.equal(
    await page.$eval('l-network', ({ shadowRoot }) => shadowRoot.activeElement.textContent.trim()),
    'Export',
  );
});

test('a wide window prints at the width of paper', async () => {
  const page = await site.open('<stub-matcher></stub-matcher>', {
    prepare: (one) => one.setViewport({ width: 1900, height: 900 }),
  });
  await appears(page, 'stub-matcher >>> canvas');
  const widths = await page.$eval('stub-matcher', ({ shadowRoot }) => {
    dispatchEvent(new Event('beforeprint'));
    return [
      shadowRoot.querySelector('[part=schematic]').viewBox.baseVal.width,
      shadowRoot.querySelector('canvas').width < 420,
    ];
  });
  assert.deepEqual(widths, [700, true]);
});

test('a dark page prints in dark ink, with the plot scaled to the paper', async () => {
  const page = await site.open('<stub-matcher></stub-matcher>', {
    head: `${SCRIPT}<style>body { color: #eee; background: #111 }</style>`,
  });
  await appears(page, 'stub-matcher >>> canvas');
  const [ink, overhang] = await page.$eval('stub-matcher', (element) => {
    dispatchEvent(new Event('beforeprint'));
    element.style.width = '280px';
    const canvas = element.shadowRoot.querySelector('canvas');
    const result = [
      getComputedStyle(canvas).color,
      canvas.getBoundingClientRect().right - element.getBoundingClientRect().right,
    ];
    dispatchEvent(new Event('afterprint'));
    return result;
  });
  assert.equal(ink, 'rgb(0, 0, 0)');
  assert.ok(overhang <= 0);
  assert.ok((await page.pdf()).length > 10_000);
  assert.deepEqual(page.problems, []);
});

test('1,000 mounts leave no element, node or listener behind', FULL_ONLY, async () => {
  const page = await site.open('');
  const mountMany = (count) =>
    page.evaluate(async (times) => {
      window.references = [];
      for (let index = 0; index < times; index++) {
        const element = document.createElement('stub-matcher');
        element.show = index % 10 ? 'sweep' : 'inputs smith sweep wave';
        document.body.append(element);
        await element.updateComplete;
        if (!element.shadowRoot.querySelector('canvas')) throw new Error('Nothing was drawn');
        element.remove();
        window.references.push(new WeakRef(element));
      }
    }, count);
  const session = await page.createCDPSession();
  const counts = async () => {
    for (let round = 0; round < 3; round++) {
      await frames(page);
      await session.send('HeapProfiler.collectGarbage');
    }
    return page.metrics();
  };
  await mountMany(20);
  const before = await counts();
  await mountMany(1000);
  const after = await counts();
  assert.equal(await page.evaluate(() => window.references.filter((reference) => reference.deref()).length), 0);
  assert.deepEqual([after.Nodes - before.Nodes, after.JSEventListeners - before.JSEventListeners], [0, 0]);
});

/** An element on a phone, and a finger that swipes from the middle of one of its nodes. */
async function onPhone(tag, attributes) {
  const page = await site.open(`<${tag} ${attributes}></${tag}>`, {
    head: `${SCRIPT}<meta name="viewport" content="width=device-width">`,
    prepare: (one) => one.setViewport({ width: 320, height: 1400, hasTouch: true, isMobile: true }),
  });
  const swipe = async (selector, across, down) => {
    const { x, y, width, height } = await (await appears(page, `${tag} >>> ${selector}`)).boundingBox();
    await page.touchscreen.touchStart(x + width / 2, y + height / 2);
    for (const share of [0.5, 1])
      await page.touchscreen.touchMove(x + width / 2 + share * across, y + height / 2 + share * down);
    await page.touchscreen.touchEnd();
  };
  return { page, swipe };
}

test('touch drags the probe and a corner of the builder’s path', async () => {
  const line = await onPhone('transmission-line', 'length="1"');
  await line.swipe('[part=probe]', 150, 0);
  await line.page.waitForFunction(() => document.querySelector('transmission-line').position === 0);
  const builder = await onPhone('match-builder', 'load="50-j50" parts="series 8 nH"');
  await builder.swipe('.corner', 20, -50);
  await builder.page.waitForFunction(() => document.querySelector('match-builder').parts[0].value > 12e-9);
});

test('touch drags the load and the sweep’s cursor at 320 px, and nothing scrolls sideways', async () => {
  const { page, swipe } = await onPhone('qw-transformer', 'load="200" span="1"');
  await swipe('[part=handle]', -40, -60);
  await page.waitForFunction(() => document.querySelector('qw-transformer').load.im > 40);
  await swipe('[aria-label="Sweep cursor"]', 62, 0);
  await shows(page, 'qw-transformer', /1\.[45]\d* GHz: /);
  await press(page, 'qw-transformer', 'Tune');
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
});
