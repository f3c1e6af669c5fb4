import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bandwidth, impedances, modelLoad, sweep } from '../../../dist/lib/core/index.js';
import { anyPart, between, designWith, everydayLoad, forAll, line, lumped } from '../../support/check.js';
import { near, refuses, stub, taperPart } from '../../support/check.js';
import { plainGamma, size, spread, z } from '../../support/plain-analysis.js';

const [SHORT, OPEN] = [z(0), z(Infinity)];
const designs = fc.array(anyPart, { maxLength: 6 }).map((parts) => designWith(...parts));

function gammas(design, load, frequencies) {
  const { re, im } = sweep(design, load, frequencies);
  assert.ok(re instanceof Float64Array && im.length === frequencies.length);
  return Array.from(re, (value, index) => z(value, im[index]));
}

test('any network agrees with the plain analysis, on even, falling, broken and uneven grids', () => {
  const even = spread(1e7, 3.01e9, 150);
  const grids = fc.oneof(
    fc.constantFrom(even, even.toReversed(), even.with(40, 5e8), Float32Array.from(even), [7e8], [7e8, 7e8], []),
    fc.array(between(1e6, 4e9), { maxLength: 30 }),
  );
  const model = fc.constantFrom('constant', 'series', 'parallel');
  forAll(fc.tuple(designs, everydayLoad, model, grids), 300, ([design, value, kind, grid]) => {
    const load = modelLoad(value, kind, 1e9);
    gammas(design, load, grid).forEach((gamma, index) => near(gamma, plainGamma(design, load, grid[index]), 1e-10));
  });
});

test('a long even sweep does not drift', () => {
  const design = designWith(line(120, 50), stub('shunt', 'open', 7.3));
  const grid = spread(1e6, 5e9, 50_000);
  gammas(design, z(30, 10), grid).forEach((gamma, at) => near(gamma, plainGamma(design, z(30, 10), grid[at]), 1e-10));
});

test('a stub is a short, an open or nothing at 0 Hz, λ/4 and λ/2', () => {
  for (const [connection, termination, expected] of [
    ['shunt', 'short', [-1, 1 / 3, -1]],
    ['shunt', 'open', [1 / 3, -1, 1 / 3]],
    ['series', 'short', [1 / 3, 1, 1 / 3]],
    ['series', 'open', [1, 1 / 3, 1]],
  ])
    for (const copies of [1, 2, 30]) {
      const design = designWith(...Array(copies).fill(stub(connection, termination, 0.25)));
      gammas(design, z(100), [0, 1e9, 2e9]).forEach((gamma, index) => near(gamma, expected[index], 1e-12));
    }
});

test('at 0 Hz an inductor is a short and a capacitor an open', () => {
  for (const [part, expected] of [
    [lumped('inductor', 'shunt', 1e-9), -1],
    [lumped('inductor', 'series', 1e-9), 1 / 3],
    [lumped('capacitor', 'shunt', 1e-12), 1 / 3],
    [lumped('capacitor', 'series', 1e-12), 1],
  ])
    near(gammas(designWith(part, part), z(100), [0])[0], expected, 1e-12);
});

test('a quarter wave swaps an open and a short, and a half wave repeats them', () => {
  for (const [load, own] of [
    [OPEN, 1],
    [z(1e200, -1e200), 1],
    [SHORT, -1],
  ])
    gammas(designWith(line(75, 0.25)), load, [0, 1e9, 2e9]).forEach((gamma, at) =>
      near(gamma, own * (-1) ** at, 1e-12),
    );
});

test('a lossless load reflects everything through any network, at every resonance', () => {
  const resonant = fc
    .tuple(anyPart, fc.constantFrom(0, 0.125, 0.25, 0.5))
    .map(([part, length]) => ('value' in part ? part : { ...part, length }));
  const loads = fc.constantFrom(OPEN, SHORT, z(0, 50), modelLoad(z(0, -50), 'series', 1e9));
  forAll(fc.tuple(fc.array(resonant, { maxLength: 10 }), loads), 1000, ([parts, load]) => {
    for (const gamma of gammas(designWith(...parts), load, spread(0, 4e9, 8))) near(size(gamma), 1, 1e-9);
  });
});

test('a load of −Z₀ reflects without bound, which is not NaN', () =>
  assert.deepEqual(gammas(designWith(), z(-50), [1e9]), [z(Infinity)]));

test('sweep, bandwidth and impedances refuse nonsense', () => {
  const good = designWith(line(70, 0.25));
  const badParts = [
    null,
    { kind: 'resistor' },
    line(0, 1),
    line(50, NaN),
    line(50, -1),
    stub('across', 'short', 0.1),
    stub('shunt', 'lumped', 0.1),
    lumped('inductor', 'series', -1e-9),
    lumped('capacitor', 'shunt', Infinity),
    taperPart('wavy', 100, 1),
    taperPart('klopfenstein', 100, 1, 0),
  ];
  for (const analyse of [(design, load) => sweep(design, load, [1e9]), bandwidth, impedances]) {
    for (const design of [undefined, null, {}]) refuses(() => analyse(design, z(100)), 'design');
    for (const field of ['z0', 'frequency']) refuses(() => analyse({ ...good, [field]: 0 }, z(100)), field);
    for (const part of badParts) refuses(() => analyse(designWith(part), z(100)), 'parts', /parts\[0\]/);
    for (const load of [undefined, 100, z(NaN), () => z(1, NaN), () => null])
      refuses(() => analyse(good, load), 'load');
  }
  for (const grid of [undefined, null, 1e9, '123', {}, [NaN], [-1], [Infinity], [1e9, null], ['1e9'], [1e308]])
    refuses(() => sweep(good, z(100), grid), 'frequencies');
  for (const hertz of [NaN, -1, Infinity, '1e9', 1e308]) refuses(() => impedances(good, z(100), hertz), 'frequency');
  for (const limit of [NaN, 0, 1, -0.1, '0.1']) refuses(() => bandwidth(good, z(100), limit), 'maxGamma');
  for (const elsewhere of [undefined, z(NaN)])
    refuses(() => bandwidth(good, (hertz) => (hertz === 1e9 ? z(100) : elsewhere)), 'load');
});
