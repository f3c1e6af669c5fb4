// What a box shows and reads in each language, and what is copied from it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { describeMedium } from '../../dist/lib/core/media/media.js';
import { formatAmount, parseAmount } from '../../dist/lib/core/parts/wording.js';
import { LANGUAGE_FREE } from '../../dist/lib/core/text/spelling.js';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { languageFor } from '../../dist/lib/lang/language.js';
import { wordsIn } from '../../dist/lib/state/words.js';
import { anyPart, between, decades, forAll, near, nearInRatio } from '../support/check.js';
import { TAGS } from '../support/tags.js';
import { newModel } from './support.js';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'pt', 'tr', 'zh'];
for (const tag of LANGUAGES) await import(`../../dist/lib/lang/packs/${tag}.js`);
const SPELLINGS = { en: LANGUAGE_FREE, ...Object.fromEntries(LANGUAGES.map((tag) => [tag, languageFor(tag)])) };
const { de } = SPELLINGS;

/** Nothing here needs a solution, so the model is not settled. */
const inputOf = (tag, name) => newModel(tag).input[name];

function typed(tag, name, text, spelling, form = 0) {
  const input = inputOf(tag, name);
  input.showIn(form);
  input.type(text, spelling);
  input.finishTyping();
  return input;
}

const complaintIn = (input, spelling) => wordsIn(spelling)(input.complaint(input.knownAs));

test('a page’s text is shown with the reader’s decimal mark, and keeps its meaning', () => {
  for (const [tag, name, text, shown] of [
    ['stub-matcher', 'load', 'complex(60,80)', 'complex(60,80)'],
    ['stub-matcher', 'load', '[60,80]', '60 + j80 Ω'],
    ['stub-matcher', 'load', 'complex(60.125,80.5)', '60,125 + j80,5 Ω'],
    ['stub-matcher', 'load', 'VSWR 2.5, minimum 42.125 mm', 'VSWR 2,5, minimum 42,125 mm'],
    ['stub-matcher', 'frequency', '1,296.2 MHz', '1296,2 MHz'],
    ['stub-matcher', 'frequency', '1.296 GHz', '1,296 GHz'],
    ['stub-matcher', 'spacing', '12.5 mm', '12,5 mm'],
    ['stub-matcher', 'qContours', '1.5, 2.5', '1,5, 2,5'],
  ]) {
    const input = inputOf(tag, name);
    input.set(text);
    assert.equal(input.textIn(de), shown);
    assert.deepEqual(typed(tag, name, shown, de).value, input.value, text);
  }
});

test('the reader’s text stays as it was typed, and is copied with points and English words', () => {
  for (const [language, tag, name, text, copied] of [
    ['de', 'stub-matcher', 'load', 'complex(60,81)', 'complex(60,81)'],
    ['de', 'stub-matcher', 'load', '60,125 - j1k500', '60.125 - j1k500'],
    ['de', 'stub-matcher', 'load', 'Leerlauf', 'open'],
    ['de', 'stub-matcher', 'frequency', '1.296,2 MHz', '1296.2 MHz'],
    ['de', 'stub-matcher', 'frequency', '1,500 GHz', '1.500 GHz'],
    ['de', 'stub-matcher', 'frequency', '2.4 GHz', '2.4 GHz'],
    ['de', 'stub-matcher', 'feedline', '10 ft 3,125 in', '10 ft 3.125 in'],
    ['de', 'stub-matcher', 'cableLoss', '4,9 dB/100 m bei 10 MHz', '4.9 dB/100 m at 10 MHz'],
    ['de', 'band-matcher', 'bands', '144 bis 146 und 430 bis 440 MHz', '144 to 146 and 430 to 440 MHz'],
    ['de', 'band-matcher', 'bands', '2400-2.483,5 MHz', '2400-2483.5 MHz'],
    ['de', 'match-builder', 'parts', 'series 4,125 nH Q 40,5, shunt 2,2 pF', 'series 4.125 nH Q 40.5, shunt 2.2 pF'],
    ['es', 'stub-matcher', 'load', 'ROE 2,5; mínimo a 42 mm', 'VSWR 2.5; minimum at 42 mm'],
    ['fr', 'band-matcher', 'bands', '7 à 7,2 MHz', '7 to 7.2 MHz'],
    ['pt', 'band-matcher', 'bands', '7e6 a 8e6 e 14 a 15 MHz', '7e6 to 8e6 and 14 to 15 MHz'],
    ['tr', 'stub-matcher', 'partTolerance', '%2,5', '2.5 %'],
    ['tr', 'stub-matcher', 'cableLoss', '10 MHz frekansında 5 dB/100 m', '5 dB/100 m @ 10 MHz'],
    ['zh', 'band-matcher', 'bands', '800MHz至2GHz', '800MHz to 2GHz'],
    ['ja', 'band-matcher', 'bands', '430〜440 MHz', '430〜440 MHz'],
  ]) {
    const input = typed(tag, name, text, SPELLINGS[language]);
    assert.equal(input.complaint, undefined, text);
    assert.equal(input.textIn(SPELLINGS[language]), text);
    assert.equal(input.attribute[1], copied);
    const copy = inputOf(tag, name);
    copy.set(copied);
    assert.deepEqual(copy.value, input.value, text);
  }
});

test('the foreign mark before three digits is refused, and a message quotes what was typed', () => {
  const bands = typed('band-matcher', 'bands', '2.400-2.483,5 MHz', de);
  assert.match(complaintIn(bands, de), /„2\.400“ ist mehrdeutig.* 2,400 oder 2400/);
  assert.match(complaintIn(typed('stub-matcher', 'z0', '50,5 Birnen', de), de), /„50,5 Birnen“/);
  assert.match(complaintIn(typed('stub-matcher', 'z0', '50.5 Birnen', de), de), /„50\.5 Birnen“/);
  assert.deepEqual(typed('stub-matcher', 'z0', '1.500', de).attribute, ['z0', '50 Ω']);
});

test('bands typed with no unit keep the one that was showing', () => {
  for (const [text, edges] of [
    ['144 to 146; 430 to 440', [144e6, 146e6, 430e6, 440e6]],
    ['435 ± 5', [430e6, 440e6]],
    ['100 ± 5 %', [95e6, 105e6]],
    ['1e9 to 2e9', [1e9, 2e9]],
  ]) {
    const input = inputOf('band-matcher', 'bands');
    for (let length = 1; length <= text.length; length++) input.type(text.slice(0, length));
    assert.deepEqual(input.value.flat(), edges, text);
  }
});

test('the two ends of a taper may share a unit', () => {
  const [{ zLoad, zSource }] = typed('match-builder', 'parts', 'linear taper 0,5 λ 100,5 to 60 Ω', de).value;
  assert.deepEqual([zLoad, zSource], [100.5, 60]);
});

const BOXES = TAGS.flatMap((tag) => newModel(tag).allInputs.map((input) => ({ tag, ...input })))
  .filter(({ field }) => field.label && !field.choices && !field.choicesFrom?.(HEADLESS_FEATURES) && !field.control)
  .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index);

/** Each # is a number. A field is given those that it can read. */
const TEXTS = (
  '#|# %|# Ω|#-j#|complex(#,#)|(#, #)|R=# X=#|#∠#°|VSWR #, minimum # mm|short|open|# MHz|#-# MHz|#-#; # GHz|' +
  '# MHz ± # kHz|# mm|# µm|0 mm|# λ|#°|3 ft # in|# W|# dBm|# dB/100 m at # MHz|# #|#, #|series # nH Q #; line # mm # Ω'
).split('|');

/** Three decimals are the likeliest to be misread, so they are the commonest here. */
const numeral = fc
  .tuple(fc.oneof(between(0, 1), between(1, 40), decades(1, 5000)), fc.constantFrom(0, 1, 3, 3, 3), fc.boolean())
  .map(([value, digits, useGrouping]) => value.toLocaleString('en', { minimumFractionDigits: digits, useGrouping }));

const numbersIn = (value) =>
  typeof value === 'object' ? Object.values(value).flatMap(numbersIn) : typeof value === 'number' ? [value] : [];

for (const { tag, name, field } of BOXES)
  test(`${name}: in every language, what the box shows can be typed back`, () => {
    const [posed, retyped] = [inputOf(tag, name), inputOf(tag, name)];
    let checked = 0;
    forAll(fc.array(numeral, { minLength: 4, maxLength: 4 }), 3, (numerals) => {
      for (const template of field.isWhole ? ['3'] : TEXTS) {
        const unused = [...numerals];
        const text = template.replaceAll('#', () => unused.shift());
        posed.set(text);
        if (posed.complaint) continue;
        checked++;
        for (const form of field.forms.keys()) {
          posed.showIn(form);
          retyped.showIn(form);
          // A box may round. What the English box shows, read as a page's text, is the value to come back to.
          retyped.set(posed.text, form);
          assert.equal(retyped.complaint, undefined, posed.text);
          const expected = numbersIn(retyped.value);
          for (const [language, spelling] of Object.entries(SPELLINGS)) {
            const shown = posed.textIn(spelling);
            const what = `${text}, shown in ${language} as ${shown}`;
            retyped.type(shown, spelling);
            assert.equal(retyped.complaint, undefined, what);
            const actual = numbersIn(retyped.value);
            assert.equal(actual.length, expected.length, what);
            const isFormatted = language !== 'en' && /^[([c]/.test(text);
            actual.forEach(
              (one, index) =>
                one === expected[index] || nearInRatio(one, expected[index], isFormatted ? 1e-5 : 0, what),
            );
            const { text: copied, form: copiedForm } = retyped.written;
            retyped.set(undefined, 0);
            retyped.set(copied, copiedForm);
            assert.deepEqual(numbersIn(retyped.value), actual, `${what}, copied as ${copied}`);
            retyped.showIn(form);
          }
        }
        posed.showIn(0);
      }
    });
    assert.ok(checked > 0);
  });

for (const [language, spelling] of Object.entries(SPELLINGS)) {
  const words = wordsIn(spelling);

  test(`${language}: a part’s number is read back`, () =>
    forAll(anyPart, 50, (part) => {
      for (const quantity of ['value', 'length', 'z0'].filter((key) => key in part)) {
        const read = parseAmount(part, quantity, words(formatAmount(part, quantity)), { metres: 1 }, spelling);
        near(read, part[quantity], quantity === 'length' ? 5e-4 : 5e-3 * part[quantity]);
      }
    }));

  test(`${language}: the words of an empty box leave it empty`, () => {
    for (const { tag, name, field } of BOXES.filter(({ name, field }) => field.placeholder && name !== 'bandwidth')) {
      const input = typed(tag, name, words(field.placeholder), spelling);
      assert.deepEqual([input.complaint, input.value], [undefined, undefined], name);
    }
  });

  test(`${language}: a cable’s loss is read as it is printed`, () => {
    const medium = { kind: 'cable', velocityFactor: 0.66, loss: [{ frequency: 14.125e6, dbPerMetre: 0.0598 }] };
    const printed = words(describeMedium({ z0: 50, frequency: 14.125e6 }, medium));
    const [{ frequency, dbPerMetre }] = typed(
      'stub-matcher',
      'cableLoss',
      /66\D+(.*).$/.exec(printed)[1],
      spelling,
    ).value;
    nearInRatio(frequency, 14.125e6, 1e-12, printed);
    nearInRatio(dbPerMetre, 0.0598, 1e-12, printed);
  });
}
