import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputError, readLoad } from '../../../../dist/lib/core/index.js';
import { casesOf } from '../../../support/sweeps.js';
import { fixture, FIXTURES, LAYOUTS, TABLES } from './loads.js';

const TEXTS = [
  ...FIXTURES,
  ...LAYOUTS.map(({ file }) => `layouts/${file}`),
  ...TABLES.map(({ file }) => `tables/${file}`),
].map(fixture);
const LINES = TEXTS.flatMap((text) => text.split('\n'));
const MARKS = ['', '\n', ' ', '\t', ',', ';', '"', '!', '#', '[', '(', ')', '{', '}', '|', '-', 'j', 'END\n'];
const NUMBERS = ['0', '1', '-1', 'e308', 'e-320', '1e999', 'inf', '-inf', 'nan', '1,200', '99999999'];
const port = fc.constantFrom(undefined, undefined, 1, 2, 3);

function assertSoundOrRefused(content, port) {
  let load;
  try {
    load = readLoad(content, { port });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert.match(error.message, /^(Line \d+|The) .{1,800}\.$/s);
    assert.doesNotMatch(error.message, /undefined|\[object/);
    return;
  }
  const { frequencies, impedances } = load;
  assert.ok(frequencies.length > 0 && frequencies.length === impedances.length);
  assert.ok(frequencies.every((hertz, index) => Number.isFinite(hertz) && hertz > (frequencies[index - 1] ?? -1)));
  assert.ok(impedances.every(({ re, im }) => (Number.isFinite(re) || re === Infinity) && Number.isFinite(im)));
}

const fuzz = (content, runs) =>
  fc.assert(fc.property(content, port, assertSoundOrRefused), { seed: 5, numRuns: casesOf(runs) });

/** A fixture, split by `pattern`, with some pieces cut out and others put in. */
function edited(pattern, insertion, longestCut) {
  const edits = fc.array(fc.tuple(fc.nat(9999), fc.nat(longestCut), insertion), { minLength: 1, maxLength: 4 });
  return fc.tuple(fc.constantFrom(...TEXTS), edits).map(([text, changes]) => {
    const pieces = text.split(pattern);
    for (const [position, length, inserted] of changes) pieces.splice(position % pieces.length, length, inserted);
    return Buffer.from(pieces.join(''));
  });
}

test('a file with characters changed gives a sound result or an InputError', () =>
  fuzz(
    edited('', fc.oneof(fc.constantFrom(...MARKS, ...NUMBERS), fc.string({ unit: 'binary', maxLength: 3 })), 12),
    5000,
  ));

test('so does one with numbers and words changed', () =>
  fuzz(edited(/([-+.\w]+)/, fc.constantFrom(...NUMBERS), 1), 2000));

test('so does one with lines from other formats', () =>
  fuzz(edited(/(?<=\n)/, fc.constantFrom(...LINES.map((line) => `${line}\n`)), 3), 2000));

test('so do any bytes', () => fuzz(fc.uint8Array({ min: 9, maxLength: 200 }), 500));
