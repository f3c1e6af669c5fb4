// A figure touches an optional feature only when it needs it, so that the feature could be loaded on demand.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { findDeclaration } from '../../dist/lib/headless/find-declaration.js';
import { conditionsOf, warningsOn } from '../../dist/lib/state/model/conditions.js';
import { copiedTagOf } from '../../dist/lib/state/model/copied-tag.js';
import { wordsIn } from '../../dist/lib/state/words.js';
import { TAGS } from '../support/tags.js';
import { modelOf } from './support.js';

/** The names of the features that a figure uses for its pictures, its status line and its copied tag. */
async function featuresUsedBy(tag, settings = {}, data) {
  const used = new Set();
  const features = new Proxy(HEADLESS_FEATURES, { get: (all, name) => used.add(name) && all[name] });
  const declaration = await findDeclaration(tag);
  const model = declaration.createModel(features, () => {});
  for (const [name, value] of Object.entries(settings)) model.input[name].set(value);
  if (data) model.source.paste(data);
  model.settle();
  await model.solving;
  const { scene } = model;
  for (const panel of declaration.panels) panel.pictures?.({ scene, width: 720, words: wordsIn(), shows: () => true });
  conditionsOf(model, scene);
  warningsOn(model, scene);
  copiedTagOf(model);
  return [...used];
}

test('no default figure uses a feature', async () => {
  for (const tag of TAGS) assert.deepEqual(await featuresUsedBy(tag), [], tag);
  assert.deepEqual(await featuresUsedBy('stub-matcher', { velocityFactor: 0.7, feedline: '2 m', inductorQ: 40 }), []);
});

test('each feature is used by itself', async () => {
  assert.deepEqual(await featuresUsedBy('stub-matcher', { medium: 'RG-58' }), ['media']);
  assert.deepEqual(await featuresUsedBy('stub-matcher', { substrate: 'RO4003C' }), ['media']);
  assert.deepEqual(await featuresUsedBy('stub-matcher', { exercise: true }), ['exercises']);
  assert.deepEqual(await featuresUsedBy('stub-matcher', { partTolerance: '5%' }), ['yield']);
  assert.deepEqual(await featuresUsedBy('stub-matcher', {}, 'f (MHz),R,X\n100,30,5'), ['files']);
});

test('a default that is given as a value is what the feature would make of it', () => {
  const withValues = modelOf('stub-matcher').allInputs.filter(({ field }) => field.defaultValue);
  assert.ok(withValues.length > 0);
  for (const { name, field } of withValues) {
    assert.deepEqual(modelOf('stub-matcher', { [name]: field.initial }).values[name], field.defaultValue(), name);
    if (name !== 'medium')
      assert.deepEqual(modelOf('stub-matcher', { medium: 'microstrip' }).values[name], field.defaultValue(), name);
  }
});
