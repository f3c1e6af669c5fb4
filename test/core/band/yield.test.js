import assert from 'node:assert/strict';
import { test } from 'node:test';
import { analyseYield } from '../../../dist/lib/core/yield/yield.js';
import { measuredLoad, toleranceYield } from '../../../dist/lib/core/index.js';
import { designWith, line, lumped, near, refuses } from '../../support/check.js';
import { spread, z } from '../../support/plain-analysis.js';
import { loadOf, plainWorst, REFERENCE, seeded } from './support.js';

const COIL = designWith(lumped('inductor', 'series', 200 / (2 * Math.PI * 1e9)));
const LOAD = z(50, -200);
/** With X left over in series with 50 Ω, |Γ| = X/√(X² + 100²). This X gives 0.1. */
const SPARE = (100 * 0.1) / Math.sqrt(1 - 0.1 ** 2);
/** Four standard errors of 20,000 trials. */
const CLOSE = 0.014;

test('one inductor keeps the tolerance as often as the closed form says', () => {
  near(toleranceYield(COIL, LOAD, { tolerance: 0.1, trials: 20000 }).fraction, SPARE / 20, CLOSE);
  // The top of the band limits how large it may be, and the bottom how small.
  const [most, least] = [(200 + SPARE) / 202, (200 - SPARE) / 196];
  const { fraction } = toleranceYield(COIL, LOAD, { tolerance: 0.1, trials: 20000, bands: [[0.98e9, 1.01e9]] });
  near(fraction, (most - least) / 0.2, CLOSE);
});

test('nine builds in ten keep the |Γ| of an inductor that is off by nine tenths of its tolerance', () => {
  const left = 0.9 * 0.1 * 200;
  near(analyseYield(COIL, LOAD, { tolerance: 0.1, trials: 20000 }).gamma90, left / Math.hypot(left, 100), 0.002);
});

test('lengths vary too', () => {
  // A quarter wave from 200 Ω to 50 Ω has |Γ|/√(1 − |Γ|²) = 0.75·|cos θ|.
  const spare = Math.asin(SPARE / 100 / 0.75) / (Math.PI / 2);
  near(
    toleranceYield(designWith(line(100, 0.25)), z(200), { tolerance: 0.2, trials: 20000 }).fraction,
    spare / 0.2,
    CLOSE,
  );
});

test('over a band it agrees with a plain Monte Carlo', () => {
  const { bands, load: circuit, best } = REFERENCE[10];
  const [load, random] = [loadOf(circuit), seeded(1)];
  const design = { z0: 50, frequency: circuit.frequency, parts: best[1].parts };
  const passes = Array.from({ length: 1000 }, () => {
    const parts = design.parts.map((part) => ({ ...part, value: part.value * (0.95 + 0.1 * random()) }));
    return plainWorst({ ...design, parts }, load, bands) <= 0.12;
  }).filter(Boolean).length;
  assert.ok(passes > 200 && passes < 800);
  near(
    toleranceYield(design, load, { bands, maxGamma: 0.12, tolerance: 0.05, trials: 20000 }).fraction,
    passes / 1000,
    0.05,
  );
});

test('one bad point of a measurement fails every build', () => {
  const frequencies = spread(0.99e9, 1.01e9, 2000);
  const load = measuredLoad({
    frequencies,
    impedances: frequencies.map((_, index) => (index === 777 ? z(5, -200) : LOAD)),
  });
  const over = (low) => toleranceYield(COIL, load, { bands: [[low, 1.01e9]], tolerance: 0.01 }).fraction;
  assert.deepEqual([over(0.99e9), over(1e9)], [0, 1]);
});

test('a seed fixes the builds, and the most sensitive part is named', () => {
  const design = designWith(line(50, 0.001), ...COIL.parts, lumped('capacitor', 'shunt', 1e-14));
  const spreadWith = (seed) => analyseYield(design, LOAD, { tolerance: 0.05, seed });
  const { builds, sensitivities: effects, mostSensitive } = spreadWith(3);
  assert.deepEqual(spreadWith(3).builds, builds);
  assert.notDeepEqual(spreadWith(4).builds, builds);
  assert.ok(builds.every(({ parts }) => Math.abs(parts[1].value / COIL.parts[0].value - 1) <= 0.05));
  assert.deepEqual([mostSensitive, effects.length], [1, 3]);
  near(analyseYield(COIL, LOAD, { tolerance: 0.05 }).sensitivities[0], 10 / Math.hypot(10, 100), 1e-9);
  assert.equal(analyseYield(designWith(), z(50), { tolerance: 0.05 }).mostSensitive, -1);
});

test('bad input names its field', () => {
  const bad = {
    tolerance: [5, -0.1, NaN, undefined],
    trials: [0, 1.5],
    seed: [0.5],
    maxGamma: [1],
    bands: [[], [[0, 1]]],
  };
  for (const [field, values] of Object.entries(bad))
    for (const value of values) refuses(() => toleranceYield(COIL, LOAD, { tolerance: 0.05, [field]: value }), field);
  refuses(() => toleranceYield(COIL, LOAD), 'tolerance');
  refuses(() => toleranceYield({}, LOAD, { tolerance: 0.05 }), 'design');
});
