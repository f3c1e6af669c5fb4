// A network built from the printed numbers alone, in any one unit of length, has a Γ within 0.02 of the exact one's.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { withVelocityFactor } from '../../../dist/lib/core/network/design.js';
import { plainRuler } from '../../../dist/lib/core/network/physical.js';
import { rulerFor } from '../../../dist/lib/core/figures/precision.js';
import * as core from '../../../dist/lib/core/index.js';
import { formatAmount } from '../../../dist/lib/core/parts/wording.js';
import { formatDegrees, formatMetres } from '../../../dist/lib/core/text/ruler.js';
import { between, decades, forAll, near } from '../../support/check.js';
import { plainGamma, z } from '../../support/plain-analysis.js';

const PREFIXES = { f: 1e-15, p: 1e-12, n: 1e-9, µ: 1e-6, m: 1e-3, k: 1e3, M: 1e6 };

function read(text) {
  const [, number, prefix] = /^([\d.e+-]+) ?(?:([fpnµmkM])(?=.))?/.exec(text);
  return number * (PREFIXES[prefix] ?? 1);
}

function assertBuildable(design, load, velocityFactor) {
  const ruler = rulerFor(design, load, plainRuler(withVelocityFactor(design, velocityFactor)));
  const wavelength = (299_792_458 * velocityFactor) / design.frequency;
  const cuts = {
    λ: (part) => read(formatAmount(part, 'length', ruler.extraDigits)),
    degrees: ({ length }) => read(formatDegrees(length, ruler)) / 360,
    metres: ({ length }) => read(formatMetres(length, ruler)) / wavelength,
  };
  for (const [unit, cut] of Object.entries(cuts)) {
    const parts = design.parts.map((part) => ({
      ...part,
      ...('length' in part && { length: cut(part) }),
      ...('z0' in part && { z0: read(formatAmount(part, 'z0', ruler.extraDigits)) }),
      ...('value' in part && { value: read(formatAmount(part, 'value', ruler.extraDigits)) }),
    }));
    near(plainGamma({ ...design, parts }, load), plainGamma(design, load), 0.02 + 1e-9, `Γ, cut in ${unit}`);
  }
  return ruler;
}

test('a stub for 40 m is cut to the centimetre, since 10.3 m and 12.5 m would leave a VSWR of 1.14', () => {
  const load = z(25, 100);
  const design = core.singleStub({ load, frequency: 7.1e6 }).designs[1];
  const ruler = assertBuildable(design, load, 0.66);
  assert.match(design.parts.map(({ length }) => formatMetres(length, ruler)).join(), /^10\.[23]\d m,12\.[45]\d m$/);
});

test('an easy load gets no more digits than a textbook gives it', () => {
  const load = z(60, -80);
  const [design] = core.singleStub({ load, frequency: 2e9 }).designs;
  const ruler = rulerFor(design, load, plainRuler(design));
  assert.deepEqual(
    [formatDegrees(design.parts[0].length, ruler), formatMetres(design.parts[0].length, ruler)],
    ['39.8°', '16.6 mm'],
  );
});

for (const solver of [
  'quarterWave',
  'lineTransformer',
  'singleStub',
  'doubleStub',
  'tripleStub',
  'lNetwork',
  'multisection',
])
  test(`${solver}, built as printed`, () => {
    const problem = fc.record({
      load: fc.record({ re: decades(0.5, 5000), im: between(-900, 900) }),
      frequency: decades(1e5, 3e10),
      velocityFactor: between(0.4, 1),
      termination: fc.constantFrom('short', 'open', 'lumped'),
    });
    forAll(problem, 300, (options) => {
      for (const design of core[solver]({ ...options, choice: 0.4 }).designs)
        assertBuildable(design, options.load, options.velocityFactor);
    });
  });
