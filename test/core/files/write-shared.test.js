import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InputError, measuredLoad, toCsv, toS1p, toS2p, toSpice } from '../../../dist/lib/core/index.js';
import { designOf, z } from './write-fixtures.js';

const WRITERS = { toCsv, toS1p, toSpice, toS2p: (design, _, frequencies) => toS2p(design, frequencies) };
const LINE = { kind: 'line', z0: 60, length: 0.1 };

for (const [name, write] of Object.entries(WRITERS)) {
  test(`${name} refuses nonsense`, () => {
    for (const frequencies of [undefined, null, 1e9, [], [NaN], [-1], [1, Infinity], ['1e9']])
      assert.throws(() => write(designOf(), z(50), frequencies), { name: 'InputError', field: 'frequencies' });
    for (const design of [undefined, {}, { ...designOf(), z0: 0 }, designOf({ ...LINE, length: NaN })])
      assert.throws(() => write(design, z(50), [1e9]), InputError);
    if (name === 'toS2p') return;
    const measured = measuredLoad({ frequencies: [1, 2], impedances: [z(50), z(60)] });
    for (const load of [undefined, '50', z(NaN), z(-50), () => z(50, NaN), measured])
      assert.throws(() => write(designOf(), load, [1e9]), InputError);
  });

  test(`${name} sorts the frequencies and drops repeats`, () =>
    assert.equal(
      write(designOf(LINE), z(60), Float64Array.of(30, 4, 200, 4)),
      write(designOf(LINE), z(60), [4, 30, 200]),
    ));

  test(`${name} lets no stray field of a part out of its comment`, () =>
    assert.doesNotMatch(write(designOf({ ...LINE, label: 'λ\n.include <b>' }), z(60), [1e9]), /λ|<|^\.include/m));
}
