// A method that takes many frames. The clock is the test's: each of its steps takes 5 ms.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { InputError } from '../../dist/lib/core/index.js';
import { solveQuarterWave } from '../../dist/lib/core/solvers/transformers/quarter-wave.js';
import { HEADLESS_FEATURES } from '../../dist/lib/features/headless.js';
import { matchFields } from '../../dist/lib/state/fields/match-fields.js';
import { MatchModel } from '../../dist/lib/state/model/match-model.js';
import { faultsOf } from './support.js';

const STEPS = 20;
let now = 0;
performance.now = () => now;

function slowModel(bestSoFar = () => undefined) {
  const work = [];
  function* solve(options) {
    for (let step = 0; step < STEPS; step++) {
      now += 5;
      work.push(options.load.re);
      yield bestSoFar(options);
    }
    if (options.load.re === 13) throw new InputError('load', 'Unlucky.');
    return solveQuarterWave(options);
  }
  const causes = [];
  const model = new MatchModel({ fields: matchFields('200', []), solve }, HEADLESS_FEATURES, (cause) =>
    causes.push(cause),
  );
  return { model, work, causes };
}

const sectionOf = ({ scene }) => scene?.design.parts.at(-1).z0;

test('it runs in slices, and the last figure stays until the next is ready', async () => {
  const { model, work, causes } = slowModel();
  assert.deepEqual([sectionOf(model), work.length], [undefined, 5]);
  await model.solving;
  assert.deepEqual([sectionOf(model), model.isStale, model.solving, causes.at(-1)], [100, false, undefined, 'solver']);

  model.input.load.set('450');
  assert.deepEqual([sectionOf(model), model.isStale, model.designs], [100, true, []]);
  await model.solving;
  assert.deepEqual([sectionOf(model), model.designs.length], [150, 2]);
});

test('an edit cancels it, and a change of look does not', async () => {
  const { model, work } = slowModel();
  assert.equal(model.scene, undefined);
  model.input.load.set('450');
  assert.equal(model.scene, undefined);
  model.input.plot.set('vswr');
  assert.equal(model.scene, undefined);
  await model.solving;
  assert.deepEqual(work, [...Array(5).fill(200), ...Array(STEPS).fill(450)]);
});

test('a pause stops the work, and asking for the scene starts it again', async () => {
  const { model, work } = slowModel();
  assert.equal(model.scene, undefined);
  model.pause();
  await new Promise((resolve) => setTimeout(resolve, 20));
  assert.equal(work.length, 5);
  assert.equal(model.scene, undefined);
  await model.solving;
  assert.equal(sectionOf(model), 100);
});

test('its best so far is shown, but never to a student', async () => {
  const { model } = slowModel((options) => solveQuarterWave({ ...options, z0: 2 }));
  assert.equal(sectionOf(model), 20);
  await model.solving;
  assert.equal(sectionOf(model), 100);

  const exercise = slowModel(solveQuarterWave).model;
  exercise.input.load.set('200');
  exercise.input.exercise.set(true);
  assert.equal(exercise.scene, undefined);
  await exercise.solving;
  assert.ok(exercise.scene.exercise);
});

test('a refusal that comes late is a message', async () => {
  const { model } = slowModel();
  model.input.load.set('13');
  assert.deepEqual(faultsOf(model), []);
  await model.solving;
  assert.deepEqual(faultsOf(model), ['Unlucky.']);
});
