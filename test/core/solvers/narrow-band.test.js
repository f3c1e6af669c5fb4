import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { lineTransformer, lNetwork, quarterWave, singleStub } from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { preferredValue } from '../../../dist/lib/core/parts/e-series.js';
import { solveLNetwork } from '../../../dist/lib/core/solvers/lumped/l-network.js';
import { solveLineTransformer } from '../../../dist/lib/core/solvers/transformers/line-transformer.js';
import {
  anyLoad,
  assertMatches,
  assertShortestFirst,
  decades,
  everydayLoad,
  forAll,
  near,
  nearInRatio,
  stubStyle,
} from '../../support/check.js';
import { gammaOf, inverse, minus, size, z } from '../../support/plain-analysis.js';
import { casesOf } from '../../support/sweeps.js';

const unmatched = anyLoad.filter((load) => size(gammaOf(load, 50)) > 1e-11);
const levelsOf = (load) => [load.re / 50, 50 * inverse(load).re];
const isOffCircles = (load) => levelsOf(load).every((level) => Math.abs(level - 1) > 2e-12);

test('quarterWave matches every load at two places a quarter wave apart', () =>
  forAll(unmatched, 2000, (load) => {
    const { designs } = quarterWave({ load });
    assert.equal(designs.length, 2);
    for (const design of designs) assertMatches(design, load);
    const [first, second] = designs.map(({ parts }) => (parts.length > 1 ? parts[0].length : 0));
    near(second - first, 0.25, 1e-13);
    assert.ok(second < 0.5);
  }));

test('singleStub matches every load twice, in every style', () =>
  forAll(fc.record({ load: unmatched, frequency: decades(1e3, 1e12), ...stubStyle }), 4000, (options) => {
    const { designs } = singleStub(options);
    assert.equal(designs.length, 2);
    assertShortestFirst(designs);
    assert.notDeepEqual(designs[0], designs[1]);
    for (const design of designs) {
      assertMatches(design, options.load, 4);
      assert.ok(design.parts.every(({ length = 0 }) => length < 0.5));
      const { connection, termination = 'lumped', z0 } = design.parts.at(-1);
      assert.deepEqual([connection, termination], [options.connection, options.termination]);
      if (z0) assert.equal(z0, options.stubZ0 ?? 50);
    }
  }));

test('singleStub needs no line for a load that is already on its circle', () => {
  for (const [load, connection] of [
    [z(25, 25), 'shunt'],
    [z(10, -20), 'shunt'],
    [z(50, 30), 'series'],
    [z(50, -700), 'series'],
  ])
    assert.ok(singleStub({ load, connection }).designs.some(({ parts }) => parts.length === 1));
});

test('lineTransformer matches exactly the loads inside the r = 1 or the g = 1 circle', () =>
  forAll(unmatched, casesOf(4000), (load) => {
    const { designs, reason } = lineTransformer({ load });
    if (isOffCircles(load)) assert.equal(designs.length, Math.max(...levelsOf(load)) > 1 ? 1 : 0);
    if (designs.length === 0) return assert.match(reason, /inside the r = 1 or the g = 1 circle.*Use a/);
    const [{ z0, length }] = designs[0].parts;
    assertMatches(designs[0], load, Math.max(z0 / 50, 50 / z0));
    assert.ok(length < 0.5);
  }));

test('lineTransformer gives no zero or infinite section on either circle', () => {
  for (const load of [z(50, 30), z(25, 25), z(40, -20)]) assert.deepEqual(lineTransformer({ load }).designs, []);
});

test('lineTransformer shades the loads that it cannot match', () =>
  forAll(everydayLoad.filter(isOffCircles), 300, (load) => {
    const {
      construction: { guides },
      solutions,
    } = solveLineTransformer({ load });
    const around = guides[0].circles.filter(({ centre, radius }) => size(minus(gammaOf(load, 50), centre)) < radius);
    assert.equal(around.length % 2, 1 - solutions.length);
  }));

test('lNetwork gives two designs for each of r < 1 and g < 1, and all of them match', () =>
  forAll(fc.record({ load: unmatched, frequency: decades(1e3, 1e12) }), 5000, (options) => {
    const { designs } = lNetwork(options);
    if (isOffCircles(options.load))
      assert.equal(designs.length, 2 * levelsOf(options.load).filter((level) => level < 1).length);
    assert.ok(designs.length >= 2);
    assert.equal(new Set(designs.map((design) => JSON.stringify(design))).size, designs.length);
    for (const design of designs) assertMatches(design, options.load);
  }));

test('lNetwork uses one part on either circle, with no duplicate', () => {
  const shapes = (load) =>
    lNetwork({ load }).designs.map(({ parts }) => parts.map((part) => `${part.connection} ${part.kind}`).join(', '));
  assert.deepEqual(shapes(z(50, -30)), ['series inductor', 'shunt inductor, series capacitor']);
  assert.deepEqual(shapes(z(50, 30)), ['shunt capacitor, series inductor', 'series capacitor']);
  assert.deepEqual(shapes(z(25, 25)), ['shunt capacitor', 'series capacitor, shunt inductor']);
  assert.deepEqual(shapes(z(40, -20)), ['series inductor, shunt capacitor', 'shunt inductor']);
});

test('lNetwork names its designs truly, and puts low-pass first', () =>
  forAll(unmatched, 500, (load) => {
    const names = lNetwork({ load }).designs.map(({ parts }) => {
      const kinds = parts.map(({ connection, kind }) => `${connection} ${kind}`);
      const lowPass = kinds.filter((kind) => ['series inductor', 'shunt capacitor'].includes(kind)).length;
      return lowPass === parts.length ? 'low-pass' : lowPass ? `two ${parts[0].kind}s` : 'high-pass';
    });
    assert.deepEqual(
      solveLNetwork({ load }).solutions.map(({ name }) => inEnglish(name)),
      names,
    );
    assert.ok(names.lastIndexOf('low-pass') < names.findIndex((name) => name !== 'low-pass'));
  }));

// IEC 60063
const TABLES = {
  E12: '10 12 15 18 22 27 33 39 47 56 68 82',
  E24: '10 11 12 13 15 16 18 20 22 24 27 30 33 36 39 43 47 51 56 62 68 75 82 91',
  E96: `100 102 105 107 110 113 115 118 121 124 127 130 133 137 140 143 147 150 154 158 162 165 169 174
        178 182 187 191 196 200 205 210 215 221 226 232 237 243 249 255 261 267 274 280 287 294 301 309
        316 324 332 340 348 357 365 374 383 392 402 412 422 432 442 453 464 475 487 499 511 523 536 549
        562 576 590 604 619 634 649 665 681 698 715 732 750 768 787 806 825 845 866 887 909 931 953 976`,
};

for (const [series, table] of Object.entries(TABLES))
  test(`${series} rounds to the nearest value of its table, across decades`, () => {
    const values = [-13, -12, -11].flatMap((power) => table.split(/\s+/).map((digits) => Number(`${digits}e${power}`)));
    values.slice(1).forEach((above, index) => {
      const middle = Math.sqrt(values[index] * above);
      assert.equal(preferredValue(middle * 0.9999, series), values[index]);
      assert.equal(preferredValue(middle * 1.0001, series), above);
      assert.equal(preferredValue(above, series), above);
    });
  });

test('lNetwork rounds Pozar 5.1 to E24, and says that the match is no longer exact', () => {
  const { designs, note } = lNetwork({ load: z(200, -100), z0: 100, frequency: 5e8, eSeries: 'E24' });
  const values = designs.flatMap(({ parts }) => parts.map(({ value }) => value));
  [0.91e-12, 39e-9, 47e-9, 2.7e-12].forEach((value, index) => nearInRatio(values[index], value, 1e-15));
  assert.match(note, /E24/);
});
