// Every sign of every formula is on the screen, whatever the page's font.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { it } from 'node:test';
import { FONT_SETTINGS, WEB_FONTS } from './support/engines.js';

const METHODS = [
  'qw-transformer load="200"',
  'line-transformer',
  'stub-matcher',
  'stub-matcher stubs="2" offset="0.07"',
  'l-network',
  'multisection-transformer sections="2"',
  'multisection-transformer response="binomial" sections="2"',
  'tapered-line',
];
const STEPS = METHODS.map((method) => `<${method} show="steps"></${method.split(' ')[0]}>`).join('');
const SIGNS = [
  'radical',
  'minus',
  'fraction',
  'level rule',
  'brackets',
  'superscript',
  'subscript',
  ...[...'×·Γθλβωℓ°Ω'].map((sign) => `character ${sign}`),
];
const INSTALLED_FONTS = ['Noto Sans', 'DejaVu Sans', 'Noto Serif'];
/** As many to a screenshot as fit. */
const COLUMNS =
  'main { display: flex; flex-flow: column wrap; align-content: start; column-gap: 16px; height: 1950px }';

async function assertLegible(browser) {
  const kinds = [];
  for (let first = 0; first >= 0;) {
    const next = await browser.call('proofread', 'turnTo', first);
    assert.notEqual(next, first, 'An element is wider than the window.');
    await browser.call('in-page', 'settle');
    const found = await browser.call('proofread', 'proofread', await browser.screenshot(), first);
    assert.deepEqual(found.faults, []);
    kinds.push(...found.kinds);
    first = next;
  }
  assert.deepEqual(
    SIGNS.filter((sign) => !kinds.includes(sign)),
    [],
  );
}

export function formulaTests(engine, name) {
  const open = (look) => engine().open(STEPS, { width: 480, ...look, css: COLUMNS + (look.css ?? '') });

  it('are tested with the named fonts, and no maths font', () => {
    const families = execFileSync('fc-list', [':', 'family'], {
      env: { ...process.env, ...FONT_SETTINGS },
      encoding: 'utf8',
    });
    assert.doesNotMatch(families, /math/i);
    for (const font of INSTALLED_FONTS) assert.ok(families.split('\n').includes(font), `${font} is not installed.`);
  });

  for (const font of [...INSTALLED_FONTS, ...WEB_FONTS])
    it(`have every sign in ${font}`, async () => {
      await open({ font });
      const loaded = await engine().evaluate(() => [...document.fonts].some(({ status }) => status === 'loaded'));
      assert.equal(loaded, WEB_FONTS.includes(font));
      await assertLegible(engine());
    });

  it('fit a dark page 320 px wide, in the widest of the fonts', async () => {
    await open({ font: 'DejaVu Sans', width: 320, isDark: true });
    assert.deepEqual(await engine().call('in-page', 'overflowing'), []);
    await assertLegible(engine());
  });

  it('take their font from --zmatch-math-font', async () => {
    const fontsInUse = () =>
      engine().evaluate(() => [
        ...new Set(
          [...document.fonts]
            .filter(({ status }) => status === 'loaded')
            .map(({ family }) => family.replaceAll('"', '')),
        ),
      ]);
    await open({ font: 'Inter', css: 'html { font-family: "Noto Serif"; --zmatch-math-font: Inter }' });
    assert.deepEqual(await fontsInUse(), ['Inter']);
    await assertLegible(engine());
  });

  // Only Chromium's driver can emulate these, or read the accessibility tree.
  if (name !== 'chromium') return;

  for (const [where, emulation] of Object.entries({
    'in forced colours': {
      features: [
        { name: 'forced-colors', value: 'active' },
        { name: 'prefers-color-scheme', value: 'dark' },
      ],
    },
    'in print': { media: 'print' },
  }))
    it(`have every sign ${where}`, async (test) => {
      const session = await engine().page.createCDPSession();
      test.after(async () => {
        await session.send('Emulation.setEmulatedMedia', { media: '', features: [] });
        await session.detach();
      });
      await session.send('Emulation.setEmulatedMedia', emulation);
      await open({});
      await assertLegible(engine());
    });

  it('reach assistive technology as mathematics, and only once', async () => {
    await engine().open('<qw-transformer load="200" show="steps"></qw-transformer>');
    const session = await engine().page.createCDPSession();
    const nodes = (await session.send('Accessibility.getFullAXTree')).nodes.filter(({ ignored }) => !ignored);
    await session.detach();
    const withRole = (wanted) => nodes.filter(({ role }) => role.value === wanted);
    // Z₁ = √(Z₀ Z_A) = √(50·200) = 100 Ω
    assert.equal(withRole('MathMLSquareRoot').length, 2);
    assert.equal(withRole('StaticText').filter((node) => node.name.value === '100').length, 1);
  });
}
