// What a figure says about its inputs and its match.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { conditionsOf } from '../../dist/lib/state/model/conditions.js';
import { reachedBy } from '../../dist/lib/features/exercises/practice.js';
import { matchText } from '../../dist/lib/state/scene/summary.js';
import { modelOf } from './support.js';

const unusedIn = (model) =>
  conditionsOf(model, model.scene).flatMap(
    (phrase) => /^“(.+)” is not used, because/.exec(inEnglish(phrase))?.[1] ?? [],
  );

test('an attribute that another overrules is named, and it does change nothing', () => {
  for (const [element, given, name, value, attribute = name] of [
    ['stub-matcher', { medium: 'RG-58' }, 'substrateHeight', '0.8 mm', 'substrate-height'],
    ['qw-transformer', { medium: 'microstrip' }, 'coplanarGap', '1 mm', 'coplanar-gap'],
    ['qw-transformer', { medium: 'microstrip' }, 'cableLoss', '1 dB/m', 'cable-loss'],
    ['transmission-line', { medium: 'microstrip' }, 'velocityFactor', 0.66, 'velocity-factor'],
    ['match-builder', {}, 'lossTangent', 0.01, 'loss-tangent'],
    ['l-network', {}, 'feedlineZ0', 75, 'feedline-z0'],
    ['l-network', {}, 'sourceModel', 'series', 'source-model'],
    ['stub-matcher', {}, 'offset', 0.1],
    ['stub-matcher', { stubs: 2 }, 'choice', 0.3],
    ['stub-matcher', { termination: 'lumped' }, 'stubZ0', 75, 'stub-z0'],
    ['multisection-transformer', { bandwidth: '80%' }, 'sections', 7],
    ['tapered-line', { exercise: true }, 'length', 2],
    ['series-section', { exercise: true }, 'nearest', true],
  ]) {
    const [without, model] = [modelOf(element, given), modelOf(element, { ...given, [name]: value })];
    assert.deepEqual([unusedIn(without), unusedIn(model)], [[], [attribute]]);
    assert.deepEqual(model.designs, without.designs);
  }
});

test('an attribute that is used is not named, nor one that the reader has made idle', () => {
  const board = { coplanarGap: '1 mm', lossTangent: 0.01, feedline: '1 m', feedlineZ0: 60 };
  const model = modelOf('stub-matcher', { ...board, stubs: 3, choice: 0.3, offset: 0.1, stubZ0: 60 });
  assert.deepEqual(unusedIn(model), []);
  model.input.stubs.choose(1);
  assert.deepEqual(unusedIn(model), []);
});

test('a match that only just misses the tolerance does not look equal to it', () => {
  const { scene } = modelOf('match-builder', { load: '60', parts: 'series 1.15 Ω' });
  assert.match(inEnglish(matchText(scene)), /^VSWR 1\.223, which misses the tolerance of 1\.222\./);
  assert.match(inEnglish(reachedBy(0.10004, 0.1)), /\|Γ\| = 0\.10004,/);
});
