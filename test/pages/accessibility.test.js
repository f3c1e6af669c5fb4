import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sampleOf } from '../support/sweeps.js';
import { EVERYTHING, press, SCRIPT, typeLoad, useSite } from './support.js';

const site = useSite();
const AXE = '<script src="/node_modules/axe-core/axe.min.js"></script>';
const DARK = '<style>body { color: #dfe1e6; background: #1b1d22 }</style>';

const violations = (page) =>
  page.evaluate(async () => {
    const { violations: found } = await window.axe.run({
      rules: { 'target-size': { enabled: true } },
      resultTypes: ['violations'],
    });
    return found.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 120)} ${failureSummary}`),
    );
  });

const STATES = `
  <stub-matcher id="more" stubs="3" choice="0.3" tuned="l1.length=0.2"></stub-matcher>
  <stub-matcher stubs="2" load="12+j4" show="solutions"></stub-matcher>
  <multisection-transformer textbook show="solutions"></multisection-transformer>
  <match-compare load="12+j4" load-model="series" show="solutions"></match-compare>
  <qw-transformer z0="-1"></qw-transformer>
  <l-network id="exercise" exercise></l-network>
  <transmission-line exercise></transmission-line>
  <match-builder exercise parts="line 0.1; shunt open 0.1"></match-builder>
  <match-builder parts="series 3"></match-builder>
  <stub-matcher id="tools" step="2" scales q-contours="2" show="smith steps"></stub-matcher>
  <tapered-line id="stale"></tapered-line>`;

const LOOKS = {
  'a light page': {},
  'a dark page': { style: DARK },
  'a dark theme on a light page, at 320 px': { attributes: 'theme="dark"', width: 320 },
  'a light theme on a dark page': { attributes: 'theme="light"', style: DARK },
  'forced colours': { features: [{ name: 'forced-colors', value: 'active' }] },
};

for (const [name, { style = '', attributes = '', width = 736, features = [] }] of sampleOf(Object.entries(LOOKS), 1))
  test(`axe finds nothing in any element, panel or state, with ${name}`, async () => {
    const body = EVERYTHING + STATES;
    const page = await site.open(body.replace(/<(\w+-\w+) /g, `<$1 ${attributes} `), {
      head: SCRIPT + AXE + style,
      async prepare(one) {
        await one.setViewport({ width, height: 1000 });
        await (await one.createCDPSession()).send('Emulation.setEmulatedMedia', { features });
      },
    });
    for (const element of await page.$$('main > :not(h1)')) {
      await element.scrollIntoView();
      await page.waitForFunction((one) => one.shadowRoot.querySelector('[part=status]'), {}, element);
    }
    for (const wording of ['More', 'Export', 'Copy HTML']) await press(page, '#more', wording);
    for (const wording of ['Hint', 'Check']) await press(page, '#exercise', wording);
    await press(page, '#tools', 'Tools');
    await typeLoad(page, '#stale', '1,500');
    assert.deepEqual(await violations(page), []);
    await page.close();
  });

test('axe finds nothing in the embed page', async () => {
  const page = await site.visit('/dist/embed.html?element=l-network');
  await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
  assert.deepEqual(await violations(page), []);
});
