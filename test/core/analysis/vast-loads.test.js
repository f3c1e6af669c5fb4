import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadVswr } from '../../../dist/lib/core/analysis/mismatch.js';
import { divide, reflectionOf } from '../../../dist/lib/core/math/complex.js';
import { near, nearInRatio } from '../../support/check.js';
import { z } from '../../support/plain-analysis.js';

test('a quotient is right where the squares of its terms overflow or vanish', () => {
  // (3 + j4)/(1 + j2) = 2.2 − j0.4
  for (const size of [1e-300, 1e-170, 1e170, 1e307])
    near(divide(z(3 * size, 4 * size), z(size, 2 * size)), z(2.2, -0.4), 1e-15);
  assert.deepEqual(divide(z(1), z(1e-320)), z(Infinity));
});

test('a vast load has a Γ of 1, and a VSWR of |Z|²/(R Z₀)', () => {
  near(reflectionOf(z(1e308, 1e308), 50), 1, 1e-15);
  nearInRatio(loadVswr(z(1e200, 1e200), 50), 4e198, 1e-14);
  assert.ok(loadVswr(z(1e308, 1e308), 50) >= 4e306);
});
