// Tags and links from a release still open whole. See test/fixtures/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from '../../dist/lib/core/index.js';
import { assertNoWorse } from '../release/band-search.js';
import { assertSame, assertSameFile, downloadsOf, recordedInAll, stateOf } from '../release/observe.js';
import { sampleOf } from '../support/sweeps.js';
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

function assertSameState(now, then, written, what) {
  if (then.localName !== 'band-matcher') return assertSame(withoutAddedMethods(now, written), then, what);
  assertSame({ ...now, designs: [] }, { ...then, designs: [] }, what);
  const [, data] = /<script.*?>(.*)<\/script>/s.exec(written) ?? [];
  const load = data ? core.measuredLoad(core.readLoad(data)) : then.load;
  assertNoWorse(now.designs, then.designs, { ...then, load }, what);
}

for (const { written, copied, link, state, downloads } of sampleOf(recordedInAll('figures'), 6))
  test(written.replace(/>.*/s, '>') + (written.includes('<script') ? ' with data' : ''), async () => {
    const check = async (page, what) => {
      assertSameState(await stateOf(page, Object.keys(state)), state, written, what);
      assert.deepEqual(page.problems, []);
    };
    const page = await site.open(`${written}</main>${SCRIPT}`, { head: '' });
    await check(page, 'as written');
    const files = await downloadsOf(page);
    // A band matcher's files hold whichever design it finds.
    for (const [name, sample] of Object.entries(downloads))
      if (state.localName === 'band-matcher') assert.ok(files[name], name);
      else assertSameFile(files[name], sample, name);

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
