import assert from 'node:assert/strict';
import { test } from 'node:test';
import { wordsIn } from '../../dist/lib/state/words.js';
import { TAGS } from '../support/tags.js';
import { faultsOf, modelOf } from './support.js';

test('symbols that give two things in a figure one name are refused, and the design stays', () => {
  for (const [tag, settings, clash] of [
    ['stub-matcher', { stubs: 3, symbols: 'l=s' }, 's_1 would stand for both ℓ_1 and s_1'],
    ['stub-matcher', { stubs: 3, symbols: 'l=s', exercise: true }, 's_1 would stand for both ℓ_1 and s_1'],
    ['stub-matcher', { symbols: 'l=d' }, 'd would stand for both d and ℓ'],
    ['match-builder', { symbols: 'L=C' }, 'C would stand for both L and C'],
    ['qw-transformer', { symbols: 'Z_1=Z_A' }, 'Z_A would stand for both Z_A and Z_1'],
  ]) {
    const model = modelOf(tag, settings);
    assert.deepEqual(faultsOf(model), [`symbols: ${clash}. Give one of them another name.`]);
    assert.equal(model.notation, undefined);
    assert.ok(model.designs.length > 0);
  }
});

test('a clash ends with its cause', () => {
  const model = modelOf('stub-matcher', { stubs: 3, symbols: 'l=s' });
  model.input.stubs.set(1);
  assert.deepEqual([faultsOf(model), model.notation], [[], { ℓ: 's' }]);
});

test('a clash in the worked steps counts only where they can be shown', () => {
  assert.match(faultsOf(modelOf('stub-matcher', { symbols: 'd=b' })).join(), /b would stand for both d and b/);
  assert.deepEqual(faultsOf(modelOf('stub-matcher', { symbols: 'd=b', show: 'schematic' })), []);
});

test('the manual’s examples suit every figure', () => {
  const solvedAtOnce = TAGS.filter((name) => name !== 'band-matcher');
  const figures = [
    ...solvedAtOnce.map((name) => [name, {}]),
    ['stub-matcher', { stubs: 2 }],
    ['stub-matcher', { stubs: 3 }],
  ];
  for (const [tag, settings] of figures) {
    const model = modelOf(tag, settings);
    for (const symbols of ['Z_1=Z_02; d=d_s', 'l=h', 'Γ=K', 'L=K', 'd=l; l=d', 'Z_1=Z_02; ℓ=d_s']) {
      model.input.symbols.set(symbols);
      assert.deepEqual(faultsOf(model), [], `${tag} with ${symbols}`);
    }
  }
  assert.deepEqual(faultsOf(modelOf('stub-matcher', { stubs: 3, symbols: 'l=s; s=D' })), []);
});

test('an example of what to type keeps the symbols that a box reads', () => {
  const model = modelOf('stub-matcher', { symbols: 'λ=Λ', spacing: 'far' });
  assert.match(wordsIn(undefined, model.notation)(model.faults.get(model.input.spacing)), /0\.125 λ, λ\/8/);
});
