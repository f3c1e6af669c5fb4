import assert from 'node:assert/strict';
import { test } from 'node:test';
import { formatBands, parseBands } from '../../../dist/lib/core/text/bands.js';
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

const inMegahertz = (text) =>
  parseBands(text)
    .map((edges) => edges.map((hertz) => hertz / 1e6).join('-'))
    .join(' ');

test('a band without a unit takes that of the bands round it', () => {
  for (const [expected, ...texts] of [
    [
      '144-146 430-440',
      '144 to 146; 430 to 440 MHz',
      '144..146 and 430~440M',
      '144-146 MHz; 430-440',
      '145 ± 1; 435 ± 5 MHz',
      '145 ± 1 MHz; 435 ± 5',
      '[144, 146]; [430, 440 MHz]',
      '144000000 to 146000000; 430 to 440 MHz',
      '144e6-146e6; 430-440 MHz',
      '144000000-146 MHz; 430 MHz-440',
    ],
    ['95-105 430-440', '100 ± 5 %; 430-440 MHz', '100 MHz ± 5 %, 430-440'],
    ['430-440 144-146', '430-440; 144-146 MHz'],
    ['3.5-3.8 144-146', '3.5-3.8; 144-146 MHz'],
    ['144-146 430-440 1240-1300', '144-146; 430-440 MHz; 1.24-1.3 GHz'],
  ])
    for (const text of texts) assert.equal(inMegahertz(text), expected, text);
});

test('a unit that would be a guess is asked for', () => {
  for (const text of [
    '900-930; 2.4-2.5 GHz',
    '430-440 MHz; 1.2-1.3',
    '50-52 MHz; 144-146; 1.2-1.3 GHz',
    '800-2 GHz',
    '900 MHz to 2.4',
  ])
    refuses(() => parseBands(text), 'bands', /needs a unit/);
});
