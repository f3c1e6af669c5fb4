import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { valueNearestTo, startersFor, withSizeOf } from '../../../dist/lib/core/editing/editing.js';
import { InputError } from '../../../dist/lib/core/index.js';
import { parseParts, writeParts } from '../../../dist/lib/core/network/part-list.js';
import { anyPart, anyResistor, anyTaper, designWith, everydayLoad, forAll } from '../../support/check.js';
import { line, lumped, near, nearInRatio, refuses, stub } from '../../support/check.js';
import { gammaOf, plainGamma, z } from '../../support/plain-analysis.js';

const FEED = { z0: 50, metres: 0.3 };
const read = (text) => parseParts(text, FEED);
const toSixDigits = (parts) =>
  JSON.parse(JSON.stringify(parts, (_, value) => (typeof value === 'number' ? Number(value.toPrecision(6)) : value)));

for (const [text, ...parts] of [
  [
    'series 4.7 nH; shunt 2 pF; line 0.1 λ 75 Ω; shunt open 45°; series 10 Ω',
    lumped('inductor', 'series', 4.7e-9),
    lumped('capacitor', 'shunt', 2e-12),
    line(75, 0.1),
    stub('shunt', 'open', 0.125),
    lumped('resistor', 'series', 10),
  ],
  ['Line 75 ohm 30 mm;', line(75, 0.1)],
  ['line λ/4\nparallel 1 kΩ', line(50, 0.25), lumped('resistor', 'shunt', 1000)],
  ['series short-circuited stub of 0.2, 100 Ω', stub('series', 'short', 0.2, 100)],
  ['4.7nH in series', lumped('inductor', 'series', 4.7e-9)],
  ['series 4.7nH, shunt 2,2 pF', lumped('inductor', 'series', 4.7e-9), lumped('capacitor', 'shunt', 2.2e-12)],
  [' '],
])
  test(`reads “${text}”`, () => assert.deepEqual(toSixDigits(read(text)), parts));

test('a fault names its part, by number and by text', () => {
  refuses(() => read('series 1 nH; shunt 3'), 'parts', /part 2, “shunt 3”: needs a value in H, F or Ω/);
  refuses(() => read('diode 1'), 'parts', /part 1, “diode 1”: is no kind of part/);
  refuses(() => read('open 0.1'), 'parts', /part 1.*needs one of/);
  refuses(() => read('line 75 Ω'), 'parts', /part 1.*needs a length/);
  refuses(() => read('series -1 nH'), 'parts', /part 1.*negative/);
  refuses(() => read('series 1 nH;'.repeat(21)), 'parts', /21 parts, and the limit is 20/);
});

test('any network is written as text that reads back exactly', () =>
  forAll(fc.array(fc.oneof(anyPart, anyPart, anyResistor, anyTaper), { maxLength: 20 }), 200, (parts) =>
    assert.deepEqual(read(writeParts(parts)), parts),
  ));

test('nothing but an InputError comes out of any text', () => {
  const word = fc.constantFrom(
    ...'series shunt line stub open short taper linear to ripple ; 1 -2 0 1e999 nH pF Ω λ ° mm , constructor'.split(
      ' ',
    ),
  );
  forAll(fc.array(word, { maxLength: 9 }), 3000, (words) => {
    try {
      assert.doesNotMatch(JSON.stringify(read(words.join(' '))), /null/);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
});

test('a corner that is dragged to where another size would put it takes that size', () => {
  const feed = { z0: 50, frequency: 1e9 };
  forAll(fc.tuple(fc.constantFrom(...startersFor(feed)), everydayLoad), 200, ([part, load]) => {
    const quantity = 'value' in part ? 'value' : 'length';
    const wanted = plainGamma(designWith({ ...part, [quantity]: 1.3 * part[quantity] }), load);
    near(plainGamma(designWith({ ...part, [quantity]: valueNearestTo(part, load, wanted, feed) }), load), wanted, 0.02);
  });
  nearInRatio(
    valueNearestTo(lumped('inductor', 'series', 1e-9), z(50, -50), gammaOf(z(50), 50), feed),
    7.958e-9,
    0.002,
  );
});

test('a part that changes its kind keeps the numbers that still mean the same', () => {
  assert.deepEqual(withSizeOf(stub('shunt', 'open', 0.07), line(75, 0.3)), stub('shunt', 'open', 0.3, 75));
  assert.equal(withSizeOf(lumped('inductor', 'shunt', 1e-9), lumped('inductor', 'series', 5e-9)).value, 5e-9);
  assert.equal(withSizeOf(lumped('capacitor', 'shunt', 1e-12), lumped('inductor', 'series', 5e-9)).value, 1e-12);
});
