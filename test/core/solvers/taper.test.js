import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sweep, taper } from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveTaper } from '../../../dist/lib/core/solvers/broadband/taper.js';
import { between, decades, designWith, forAll, near, PROFILES } from '../../support/check.js';
import { highestOf, plainMismatch, spread, z } from '../../support/plain-analysis.js';

const plainCurve = (part) => {
  const design = designWith(part);
  return (waves) => plainMismatch(design, z(part.zLoad), (1e9 * waves) / part.length);
};

/** |Γ| at many lengths in wavelengths, by the library's analysis, which analysis/taper.test.js holds to 1e-6. */
function quickScan(part, lengths) {
  const { re, im } = sweep({ z0: 50, frequency: 1, parts: [{ ...part, length: 1 }] }, z(part.zLoad), lengths);
  return lengths.map((_, index) => Math.hypot(re[index], im[index]));
}

function assertHoldsFrom(part, waves, maxGamma) {
  const peak = highestOf(plainCurve(part), spread(waves, waves + 2.5, 40), 12);
  assert.ok(peak <= maxGamma, `peak of ${peak}`);
  assert.ok(Math.max(...quickScan(part, spread(waves, waves + 40, 1201))) <= maxGamma + 1e-6);
}

const problems = (profile, most) =>
  fc
    .record({ ratio: decades(1.2, most), way: fc.constantFrom(1, -1), maxGamma: decades(0.005, 0.4) })
    .filter(({ ratio, maxGamma }) => (ratio - 1) / (ratio + 1) > 1.02 * maxGamma)
    .map(({ ratio, way, maxGamma }) => ({ load: z(50 * ratio ** way), maxGamma, profile }));

for (const profile of PROFILES)
  test(`a found ${profile} taper keeps its tolerance from f₀ up, and a shorter one does not`, () =>
    forAll(problems(profile, profile === 'linear' ? 30 : 1000), profile === 'klopfenstein' ? 60 : 15, (options) => {
      const { designs, reason } = taper(options);
      if (reason) {
        const part = { kind: 'taper', profile, zLoad: options.load.re, zSource: 50 };
        assert.match(reason, /limit of 50 λ/);
        return assert.ok(Math.max(...quickScan(part, spread(50, 52, 400))) > options.maxGamma - 2e-6);
      }
      const [part] = designs[0].parts;
      assert.deepEqual(JSON.parse(JSON.stringify(designs)), designs);
      assertHoldsFrom(part, part.length, options.maxGamma);
      // The search keeps 1e-6 inside the tolerance, and the analysis may be off by as much again.
      assert.ok(plainCurve(part)(part.length - 0.001) > options.maxGamma - 2e-6);
    }));

test('Klopfenstein is within 10 % of the Chebyshev limit, for ratios up to 10 and tolerances from 0.01', () => {
  for (const ratio of [1.1, 1.5, 2, 3, 5, 7, 9, 10])
    for (const maxGamma of [0.01, 0.012, 0.02, 0.04, 0.1, 0.3, 0.6]) {
      const excess = ((ratio - 1) / (2 * Math.sqrt(ratio) * maxGamma)) * Math.sqrt(1 - maxGamma ** 2);
      if (excess < 1.01) continue;
      const over =
        taper({ load: z(50 * ratio), maxGamma }).designs[0].parts[0].length / (Math.acosh(excess) / 2 / Math.PI);
      assert.ok(over >= 1 && over <= 1.1, `${over} at ${ratio}:1 and ${maxGamma}`);
    }
});

test('no other ripple gives a Klopfenstein taper that is 0.5 % shorter', () => {
  for (const [ratio, maxGamma] of [
    [10, 0.01],
    [30, 0.01],
    [40, 0.015],
    [60, 0.02],
    [100, 0.03],
    [100, 0.05],
    [100, 1e-4],
    [1000, 0.1],
    [1e6, 0.5],
    [1e6, 1e-4],
  ]) {
    const [part] = taper({ load: z(50 * ratio), maxGamma }).designs[0].parts;
    const lengths = spread(0.995 * part.length, part.length + 2, 200);
    for (const share of spread(0.02, 1, 49)) {
      const peak = Math.max(...quickScan({ ...part, ripple: share * Math.atanh(maxGamma) }, lengths));
      assert.ok(peak > maxGamma - 1e-6, `${share} of the tolerance does better at ${ratio}:1 and ${maxGamma}`);
    }
  }
});

test('a taper of a given length reports the frequency above which it keeps the tolerance', () =>
  forAll(
    fc.tuple(
      fc.constantFrom(...PROFILES).chain((name) => problems(name, 10)),
      between(0.1, 50),
    ),
    40,
    (given) => {
      const [options, length] = given;
      const { solutions } = solveTaper({ ...options, length });
      const [{ pieces, passband }] = solutions;
      const { part } = pieces[0];
      assert.equal(part.length, length);
      assert.equal(part.ripple, options.profile === 'klopfenstein' ? options.maxGamma : undefined);
      if (passband[0] === Infinity) return assert.match(taper({ ...options, length }).note, /does not settle/);
      near(plainCurve(part)(passband[0] * length), options.maxGamma, 1e-6);
      assertHoldsFrom(part, passband[0] * length, options.maxGamma + 1e-6);
    },
  ));

test('a complex load gets a line to each real point first', () => {
  for (const profile of PROFILES) {
    const { designs, note } = taper({ load: z(100, 80), profile });
    assert.equal(designs.length, 2);
    assert.match(note, /narrows the band/);
    for (const design of designs) near(plainMismatch(design, z(100, 80)), 0.1 - 1e-6, 1e-6);
  }
});

test('the rivals are the other four profiles at the same length', () => {
  const [{ alternatives: rivals }] = solveTaper({ load: z(200), profile: 'linear', length: 0.7 }).solutions;
  const found = rivals().map(({ name, parts: [part] }) =>
    [inEnglish(name).toLowerCase(), part.profile, part.length].join(),
  );
  assert.deepEqual(
    found.sort(),
    PROFILES.slice(1)
      .map((name) => [name, name, 0.7].join())
      .sort(),
  );
});

test('a tolerance past the limits gets a sentence', () => {
  assert.match(taper({ load: z(500), profile: 'exponential', maxGamma: 0.001 }).reason, /limit of 50 λ/);
  assert.match(taper({ load: z(500), maxGamma: 1e-7 }).reason, /Loosen the tolerance/);
});
