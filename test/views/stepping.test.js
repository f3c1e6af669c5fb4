import assert from 'node:assert/strict';
import { test } from 'node:test';
import { stepText } from '../../dist/lib/views/controls/stepping.js';

// The bar is the caret.
const CASES = [
  ['50| Ω', 1, '51| Ω'],
  ['100|', -1, '99|'],
  ['99|', 10, '109|'],
  ['1 GHz|', 1, '1.1 GHz|'],
  ['1 GHz|', -1, '0.99 GHz|'],
  ['2,4| GHz', 1, '2,5| GHz'],
  ['0.125 λ|', 1, '0.126 λ|'],
  ['0 λ|', 1, '0.01 λ|'],
  ['|60 − j80 Ω', 1, '|61 − j80 Ω'],
  ['60 − j8|0 Ω', 1, '60 − j7|9 Ω'],
  ['60-j0.5|', 10, '60+j0.5|'],
  ['60+j0|', -1, '60−j1|'],
  ['60 − j0.1|', 1, '60 + j0.0|'],
  ['0.5∠−30°|', 1, '0.5∠−29°|'],
  ['1-3| GHz', 1, '1-3.1| GHz'],
  ['λ/8|', 1, 'λ/7|'],
  ['2e9|', 1, '2.1e9|'],
];

for (const [before, steps, after] of CASES)
  test(`${before} stepped by ${steps} is ${after}`, () => {
    const [text, caret] = stepText(before.replace('|', ''), before.indexOf('|'), steps);
    assert.equal(`${text.slice(0, caret)}|${text.slice(caret)}`, after);
  });

test('a count steps by one, and text without a number is left alone', () => {
  assert.deepEqual(stepText('3', 1, 1, true), ['4', 1]);
  assert.equal(stepText('open', 0, 1), undefined);
});

test('a number is stepped whole, and is never left ambiguous', () => {
  const stepped = (text, mark) => stepText(text, text.length, 1, false, mark)?.[0];
  assert.equal(stepped('1 GHz', ','), '1,1 GHz');
  assert.equal(stepped('1,125 GHz', ','), '1,126 GHz');
  assert.equal(stepped('1.296,2 MHz', ','), '1296,3 MHz');
  assert.equal(stepped('1,296.2 MHz', '.'), '1296.3 MHz');
  assert.equal(stepped('0.999 λ', ','), '1,000 λ');
  assert.equal(stepped('complex(60,99)', ','), 'complex(60,100)');
  assert.equal(stepped('1.500', ','), undefined);
});
