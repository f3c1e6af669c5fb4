import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bandwidth, bodeFanoLimit, lNetwork, measuredLoad, modelLoad, sweep } from '../../../dist/lib/core/index.js';
import { gammaOfVswr, loadVswr, returnLossOf, vswrOf } from '../../../dist/lib/core/analysis/mismatch.js';
import { designWith, everydayLoad, forAll, near, nearInRatio, refuses } from '../../support/check.js';
import { gammaOf, inverse, z } from '../../support/plain-analysis.js';

test('a load model is a resistor with one L or C', () => {
  assert.deepEqual(modelLoad(z(60, -80), 'constant', 2e9), z(60, -80));
  for (const [load, model, atDouble, gammaAtZero] of [
    [z(60, 80), 'series', z(60, 160), 1 / 11],
    [z(60, -80), 'series', z(60, -40), 1],
    [z(50, 50), 'parallel', inverse(z(0.01, -0.005)), -1],
    [z(50, -50), 'parallel', inverse(z(0.01, 0.02)), 1 / 3],
  ]) {
    const at = modelLoad(load, model, 2e9);
    assert.deepEqual(at(2e9), load);
    nearInRatio(at(4e9), atDouble, 1e-14);
    const { re, im } = sweep(designWith(), at, [0]);
    near(z(re[0], im[0]), gammaAtZero, 1e-14);
  }
});

test('a measured load gives its own points, interpolates Γ between them, and refuses to go beyond', () => {
  const impedances = [z(0), z(50), z(30, 40), z(Infinity)];
  const load = measuredLoad({ frequencies: [1e9, 2e9, 4e9, 5e9], impedances });
  assert.deepEqual([1e9, 2e9, 4e9, 5e9].map(load), impedances);
  assert.deepEqual(load.range, [1e9, 5e9]);
  near(gammaOf(load(1.25e9), 50), -0.75, 1e-14);
  near(gammaOf(load(3e9), 50), z(0, 0.25), 1e-14);
  near(gammaOf(load(4.5e9), 50), z(0.5, 0.25), 1e-14);
  for (const hertz of [0.999e9, 5.001e9, NaN]) refuses(() => load(hertz), 'frequency', /outside the measured range/);
});

test('the Bode–Fano limit is that of the RC and RL integrals', () => {
  const [omega, log] = [2e9 * Math.PI, Math.log(1 / 0.1)];
  // Over a band Δω, the integral of ln(1/|Γ|) is at most π/RC for a parallel RC, and πR/L for a series RL.
  nearInRatio(bodeFanoLimit(inverse(z(1 / 75, omega * 6e-12)), 0.1), Math.PI / (75 * 6e-12) / log / omega, 1e-14);
  nearInRatio(bodeFanoLimit(z(10, omega * 20e-9), 0.1), (Math.PI * 10) / 20e-9 / log / omega, 1e-14);
  assert.equal(bodeFanoLimit(z(100), 0.1), Infinity);
  for (const load of [z(0), z(0, 5), z(-10, 5), z(Infinity), z(Infinity, Infinity)])
    assert.equal(bodeFanoLimit(load, 0.1), 0);
});

test('no L-network beats the Bode–Fano limit', () =>
  forAll(
    everydayLoad.filter(({ re, im }) => Math.abs(im) > re),
    100,
    (load) => {
      for (const model of ['series', 'parallel'])
        for (const design of lNetwork({ load }).designs)
          assert.ok(bandwidth(design, modelLoad(load, model, 1e9)).fraction < bodeFanoLimit(load, 0.1));
    },
  ));

test('the load functions refuse nonsense', () => {
  for (const load of [undefined, 50, z(NaN)]) {
    for (const model of ['constant', 'series']) refuses(() => modelLoad(load, model, 1e9), 'load');
    refuses(() => bodeFanoLimit(load, 0.1), 'load');
    refuses(() => measuredLoad({ frequencies: [1], impedances: [load] }), 'load');
  }
  refuses(() => modelLoad(z(50, 5), 'other', 1e9), 'loadModel');
  refuses(() => modelLoad(z(50, 5), 'series', 0), 'frequency');
  for (const limit of [NaN, 0, 1, undefined]) refuses(() => bodeFanoLimit(z(50, 5), limit), 'maxGamma');
  for (const measurement of [undefined, {}, { frequencies: [], impedances: [] }, { frequencies: [1] }])
    refuses(() => measuredLoad(measurement), 'load');
  for (const frequencies of [[1], [2, 1], [1, NaN], [-1, 1], [1, Infinity], [1, 2, 3]])
    refuses(() => measuredLoad({ frequencies, impedances: [z(50), z(60)] }), 'load');
});

test('the measures of mismatch agree with their definitions', () => {
  near(vswrOf(0.2), 1.5, 1e-15);
  near(gammaOfVswr(2), 1 / 3, 1e-15);
  near(returnLossOf(0.1), 20, 1e-14);
  nearInRatio(loadVswr(z(5e-11), 50), 1e12, 1e-14);
  near(loadVswr(z(30, 40), 50), 3, 1e-14);
  assert.deepEqual([vswrOf(1), loadVswr(z(0, 5), 50), loadVswr(z(Infinity), 50)], [Infinity, Infinity, Infinity]);
});
