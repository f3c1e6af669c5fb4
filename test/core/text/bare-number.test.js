import assert from 'node:assert/strict';
import { test } from 'node:test';
import { isBareNumber, lengthUnitIn, siUnitIn, withUnit } from '../../../dist/lib/core/text/bare-number.js';
import { FARAD, HENRY, HERTZ, OHM, SIEMENS } from '../../../dist/lib/core/text/number.js';

test('the unit that a field shows', () => {
  for (const [find, units] of [
    [
      siUnitIn(HERTZ),
      { '7.1 MHz': 'MHz', '915mhz': 'MHz', '2,4G': 'GHz', '2G4': 'GHz', '50 Hz': 'Hz', '1–3 GHz': 'GHz' },
    ],
    [siUnitIn(OHM), { '1.2k': 'kΩ', '(1+j2) kΩ': 'kΩ', '60 − j80 Ω': 'Ω', '500+j1.2k': 'Ω', '100∠−53°': 'Ω' }],
    [siUnitIn(SIEMENS), { '6 + j8 mS': 'mS' }],
    [siUnitIn(HENRY), { '2.2 µH': 'µH', '4n7': 'nH' }],
    [siUnitIn(FARAD), { '0.92 pF': 'pF', '2 F': 'F' }],
    [lengthUnitIn, { '12 mm': 'mm', '45°': '°', '0.125 λ': 'λ', '3/8': 'λ', 'λ/8': 'λ', '2 ft': 'ft' }],
  ])
    for (const [text, unit] of Object.entries(units)) assert.equal(find(text), unit, text);
});

test('a number is bare unless it has a unit, an exponent or a fraction bar', () => {
  for (const text of ['14.2', '14,2', '14.', ' 5 ', '-3', '2 400', '60-j80', '60 + 80j', 'j50', '1-3'])
    assert.ok(isBareNumber(text), text);
  for (const text of ['', '-', '14.2 M', '1e9', '3/8', '45°', '50+', '100∠30', 'open'])
    assert.ok(!isBareNumber(text), text);
});

test('the unit is written so that it is for the whole number', () => {
  assert.deepEqual(
    [withUnit('14.2 ', 'MHz'), withUnit('38', '°'), withUnit('60-j80', 'Ω'), withUnit('20-j3', 'kΩ')],
    ['14.2 MHz', '38°', '60-j80 Ω', '(20-j3) kΩ'],
  );
});
