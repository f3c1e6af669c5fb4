import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseBoardSize, parseLoss, parsePower } from '../../../dist/lib/core/media/parse.js';
import { parseLength, parseMetres } from '../../../dist/lib/core/text/parse.js';
import { formatSize } from '../../../dist/lib/core/text/ruler.js';
import { decades, forAll, nearInRatio, refuses } from '../../support/check.js';

const reads = (parse, cases) => {
  for (const [text, value] of Object.entries(cases)) nearInRatio(parse(text), value, 1e-9, text);
};

test('a loss is read as datasheets give it', () => {
  for (const [text, dbPerMetre, frequency] of [
    ['4.9 dB/100 m at 10 MHz', 0.049, 1e7],
    ['4,9dB/100m@10MHz', 0.049, 1e7],
    ['1.5 dB per 100 feet at 2.4 GHz', 1.5 / 30.48, 2.4e9],
    ["1.5 dB/100' (50 MHz)", 1.5 / 30.48, 5e7],
    ['0.2 dB/m', 0.2, 7e6],
    ['12 dB/km', 0.012, 7e6],
  ]) {
    const [point] = parseLoss('loss', text, 7e6);
    nearInRatio(point.dbPerMetre, dbPerMetre, 1e-12, text);
    assert.equal(point.frequency, frequency);
  }
  for (const separator of ['; ', ', ', '\n'])
    assert.equal(parseLoss('loss', ['1 dB/m at 1 MHz', '3 dB/m at 9 MHz'].join(separator), 1).length, 2);
  assert.deepEqual(parseLoss('loss', '0', 1), []);
  refuses(() => parseLoss('loss', '4.9', 1), 'loss', /dB\/100 m/);
  refuses(() => parseLoss('loss', '-4.9 dB/100 m', 1), 'loss', /negative/);
  refuses(() => parseLoss('loss', '1 dB/0 m', 1), 'loss');
  refuses(() => parseLoss('loss', '6.6 dB/100 m at 100', 1), 'loss', /needs a unit/);
});

test('sizes, lengths and powers are read in any usual unit', () => {
  reads((text) => parseBoardSize('size', text), {
    '1.6 mm': 1.6e-3,
    '20mil': 5.08e-4,
    '35 um': 35e-6,
    '1 oz': 35e-6,
    '1/2 oz': 17.5e-6,
    '½ oz': 17.5e-6,
    '0.062"': 1.5748e-3,
    0.0008: 8e-4,
  });
  for (const text of ['0.8', '1.6', '0.25 λ']) refuses(() => parseBoardSize('size', text), 'size', /needs a unit/);
  reads((text) => parseMetres('length', text, 2), {
    20: 20,
    '20 m': 20,
    '-150 mm': -0.15,
    '66 ft': 20.1168,
    "66'": 20.1168,
    '11 ft 6 in': 3.5052,
    'λ/4': 0.5,
    '90°': 0.5,
    '1e2': 100,
  });
  reads((text) => parsePower('power', text), {
    100: 100,
    '1.5 kW': 1500,
    '500 mW': 0.5,
    '1 MW': 1e6,
    '30 dBm': 1,
    '-10dBm': 1e-4,
    '20 dBW': 100,
    '100 W PEP': 100,
  });
});

test('an imperial size reads back to its printed digits', () => {
  assert.deepEqual(
    [0.000254, 0.0508, 3.5052, 3.6576].map((metres) => formatSize(metres, 'imperial', 4)),
    ['10.00 mil', '2.000 in', '11 ft 6.0 in', '12 ft'],
  );
  assert.deepEqual(
    [26.8224, 100].map((metres) => formatSize(metres, 'imperial')),
    ['88 ft', '328 ft 1 in'],
  );
  forAll(decades(1e-5, 1e3), 500, (metres) =>
    nearInRatio(parseMetres('size', formatSize(metres, 'imperial', 4), NaN), metres, 5.1e-4),
  );
});

test('a length is read as other keyboards and languages give it', () =>
  reads((text) => parseLength('d', text, 1), {
    '0。2': 0.2,
    '45度': 0.125,
    '45 degrés': 0.125,
    '90 Grad': 0.25,
    '90 grados': 0.25,
    '90 graus': 0.25,
    '90 derece': 0.25,
    '2eー1': 0.2,
  }));
