import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { registry } from '../../../dist/lib/lang/registry.js';
import { wordsIn } from '../../../dist/lib/state/words.js';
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
const markedIn = (phrase) =>
  [
    ...new Set(
      wordingsOf(phrase)
        .join()
        .match(/(?<=\$)[a-z](?=\$)/gi),
    ),
  ].sort();
const withValues = (phrases) =>
  Object.fromEntries(Object.entries(phrases).map(([id, phrase]) => [id, valuesOf(phrase)]));

test('there is a pack for each language', () =>
  assert.deepEqual([...packs.keys()], ['de', 'es', 'fr', 'ja', 'pt', 'tr', 'zh-hans']));

for (const [language, phrases] of packs) {
  test(`${language} has every phrase, with the same values`, () =>
    assert.deepEqual(withValues(phrases), withValues(english)));

  test(`${language} marks the symbols that the English marks`, () => {
    for (const id of Object.keys(english).filter((key) => key in phrases)) {
      const own = wordingsOf(phrases[id]).join(' ');
      // A translation may use a word in the place of a symbol, as German has Güte for Q.
      const expected = markedIn(english[id]).filter((letter) =>
        new RegExp(`(?<!\\p{sc=Latin})j?${letter}(?!\\p{sc=Latin})`, 'u').test(own.replace(/\{\w+\}/g, '')),
      );
      assert.deepEqual(markedIn(phrases[id]), expected, id);
    }
  });

  test(`${language} keeps its words when every plain letter is renamed`, () => {
    const letters = [...'abcdefghiklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const words = wordsIn(undefined, Object.fromEntries(letters.map((letter) => [letter, 'Ж'])));
    for (const wording of Object.values(phrases).flatMap(wordingsOf)) {
      const prose = wording.replace(/\$\w\$|\{\w+\}|\w_\w+|\w[₀-₉]+|Zs\*|[βγΔ]\w/g, '');
      assert.equal(words({ id: 'any', english: prose, values: {} }), prose);
    }
  });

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
