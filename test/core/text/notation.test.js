import assert from 'node:assert/strict';
import { test } from 'node:test';
import { say } from '../../../dist/lib/core/phrase.js';
import { formatNotation, parseNotation } from '../../../dist/lib/core/text/notation.js';
import { wordsIn } from '../../../dist/lib/state/words.js';

const read = (text) => parseNotation('symbols', text);
const withSubscripts = (text) => text.replace(/\u2063(.*?)\u2063/g, '_$1');
const rewritten = (symbols, wording) => withSubscripts(wordsIn(undefined, read(symbols))(say('any', wording)));

test('a symbol may be spelled as in LaTeX, with subscript digits, or plainly', () => {
  for (const text of ['Z_1=Z_02', 'Z_{1} = Z_{02}', 'Z₁=Z₀₂', 'Z1=Z02;'])
    assert.deepEqual(read(text), { Z_1: 'Z_02' }, text);
  assert.equal(formatNotation(read('l=d_s, d=s')), 'ℓ=d_s; d=s');
});

test('what is no pair of symbols is refused by name', () => {
  for (const text of ['Z_1', 'd=', 'd=1+2', 'a=b=c']) assert.throws(() => read(text), /is not a symbol/, text);
  assert.throws(() => read('Z_0=Z_L'), /Z_L would stand for both Z_0 and Z_L/);
  assert.throws(() => read('d=s; l=s'), /s would stand for both d and ℓ/);
  assert.deepEqual(read('Z_0=Z_L; Z_L=Z_A'), { Z_0: 'Z_L', Z_L: 'Z_A' });
  assert.throws(() => read('a=b;'.repeat(51)), /from 0 to 50/);
});

for (const [symbols, text, expected] of [
  ['Z_1=Z_02', 'Z₁ and Z₀, Z₁₀', 'Z₀₂ and Z₀, Z₁₀'],
  ['d=l; l=d', '$d$ = 0.1 λ, ℓ = 0.2 λ', 'l = 0.1 λ, d = 0.2 λ'],
  ['l=s', 'ℓ₁ and βℓ', 's₁ and βs'],
  ['Γ=r', '|Γ| ≤ 0.2', '|r| ≤ 0.2'],
  ['d=d_s', '$d$, and 3 dB', 'd_s, and 3 dB'],
  ['L=X', 'an L-network with L₁', 'an L-network with X₁'],
  ['y=Y; a=b', 'z y Γ a $a$, $y$ = 1, j$y$ 2', 'z y Γ a b, Y = 1, jY 2'],
  ['L=X; T=U; π=p', 'réseau en L, en T, en π', 'réseau en L, en T, en π'],
  ['Γ=r; Z_0=Z_c', 'Γ-Ebene, l’angle d’Γ, Z₀’a', 'r-Ebene, l’angle d’r, Z_c’a'],
  ['d=s', 'costs $5, d’un $', 'costs $5, d’un $'],
  ['A=P', 'A line to $A$ carries 2 A', 'A line to P carries 2 A'],
])
  test(`${symbols} makes “${text}” into “${expected}”`, () => assert.equal(rewritten(symbols, text), expected));

test('in a value, a letter is a symbol unless it is a number’s unit', () => {
  const words = wordsIn(undefined, read('A=P; d=s; Z_L=Z_2; λ=Λ'));
  assert.deepEqual(['A', '2 A', 'd = 0.1 λ', 'ln(ZL/Z₀)'].map(words), ['P', '2 A', 's = 0.1 Λ', 'ln(Z₂/Z₀)']);
});
