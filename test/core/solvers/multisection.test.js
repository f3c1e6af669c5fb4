import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bandwidth, multisection } from '../../../dist/lib/core/index.js';
import { solveMultisection } from '../../../dist/lib/core/solvers/broadband/multisection.js';
import { assertShortestFirst, between, decades, everydayLoad, forAll, near, refuses } from '../../support/check.js';
import { highestOf, peaksOf, plainMismatch, spread, vswrOf, z } from '../../support/plain-analysis.js';

const sections = fc.noBias(fc.integer({ min: 1, max: 20 }));
const response = fc.constantFrom('chebyshev', 'binomial');
const resistor = (least, most) =>
  fc.tuple(decades(least, most), fc.constantFrom(1, -1)).map(([ratio, way]) => z(50 * ratio ** way));

const bareLevel = ({ re }) => Math.abs(re - 50) / (2 * Math.sqrt(50 * re));
const excessOf = ({ load, maxGamma }) => (bareLevel(load) * Math.sqrt(1 - maxGamma ** 2)) / maxGamma;
const curveOf = (design, load) => (ratio) => plainMismatch(design, load, ratio * design.frequency);

/** The lower band edge over f₀. */
function edgeOf(options) {
  const [excess, root] = [excessOf(options), 1 / options.sections];
  const secant = options.response === 'binomial' ? excess ** root : Math.cosh(Math.acosh(excess) * root);
  return (Math.acos(1 / secant) * 2) / Math.PI;
}

const problems = (more) =>
  fc
    .record({
      load: fc.oneof(resistor(1.05, 100), resistor(100, 999_999)),
      maxGamma: decades(1e-4, 0.5),
      sections,
      ...more,
    })
    .filter((options) => excessOf(options) > 1.001);

test('every Chebyshev ripple peak equals Γm to 1e-9, for ratios up to a million', () =>
  forAll(problems(), 300, (options) => {
    const curve = curveOf(multisection(options).designs[0], options.load);
    const edge = edgeOf(options);
    // Even in the polynomial's own angle, since the peaks crowd toward the band's edges.
    const points = spread(0, Math.PI, 6 * options.sections).map(
      (angle) => (Math.acos(Math.cos((edge * Math.PI) / 2) * Math.cos(angle)) * 2) / Math.PI,
    );
    const peaks = peaksOf(curve, points);
    assert.equal(peaks.length, options.sections - 1);
    for (const peak of [curve(edge), ...peaks]) near(peak, options.maxGamma, 1e-9);
  }));

test('a binomial response is e₀·|cos θ|^N to 1e-9, for ratios up to a million', () =>
  forAll(fc.record({ load: resistor(1.0001, 999_999), sections }), 300, (options) => {
    const curve = curveOf(multisection({ ...options, response: 'binomial' }).designs[0], options.load);
    for (const ratio of spread(0, 2, 40)) {
      const level = bareLevel(options.load) * Math.abs(Math.cos((ratio * Math.PI) / 2)) ** options.sections;
      near(curve(ratio), level / Math.hypot(1, level), 1e-9);
    }
  }));

test('the band that is promised, the band that is measured and the closed form agree', () =>
  forAll(problems({ response }), 400, (options) => {
    const edge = edgeOf(options);
    const [design] = multisection(options).designs;
    assert.deepEqual(JSON.parse(JSON.stringify(design)), design);
    const { low, high } = bandwidth(design, options.load, options.maxGamma);
    const { passband } = solveMultisection(options).solutions[0];
    [low / 1e9, 2 - high / 1e9, passband[0], 2 - passband[1]].forEach((found) => near(found, edge, 1e-7));
  }));

test('a bandwidth gets the fewest sections that cover it, or a reason', () =>
  forAll(problems({ response, bandwidth: between(0.05, 1.95) }), 200, (options) => {
    const { designs, reason } = multisection(options);
    const wanted = 1 - options.bandwidth / 2;
    const fewest = spread(1, 20, 19).find((count) => edgeOf({ ...options, sections: count }) <= wanted);
    assert.equal(designs[0]?.parts.length, fewest);
    if (!fewest) return assert.match(reason, /limit of 20 sections/);
    assert.ok(highestOf(curveOf(designs[0], options.load), spread(wanted, 1, 100)) <= options.maxGamma + 1e-9);
  }));

test('two band edges set the design frequency, unless it is given', () => {
  const options = { load: z(500), maxGamma: 0.05, bandwidth: [1e9, 3e9] };
  for (const [frequency, expected] of [
    [undefined, 2e9],
    [1.7e9, 1.7e9],
    [2.6e9, 2.6e9],
  ]) {
    const [design] = multisection({ ...options, frequency }).designs;
    assert.equal(design.frequency, expected);
    assert.ok(highestOf((hertz) => plainMismatch(design, z(500), hertz), spread(1e9, 3e9, 200)) <= 0.05 + 1e-9);
  }
  refuses(() => multisection({ ...options, frequency: 1e9 }), 'bandwidth', /2 GHz/);
  refuses(() => multisection({ ...options, frequency: -1 }), 'frequency');
});

test('a complex load gets a line to each real point first', () =>
  forAll(
    fc.record({ load: everydayLoad.filter((load) => load.im && vswrOf(load, 50) > 1.3), sections, response }),
    200,
    (options) => {
      const { designs, note } = multisection(options);
      assert.equal(designs.length, 2);
      assert.match(note, /narrows the band/);
      assertShortestFirst(designs);
      const isPeak = options.response === 'chebyshev' && options.sections % 2 === 0;
      for (const design of designs) near(plainMismatch(design, options.load), isPeak ? 0.1 : 0, 1e-9);
    },
  ));

test('a tolerance can be a VSWR', () => {
  const [design] = multisection({ load: z(200), sections: 2, maxVswr: 1.5 }).designs;
  near(plainMismatch(design, z(200)), 0.2, 1e-12);
});
