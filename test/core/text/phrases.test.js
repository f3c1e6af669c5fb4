import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEnglish, say, sayCounted, verbatim } from '../../../dist/lib/core/phrase.js';
import { phrasesInSource } from '../../../scripts/build/phrases.mjs';

const phrases = phrasesInSource();

test('every phrase is written as literals, so that a catalogue can be collected from the source', () => {
  assert.ok(phrases.length > 400);
  assert.deepEqual(
    phrases.filter(({ id, english }) => !id || !english),
    [],
  );
});

test('an id stands for one wording', () => {
  const wordings = new Map(phrases.map(({ id, english }) => [id, JSON.stringify(english)]));
  assert.deepEqual(
    phrases.filter(({ id, english }) => wordings.get(id) !== JSON.stringify(english)),
    [],
  );
});

test('a user’s text is never searched for placeholders', () =>
  assert.equal(inEnglish(say('a', '{name} and {other}', { name: verbatim('{other}'), other: 2 })), '{other} and 2'));

test('a count chooses its wording', () =>
  assert.deepEqual(
    [0, 1, 2].map((count) => inEnglish(sayCounted('a', { one: '{count} part', other: '{count} parts' }, { count }))),
    ['0 parts', '1 part', '2 parts'],
  ));
