import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { registry } from '../../../dist/lib/lang/registry.js';
import { englishCatalogue } from '../../../scripts/build/phrases.mjs';

const english = englishCatalogue();
for (const file of readdirSync('src/lang/packs'))
  await import(`../../../dist/lib/lang/packs/${file.replace(/ts$/, 'js')}`);
const { packs } = registry();

const wordingsOf = (phrase) => (typeof phrase === 'string' ? [phrase] : Object.values(phrase));
const valuesOf = (phrase) =>
  [
    ...new Set(
      wordingsOf(phrase)
        .join()
        .match(/\{\w+\}/g),
    ),
  ].sort();
const withValues = (phrases) =>
  Object.fromEntries(Object.entries(phrases).map(([id, phrase]) => [id, valuesOf(phrase)]));

test('there is a pack for each language', () =>
  assert.deepEqual([...packs.keys()], ['de', 'es', 'fr', 'ja', 'pt', 'tr', 'zh-hans']));

for (const [language, phrases] of packs) {
  test(`${language} has every phrase, with the same values`, () =>
    assert.deepEqual(withValues(phrases), withValues(english)));

  test(`${language} leaves no sentence in English`, () =>
    assert.deepEqual(
      Object.keys(english).filter(
        (id) => phrases[id] === english[id] && /[a-z]{2,} [a-z]{2,} [a-z]{2,}/.test(english[id]),
      ),
      [],
    ));
}

test('the packs use the textbooks’ terms', () => {
  const has = (language, term) => JSON.stringify(packs.get(language)).includes(term);
  assert.ok(has('de', 'Stichleitung') && has('es', 'ROE') && has('zh-hans', '驻波比'));
});
