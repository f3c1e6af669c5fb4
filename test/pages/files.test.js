import assert from 'node:assert/strict';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { readLoad } from '../../dist/lib/core/index.js';
import { appears } from '../support/eventually.js';
import { pageOf, press, serve, shows, useSite } from './support.js';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'zmatch-'));
after(() => rmSync(folder, { recursive: true }));

/** A resistor of 75, 150 or 450 Ω, for Γ = 0.2, 0.5 or 0.8. */
const resistor = (gamma) =>
  `# MHz S RI R 50\n${[100, 150, 200, 250, 300].map((megahertz) => `${megahertz} ${gamma} 0\n`).join('')}`;
const designCount = (page) => page.$eval('qw-transformer', ({ designs }) => designs.length);

async function download(page, selector, wording, name) {
  await (
    await site.browser.target().createCDPSession()
  ).send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await press(page, selector, wording);
  const path = join(folder, `${selector}-${name}`);
  for (let tries = 0; tries < 600 && !existsSync(path); tries++) await sleep(50);
  return readFileSync(path, 'utf8');
}

test('a dropped file becomes a network, whose exports download with the tuned values', async () => {
  const path = join(folder, 'antenna.s1p');
  writeFileSync(path, resistor(0.5));
  const page = await site.open('<qw-transformer></qw-transformer>');
  await appears(page, 'qw-transformer >>> canvas');
  const session = await page.createCDPSession();
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: 300,
      y: 400,
      data: { items: [], files: [path], dragOperationsMask: 1 },
    });
  await shows(page, 'qw-transformer', /antenna\.s1p, 5 points.*86\.60 Ω/);

  await press(page, 'qw-transformer', 'Export');
  const matched = readLoad(await download(page, 'qw-transformer', '.s1p', 'matched.s1p'));
  assert.deepEqual(matched.frequencies, [1e8, 1.5e8, 2e8, 2.5e8, 3e8]);
  assert.ok(Math.hypot(matched.impedances[2].re - 50, matched.impedances[2].im) < 1e-6);

  // A quarter wave of 75 Ω turns 150 Ω into 37.5 Ω.
  await page.$eval('qw-transformer', (element) => (element.tuned = 'Z1.z0=75'));
  assert.ok(
    Math.abs(readLoad(await download(page, 'qw-transformer', 'Sweep (', 'sweep.csv')).impedances[2].re - 37.5) < 1e-6,
  );
  assert.match(await download(page, 'qw-transformer', '.s2p', 'network.s2p'), /^# Hz S RI R 50$/im);
  assert.match(await download(page, 'qw-transformer', 'SPICE', 'network.cir'), /z0=75\b/i);
  for (const [wording, name, text] of [
    ['Schematic', 'schematic.svg', 'Z₁ = 75.00 Ω'],
    ['Smith', 'smith.svg', 'VSWR 3.00'],
  ]) {
    const svg = await download(page, 'qw-transformer', wording, name);
    const texts = await page.evaluate(
      (source) =>
        [...new DOMParser().parseFromString(source, 'image/svg+xml').querySelectorAll('text, parsererror')].map(
          ({ textContent }) => textContent,
        ),
      svg,
    );
    assert.ok(texts.includes(text) && !texts.join().includes('error'), texts.join());
  }
  assert.deepEqual(page.problems, []);
});

test('the picker opens a file, and a taper’s profile downloads', async () => {
  const path = join(folder, 'picked.S1P');
  writeFileSync(path, resistor(0.8));
  const page = await site.open('<tapered-line show="inputs export"></tapered-line>');
  const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, 'tapered-line', 'Measured load')]);
  await chooser.accept([path]);
  await shows(page, 'tapered-line', /picked\.S1P, 5 points/);
  assert.match(await download(page, 'tapered-line', 'Profile', 'profile.csv'), /^Position.*\n0,0,50\n[^]*,450\n$/);
});

test('src shows that it is loading, and a slow earlier reply never replaces a later one', async () => {
  const slow = new Promise((resolve) => (site.server.routes['/slow.s1p'] = resolve));
  site.server.routes['/quick.s1p'] = (response) => response.end(resistor(0.8));
  const page = await site.open('<qw-transformer src="slow.s1p"></qw-transformer>');
  await shows(page, 'qw-transformer', /Loading slow\.s1p/);
  assert.equal(await designCount(page), 0);

  await page.$eval('qw-transformer', (element) => (element.src = 'quick.s1p?v=2'));
  await shows(page, 'qw-transformer', /quick\.s1p, 5 points.*150\.0 Ω/);
  (await slow).end(resistor(0.2));
  await page.evaluate(() => fetch('quick.s1p').then((response) => response.text()));
  assert.equal(await page.$eval('qw-transformer', ({ load }) => Math.round(load.re)), 450);
  assert.equal(
    await page.$eval('qw-transformer', (element) => element.toHtml()),
    '<qw-transformer z0="50 &Omega;" frequency="200 MHz" src="quick.s1p?v=2"></qw-transformer>',
  );
});

test('a src that is removed while it loads is given up, and the reader’s file stays', async () => {
  const path = join(folder, 'mine.s1p');
  writeFileSync(path, resistor(0.5));
  const page = await site.open('<qw-transformer></qw-transformer>');
  const [chooser] = await Promise.all([page.waitForFileChooser(), press(page, 'qw-transformer', 'Measured load')]);
  await chooser.accept([path]);
  await shows(page, 'qw-transformer', /mine\.s1p, 5 points/);

  const request = new Promise((resolve) => (site.server.routes['/late.s1p'] = resolve));
  await page.$eval('qw-transformer', (element) => element.setAttribute('src', 'late.s1p'));
  const givenUp = once(await request, 'close');
  await shows(page, 'qw-transformer', /Loading late\.s1p/);
  await page.$eval('qw-transformer', (element) => element.removeAttribute('src'));
  await shows(page, 'qw-transformer', /^(?!.*Loading).*mine\.s1p, 5 points.*86\.60 Ω/);
  await givenUp;
});

test('src names an HTTP failure, a CORS failure, an error page and a file past the limit, and the previous load stays', async (context) => {
  const elsewhere = await serve({ '/load.s1p': (response) => response.end(resistor(0.2)) });
  context.after(elsewhere.close);
  Object.assign(site.server.routes, {
    '/good.s1p': (response) => response.end(resistor(0.5)),
    '/login.s1p': (response) => response.end(pageOf('Please sign in')),
    '/huge.s1p': (response) => response.writeHead(200, { 'content-length': 1e9 }).write('# Hz S RI R 50\n'.repeat(200)),
  });
  const page = await site.open('<qw-transformer src="missing.s1p"></qw-transformer>');
  await shows(page, 'qw-transformer', /missing\.s1p: .*HTTP 404/);
  assert.equal(await designCount(page), 0);
  for (const [src, message] of [
    ['good.s1p', /good\.s1p, 5 points/],
    [`${elsewhere.origin}/load.s1p`, /load\.s1p: .*CORS/],
    ['login.s1p', /login\.s1p: .*HTML/],
    ['huge.s1p', /huge\.s1p: .*64 MB/],
  ]) {
    await page.$eval('qw-transformer', (element, url) => element.setAttribute('src', url), src);
    await shows(page, 'qw-transformer', message);
    await shows(page, 'qw-transformer', /86\.60 Ω/);
  }
});

test('a new port reads the file that was refused for the old one, and the tag names the file in use', async () => {
  Object.assign(site.server.routes, {
    '/two.s2p': (response) => response.end('# MHz S RI R 50\n200 0.2 0 0 0 0 0 0.8 0\n'),
    '/one.s1p': (response) => response.end(resistor(0.5)),
  });
  const page = await site.open('<qw-transformer src="two.s2p" port="2"></qw-transformer>');
  await shows(page, 'qw-transformer', /150\.0 Ω/);
  await page.$eval('qw-transformer', (element) => (element.src = 'one.s1p'));
  await shows(page, 'qw-transformer', /one\.s1p: .*no port 2/);
  assert.match(await page.$eval('qw-transformer', (element) => element.toHtml()), /src="two\.s2p"/);
  await page.$eval('qw-transformer', (element) => (element.port = 1));
  await shows(page, 'qw-transformer', /one\.s1p, 5 points.*86\.60 Ω/);
  assert.equal(await page.$('qw-transformer >>> [role=alert]'), null);
});

test('inline data is read when the script comes first, as it does in a real page', async () => {
  const page = await site.open(
    `<qw-transformer>\n  <script type="text/plain">\n${resistor(0.5).replace(/^/gm, '    ')}</script>\n</qw-transformer>`,
  );
  await shows(page, 'qw-transformer', /Inline data, 5 points.*86\.60 Ω/);
  assert.deepEqual(page.problems, []);
});

test('src may be a URL object, and a file is shown by its own name', async () => {
  site.server.routes['/Yagi%20f%C3%BCr%202m.s1p'] = (response) => response.end(resistor(0.5));
  const page = await site.open('<qw-transformer></qw-transformer>');
  await page.$eval('qw-transformer', (element) => (element.src = new URL('Yagi für 2m.s1p', location)));
  await shows(page, 'qw-transformer', /Yagi für 2m\.s1p, 5 points/);
});
