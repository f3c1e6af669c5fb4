import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoadFile } from '../../../../dist/lib/core/files/read/read-load.js';
import { readLoad } from '../../../../dist/lib/core/index.js';
import { inEnglish } from '../../../../dist/lib/core/phrase.js';
import { assertLoad, assertRefused, fixture, LAYOUTS, READABLE } from './loads.js';

const RESAVINGS = {
  'as it is': (text) => text,
  'in UTF-8 with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'in Latin-1': (text) => Buffer.from(`! 23 °C\n${text.replace('Ω', '?')}`, 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with CR': (text) => text.replaceAll('\n', '\r'),
  'in upper case': (text) => text.toUpperCase(),
  'in lower case': (text) => text.toLowerCase(),
  'with empty rows': (text) => text.replaceAll('\n', '\n\n,,\n'),
  'with a title': (text) => `Frequency sweep of antenna 2\n${text}`,
};

for (const name of READABLE) {
  test(`${name} holds the same load however it is saved`, async (context) => {
    for (const [how, resave] of Object.entries(RESAVINGS)) {
      await context.test(how, () => assertLoad(readLoad(resave(fixture(name)), { name: 'load.txt' })));
    }
  });
}

for (const name of ['v1-noise.s2p', 'v2-wrapped.s2p']) {
  test(`${name} survives a spreadsheet's separators and decimal commas`, () => {
    const separated = (text, separator) => text.replace(/(?<=[\d\]]) +(?=[-\d])/g, separator);
    const decimalCommas = fixture(name).replaceAll('.', ',');
    assertLoad(readLoad(separated(fixture(name), ', ')));
    for (const separator of [' ', ';', '\t']) assertLoad(readLoad(separated(decimalCommas, separator)));
  });
}

test('what is not data is named', () => {
  assertRefused('\n<!DOCTYPE html>\n<title>404</title>', /HTML page/);
  assertRefused(Buffer.from('PK\x03\x04\x14\0\x06\0', 'latin1'), /binary.*\.xlsx/);
  assertRefused(new Uint8Array(), /no data/);
  assertRefused('<Qucs Dataset 0.0.19>\n<indep frequency 1>\n1e9\n</indep>', /Qucs dataset.*CSV/);
  assertRefused('{ "name": "antenna" }', /JSON, but not an AntScope/);
  assertRefused('CM dipole\nCE\nGW 1 11 0 -5 0 0 5 0 .001\nGE 0\nEN', /NEC model.*output/);
  assertRefused('Title: test\nPlotname: AC Analysis\nValues:\n0 1,0', /SPICE raw file/);
  assertRefused('Shopping\n2 eggs', /no rows of numbers/);
});

for (const { file, points, samples, refusedMentioning, warningMentioning } of LAYOUTS) {
  test(`${file} is ${refusedMentioning ? 'refused' : 'read'} however it is saved`, () => {
    // A title and empty rows would move the line that a refusal names, and JSON allows neither.
    const keepsLines = ([how]) => !/Latin|empty|title/.test(how);
    const resavings = Object.entries(RESAVINGS);
    for (const [how, resave] of refusedMentioning || file.endsWith('.asd') ? resavings.filter(keepsLines) : resavings) {
      const content = resave(fixture(`layouts/${file}`));
      if (refusedMentioning) {
        assertRefused(content, new RegExp(refusedMentioning, 'i'));
        continue;
      }
      const { frequencies, impedances, warnings } = readLoad(content);
      assert.equal(frequencies.length, points, how);
      if (warningMentioning) assert.match(warnings.join(), new RegExp(warningMentioning));
      for (const { frequency, re, im } of samples) {
        const impedance = impedances[frequencies.indexOf(frequency)];
        assertLoad({ frequencies: [frequency], impedances: [impedance] }, [[frequency, re, im]]);
      }
    }
  });
}

test('a line end or a character may straddle the pieces in which a file is decoded', () => {
  const table = 'f (MHz),R (kΩ),X (kΩ)\r\n300,0.03,-0.04\r\n1,,';
  for (let shift = 0; shift <= table.length + 4; shift++) {
    const measurement = readLoad(Buffer.from(`!${'-'.repeat(2 ** 16 - shift)}\r\n${table}`));
    assertLoad(measurement, [[300e6, 30, -40]]);
    assert.match(measurement.warnings.join(), /^Line 4 /);
  }
});

test('readLoadFile gives the ports, and the same warnings as phrases', () => {
  const content = fixture('nanovna-saver.s2p');
  const { ports, warnings, ...load } = readLoadFile(content, { port: 2 });
  assert.deepEqual(ports, [1, 2]);
  assert.deepEqual(
    warnings.map(({ id }) => id),
    ['file.onlyZeros'],
  );
  assert.deepEqual(readLoad(content, { port: 2 }), { ...load, warnings: warnings.map(inEnglish) });
  assert.deepEqual(readLoadFile(fixture('layouts/three-port.s3p')).ports, [1, 2, 3]);
  assert.deepEqual(readLoadFile(fixture('qucs.csv')).ports, [2]);
  assert.deepEqual(readLoadFile(fixture('hand-r-x.csv')).ports, [1]);
});
