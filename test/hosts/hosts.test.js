// One file, so that every host shares one install, one server and one browser.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import puppeteer from 'puppeteer-core';
import { chromeOptions } from '../support/chrome.js';
import { appears, eventually } from '../support/eventually.js';
import { assertNear, figureIn, textOf, visit } from './reader.js';
import { debianTool, openSite } from './site.js';

const SCRIPT = 'zmatch/dist/zmatch.js';
const PACK = 'zmatch/dist/lang/de.js';
/** Added to the copy of each example that has a bundler, which must keep what these imports do. */
const GERMAN_PI = ['zmatch/pi-network', 'zmatch/lang/de'];
const FRAMEWORKS = {
  'react-18': 'main.jsx',
  'react-19': 'main.jsx',
  vue: 'Lesson.vue',
  svelte: 'Lesson.svelte',
  angular: 'main.ts',
};
const mkdocs = debianTool('mkdocs', 'mkdocs-material');
const sphinx = debianTool('sphinx-build', 'python3-sphinx');

/** Types a load, and checks the answer on screen and the event. */
async function checkTyping(figure) {
  await figure.element.evaluate((node) =>
    node.ownerDocument.addEventListener('zmatch-change', ({ detail }) => (window.lastChange = detail)),
  );
  const answer = await figure.answer();
  await figure.type('Load', '25.5+j10');
  await eventually(async () => assert.notEqual(await figure.answer(), answer));
  const { load, designs } = await figure.element.evaluate(() => window.lastChange);
  assert.deepEqual(load, { re: 25.5, im: 10 });
  assert.ok(designs.length > 0);
  assert.deepEqual(designs, await figure.property('designs'));
}

/** The same, where the example's own listener prints the load. */
async function checkReport(page, figure) {
  await checkTyping(figure);
  await eventually(async () => assert.equal(await textOf(page, 'output'), 'R = 25.5, X = 10'));
}

async function checkDarkSwitch(page, figure, selector) {
  await eventually(async () => assert.ok((await figure.inkBrightness()) < 0.4, 'The light page has light ink.'));
  await page.click(selector);
  await eventually(async () => assert.ok((await figure.inkBrightness()) > 0.6, 'The dark page has dark ink.'));
  const input = await figure.part('[part~=input]');
  assert.equal(await input.evaluate((node) => getComputedStyle(node).colorScheme), 'dark');
}

/** The page's `<pi-network>` has a German label, and solves what is typed under it. */
async function checkGerman(page, frame = page) {
  const figure = await figureIn(page, 'pi-network', frame);
  await eventually(() => figure.type('Frequenz', '14 MHz'));
  await eventually(async () => {
    const [{ frequency, parts }] = await figure.property('designs');
    assert.deepEqual([frequency, parts.length], [14e6, 3]);
  });
}

/** The same, of one put beside the example's own figure, which stays English. */
async function checkAddedGerman(page, figure) {
  await figure.element.evaluate((node) => node.insertAdjacentHTML('afterend', '<pi-network lang="de"></pi-network>'));
  await (await page.$('pi-network')).scrollIntoView();
  await checkGerman(page);
  await figure.type('Frequency', '2 GHz');
}

describe('hosts', () => {
  let site, chrome;
  const open = (test, path, viewport) => visit(test, chrome, `${site.origin}/${path}`, viewport);

  before(async () => {
    site = await openSite();
    site.copy('plain', SCRIPT);
    site.copy('plain/lang', PACK);
    site.copy('iframe', 'zmatch/dist/embed.html');
    chrome = await puppeteer.launch({ ...(await chromeOptions()), timeout: 120_000 });
  });
  after(async () => {
    site?.close();
    await chrome?.close();
  });

  describe('a plain page under a strict CSP', () => {
    it('works from a server', async (test) => {
      const page = await open(test, 'plain/');
      await checkReport(page, await figureIn(page));
    });

    it('works from a file', async (test) => {
      const page = await visit(test, chrome, pathToFileURL(join(site.folder, 'plain/index.html')).href);
      await checkReport(page, await figureIn(page));
    });

    it('takes a language pack', async (test) => checkGerman(await open(test, 'plain/german.html')));
  });

  describe('frameworks', () => {
    for (const [host, source] of Object.entries(FRAMEWORKS))
      it(`${host} sets the load, hears the reader and bundles a language`, async (test) => {
        site.addImports(`${host}/${source}`, ...GERMAN_PI);
        site.run(host, 'npm', 'run', 'build');
        const page = await open(test, `${host}/dist/`);
        const figure = await figureIn(page);
        const [, react] = host.split('-');
        // Two Reacts share the install, and each example must get its own.
        if (react) assert.equal(await page.$eval('main', ({ dataset }) => dataset.version.split('.')[0]), react);
        assert.equal(await figure.property('frequency'), 2e9);
        assert.equal(await figure.property('exercise'), false);
        await checkReport(page, figure);
        await page.click('button');
        await eventually(async () => assert.deepEqual(await figure.property('load'), { re: 73, im: 42 }));
        await checkAddedGerman(page, figure);
      });
  });

  describe('VitePress', () => {
    before(() => {
      site.addImports('vitepress/index.md', ...GERMAN_PI);
      site.run('vitepress', 'npm', 'run', 'build');
    });

    it('renders the tag on the server', () => {
      assert.match(readFileSync(join(site.folder, 'vitepress/dist/index.html'), 'utf8'), /<stub-matcher load="60-j80"/);
    });

    it('hydrates, keeps "/" from the search and follows the dark switch', async (test) => {
      const page = await open(test, 'vitepress/dist/');
      const figure = await figureIn(page);
      await checkReport(page, figure);
      await figure.type('Spacing', '1/4');
      assert.equal(await figure.property('spacing'), 0.25);
      await checkDarkSwitch(page, figure, '.VPNavBarAppearance button');
      await checkAddedGerman(page, figure);
    });
  });

  describe('Docusaurus', () => {
    // It would otherwise ask the registry for a newer version of itself.
    before(() => site.run('docusaurus', 'env', 'NO_UPDATE_NOTIFIER=1', 'npm', 'run', 'build'));

    it('renders the tag on the server', () => {
      assert.match(
        readFileSync(join(site.folder, 'docusaurus/dist/index.html'), 'utf8'),
        /<stub-matcher load="60-j80"/,
      );
    });

    it('hydrates, follows the dark switch and turns to a German figure', async (test) => {
      const page = await open(test, 'docusaurus/dist/');
      const figure = await figureIn(page);
      await page.waitForSelector('[data-has-hydrated=true]');
      await checkTyping(figure);
      await checkDarkSwitch(page, figure, '.navbar button[aria-label*="dark and light"]');
      // React draws the next page itself, and there it sets properties in the place of attributes.
      await page.click('.pagination-nav__link--next');
      await checkGerman(page);
      assert.deepEqual(await page.$eval('pi-network', ({ load, q }) => [load, q]), [{ re: 200, im: 0 }, 4]);
    });
  });

  describe('documentation sites', () => {
    /** The host's own key must still turn the page, or surviving it would prove nothing. */
    async function checkShortcuts(page, figure, nextPageKey) {
      await figure.type('Spacing', '1/4');
      assert.equal(await figure.property('spacing'), 0.25);
      await figure.type('Load', '30+j10 ohms');
      await (await figure.part('[part~=handle]')).press('ArrowRight');
      await eventually(async () => assert.ok((await figure.property('load')).re > 30));
      await page.click('h1');
      await Promise.all([page.waitForNavigation(), page.keyboard.press(nextPageKey)]);
      assert.match(page.url(), /\/next\b/);
      const next = await figureIn(page, 'l-network');
      await page.addScriptTag({ url: '/plain/lang/de.js' });
      await checkAddedGerman(page, next);
    }

    it('MkDocs Material leaves keys to the element, which follows its dark switch', async (test) => {
      site.copy('mkdocs/docs', SCRIPT);
      site.run('mkdocs', mkdocs, 'build', '--strict');
      const page = await open(test, 'mkdocs/dist/');
      const figure = await figureIn(page);
      await checkTyping(figure);
      await checkDarkSwitch(page, figure, '[title="Switch to dark"]');
      await checkShortcuts(page, figure, 'n');
    });

    it('Sphinx leaves keys to the element', async (test) => {
      site.copy('sphinx/_static', SCRIPT);
      site.run('sphinx', sphinx, '-W', '.', 'dist');
      const page = await open(test, 'sphinx/dist/');
      const figure = await figureIn(page);
      await checkTyping(figure);
      await checkShortcuts(page, figure, 'ArrowRight');
    });
  });

  describe('reveal.js', () => {
    before(() => site.copy('reveal', SCRIPT, 'reveal.js/dist/reveal.js', 'reveal.js/dist/reveal.css'));

    for (const viewport of [
      { width: 640, height: 480 },
      { width: 1600, height: 1200 },
    ])
      it(`takes keys and the pointer on a slide scaled to ${viewport.width} px`, async (test) => {
        const page = await open(test, 'reveal/', viewport);
        const figure = await figureIn(page);
        const deck = () => page.evaluate(() => [window.Reveal.getIndices().h, window.Reveal.isPaused()]);
        assertNear(await page.evaluate(() => window.Reveal.getScale()), viewport.width / 1000, 0.01);
        await checkTyping(figure);
        await figure.type('Frequency', '2.4 GHz');
        assert.equal(await figure.property('frequency'), 2.4e9);
        await figure.checkCursor();
        await figure.checkDrag();
        await figure.checkCursor();
        assert.deepEqual(await deck(), [0, false]);
        await page.mouse.click(2, 2);
        await page.keyboard.press('ArrowRight');
        assert.deepEqual(await deck(), [1, false]);
      });

    it('reveals a step with each fragment', async (test) => {
      const page = await open(test, 'reveal/#/1');
      await appears(page, '.ready #worked >>> .stepper');
      for (const [key, steps] of [
        ['ArrowRight', 1],
        ['ArrowRight', 2],
        ['ArrowLeft', 1],
      ]) {
        await page.keyboard.press(key);
        await eventually(async () => assert.equal((await page.$$('#worked >>> .steps li')).length, steps));
      }
    });

    it('leaves the keys of the probe and of the builder to them', async (test) => {
      for (const [slide, selector, property] of [
        [2, 'transmission-line >>> [part=probe]', 'position'],
        [3, 'match-builder >>> [type=range]', 'parts'],
      ]) {
        const page = await open(test, `reveal/#/${slide}`);
        const control = await page.waitForSelector(`.present ${selector}`, { visible: true });
        const value = () => page.$eval('.present > *', (element, name) => element[name], property);
        const before = await value();
        await control.focus();
        await page.keyboard.press('ArrowRight');
        assert.notDeepEqual(await value(), before);
        assert.equal(await page.evaluate(() => window.Reveal.getIndices().h), slide);
      }
    });
  });

  describe('a sandboxed frame', () => {
    const frameOf = async (page) => (await page.waitForSelector('iframe')).contentFrame();

    it('posts its changes and its height', async (test) => {
      const page = await open(test, 'iframe/');
      const frame = await frameOf(page);
      const figure = await figureIn(page, 'stub-matcher', frame);
      const fittedHeight = async () => {
        const height = await page.$eval('iframe', (node) => Number(node.height));
        assertNear(height, await frame.evaluate(() => document.body.offsetHeight), 1);
        return height;
      };
      assert.equal(await frame.evaluate(() => window.origin), 'null');
      assert.deepEqual(await figure.property('load'), { re: 60, im: -80 });
      await checkReport(page, figure);
      const closed = await eventually(fittedHeight);
      await (await figure.part('button::-p-text(Steps)')).click();
      await eventually(async () => assert.ok((await fittedHeight()) > closed + 100));
    });

    it('takes a language from the query', async (test) => {
      const page = await open(test, 'iframe/');
      await page.$eval('iframe', (node) => (node.src = 'embed.html?element=pi-network&lang=de'));
      await checkGerman(page, await page.waitForFrame((frame) => frame.url().endsWith('lang=de')));
    });

    it('takes a measured load from the fragment', async (test) => {
      const page = await open(test, 'iframe/measured.html');
      const { re, im } = await (await figureIn(page, 'l-network', await frameOf(page))).property('load');
      assertNear(re, 25, 1e-9);
      assertNear(im, -10, 1e-9);
    });
  });
});
