// Tags and links from the release still open whole. See test/fixtures/release-1/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertSame, assertSameFile, downloadsOf, recorded, stateOf } from '../release/observe.js';
import { SCRIPT, useSite } from './support.js';

const site = useSite();

for (const { written, copied, link, state, downloads } of recorded('figures'))
  test(written.replace(/>.*/s, '>') + (written.includes('<script') ? ' with data' : ''), async () => {
    const check = async (page, what) => {
      assertSame(await stateOf(page, Object.keys(state)), state, what);
      assert.deepEqual(page.problems, []);
    };
    const page = await site.open(`${written}</main>${SCRIPT}`, { head: '' });
    await check(page, 'as written');
    const files = await downloadsOf(page);
    for (const [name, sample] of Object.entries(downloads)) assertSameFile(files[name], sample, name);

    site.setPage(`${copied}</main>${SCRIPT}`, { head: '' });
    await page.reload();
    await check(page, 'as copied, before the script');
    site.setPage(copied);
    await page.reload();
    await check(page, 'as copied, after the script');
    await page.goto(site.server.origin + link);
    await check(page, 'as a link');
    await page.close();
  });
