import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { sweep } from '../../../dist/lib/core/index.js';
import { profileOf } from '../../../dist/lib/core/parts/taper/profiles.js';
import { decades, designWith, everydayLoad, forAll, near, nearInRatio } from '../../support/check.js';
import { PROFILES, taperPart } from '../../support/check.js';
import { gammaOf, over, plainProfile, size, spread, throughTaper, z } from '../../support/plain-analysis.js';

function gammaAt(part, load, waves) {
  const { re, im } = sweep(designWith(part), load, [(1e9 * waves) / part.length]);
  return z(re[0], im[0]);
}

const assertExact = (part, load, waves) =>
  near(
    gammaAt(part, load, waves),
    gammaOf(throughTaper(load, part, 2 * Math.PI * waves, 2), 50),
    1e-6,
    `${part.zLoad} Ω at ${waves} λ`,
  );

for (const profile of PROFILES) {
  test(`${profile}: Γ is right to 1e-6 from 0 to 250 λ, at ratios up to a million either way`, () => {
    for (const ratio of [1.5, 10, 0.01, 1e4, 1e6, 1e-6]) {
      const part = taperPart(profile, 50 * ratio, 50, ratio === 10 ? 1e-4 : 0.02);
      // The slices are coarsest just below each power of two in βL.
      const hardest = spread(-1, 10, 11).map((octave) => (0.99 * 2 ** octave) / (2 * Math.PI));
      for (const waves of [0, ...spread(0.1, 2, 19), ...hardest, 50, 250]) assertExact(part, z(part.zLoad), waves);
    }
  });

  test(`${profile}: Γ is right to 1e-6 for loads that the taper was not made for`, () =>
    forAll(fc.tuple(decades(1.1, 1e4), everydayLoad, decades(0.02, 50)), 60, ([ratio, { re, im }, waves]) =>
      assertExact(taperPart(profile, 50 * ratio, 1), z(re * ratio, im * ratio), waves),
    ));

  test(`${profile}: the profile is the one in the theory`, () => {
    for (const zLoad of [5e-5, 20, 5000]) {
      const part = taperPart(profile, zLoad, 1, 0.001);
      for (const u of spread(0, 1, 20)) nearInRatio(profileOf(part)(u), plainProfile(part)(u), 1e-9);
    }
  });

  test(`${profile}: a flat taper is a line, and an absurd one is still passive`, () => {
    near(gammaAt(taperPart(profile, 50, 1), z(100), 0.25), -1 / 3, 1e-12);
    for (const zLoad of [1e-18, 1e18]) assert.ok(size(gammaAt(taperPart(profile, zLoad, 1), z(zLoad), 3)) <= 1 + 1e-9);
  });
}

test('an exponential taper has its closed-form response', () => {
  // With n = ½ ln r and k² = (βL)² − n², Γ = n·sin k/(k·cos k + jβL·sin k).
  const n = Math.log(10) / 2;
  for (const waves of spread(0.2, 200, 333)) {
    const angle = 2 * Math.PI * waves;
    const k = Math.sqrt(angle * angle - n * n);
    const expected = over(z(n * Math.sin(k)), z(k * Math.cos(k), angle * Math.sin(k)));
    near(gammaAt(taperPart('exponential', 500, 1), z(500), waves), expected, 1e-11);
  }
});
