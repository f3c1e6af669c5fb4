// The build ships its libraries whole, and its source maps lead to the source.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { test } from 'node:test';
import { SCRIPT, shows, useSite } from './support.js';

const site = useSite();

test('the bundled uPlot fills a band, and has a log axis', async () => {
  const page = await site.open('', { head: '' });
  const seen = await page.evaluate(async () => {
    const { default: uPlot } = await import('/dist/lib/vendor/uplot.js');
    const options = {
      width: 300,
      height: 300,
      scales: { x: { time: false }, y: { distr: 3, range: [1, 100] } },
      series: [{}, { stroke: '#000' }, { stroke: '#000' }],
      bands: [{ series: [1, 2], fill: '#f00' }],
    };
    const plot = new uPlot(
      options,
      [
        [0, 1],
        [50, 50],
        [2, 2],
      ],
      document.body,
    );
    await new Promise(requestAnimationFrame);
    const [top, middle, bottom] = [100, 10, 1].map((value) => plot.valToPos(value, 'y', true));
    const pixel = plot.ctx.getImageData(plot.valToPos(0.4, 'x', true), middle + 5, 1, 1).data;
    return { share: (middle - top) / (bottom - top), pixel: [...pixel] };
  });
  assert.deepEqual(seen, { share: 0.5, pixel: [255, 0, 0, 255] });
});

test('a page with ShadyCSS is called by the names that ShadyCSS has', async () => {
  const shady = 'window.ShadyCSS = { nativeShadow: true, prepareTemplateStyles() {}, styleElement() {} }';
  const page = await site.open('<stub-matcher></stub-matcher>', { head: `<script>${shady}</script>${SCRIPT}` });
  await shows(page, 'stub-matcher', /d 0\.110 λ/);
  // Lit falls back on style elements unless it can read `nativeShadow`.
  assert.ok(await page.$eval('stub-matcher', ({ shadowRoot }) => shadowRoot.adoptedStyleSheets.length > 0));
  assert.deepEqual(page.problems, []);
});

for (const path of ['dist/zmatch.js', 'dist/lib/core/solvers/solve.js'])
  test(`the map of ${path} leads to the line of TypeScript`, () => {
    const words = 'The load already matches the line';
    const lines = readFileSync(path, 'utf8').split('\n');
    const line = lines.findIndex((text) => text.includes(words));
    const payload = JSON.parse(readFileSync(`${path}.map`, 'utf8'));
    const { originalSource, originalLine } = new SourceMap(payload).findEntry(line, lines[line].indexOf(words));
    assert.match(originalSource, /src\/core\/solvers\/solve\.ts$/);
    assert.ok(
      payload.sourcesContent[payload.sources.indexOf(originalSource)].split('\n')[originalLine].includes(words),
    );
  });
