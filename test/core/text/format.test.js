import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFrequency, parseImpedance } from '../../../dist/lib/core/index.js';
import * as format from '../../../dist/lib/core/text/format.js';
import { FARAD, HENRY, OHM, parseNumber, parseQuantity } from '../../../dist/lib/core/text/number.js';
import { parseBandwidth, parseLength } from '../../../dist/lib/core/text/parse.js';
import { anyLoad, decades, forAll, near, nearInRatio } from '../../support/check.js';
import { z } from '../../support/plain-analysis.js';

const quantity = (unit) => (text) => parseQuantity('value', text, unit);
const si = (unit) => (value) => format.formatSi(value, unit);
const length = (text) => parseLength('length', text, 1);

// The last column is half a unit in the last digit that is printed. Frequencies start at 1 Hz, since mHz reads as MHz.
for (const [name, values, print, parse, share] of [
  ['an impedance', anyLoad, format.formatImpedance, parseImpedance, 5e-4],
  ['a polar value', anyLoad, format.formatPolar, parseImpedance, 6e-3],
  ['a resistance', decades(1e-9, 1e15), format.formatOhms, quantity(OHM), 5e-4],
  ['a frequency', decades(1, 1e16), format.formatHertz, parseFrequency, 5e-4],
  ['a capacitance', decades(1e-20, 100), si('F'), quantity(FARAD), 5e-4],
  ['an inductance', decades(1e-20, 1e5), si('H'), quantity(HENRY), 5e-4],
  ['a length in metres', decades(1e-9, 9e5), si('m'), length, 5e-4],
  ['a length in wavelengths', decades(1e-12, 50), format.formatWavelengths, length, 0.05],
  ['a percentage', decades(1e-12, 20), format.formatPercent, (text) => parseNumber('value', text, '1'), 5e-3],
])
  test(`${name} reads back as it was printed`, () =>
    forAll(values, 1000, (value) => nearInRatio(parse(print(value)), value, share, print(value))));

test('a band reads back with its two edges apart', () =>
  forAll(fc.tuple(decades(1, 1e12), decades(1e-9, 100)), 1000, ([low, fraction]) => {
    const edges = [low, low * (1 + fraction)];
    parseBandwidth(format.formatRange(...edges)).forEach((edge, at) => near(edge, edges[at], 0.06 * low * fraction));
  }));

test('numbers are printed as a textbook prints them', () => {
  assert.equal(format.formatImpedance(z(60, -80)), '60 − j80 Ω');
  assert.equal(format.formatImpedance(z(50, 1e-14)), '50 Ω');
  assert.equal(format.formatImpedance(z(Infinity)), 'open');
  assert.equal(format.formatHertz(999.99e6), '1 GHz');
  assert.equal(format.formatFixed(-0.0001, 2), '0.00');
  assert.equal(format.formatWavelengths(0.11), '0.110 λ');
  assert.equal(format.formatVswr(Infinity), '∞');
  assert.equal(format.plainLabel('Z_12'), 'Z₁₂');
});
