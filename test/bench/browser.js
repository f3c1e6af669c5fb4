import puppeteer from 'puppeteer-core';
import { pageOf, SCRIPT, serve, TAGS } from '../pages/support.js';
import { chromeOptions } from '../support/chrome.js';
import { appears } from '../support/eventually.js';
import { median, report } from './timing.js';

const FRAMES = 600;
const PHONE_SLOWDOWN = 4;
const VARIANTS = [
  'stub-matcher stubs="3"',
  'tapered-line profile="linear"',
  'stub-matcher medium="RG-58"',
  'stub-matcher medium="microstrip"',
  'tapered-line medium="microstrip"',
];
const server = await serve();
const browser = await puppeteer.launch(await chromeOptions());

async function open(body, head) {
  server.routes['/page'] = (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(pageOf(body, head));
  const page = await browser.newPage();
  await page.setViewport({ width: 736, height: 900 });
  // Stock uPlot throws in the POSIX locale of a bare machine.
  await page.evaluateOnNewDocument(() => Object.defineProperty(navigator, 'language', { value: 'en-US' }));
  await page.goto(`${server.origin}/page`);
  return page;
}

/** In the page: one change a frame. Gives the time between frames, and the time that each change took with its layout. */
async function measureFrames(count, change) {
  const [gaps, costs] = [[], []];
  let last = await new Promise(requestAnimationFrame);
  for (let index = 0; index < count; index++) {
    const start = performance.now();
    await change(index / count);
    document.body.getBoundingClientRect();
    costs.push(performance.now() - start);
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return { gaps, costs };
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const withMeasure = (page) => page.evaluate(`window.measureFrames = ${measureFrames}`);

async function bareRedraw() {
  const page = await open('', '<script src="/node_modules/uplot/dist/uPlot.iife.min.js"></script>');
  await withMeasure(page);
  const { gaps, costs } = await page.evaluate((count) => {
    const x = Array.from({ length: 301 }, (_, index) => index / 300);
    const data = (phase) => [
      x,
      ...[1, 2, 3].map((turns) => x.map((at) => Math.abs(Math.sin(9 * (turns * at + phase))))),
    ];
    const series = [{}, ...['red', 'green', 'blue'].map((stroke) => ({ stroke }))];
    const plot = new window.uPlot(
      { width: 400, height: 260, series, scales: { x: { time: false } } },
      data(0),
      document.body,
    );
    return window.measureFrames(count, (share) => plot.batch(() => plot.setData(data(share))));
  }, FRAMES);
  await page.close();
  return { period: median(gaps), cost: mean(costs) };
}

/** The load goes four times around the chart in ten seconds, on a page just opened, spiralling out from |Γ| = 0.2 to 0.9. */
async function drag(tag, bare, slowdown = 1) {
  const page = await open(`<${tag}></${tag.split(' ')[0]}>`);
  await withMeasure(page);
  await page.emulateCPUThrottling(slowdown);
  await (await appears(page, '>>> [part=handle]')).hover();
  await page.mouse.down();
  const { gaps, costs } = await page.$eval(
    'h1 + *',
    async (element, count) => {
      const handle = element.shadowRoot.querySelector('[part=handle]');
      const { left, top, width } = handle.closest('.chart').getBoundingClientRect();
      let changes = 0;
      element.addEventListener('zmatch-change', () => changes++);
      const frames = await window.measureFrames(count, (share) => {
        const [radius, angle] = [0.43 * width * (0.2 + 0.7 * share), 8 * Math.PI * share];
        const place = {
          clientX: left + width / 2 + radius * Math.cos(angle),
          clientY: top + width / 2 + radius * Math.sin(angle),
        };
        handle.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, ...place }));
        return element.updateComplete;
      });
      if (changes !== count) throw new Error('The drag did not move the load');
      return frames;
    },
    FRAMES,
  );
  await page.close();
  const onTime = gaps.filter((gap) => gap < 1.5 * bare.period).length / gaps.length;
  const [how, target] = slowdown > 1 ? [`dragged, CPU ${slowdown}× slower`, 90] : ['dragged', 95];
  report(
    `<${tag}> ${how}: frames on time`,
    `${(100 * onTime).toFixed(1)} %`,
    `at least ${target} %`,
    100 * onTime >= target,
  );
  if (slowdown > 1) report('    frames a second', (1000 / mean(gaps)).toFixed(0), '');
  else report('    its update, over a bare uPlot redraw', `${(mean(costs) / bare.cost).toFixed(1)}×`, '');
}

/** The upper edge of the example's band goes to and fro. Each frame waits for the search's final designs. */
async function dragEdge(bare) {
  const page = await open('<band-matcher></band-matcher>');
  await withMeasure(page);
  await (await appears(page, '>>> .edge.upper')).hover();
  await page.mouse.down();
  const { gaps } = await page.$eval(
    'band-matcher',
    (element, count) => {
      const grip = element.shadowRoot.querySelector('.edge.upper');
      const { left, width } = grip.parentElement.getBoundingClientRect();
      return window.measureFrames(count, (share) => {
        const clientX = left + width * (0.45 + Math.abs(((8 * share) % 1) - 0.5));
        grip.dispatchEvent(new PointerEvent('pointermove', { pointerId: 1, clientX }));
        return element.updateComplete;
      });
    },
    FRAMES,
  );
  await page.close();
  const onTime = (100 * gaps.filter((gap) => gap < 1.5 * bare.period).length) / gaps.length;
  report('<band-matcher> edge dragged: frames on time', `${onTime.toFixed(1)} %`, 'at least 95 %', onTime >= 95);
}

async function longSearch() {
  const page = await open('<band-matcher></band-matcher>');
  const longest = await page.$eval('band-matcher', async (element) => {
    await element.updateComplete;
    let [last, most] = [performance.now(), 0];
    const timer = setInterval(() => {
      most = Math.max(most, performance.now() - last);
      last = performance.now();
    });
    Object.assign(element, { maxParts: 6, use: 'both' });
    await element.updateComplete;
    clearInterval(timer);
    return most;
  });
  await page.close();
  report('Six parts of both kinds: the page’s longest wait', `${longest.toFixed(0)} ms`, 'under 50 ms', longest < 50);
}

/** From the script's start until every element has updated and the next frame is out. */
async function readyTime(count) {
  const ready = `<script>
    window.ready = Promise.all([...document.querySelectorAll('stub-matcher')].map((element) => element.updateComplete))
      .then(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))))
      .then(() => performance.now() - window.start);
  </script>`;
  const page = await open(
    '<stub-matcher></stub-matcher>'.repeat(count) + ready,
    `<script>window.start = performance.now()</script>${SCRIPT}`,
  );
  const time = await page.evaluate(() => window.ready);
  await page.close();
  return time;
}

try {
  console.log(await browser.version());
  const bare = await bareRedraw();
  for (const tag of [...TAGS, ...VARIANTS]) await drag(tag, bare);
  await dragEdge(bare);
  await longSearch();
  for (const tag of TAGS.filter((one) => !['match-compare', 'band-matcher'].includes(one)))
    await drag(tag, bare, PHONE_SLOWDOWN);
  const ratios = [];
  for (let round = 0; round < 9; round++) ratios.push((await readyTime(50)) / (await readyTime(2)));
  report(
    'A page of 50 elements ready, over a page of 2',
    `${median(ratios).toFixed(2)}×`,
    'at most 3×',
    median(ratios) <= 3,
  );
} finally {
  await browser.close();
  server.close();
}
