import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { checkFileSize, MAX_FILE_BYTES } from '../../../dist/lib/core/files/read/read-load.js';
import { InputError, readLoad } from '../../../dist/lib/core/index.js';
import { assertLoad, assertRefused, fixture, FIXTURES, READABLE } from './loads.js';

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
});

test('a file over the limit is refused', () => {
  checkFileSize(MAX_FILE_BYTES);
  assert.throws(() => checkFileSize(MAX_FILE_BYTES + 1), InputError);
  assertRefused(new Uint8Array(MAX_FILE_BYTES + 1), /64 MB/);
});

test('a two-port file of 100,001 points is read', () => {
  const rows = Array.from({ length: 100_001 }, (_, index) => `${index} 0.2 0.4${' 1.234567890e-001'.repeat(6)}`);
  const { frequencies, impedances } = readLoad(Buffer.from(`# kHz S RI R 50\n${rows.join('\n')}`));
  assert.equal(frequencies.length, 100_001);
  assertLoad({ frequencies: frequencies.slice(-1), impedances: impedances.slice(-1) }, [[100e6, 50, 50]]);
});

test('a mangled file gives a sound result or an InputError', () => {
  const insertion = fc.oneof(
    fc.constantFrom('', '\n', ' ', ',', ';', '"', '!', '#', '[', '-', '0', '1', 'e308', 'e-320', '-inf', 'END\n'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(999), fc.nat(12), insertion), { minLength: 1, maxLength: 4 });
  const mangle = (text, [position, length, inserted]) => {
    const at = position % (text.length + 1);
    return text.slice(0, at) + inserted + text.slice(at + length);
  };

  const property = fc.property(
    fc.constantFrom(...FIXTURES.map(fixture)),
    edits,
    fc.boolean(),
    (text, edits, second) => {
      let load;
      try {
        load = readLoad(Buffer.from(edits.reduce(mangle, text)), second ? { port: 2 } : {});
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        assert.match(error.message, /^(Line \d+|The file) .{1,150}\.$/s);
        return;
      }
      const { frequencies, impedances } = load;
      assert.ok(frequencies.length > 0 && frequencies.length === impedances.length);
      assert.ok(frequencies.every((hertz, index) => Number.isFinite(hertz) && hertz > (frequencies[index - 1] ?? -1)));
      assert.ok(impedances.every(({ re, im }) => (Number.isFinite(re) || re === Infinity) && Number.isFinite(im)));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 5000 });
});
