// What a reader does to an element, with real keys and a real mouse, and what they then see.
import assert from 'node:assert/strict';
import { appears, eventually, PATIENCE } from '../support/eventually.js';

/** Opens a page for one test, which fails if the page logs an error or asks for anything from elsewhere. */
export async function visit(test, browser, url, viewport = { width: 1280, height: 1100 }) {
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const problems = [];
  const { origin, protocol } = new URL(url);
  const ownPrefixes = [protocol === 'file:' ? protocol : `${origin}/`, 'data:', 'blob:'];
  page.setDefaultTimeout(PATIENCE);
  page.on('pageerror', (error) => problems.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('request', (request) => {
    if (!ownPrefixes.some((prefix) => request.url().startsWith(prefix))) problems.push(`Fetched ${request.url()}`);
  });
  test.after(async () => {
    await context.close();
    assert.deepEqual(problems, []);
  });
  await page.setViewport(viewport);
  await page.goto(url);
  return page;
}

export const textOf = (frame, selector) =>
  frame.$eval(selector, (node) => node.textContent.replace(/\s+/g, ' ').trim());

export function assertNear(actual, expected, tolerance) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** The element with the given tag, once it has drawn. `frame` is the page, or a frame within it. */
export async function figureIn(page, tag = 'stub-matcher', frame = page) {
  const part = (selector) => appears(frame, `${tag} >>> ${selector}`);
  await part('[part~=solution]');
  const element = await frame.$(tag);
  const property = (name) => element.evaluate((node, key) => node[key], name);
  const centreOf = async (selector) => {
    const { x, y, width, height } = await (await part(selector)).boundingBox();
    return { x: x + width / 2, y: y + height / 2, width };
  };
  const field = (label) =>
    element.evaluateHandle(
      ({ shadowRoot }, start) =>
        [...shadowRoot.querySelectorAll('input[type=text]')].find((input) =>
          (input.ariaLabel ?? input.labels[0]?.textContent)?.startsWith(start),
        ),
      label,
    );

  return {
    element,
    part,
    property,
    answer: () => element.evaluate(({ shadowRoot }) => shadowRoot.querySelector('[part~=solutions]').textContent),

    /** Replaces a field's text, and checks that every key arrived. */
    async type(label, text) {
      const input = await field(label);
      await input.click();
      await input.evaluate((node) => node.select());
      await page.keyboard.type(text, { delay: 20 });
      assert.equal(await input.evaluate((node) => node.value), text);
    },

    /** Drags the load half way to the centre of the Smith chart, which halves Γ whatever the chart's size. */
    async checkDrag() {
      const gamma = async () => {
        const [{ re, im }, z0] = [await property('load'), await property('z0')];
        const divisor = (re + z0) ** 2 + im ** 2;
        return [(re ** 2 + im ** 2 - z0 ** 2) / divisor, (2 * im * z0) / divisor];
      };
      const before = await gamma();
      const from = await centreOf('[part~=handle]');
      const centre = await centreOf('[part~=smith] svg');
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move((from.x + centre.x) / 2, (from.y + centre.y) / 2, { steps: 5 });
      await page.mouse.up();
      await eventually(async () =>
        (await gamma()).forEach((value, axis) => assertNear(value, before[axis] / 2, 0.015)),
      );
    },

    /** Points three quarters along the sweep, and checks the cursor's place and its reading. */
    async checkCursor() {
      const selector = '[part~=sweep] [role=slider]';
      const { x, y, width } = await centreOf(selector);
      await page.mouse.move(x + width / 4, y, { steps: 3 });
      const slider = await part(selector);
      await eventually(async () => assertNear(await slider.evaluate((node) => Number(node.ariaValueNow)), 75, 1));
      assertNear((await centreOf(`${selector} > *`)).x, x + width / 4, width / 100 + 1);
    },

    /** The mean brightness of what the sweep's canvas has drawn, from 0 to 1. NaN if it is blank. */
    async inkBrightness() {
      return (await part('canvas')).evaluate((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        let [light, cover] = [0, 0];
        for (let index = 0; index < data.length; index += 4) {
          light += (data[index + 3] * (data[index] + data[index + 1] + data[index + 2])) / (3 * 255);
          cover += data[index + 3];
        }
        return light / cover;
      });
    },
  };
}
