import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatBands, parseBands } from '../../../dist/lib/core/band/band-text.js';
import { decades, forAll, nearInRatio, refuses } from '../../support/check.js';

test('bands are read in their ordinary spellings', () => {
  for (const text of [
    '430-440 MHz',
    '430–440MHz',
    '430 to 440 mhz',
    '0.43 GHz - 440 MHz',
    '430M..440M',
    '430e6-4.4e8',
    '435 ± 5 MHz',
    '435 MHz +/- 5',
    '[430, 440 MHz]',
    '430-440 MHz;',
  ])
    assert.deepEqual(parseBands(text), [[430e6, 440e6]], text);
  for (const text of [
    '144-146 MHz; 430-440 MHz',
    '144-146; 430-440 MHz',
    '144-146 MHz, 430-440 MHz',
    '144-146 MHz and 430-440 MHz',
  ])
    assert.deepEqual(
      parseBands(text),
      [
        [144e6, 146e6],
        [430e6, 440e6],
      ],
      text,
    );
  assert.deepEqual(parseBands('2,4 GHz'), [[2.4e9, 2.4e9]]);
  assert.deepEqual(parseBands('1 GHz ± 5 %'), [[0.95e9, 1.05e9]]);
  assert.deepEqual(parseBands('440-430 MHz'), [[440e6, 430e6]]);
});

test('what cannot be read is refused as bands', () => {
  for (const text of ['', ';', 'wide', '430-', '-5 MHz', '1-2-3 GHz', '0-1 GHz', '430-440 Ω', '1 ± 2 GHz', undefined])
    refuses(() => parseBands(text), 'bands', /^bands: /);
});

test('formatted bands read back', () => {
  assert.equal(
    formatBands([
      [144e6, 146e6],
      [2.45e9, 2.45e9],
    ]),
    '144–146 MHz; 2.45 GHz',
  );
  forAll(decades(1e-2, 1e10), 200, (low) => {
    const bands = [
      [low, 1.001 * low],
      [3 * low, 3e7 * low],
    ];
    parseBands(formatBands(bands))
      .flat()
      .forEach((edge, index) => nearInRatio(edge, bands.flat()[index], 1e-11));
  });
});
