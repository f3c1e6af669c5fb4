import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { appears } from '../support/eventually.js';
import { press, SCRIPT, shows, typeLoad, useSite } from './support.js';

const site = useSite();
const embed = (query) => site.visit(`/dist/embed.html?${query}`);

async function copied(page, wording) {
  await page.$eval('footer textarea', (box) => (box.value = ''));
  await press(page, 'footer', wording);
  return (await page.waitForFunction(() => document.querySelector('footer textarea').value)).jsonValue();
}

test('it shows the element in its URL, from one file', async () => {
  const page = await embed('element=stub-matcher&load=60-j80&termination=open');
  await shows(page, 'stub-matcher', /d 0\.110 λ.*ℓ 0\.345 λ/);
  assert.deepEqual([page.problems, page.requests.length], [[], 1]);
});

test('a plus sign typed into the URL is a plus sign, or a space between words', async () => {
  for (const load of [
    '100+j100',
    '100+100j',
    '100%2Bj100',
    '100+%2B+j100',
    '1e+2+j100',
    '100.+j100',
    '100%20+%20j100',
  ]) {
    const page = await embed(`element=qw-transformer&load=${load}&frequency=2+GHz&show=solutions+smith`);
    assert.deepEqual(
      await page.$eval('qw-transformer', (element) => [element.load, element.frequency, element.show]),
      [{ re: 100, im: 100 }, 2e9, ['solutions', 'smith']],
      load,
    );
    await page.close();
  }
});

test('it takes only known tags and attributes, and their values as text', async () => {
  const unknown = await embed('element=<img src=x>');
  assert.match(
    await unknown.$eval('[role=alert]', ({ textContent }) => textContent),
    /“<img src=x>” is not a zmatch element/,
  );
  const page = await embed(
    'element=l-network&onclick=print()&style=color:red&id=x&stubs=2&z0="><img src=x>#data=</script><img src=x>',
  );
  assert.deepEqual(await page.$eval('l-network', (element) => element.getAttributeNames()), ['z0']);
  await shows(page, 'l-network', /<img src=x>/);
  assert.deepEqual([await page.$('>>> img'), await unknown.$('img')], [null, null]);
});

test('a copied link reproduces the figure, measured data included', async () => {
  const data = encodeURIComponent('# MHz S RI R 50\n100 0.5 0.1\n200 0.5 0\n300 0.5 -0.1');
  const page = await embed(`element=stub-matcher&stubs=2&solution=2#data=${data}`);
  await shows(page, 'stub-matcher', /3 points/);
  const answer = (one) => one.$eval('stub-matcher >>> [part=solutions]', ({ textContent }) => textContent);
  const copy = await site.visit(await copied(page, 'Copy link'));
  await shows(copy, 'stub-matcher', /3 points/);
  assert.equal(await answer(copy), await answer(page));
  assert.equal(await copy.$eval('stub-matcher', ({ solution }) => solution), 2);
});

test('a measurement too long for a link is not copied as one', async () => {
  const page = await embed('element=l-network');
  await page.$eval('l-network', (element) => {
    const rows = Array.from({ length: 30_000 }, (_, index) => `${index + 1} 0.5 ${index / 777}`);
    element.append(
      Object.assign(document.createElement('script'), {
        type: 'text/plain',
        text: `# MHz S MA R 50\n${rows.join('\n')}`,
      }),
    );
  });
  await shows(page, 'l-network', /30000 points/);
  await press(page, 'footer', 'Copy link');
  assert.match(await page.$eval('footer', ({ innerText }) => innerText), /too long for a link/);
});

test('a copied iframe works, and posts its height and events to the parent', async () => {
  const source = await embed('element=qw-transformer');
  await typeLoad(source, 'qw-transformer', '20+j10');
  const page = await site.open(await copied(source, 'Copy iframe'), {
    head: '<script>const heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>',
  });
  const frame = await (await page.$('iframe')).contentFrame();
  await shows(frame, 'qw-transformer', /80\.90 Ω/);
  await typeLoad(frame, 'qw-transformer', '300');
  await page.waitForFunction('heard.some(({ type, detail }) => type === "zmatch-change" && detail.load.re === 300)');

  await press(frame, 'qw-transformer', 'Steps');
  await appears(frame, 'qw-transformer >>> math');
  const height = await frame.evaluate(() => Math.ceil(document.body.getBoundingClientRect().height));
  assert.ok(height > 800);
  await page.waitForFunction(`heard.findLast(({ type }) => type === "zmatch-resize").height === ${height}`);
});

test('under Trusted Types, it takes data and copies its link', async () => {
  site.server.routes['/strict.html'] = (response) =>
    response
      .writeHead(200, {
        'content-type': 'text/html',
        'content-security-policy': "require-trusted-types-for 'script'; trusted-types lit-html",
      })
      .end(readFileSync('dist/embed.html'));
  const page = await site.visit(
    `/strict.html?element=l-network#data=${encodeURIComponent('# MHz S RI R 50\n100 0.5 0.1\n200 0.5 0')}`,
  );
  await shows(page, 'l-network', /2 points/);
  assert.match(await copied(page, 'Copy link'), /element=l-network.*#data=/);
  assert.deepEqual(page.problems, []);
});

test('a sandbox that forbids downloads leaves the reader with the reason and the text', async () => {
  const page = await site.open(
    '<iframe sandbox="allow-scripts" width="700" height="600" src="/dist/embed.html?show=export"></iframe>',
  );
  const frame = await (await page.$('iframe')).contentFrame();
  await press(frame, 'stub-matcher', '.s2p');
  await shows(frame, 'stub-matcher', /If stub-matcher-network\.s2p was not saved, this frame does not allow downloads/);
  assert.match(await frame.$eval('stub-matcher >>> textarea', ({ value }) => value), /^# Hz S RI R 50$/m);
});

test('it takes a language, still from one file, and its link keeps it', async () => {
  const page = await embed('element=stub-matcher&load=60-j80&lang=de-AT');
  await shows(page, 'stub-matcher', /Frequenz.*d 0,110 λ/);
  assert.deepEqual([page.problems, page.requests.length], [[], 1]);
  await page.click('#link');
  const link = await (await page.waitForFunction(() => document.querySelector('footer textarea').value)).jsonValue();
  assert.equal(new URL(link).searchParams.get('lang'), 'de-AT');
});

test('a pack may come before the elements', async () => {
  const page = await site.open('<stub-matcher lang="es"></stub-matcher>', {
    head: `<script src="/dist/lang/es.js"></script>${SCRIPT}`,
  });
  await shows(page, 'stub-matcher', /Frecuencia/);
});
