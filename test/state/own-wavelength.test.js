// On a board each line has its own wavelength, and a length that is typed is converted with that one.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dimensions } from '../../dist/lib/core/index.js';
import { near, nearInRatio } from '../support/check.js';
import { z } from '../support/plain-analysis.js';
import { faultsOf, modelOf, typeOver } from './support.js';

/** With no loss, a line's impedance is real, and the textbook's results are exact. */
const BOARD = { medium: 'microstrip', lossTangent: 0, copperThickness: 0 };

test('a half wave of feedline repeats the load, and a quarter wave inverts it, whatever its impedance', () => {
  for (const [feedline, feedlineZ0, seen] of [
    ['0.5 λ', 100, 200],
    ['180°', 25, 200],
    ['λ/4', 100, 50],
    ['-90°', 80, 32],
  ]) {
    const { scene } = modelOf('l-network', { ...BOARD, load: '200', feedline, feedlineZ0 });
    near(scene.problem.load, z(seen), 1e-6, `${feedline} of ${feedlineZ0} Ω`);
  }
});

test('it stays a half wave when its impedance is changed, and one that the board cannot give is named', () => {
  const model = modelOf('l-network', { ...BOARD, load: '200', feedline: '0.5 λ' });
  typeOver(model, 'feedlineZ0', '110');
  near(model.scene.problem.load, z(200), 1e-6);
  typeOver(model, 'feedlineZ0', '900');
  assert.match(faultsOf(model).join(), /^Feedline Z₀: this board gives/);
});

const metresOf = (design) => dimensions(design).map(({ metres }) => metres);

test('the builder’s parts and a taper are as long as was typed', () => {
  const { scene } = modelOf('match-builder', { ...BOARD, parts: 'line 20 mm 100 Ω; shunt open 30 mm 25 Ω' });
  metresOf(scene.design).forEach((metres, index) => nearInRatio(metres, [0.02, 0.03][index], 1e-9));
  const taper = modelOf('tapered-line', { ...BOARD, load: '120', length: '150 mm' });
  nearInRatio(metresOf(taper.scene.design)[0], 0.15, 1e-3);
});

test('no line of the band matcher can be longer than a limit in millimetres', () => {
  for (const [maxLineZ0, highest] of [
    [undefined, 120],
    [90, 90],
  ]) {
    const { values, medium } = modelOf('band-matcher', {
      ...BOARD,
      maxLength: '20 mm',
      maxLineZ0,
      use: 'lumped',
      maxParts: 1,
    });
    const longest = {
      z0: 50,
      frequency: values.frequency,
      medium,
      parts: [{ kind: 'line', z0: highest, length: values.maxLength }],
    };
    nearInRatio(metresOf(longest)[0], 0.02, 1e-9);
  }
});

test('an exercise reads a section’s millimetres on that section', () => {
  const { scene } = modelOf('line-transformer', { ...BOARD, load: '150+j40', exercise: true });
  const [design] = scene.designs;
  scene.exercise.texts.set('answer-0-z0', String(design.parts[0].z0));
  scene.exercise.texts.set('answer-0-length', `${1000 * metresOf(design)[0]} mm`);
  scene.exercise.check(scene.ruler());
  near(scene.exercise.attempt[0].part.length, design.parts[0].length, 1e-9);
});
