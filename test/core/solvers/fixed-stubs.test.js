import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bandwidth, doubleStub, tripleStub } from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveDoubleStub } from '../../../dist/lib/core/solvers/stubs/double-stub.js';
import { solveTripleStub } from '../../../dist/lib/core/solvers/stubs/triple-stub.js';
import {
  anyLoad,
  assertMatches,
  assertShortestFirst,
  between,
  decades,
  everydayLoad,
  forAll,
  near,
  refuses,
  stubPlaces,
  stubStyle,
} from '../../support/check.js';
import { gammaOf, inverse, minus, plainImpedances, size, spread } from '../../support/plain-analysis.js';
import { throughLine, vswrOf, z } from '../../support/plain-analysis.js';
import { casesOf } from '../../support/sweeps.js';

const tuners = (load, more) =>
  fc.record({ load: load.filter((one) => size(gammaOf(one, 50)) > 1e-11), ...stubStyle, ...stubPlaces, ...more });

/** g·sin²βs at the first stub, which is above 1 in the forbidden region. */
function depth({ load, connection, spacing = 0.125, offset = 0 }) {
  const there = throughLine(load, 50, 2 * Math.PI * offset);
  return (connection === 'series' ? there.re / 50 : 50 * inverse(there).re) * Math.sin(2 * Math.PI * spacing) ** 2;
}

/** A stub of value b is (1 + b²) times as sensitive to its length, and works against a line of high VSWR. */
function assertTunerMatches(design, { load, spacing = 0.125 }) {
  const highest = Math.max(...plainImpedances(design, load).map((there) => vswrOf(there, 50)));
  assertMatches(design, load, (4 * highest) / vswrOf(load, 50) / Math.sin(2 * Math.PI * spacing) ** 2);
}

test('doubleStub gives two matching designs outside the forbidden region, and none inside', () =>
  forAll(tuners(anyLoad), casesOf(4000), (options) => {
    const { designs, reason } = doubleStub(options);
    if (Math.abs(depth(options) - 1) > 1e-6) assert.equal(designs.length, depth(options) < 1 ? 2 : 0);
    if (designs.length === 0) assert.match(reason, /forbidden region.*smallest offset/);
    assertShortestFirst(designs);
    for (const design of designs) assertTunerMatches(design, options);
  }));

test('two stubs λ/8 apart match the loads that half the true bound would refuse', () => {
  for (const load of [z(40), z(30), z(33.9, 17.6)]) {
    const { designs } = doubleStub({ load, spacing: 0.125 });
    assert.equal(designs.length, 2);
    for (const design of designs) assertMatches(design, load);
  }
});

test('on the edge of the forbidden region there is exactly one design', () =>
  forAll(fc.record({ b: between(-5, 5), ...stubStyle, spacing: stubPlaces.spacing }), 500, ({ b, ...style }) => {
    const edge = z(1 / Math.sin(2 * Math.PI * style.spacing) ** 2, b);
    const { re, im } = style.connection === 'shunt' ? inverse(edge) : edge;
    const options = { ...style, load: z(50 * re, 50 * im) };
    const { designs } = doubleStub(options);
    assert.equal(designs.length, 1);
    assertTunerMatches(designs[0], options);
  }));

test('the smallest offset works, and no smaller one does', () =>
  forAll(
    tuners(anyLoad).filter((options) => depth(options) > 1 + 1e-6),
    casesOf(400),
    (options) => {
      const workingOffset = solveDoubleStub(options).remedy?.value;
      const { reason } = doubleStub(options);
      assert.ok(reason.includes(` ${workingOffset} λ`));
      assert.ok(doubleStub({ ...options, offset: workingOffset }).designs.length > 0);
      for (let offset = workingOffset - 0.001; offset > -1e-9; offset -= 0.001)
        assert.ok(depth({ ...options, offset }) > 1);
    },
  ));

test('an offset that lands exactly on the edge is the smallest', () => {
  for (const offset of spread(0.001, 0.1, 99)) {
    const load = throughLine(inverse(z(1 / 50, -2 / 50)), 50, -2 * Math.PI * offset);
    near(solveDoubleStub({ load, spacing: 0.25 }).remedy.value, offset, 1e-12);
  }
});

test('the chart shades the forbidden loads, and the first stub reaches the rotated circle', () =>
  forAll(tuners(everydayLoad, { termination: fc.constant('short') }), 400, (options) => {
    const { guides } = solveDoubleStub(options).construction;
    const outside = (label, impedance) => {
      const [{ centre, radius }] = guides.find((guide) =>
        (guide.label.english ?? guide.label).startsWith(label),
      ).circles;
      return size(minus(gammaOf(impedance, 50), centre)) - radius;
    };
    assert.equal(outside('forbidden', options.load) < 0, depth(options) > 1);
    for (const design of doubleStub(options).designs) {
      const points = plainImpedances(design, options.load);
      near(outside('rotated', points.at(-3)), 0, 1e-9);
      near(outside(options.connection === 'shunt' ? 'g = 1' : 'r = 1', points.at(-2)), 0, 1e-9);
    }
  }));

test('a spacing of whole half waves is refused by name', () => {
  for (const solver of [doubleStub, tripleStub])
    for (const spacing of [0, 0.5, 1, 7.5]) refuses(() => solver({ load: z(20), spacing }), 'spacing', /λ\/2/);
});

function assertTripleMatches(options) {
  const { designs } = tripleStub(options);
  assert.equal(designs.length, 2);
  assertShortestFirst(designs);
  for (const design of designs) assertTunerMatches(design, options);
}

const choice = fc.oneof(between(0, 1), fc.constantFrom(0, 0.5, 1));

test('tripleStub matches every load at every choice', () =>
  forAll(tuners(anyLoad, { choice }), 4000, assertTripleMatches));

test('tripleStub matches every load at its own choice', () => forAll(tuners(anyLoad), 100, assertTripleMatches));

test('tripleStub matches at spacings that are nearly degenerate', () =>
  forAll(
    tuners(everydayLoad, { choice, spacing: fc.oneof(decades(0.002, 0.02), between(0.48, 0.498)) }),
    500,
    assertTripleMatches,
  ));

function assertNearWidest(options) {
  const widths = (more) =>
    tripleStub({ ...options, ...more }).designs.map((design) => bandwidth(design, options.load).fraction);
  const widest = Math.max(...spread(0, 1, 250).flatMap((value) => widths({ choice: value })));
  const outcome = solveTripleStub(options);
  const found = widths({ choice: outcome.specification.choice })[outcome.preferred];
  assert.ok(found >= 0.95 * widest, `${found} against ${widest}`);
  assert.match(outcome.notes.map(inEnglish).join(' '), /widest band/);
}

// The width is not continuous in the choice, so no quick search is sure: about one load in 400 misses by over 5 %.
test('the default choice is within 5 % of the widest band, and the preferred design has it', () =>
  forAll(tuners(everydayLoad), 25, assertNearWidest));

test('the default choice finds a wide band that only a few choices give', () => {
  assertNearWidest({ load: z(71.566), connection: 'series', spacing: 0.375 });
  assertNearWidest({ load: z(89.128, 152.894), termination: 'open', spacing: 0.0847 });
  assertNearWidest({ load: z(40.536), stubZ0: 36.24, spacing: 0.0606, offset: 0.6114 });
});

test('the choice runs from inductive to capacitive', () => {
  const added = spread(0, 1, 20).map((value) => {
    const [design] = tripleStub({ load: z(60, -80), choice: value }).designs;
    return inverse(plainImpedances(design, z(60, -80))[1]).im - inverse(z(60, -80)).im;
  });
  assert.ok(added[0] < 0 && added.at(-1) > 0);
  added.slice(1).forEach((value, index) => assert.ok(value > added[index]));
});
