import { test } from 'node:test';
import { highestValue } from '../../../dist/lib/core/math/curve-search.js';
import { near } from '../../support/check.js';

test('a peak is found wherever it lies between the samples, next to either end too', () => {
  for (const place of [0.03, 0.2, 0.5, 0.8, 0.97])
    near(
      highestValue((x) => 2 + Math.cos(4 * (x - place)), 0, 1, 0.25),
      3,
      1e-9,
      `the peak at ${place}`,
    );
});
