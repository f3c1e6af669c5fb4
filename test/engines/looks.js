// What an engine's own habits would otherwise change.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { EVERYTHING } from '../support/tags.js';

const inset = ({ left, right, top, bottom }, by) => ({
  left: left + by,
  right: right - by,
  top: top + by,
  bottom: bottom - by,
});

export function lookTests(engine) {
  const inkedShares = async (selector, margin) => {
    const boxes = (await engine().call('in-page', 'boxesOf', selector)).map((box) => inset(box, margin));
    return engine().call('pixels', 'coverage', await engine().screenshot(), boxes);
  };

  for (const isDark of [false, true])
    it(`menus are words on a ${isDark ? 'dark' : 'light'} page, and an empty choice is empty`, async () => {
      await engine().open('<tapered-line></tapered-line>', { isDark });
      const menus = await inkedShares('select', 2);
      assert.ok(
        menus.length >= 5 && menus.every((share) => share > 0.01 && share < 0.5),
        `Menus are inked by ${menus}`,
      );
      assert.deepEqual(new Set(await inkedShares('[type=checkbox]:not(:checked)', 4)), new Set([0]));

      await engine().open('<l-network></l-network>', { isDark });
      assert.deepEqual(await inkedShares('[type=radio]:not(:checked)', 4), [0, 0, 0]);
      assert.deepEqual(await inkedShares('[type=radio]:checked', 5), [1]);
    });

  for (const width of [320, 720])
    it(`nothing sticks out of any element ${width} px wide`, async () => {
      await engine().open(EVERYTHING, { width });
      assert.deepEqual(await engine().call('in-page', 'overflowing'), []);
    });
}
