// Whatever is typed, a parser gives numbers or an InputError.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError, parseFrequency, parseImpedance } from '../../../dist/lib/core/index.js';
import { FARAD, HENRY, parseNumber, parseQuantity } from '../../../dist/lib/core/text/number.js';
import { parseAdmittance, parseLoad, parseReflection } from '../../../dist/lib/core/text/parse-complex.js';
import { parseBandwidth, parseLength } from '../../../dist/lib/core/text/parse.js';
import { forAll } from '../../support/check.js';

const PIECES = [
  ...'0112579..,,+-−–jie kMmGpnµΩSFH∠@°%λπ/()[]=:;*^_¼"\\',
  ...['R=', 'X=', 'G=', 'B=', 'Γ', 'dB', 'Hz', 'mm', 'to', 'rad', 'exp', '10^', 'e308', 'e-320', '⁻⁹', 'constructor'],
];
const anyText = fc.oneof(
  { arbitrary: fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }), weight: 8 },
  { arbitrary: fc.string({ unit: 'binary', maxLength: 12 }), weight: 1 },
  { arbitrary: fc.tuple(fc.constantFrom(...PIECES), fc.nat(199)).map(([one, count]) => one.repeat(count)), weight: 1 },
);

const PARSERS = {
  parseImpedance,
  parseAdmittance,
  parseReflection,
  parseFrequency,
  parseBandwidth,
  parseLoad: (text) => parseLoad(text, () => 50),
  parseLength: (text) => parseLength('length', text, 0.3),
  parseNumber: (text) => parseNumber('number', text, '1'),
  farads: (text) => parseQuantity('value', text, FARAD),
  henries: (text) => parseQuantity('value', text, HENRY),
};

for (const [name, parse] of Object.entries(PARSERS))
  test(name, () => {
    let read = 0;
    forAll(anyText, 8000, (text) => {
      let value;
      try {
        value = parse(text);
      } catch (error) {
        assert.ok(error instanceof InputError, String(error));
        return assert.doesNotMatch(error.message, /undefined|\[object/);
      }
      for (const number of typeof value === 'number' ? [value] : Object.values(value)) assert.ok(!Number.isNaN(number));
      read++;
    });
    assert.ok(read > 100, `only ${read} were read`);
  });
