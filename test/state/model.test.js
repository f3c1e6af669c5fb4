import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { copiedTagOf } from '../../dist/lib/state/model/copied-tag.js';
import { fileNameIn } from '../../dist/lib/state/measurement/file-name.js';
import { faultsOf, modelOf, typeOver } from './support.js';

const DATA = '# MHz Z RI R 1\n100 20 -30\n150 25 -10\n200 32 15';

test('asking for the scene changes no input', () => {
  const model = modelOf('match-compare', { load: '25-j30', solution: '5', tuned: 'd.length=0.1' });
  model.input.load.set('100');
  const entries = () => model.allInputs.map(({ changes, attribute }) => [changes, attribute]);
  const before = entries();
  assert.ok(model.scene && model.designs.length > 0 && model.faults && model.controls && model.summary);
  assert.deepEqual(entries(), before);
});

test('tuning goes when a later change gives another design, and stays when it comes with that change', () => {
  const model = modelOf('stub-matcher', { tuned: 'd.length=0.1' });
  for (const [name, value] of Object.entries({ plot: 'vswr', velocityFactor: 0.7, maxGamma: 0.2 })) {
    model.input[name].set(value);
    model.settle();
  }
  assert.equal(model.scene.design.parts[0].length, 0.1);

  model.input.tuned.set('d.length=0.2');
  model.input.load.set('100');
  model.settle();
  assert.equal(model.scene.design.parts[0].length, 0.2);
  typeOver(model, 'load', '2');
  assert.equal(model.values.tuned, undefined);
});

test('a page’s file that comes late takes neither the tuning nor the selection', () => {
  const model = modelOf('match-compare', { solution: '4', tuned: 'd.length=0.1' });
  model.source.follow({ isArriving: true });
  model.settle();
  assert.deepEqual(model.designs, []);
  model.source.follow({ inline: DATA });
  model.settle();
  const { solution, tuned } = copiedTagOf(model).attributes;
  assert.deepEqual([solution, tuned, model.selected, faultsOf(model)], ['4', 'd.length=0.1', 4, []]);
});

test('a reader’s file is another problem, and takes the tuning', () => {
  const model = modelOf('stub-matcher', { tuned: 'd.length=0.1' });
  model.source.paste(DATA);
  model.settle();
  assert.equal(model.values.tuned, undefined);
});

test('the comparison stays on its design when the list changes', () => {
  const model = modelOf('match-compare', { load: '25-j10', solution: '5' });
  const name = inEnglish(model.scene.solution.name);
  model.input.load.set('30+j60');
  model.settle();
  // The one-section transformer has dropped out.
  assert.deepEqual([model.selected, inEnglish(model.scene.solution.name)], [4, name]);
});

test('a solution that never existed is the page’s fault, but one that has gone is not', () => {
  assert.match(faultsOf(modelOf('stub-matcher', { solution: '3' })).join(), /^solution: must be from 1 to 2/);
  const model = modelOf('l-network', { load: '25+j40', solution: '4' });
  typeOver(model, 'load', '200');
  assert.deepEqual([faultsOf(model), model.selected], [[], 2]);
});

test('what only changes the look does not solve again', () => {
  const model = modelOf('tapered-line');
  const { outcome } = model.scene;
  for (const [name, value] of Object.entries({ plot: 'vswr', textbook: true, tuned: 'l.length=1', span: 2 }))
    model.input[name].set(value);
  assert.equal(model.scene.outcome, outcome);
  model.input.z0.set(75);
  assert.notEqual(model.scene.outcome, outcome);
});

test('a reader’s bad value leaves the designs standing, and a page’s does not', () => {
  const model = modelOf('qw-transformer');
  model.input.z0.type('x');
  assert.deepEqual([model.isStale, model.designs.length], [true, 2]);
  model.input.z0.set('y');
  assert.deepEqual([model.isStale, model.designs.length], [true, 0]);
});

test('a file is named as its owner named it', () => {
  assert.deepEqual(['files/my%20antenna%20%C3%BC.s1p?v=2#x', '100%.csv', 'data:text/plain,a/b'].map(fileNameIn), [
    'my antenna ü.s1p',
    '100%.csv',
    'data',
  ]);
});
