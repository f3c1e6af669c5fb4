// The attributes of sources, media and feedlines, from their text to the scene.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { unknownsOf } from '../../dist/lib/core/exercise/unknowns.js';
import { singleStub } from '../../dist/lib/core/index.js';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { buildSheetOf } from '../../dist/lib/features/build/build-sheet.js';
import { conditionsOf, warningsOn } from '../../dist/lib/state/model/conditions.js';
import { blankIdOf, optionsFor } from '../../dist/lib/features/exercises/method-exercise.js';
import { harmonicsText } from '../../dist/lib/state/scene/summary.js';
import { near, nearInRatio } from '../support/check.js';
import { FR4 } from '../support/media.js';
import { z } from '../support/plain-analysis.js';
import { realResponse } from '../support/real-analysis.js';
import { faultsOf, modelOf, typeOver } from './support.js';

const stated = (model) => conditionsOf(model, model.scene).map(inEnglish).join(' ');
const warned = (model) => warningsOn(model, model.scene).map(inEnglish).join(' ');

test('a cable’s name gives its figures, says what they are worth, and lets each be overridden', () => {
  const model = modelOf('stub-matcher', { medium: 'rg-59/u', frequency: '100 MHz' });
  assert.deepEqual([model.values.z0, model.values.velocityFactor], [75, 0.66]);
  assert.match(
    stated(model),
    /RG-59: velocity factor 0.66, [\d.]+ dB\/100 m at 100 MHz\. Its figures are typical and second-hand/,
  );
  // The datasheet has 11.15.
  nearInRatio(Number(/([\d.]+) dB/.exec(stated(model))[1]), 11.15, 0.05);
  const foam = modelOf('stub-matcher', {
    medium: 'RG-59',
    velocityFactor: 0.78,
    cableLoss: '3 dB/100 ft',
    units: 'imperial',
  });
  assert.equal(stated(foam), 'RG-59: velocity factor 0.78, 3 dB/100 ft at 1 GHz.');
  foam.edit(foam.input.medium, () => foam.input.medium.choose('RG-8X'));
  assert.deepEqual([foam.values.z0, foam.values.velocityFactor, foam.input.cableLoss.isSet], [50, 0.82, false]);
});

test('a board’s figures come from its substrate, its attributes, or a design’s own medium', () => {
  const mediumOf = (settings) => modelOf('stub-matcher', settings).designs[0].medium;
  assert.deepEqual(mediumOf({ medium: 'Microstrip' }), FR4);
  assert.deepEqual(mediumOf({ substrate: 'ro4003c', substrateHeight: '20 mil' }), {
    ...FR4,
    permittivity: 3.55,
    lossTangent: 0.0027,
    height: 5.08e-4,
  });
  const own = { kind: 'coplanar', permittivity: 3, height: 5e-4, thickness: 0, lossTangent: 0, gap: 1e-4 };
  assert.deepEqual(mediumOf({ medium: own }), own);
  const model = modelOf('stub-matcher', { medium: 'stripline' });
  model.input.velocityFactor.set('3.48', 1);
  assert.equal(model.designs[0].medium.permittivity, 3.48);
});

test('a length in millimetres on a board is the length that is drawn', () => {
  const cuts = (tag, settings) =>
    buildSheetOf(modelOf(tag, { medium: 'microstrip', ...settings }).scene).rows.map(({ cells }) => cells[1].text);
  assert.deepEqual(cuts('match-builder', { parts: 'line 12 mm 100 Ω; shunt open 20 mm 30 Ω' }), [
    '12.00 mm',
    '20.00 mm',
  ]);
  assert.deepEqual(cuts('tapered-line', { load: 120, length: '150 mm' }), ['150.0 mm']);
});

test('bad figures name their attribute, and the text is kept', () => {
  for (const [settings, fault] of [
    [{ medium: 'RG-85' }, /^medium: .*nearest/],
    [{ medium: 'microstrip', dielectricConstant: '0.5' }, /^dielectric-constant: must be from 1/],
    [{ medium: 'microstrip', copperThickness: '2 mm' }, /^copper-thickness: must be less/],
    [{ medium: 'microstrip', feedline: '1 cm', feedlineZ0: 600 }, /^feedline-z0: this board gives/],
    [{ cableLoss: '-1 dB/m' }, /^cable-loss: must not be negative/],
    [{ inductorQ: '0' }, /^inductor-q: must be a number above 0/],
    [{ source: '-j50' }, /^source: needs a resistance above 0/],
    [{ z0: '19.3-j113' }, /^z0: .*belongs to the source/],
    [{ feedline: 'long' }, /^feedline: cannot read/],
    [{ power: '-5 W' }, /^power: must be a number above 0/],
  ]) {
    const model = modelOf('stub-matcher', settings);
    assert.match(faultsOf(model).join(), fault);
    const [name, text] = Object.entries(settings).at(-1);
    assert.equal(model.input[name].written.text, String(text));
  }
});

test('a bare number keeps the unit that was showing', () => {
  const model = modelOf('stub-matcher', { medium: 'microstrip', feedline: '3 ft', power: '1 kW' });
  for (const [name, text, value] of [
    ['substrateHeight', '0.8', 8e-4],
    ['copperThickness', '18', 18e-6],
    ['feedline', '10', 3.048],
    ['power', '1.5', 1500],
  ]) {
    typeOver(model, name, text);
    nearInRatio(model.values[name], value, 1e-12, name);
  }
  const cable = modelOf('stub-matcher', { medium: 'RG-58', frequency: '7 MHz' });
  typeOver(cable, 'cableLoss', '5');
  assert.deepEqual(cable.values.cableLoss, [{ frequency: 7e6, dbPerMetre: 0.05 }]);
});

test('the power in the load counts the feedline’s loss', () => {
  const settings = {
    load: '10-j60',
    frequency: '7.1 MHz',
    velocityFactor: 0.66,
    cableLoss: '4 dB/100 m',
    feedline: '20 m',
    inductorQ: 150,
  };
  const { scene } = modelOf('t-network', settings);
  const feedline = { kind: 'line', z0: 50, length: (20 * 7.1e6) / (0.66 * 299792458) };
  const { mismatch, delivered } = realResponse(
    { ...scene.design, parts: [feedline, ...scene.design.parts] },
    z(10, -60),
  );
  near(z(mismatch, scene.deliveredBy()), z(0, delivered), 1e-6);
});

test('taking too much off a measurement says where', () => {
  const model = modelOf('l-network', { medium: 'RG-174', feedline: '-10 m', frequency: '30 MHz' });
  model.source.paste('# MHz Z RI R 1\n10 1 40\n20 2 30\n30 45 5\n');
  assert.match(warned(model), /negative resistance \(10–20 MHz\)/);
  assert.ok(model.designs.length > 0);
});

test('a section of another impedance than the cable’s is flagged, but not in an exercise', () => {
  assert.match(warned(modelOf('qw-transformer', { medium: 'RG-58' })), /RG-58 is 50 Ω.*<series-section>/);
  assert.equal(warned(modelOf('qw-transformer', { medium: 'RG-58', exercise: true })), '');
  assert.match(
    warned(modelOf('match-builder', { medium: 'microstrip', parts: 'line 0.1 λ 400 Ω' })),
    /this board gives/,
  );
});

test('the rejection of a half-wave filter is that worked by hand', () => {
  // With reactances of 50 Ω, |S21|² = 1/(1 + (x³ − x)²/4): a tenth at x = 2, and 1/145 at x = 3.
  const { scene } = modelOf('pi-network', { load: 50, q: 1 });
  assert.equal(inEnglish(harmonicsText(scene, scene.pieces)), '2f₀ −10.0 dB, 3f₀ −21.6 dB');
});

function answer({ scene }, parts) {
  const { exercise } = scene;
  parts.forEach(({ kind, connection, value }, index) =>
    exercise.choices.set(
      index,
      optionsFor(exercise.template[index]).findIndex((one) =>
        value ? one?.kind === kind && one.connection === connection : !one,
      ),
    ),
  );
  for (const unknown of unknownsOf(exercise.template)) {
    const { value, length, kind, z0 } = parts[unknown.index];
    const lumped = value === undefined ? undefined : `${value.toPrecision(4)} ${kind === 'inductor' ? 'H' : 'F'}`;
    exercise.texts.set(
      blankIdOf(unknown),
      lumped ?? (unknown.quantity === 'z0' ? z0.toPrecision(4) : length.toFixed(4)),
    );
  }
  const { correct, remark } = exercise.check(scene.ruler());
  return { correct, remark: inEnglish(remark) };
}

for (const [tag, settings] of [
  ['pi-network', {}],
  ['t-network', { source: '20-j30', q: 4 }],
  ['series-section', {}],
  ['l-network', { source: '19.3-j113' }],
  ['line-transformer', { source: '30+j10' }],
  ['stub-matcher', { source: '5-j40' }],
  ['stub-matcher', { medium: 'RG-174' }],
])
  test(`every solution passes the exercises of ${tag} ${JSON.stringify(settings)}`, () => {
    for (let seed = 0; seed < 25; seed++) {
      const model = modelOf(tag, { exercise: true, seed, ...settings });
      const { outcome, judge } = model.scene.exercise;
      for (const { pieces, lossless = pieces } of outcome.solutions)
        for (const given of [pieces, lossless]) {
          const { correct, remark } = answer(
            model,
            given.map(({ part }) => part),
          );
          assert.ok(correct, `seed ${seed}: ${remark}`);
        }
      assert.ok(judge.limit < realResponse({ ...outcome.problem, parts: [] }, outcome.problem.load).mismatch);
    }
  });

test('a Pi that matches with another Q is told so, and a match to Z₀ fails for a source', () => {
  const [other] = modelOf('pi-network', { load: 200, q: 3 }).designs;
  const verdict = answer(modelOf('pi-network', { exercise: true, load: 200, q: 6 }), other.parts);
  assert.deepEqual([verdict.correct, /its Q is 3, not 6/.test(verdict.remark)], [false, true]);
  const [toLine] = singleStub({ load: z(10, 5) }).designs;
  assert.equal(
    answer(modelOf('stub-matcher', { exercise: true, load: '10+j5', source: '20-j30' }), toLine.parts).correct,
    false,
  );
});

test('a lossy exercise takes the lossless answer and the true one, and nothing far from both', () => {
  const settings = { load: '5-j500', medium: 'RG-58', frequency: '1.8 MHz', exercise: true };
  const attempt = (lengths) =>
    answer(
      modelOf('stub-matcher', settings),
      lengths.map((length) => ({ length })),
    );
  assert.equal(attempt([0.2, 0.012]).correct, false);
  const { exercise } = modelOf('stub-matcher', settings).scene;
  const [{ pieces, lossless }] = exercise.outcome.solutions;
  assert.deepEqual([pieces, lossless].map(exercise.judge.passes), [true, true]);
  assert.ok(exercise.judge.limit <= 0.1 && exercise.judge.peakGammaWithLoss(lossless) > 0.5);
});

test('a bare number in an empty feedline box takes the units that are shown', () => {
  for (const [settings, metres] of [
    [{}, 100],
    [{ units: 'imperial' }, 30.48],
    [{ medium: 'microstrip' }, 0.1],
  ]) {
    const model = modelOf('l-network', settings);
    typeOver(model, 'feedline', '100');
    nearInRatio(model.values.feedline, metres, 1e-12);
  }
  assert.match(
    stated(modelOf('t-network', { medium: 'window line', feedline: 20 })),
    /cable’s own 400 Ω: for a 50 Ω radio/,
  );
});
