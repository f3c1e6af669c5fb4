// Designs that come from a search, as an element holds them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { copiedTagOf } from '../../dist/lib/state/model/copied-tag.js';
import { near } from '../support/check.js';
import { vswrOf, z } from '../support/plain-analysis.js';
import { realResponse } from '../support/real-analysis.js';
import { assertFormulasHold, valuesOf } from '../support/steps.js';
import { modelOf } from './support.js';

const BEYOND = [
  ['stub-matcher', { load: '22', stubs: 2 }],
  ['stub-matcher', { load: '3000', lineZ0: 400 }],
  ['series-section', { load: '125' }],
  ['line-transformer', { load: '48+j50' }],
];

test('the nearest design is shown on request, kept in a copied tag, and never called exact', () => {
  for (const [element, settings] of BEYOND) {
    const model = modelOf(element, settings);
    assert.deepEqual(model.designs, []);
    assert.equal(copiedTagOf(model).attributes.nearest, undefined);
    model.input.nearest.choose(true);
    assert.equal(copiedTagOf(model).attributes.nearest, '');
    assert.deepEqual(modelOf(element, { ...settings, nearest: '' }).designs, model.designs);

    const { solution, name, problem } = model.scene;
    const { mismatch, input } = realResponse(model.designs[0], problem.load);
    assert.equal(inEnglish(name), 'nearest, not exact');
    assert.ok(inEnglish(model.summary).includes(`not an exact match, but its VSWR of ${vswrOf(input, 50).toFixed(2)}`));
    assertFormulasHold(problem, solution, 1e-6);
    near(valuesOf(solution).ρ, mismatch, 1e-9);
  }
});

test('in a comparison, designs from a search come after all others', () => {
  const settings = { load: '25', frequency: '7.1 MHz', medium: 'RG-213' };
  const ids = modelOf('match-compare', settings).scene.solutions.map(({ id }) => id);
  assert.deepEqual(ids.slice(-3), ['series-section-2', 'double-stub-1', 'double-stub-2']);
});

test('an exercise has no design that only a search can find', () => {
  const settings = { load: z(25), stubs: 2, frequency: '7.1 MHz', medium: 'RG-213', nearest: true };
  assert.equal(modelOf('stub-matcher', settings).designs.length, 2);
  assert.deepEqual(modelOf('stub-matcher', { ...settings, exercise: true }).designs, []);
});
