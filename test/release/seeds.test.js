// A seed that a page has stored keeps its problem. See test/fixtures/README.md.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as elements from '../../dist/lib/index.js';
import { sampleOf } from '../support/sweeps.js';
import { problemsOf, recorded, RELEASES } from './observe.js';

for (const [allSeeds, ...kinds] of RELEASES.map((release) => recorded(release, 'seeds')))
  for (const kind of kinds) {
    const seeds = sampleOf(allSeeds, 100);
    test(`${seeds.length} seeds of ${kind.element} ${JSON.stringify(kind.settings)}`, () => {
      const [now, then] = [problemsOf(elements, kind, seeds), sampleOf(kind.problems.split(' '), 100)];
      assert.deepEqual(
        seeds.filter((_, index) => now[index] !== then[index]),
        [],
      );
    });
  }
