import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as core from '../../../dist/lib/core/index.js';
import { near } from '../../support/check.js';
import { plainGamma, z } from '../../support/plain-analysis.js';

const cases = JSON.parse(readFileSync(new URL('../../fixtures/designs.json', import.meta.url), 'utf8'));

/** Lengths agree to 1e-6 λ, and other numbers to 1e-6 of their size. */
const isSamePart = (part, expected) =>
  Object.keys({ ...part, ...expected }).every((key) =>
    typeof expected[key] === 'number'
      ? Math.abs(part[key] - expected[key]) <= 1e-6 * (key === 'length' ? 1 : expected[key])
      : part[key] === expected[key],
  );

test('the reference set is whole', () => assert.equal(cases.length, 125));

for (const solver of new Set(cases.map((entry) => entry.solver)))
  test(`${solver} gives the reference designs and their Γ to 1e-6`, () => {
    for (const { input, frequencies, designs: expected } of cases.filter((entry) => entry.solver === solver)) {
      const what = JSON.stringify(input);
      const { designs, reason } = core[solver](input);
      assert.equal(designs.length, expected.length, what);
      assert.equal(Boolean(reason), expected.length === 0, what);
      for (const { parts, gamma } of expected) {
        const design = designs.find(
          (one) => one.parts.length === parts.length && one.parts.every((part, at) => isSamePart(part, parts[at])),
        );
        assert.ok(design, `${what} lacks ${JSON.stringify(parts)}`);
        const { re, im } = core.sweep(design, input.load, frequencies);
        gamma.forEach((value, at) => near(z(re[at], im[at]), value, 1e-6, what));
      }
    }
  });

test('the plain analysis, which judges the other tests, agrees with the reference', () => {
  for (const { input, frequencies, designs } of cases)
    for (const { parts, gamma } of designs)
      gamma.forEach((value, at) => near(plainGamma({ ...input, parts }, input.load, frequencies[at]), value, 1e-7));
});
