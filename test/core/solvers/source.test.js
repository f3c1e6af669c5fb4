// Conjugate matches, Pi and T networks, the series section, and a stub on a line of its own.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from '../../../dist/lib/core/index.js';
import { anyLoad, assertMatches, between, decades, everydayLoad, forAll, near } from '../../support/check.js';
import { nearInRatio, refuses, stubStyle } from '../../support/check.js';
import { FR4 } from '../../support/media.js';
import { inverse, plainImpedances, size, vswrOf, z } from '../../support/plain-analysis.js';
import { realResponse } from '../../support/real-analysis.js';

const { lineTransformer, lNetwork, piNetwork, seriesSection, singleStub, tNetwork } = core;
const CHIP = { source: z(19.3, -113), load: z(3.8, -13.87), frequency: 433.92e6 };
const ends = { load: everydayLoad, source: everydayLoad };
const shapeOf = ({ parts }) => parts.map(({ connection, kind }) => `${connection} ${kind}`).join(', ');

function assertConjugate(designs, load, tolerance = 1e-9) {
  for (const design of designs) {
    assert.deepEqual(JSON.parse(JSON.stringify(design)), design);
    near(realResponse(design, load).mismatch, 0, tolerance, '|Γ|');
  }
  assert.equal(new Set(designs.map((design) => JSON.stringify(design))).size, designs.length);
}

test('a chip and a loop have four L-networks, whichever way the chip is given', () => {
  const { designs } = lNetwork(CHIP);
  assert.equal(designs.length, 4);
  assertConjugate(designs, CHIP.load);
  const [first, second] = designs.find((design) => shapeOf(design) === 'series capacitor, shunt inductor').parts;
  nearInRatio(first.value, 9.95e-12, 1e-3);
  nearInRatio(second.value, 13.0e-9, 4e-3);
  assert.deepEqual(lNetwork({ ...CHIP, source: undefined, sourceWants: z(19.3, 113) }).designs, designs);
});

test('an L-network has two designs for each order that can work', () =>
  forAll(fc.record(ends), 400, ({ load, source }) => {
    const { designs } = lNetwork({ load, source });
    assertConjugate(designs, load);
    const products = [inverse(load).re * source.re, load.re * inverse(source).re];
    if ([...products, load.re / source.re].every((product) => Math.abs(product - 1) > 1e-9))
      assert.equal(designs.length, 2 * products.filter((product) => product < 1).length);
  }));

test('ends of one resistance need one part, and conjugates none', () => {
  const { designs } = lNetwork({ load: z(20, 10), source: z(20, 30) });
  assertConjugate(designs, z(20, 10));
  assert.equal(designs.filter((design) => shapeOf(design) === 'series capacitor').length, 1);
  for (const solve of [lNetwork, singleStub, lineTransformer, core.quarterWave]) {
    const { designs: none, note } = solve({ load: z(20, -30), source: z(20, 30) });
    assert.deepEqual([none.map(({ parts }) => parts), /conjugate/.test(note)], [[[]], true]);
  }
  // A load of Z₀ is no longer a match.
  assert.equal(lNetwork({ load: z(50), source: z(10) }).designs.length, 2);
});

test('a source of Z₀ changes nothing', () => {
  for (const solve of [lNetwork, core.doubleStub, core.taper])
    assert.deepEqual(solve({ load: z(25, 40), source: z(50) }), solve({ load: z(25, 40) }));
});

test('one section matches where one end has more resistance and the other more conductance', () => {
  forAll(fc.record(ends), 400, ({ load, source }) => {
    const { designs, reason } = lineTransformer({ load, source });
    assertConjugate(designs, load);
    const sign = (load.re - source.re) * (inverse(source).re - inverse(load).re);
    if (Math.abs(sign) > 1e-9) assert.deepEqual([designs.length, Boolean(reason)], sign > 0 ? [1, false] : [0, true]);
  });
  assertConjugate([lineTransformer({ load: z(30, 40), source: z(30, 40) }).designs[0]], z(30, 40));
});

test('a single stub always matches a source, with a second line only where it needs one', () => {
  const lineZ0 = fc.option(decades(25, 450), { nil: undefined, freq: 2 });
  const load = fc.oneof(everydayLoad, everydayLoad, fc.constant(z(50)));
  let lengthened = 0;
  forAll(fc.record({ ...ends, load, ...stubStyle, lineZ0 }), 600, (options) => {
    const { designs } = singleStub(options);
    assert.ok(designs.length > 0);
    assertConjugate(designs, options.load);
    const own = options.lineZ0 ?? 50;
    const level = options.connection === 'shunt' ? own * inverse(options.source).re : options.source.re / own;
    const excess = Math.max(level, 1 / level) / vswrOf(options.load, own);
    const hasSecondLine = designs.some(({ parts }) => parts.length > 1 && parts.at(-1).kind === 'line');
    if (Math.abs(excess - 1) > 1e-6) assert.equal(hasSecondLine, excess > 1);
    lengthened += hasSecondLine;
  });
  assert.ok(lengthened > 50);
});

test('a J-pole’s line and stub take the line’s impedance, and a line that cannot work names its limit', () => {
  const { designs } = singleStub({ load: z(5000), lineZ0: 450 });
  assertConjugate(designs, z(5000));
  assert.deepEqual(
    designs.map(({ parts }) => parts.map(({ z0 }) => z0)),
    [
      [450, 450],
      [450, 450],
    ],
  );
  forAll(fc.record({ load: everydayLoad, lineZ0: decades(10, 600), ...stubStyle }), 300, (options) => {
    const { designs: found, reason } = singleStub(options);
    assertConjugate(found, options.load);
    if (found.length > 0) return;
    const [, side, limit, prefix] = /must be (below|above) ([\d.]+) (k?)Ω/.exec(reason);
    const countAt = (factor) => singleStub({ ...options, lineZ0: limit * (prefix ? 1e3 : 1) * factor }).designs.length;
    assert.deepEqual([0.998, 1.002].map(countAt), side === 'below' ? [2, 0] : [0, 2]);
  });
});

test('the other methods name those that take a source, and a source needs a resistance', () => {
  for (const name of ['quarterWave', 'doubleStub', 'tripleStub', 'multisection', 'taper', 'seriesSection']) {
    const { designs, reason } = core[name](CHIP);
    assert.deepEqual(designs, []);
    assert.match(reason, /19.3 − j113 Ω.*L, Pi and T networks, the generalized transformer, the single stub/);
  }
  for (const source of [z(0, 5), z(-3)]) refuses(() => lNetwork({ ...CHIP, source }), 'source', /resistance above 0/);
  for (const source of [z(Infinity), 50, () => z(50)]) refuses(() => lNetwork({ ...CHIP, source }), 'source');
  refuses(() => lNetwork({ load: z(10), z0: CHIP.source }), 'z0', /source/);
});

for (const [solve, outer, inner, level] of [
  [piNetwork, 'shunt', 'series', (end) => inverse(end).re],
  [tNetwork, 'series', 'shunt', (end) => end.re],
]) {
  const leastQ = (load, source) => Math.sqrt(Math.max(level(load) / level(source), level(source) / level(load)) - 1);

  test(`${solve.name}: four designs that match and have the Q, or a reason with the least Q`, () =>
    forAll(fc.record({ ...ends, q: decades(0.5, 30) }), 400, (options) => {
      const { load, source, q } = options;
      const { designs, reason } = solve(options);
      if (q < leastQ(load, source)) {
        const named = Number(/least is ([\d.]+\d|\d)/.exec(reason)[1]);
        nearInRatio(named, leastQ(load, source), 0.01);
        return assert.ok(solve({ ...options, q: named }).designs.length >= 2);
      }
      assertConjugate(designs, load);
      if (level(load) === level(source)) return;
      assert.equal(designs.length, 4);
      for (const design of designs) {
        assert.deepEqual(
          design.parts.map(({ connection }) => connection),
          [outer, inner, outer],
        );
        const nodes = plainImpedances(design, load).slice(1, 3);
        nearInRatio(Math.max(...nodes.map(({ re, im }) => Math.abs(im) / re)), q, 1e-9);
      }
    }));

  test(`${solve.name}: by default the low-pass design is first and the high-pass one second`, () => {
    const [low, high] = outer === 'shunt' ? ['capacitor', 'inductor'] : ['inductor', 'capacitor'];
    forAll(fc.record(ends), 300, (options) => {
      const kinds = solve(options).designs.map(({ parts }) => parts.map(({ kind }) => kind));
      assert.deepEqual(kinds.slice(0, 2), [
        [low, high, low],
        [high, low, high],
      ]);
    });
    forAll(anyLoad, 300, (load) => {
      for (const design of solve({ load }).designs) assertMatches(design, load, 100);
    });
    refuses(() => solve({ load: z(10), q: 0 }), 'q');
  });
}

test('a Pi from 1000 Ω to 100 Ω with a Q of 15 has the reactances worked by hand, and one on a match is a filter', () => {
  const omega = 2e9 * Math.PI;
  const [near1000, middle, near100] = piNetwork({ load: z(1000), z0: 100, q: 15 }).designs[0].parts;
  // Rv = 1000/226, and the other half has a Q of √21.6.
  nearInRatio(1 / (omega * near1000.value), 66.667, 1e-4);
  nearInRatio(omega * middle.value, 86.936, 1e-4);
  nearInRatio(1 / (omega * near100.value), 21.517, 1e-4);
  const [halfWave] = piNetwork({ load: z(50), q: 1 }).designs;
  for (const { kind, value } of halfWave.parts)
    nearInRatio((omega * value) ** (kind === 'inductor' ? 1 : -1), 50, 1e-12);
});

test('a T that cannot have two series capacitors says which Q can', () => {
  const options = { load: z(25, -200), q: 3 };
  const q = Number(/two series capacitors, needs a Q of ([\d.]+\d|\d) or more/.exec(tNetwork(options).note)[1]);
  const isTuner = (design) => shapeOf(design) === 'series capacitor, shunt inductor, series capacitor';
  assert.deepEqual(
    [0.99, 1.01].map((factor) => tNetwork({ ...options, q: q * factor }).designs.some(isTuner)),
    [false, true],
  );
});

test('75 Ω to 50 Ω with 75 Ω cable is two lengths of 0.08148 λ', () => {
  const [{ parts }] = seriesSection({ load: z(75), sectionZ0: 75 }).designs;
  assert.deepEqual(
    parts.map(({ z0 }) => z0),
    [50, 75],
  );
  for (const { length } of parts) near(length, 0.08148, 5e-6);
});

test('a series section has two designs up to the square of the ratio, and beyond it names a line that works', () => {
  forAll(fc.record({ load: everydayLoad, sectionZ0: decades(10, 600), z0: between(40, 80) }), 500, (options) => {
    const { load, sectionZ0, z0 } = options;
    const { designs, reason } = seriesSection(options);
    for (const design of designs) assertMatches(design, load, 1e3);
    assert.equal(designs.length, vswrOf(load, z0) < Math.max(sectionZ0 / z0, z0 / sectionZ0) ** 2 ? 2 : 0);
    for (const [, ohms] of reason?.matchAll(/([\d.]+) Ω \(/g) ?? [])
      assert.ok(seriesSection({ ...options, sectionZ0: Number(ohms) }).designs.length > 0);
  });
  assert.match(seriesSection({ load: z(150) }).reason, /up to a VSWR of 2.25.*93 Ω \(RG-62\)/);
  assert.match(seriesSection({ load: z(75), sectionZ0: 50 }).reason, /75 Ω \(RG-59/);
  const [edge, ...others] = seriesSection({ load: z(112.5) }).designs;
  assert.deepEqual([others, size(z(edge.parts.at(-1).length - 0.25))], [[], 0]);
});

test('a load that matches its line needs no length before the stub', () => {
  for (const medium of [undefined, 'RG-58', FR4]) {
    const { designs } = singleStub({ ...CHIP, load: z(50), termination: 'open', medium });
    assert.equal(designs.length, 2);
    for (const design of designs) {
      const [first] = design.parts;
      assert.ok(first.kind === 'stub' || first.length < 0.01, String(first.length));
    }
  }
});
