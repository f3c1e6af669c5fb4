// Tags and links from the release still open whole. See test/fixtures/release-1/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from '../../dist/lib/core/index.js';
import { assertSame, assertSameFile, downloadsOf, recorded, stateOf } from '../release/observe.js';
import { SCRIPT, useSite } from './support.js';

const site = useSite();

const ADDED_METHODS = { 'pi-network': 'piNetwork', 't-network': 'tNetwork', 'series-section': 'seriesSection' };

/** A comparison of every method gains those added since, after all that it had. */
function withoutAddedMethods(state, written) {
  if (state.localName !== 'match-compare' || written.includes('methods=')) return state;
  const { load, z0, frequency, methods, designs } = state;
  const added = Object.values(ADDED_METHODS).flatMap((solver) => core[solver]({ load, z0, frequency }).designs);
  assert.deepEqual(methods.slice(-3), Object.keys(ADDED_METHODS));
  assertSame(designs.slice(-added.length), added, 'the added designs');
  return { ...state, methods: methods.slice(0, -3), designs: designs.slice(0, -added.length) };
}

for (const { written, copied, link, state, downloads } of recorded('figures'))
  test(written.replace(/>.*/s, '>') + (written.includes('<script') ? ' with data' : ''), async () => {
    const check = async (page, what) => {
      assertSame(withoutAddedMethods(await stateOf(page, Object.keys(state)), written), state, what);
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
