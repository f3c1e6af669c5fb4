import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from '../../../dist/lib/core/index.js';
import { between, decades, designWith, everydayLoad, forAll, line, lumped } from '../../support/check.js';
import { near, nearInRatio, stubStyle, taperPart } from '../../support/check.js';
import { plainMismatch, spread, z } from '../../support/plain-analysis.js';

const { bandwidth, measuredLoad, modelLoad } = core;
const quarterWaveFor = (ohms) => designWith(line(Math.sqrt(50 * ohms), 0.25));

test('a quarter wave has its closed-form band, however narrow', () =>
  forAll(fc.tuple(decades(200, 1e12), decades(0.001, 0.5)), 300, ([ohms, limit]) => {
    const cosEdge = ((limit / Math.sqrt(1 - limit ** 2)) * 2 * Math.sqrt(50 * ohms)) / (ohms - 50);
    const band = bandwidth(quarterWaveFor(ohms), z(ohms), limit);
    nearInRatio(band.fraction, (4 * Math.asin(cosEdge)) / Math.PI, 1e-7);
    near(band.low + band.high, 2e9, 1);
    assert.ok(band.hasLowEdge && band.hasHighEdge);
  }));

test('a series or parallel resonator has its closed-form band, up to a Q of a million', () =>
  forAll(fc.tuple(decades(1, 1e6), fc.boolean()), 200, ([q, isSeries]) => {
    const omega = 2e9 * Math.PI;
    const [load, part] = isSeries
      ? [modelLoad(z(50, 50 * q), 'series', 1e9), lumped('capacitor', 'series', 1 / (omega * 50 * q))]
      : [
          modelLoad(z(50 / (1 + q * q), (-50 * q) / (1 + q * q)), 'parallel', 1e9),
          lumped('inductor', 'shunt', 50 / (omega * q)),
        ];
    const { low, high, fraction } = bandwidth(designWith(part), load, 0.1);
    nearInRatio(fraction, 0.2 / Math.sqrt(0.99) / q, 1e-7);
    nearInRatio(low * high, 1e18, 1e-9);
  }));

test('for any stub match, the edges are at the threshold and nothing between is above it', () => {
  const problem = fc.record({
    load: everydayLoad,
    ...stubStyle,
    choice: between(0, 1),
    maxGamma: decades(0.01, 0.7),
  });
  const model = fc.constantFrom('constant', 'series', 'parallel');
  const solver = fc.constantFrom('singleStub', 'doubleStub', 'tripleStub', 'lNetwork', 'quarterWave');
  forAll(fc.tuple(problem, model, solver), 500, ([options, kind, name]) => {
    const load = modelLoad(options.load, kind, 1e9);
    for (const design of core[name](options).designs) {
      const { low, high, hasLowEdge, hasHighEdge } = bandwidth(design, load, options.maxGamma);
      if (hasLowEdge) near(plainMismatch(design, load, low), options.maxGamma, 1e-7);
      if (hasHighEdge) near(plainMismatch(design, load, high), options.maxGamma, 1e-7);
      for (const hertz of spread(low || 1, high, 100))
        assert.ok(plainMismatch(design, load, hertz) <= options.maxGamma + 1e-7, `at ${hertz} Hz`);
    }
  });
});

test('ripple that touches the threshold is inside the band, and ripple a hair above it is not', () => {
  for (const sections of [3, 5, 9, 19]) {
    const [design] = core.multisection({ load: z(500), sections, maxGamma: 0.05 }).designs;
    const cosEdge = 1 / Math.cosh(Math.acosh(((9 / 2 / Math.sqrt(10)) * Math.sqrt(1 - 0.0025)) / 0.05) / sections);
    const fractionAt = (cos) => (4 * Math.asin(cos)) / Math.PI;
    near(bandwidth(design, z(500), 0.05).fraction, fractionAt(cosEdge), 1e-8);
    const toFirstPeaks = fractionAt(cosEdge * Math.sin(Math.PI / 2 / sections));
    nearInRatio(bandwidth(design, z(500), 0.05 * (1 - 1e-5)).fraction, toFirstPeaks, 0.005);
  }
});

test('a peak just beside the design frequency ends the band', () => {
  const [{ parts }] = core.multisection({ load: z(500), sections: 4, maxGamma: 0.05 }).designs;
  for (const peakAt of [1.004e9, 1.008e9, 1.012e9]) {
    const design = designWith(...parts.map(({ z0 }) => line(z0, 0.25e9 / peakAt)));
    const { high } = bandwidth(design, z(500), 0.05 * (1 - 1e-5));
    assert.ok(high > 1e9 && high < peakAt, `${high} Hz`);
  }
});

test('a design that misses at its own frequency has no band', () =>
  assert.equal(bandwidth(designWith(), z(100), 0.3), undefined));

test('a band with no edge says so', () => {
  const { low, high, hasLowEdge, hasHighEdge } = bandwidth(quarterWaveFor(55), z(55));
  assert.deepEqual([low, high > 2e9, hasLowEdge, hasHighEdge], [0, true, false, false]);
});

test('an upper edge is found as far up as four times the design frequency', () => {
  // A series reactance X on a matched load reflects X/√(4Z₀² + X²).
  const reactance = (100 * 0.1) / Math.sqrt(0.99);
  const coilFor = (edge) => designWith(lumped('inductor', 'series', reactance / (2 * Math.PI * edge)));
  const band = bandwidth(coilFor(3.9e9), z(50));
  nearInRatio(band.high, 3.9e9, 1e-9);
  assert.ok(band.hasHighEdge);
  const { high, hasHighEdge } = bandwidth(coilFor(4.1e9), z(50));
  assert.deepEqual([high, hasHighEdge], [4e9, false]);
});

test('the lower edge of the longest taper is found', () => {
  const design = designWith(taperPart('triangular', 200, 50));
  const { low, hasLowEdge } = bandwidth(design, z(200));
  assert.ok(hasLowEdge);
  near(plainMismatch(design, z(200), low), 0.1, 1e-6);
});

test('no search leaves a measured range', () =>
  forAll(fc.tuple(...Array(2).fill(fc.oneof(fc.constant(0), decades(1e-9, 0.9)))), 200, ([below, above]) => {
    const frequencies = [...new Set([1e9 * (1 - below), 1e9, 1e9 * (1 + above)])];
    const load = measuredLoad({ frequencies, impedances: frequencies.map(() => z(100)) });
    const half = (2 * Math.asin((0.1 / Math.sqrt(0.99)) * Math.sqrt(8))) / Math.PI;
    const band = bandwidth(quarterWaveFor(100), load);
    near(band.low / 1e9, 1 - Math.min(half, below), 1e-9);
    near(band.high / 1e9, 1 + Math.min(half, above), 1e-9);
    assert.deepEqual([band.hasLowEdge, band.hasHighEdge], [below > half, above > half]);
    if (below > 0.5) assert.equal(core.tripleStub({ load }).designs.length, 2);
  }));
