import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inEnglish } from '../../dist/lib/core/phrase.js';
import { between, everydayLoad, forAll, near } from '../support/check.js';
import { evaluate } from '../support/formula.js';
import { gammaOf, size, throughLine, z } from '../support/plain-analysis.js';
import { faultsOf, modelOf, typeOver } from './support.js';

const lineWith = (settings) => modelOf('transmission-line', settings);
const probed = (settings) => lineWith(settings).scene.probe.impedance;

test('75 − j20 Ω through 250 mm of air line at 300 MHz is 31.1 + j8.33 Ω', () =>
  near(probed({ load: '75-j20', length: '250 mm', frequency: '300 MHz' }), z(31.13, 8.33), 0.01));

test('shorts, opens and reactances', () => {
  near(probed({ load: 'short', length: 'λ/8' }), z(0, 50), 1e-9);
  near(probed({ load: 'open', length: 'λ/8' }), z(0, -50), 1e-9);
  near(probed({ load: 'open', length: 'λ/4' }), z(0), 1e-9);
  near(probed({ load: '-j50', length: 'λ/8' }), z(0), 1e-9);
  assert.ok(size(probed({ load: 'short', length: 'λ/4' })) > 1e12);
});

test('the probe reads the plain formula’s impedance, and every printed step works out', () =>
  forAll(fc.tuple(everydayLoad, between(0.01, 3), between(0, 1)), 150, ([load, length, share]) => {
    const { scene } = lineWith({ load, length, position: share * length });
    near(gammaOf(scene.probe.impedance, 50), gammaOf(throughLine(load, 50, 2 * Math.PI * share * length), 50), 1e-9);
    const known = { Z_L: load, Z_0: z(50) };
    for (const { symbol, formula, value } of scene.working.steps.flatMap(({ equations }) => equations)) {
      known[symbol] = typeof value === 'number' ? z(value) : value;
      if (formula) near(evaluate(formula, known), value, 1e-7 * (1 + size(known[symbol])), symbol);
    }
    near(gammaOf(known.Z_in, 50), gammaOf(throughLine(load, 50, 2 * Math.PI * length), 50), 1e-9);
  }));

test('Pozar’s slotted line: a VSWR of 1.5 and a minimum 1.48 cm from the load, at λ = 4 cm', () =>
  near(lineWith({ load: 'VSWR 1.5, minimum 1.48 cm', frequency: 299792458 / 0.04 }).values.load, z(47.3, 19.7), 0.4));

test('a page’s probe beyond the end is named, and stops at the end', () => {
  const model = lineWith({ length: 0.3, position: 0.4 });
  assert.deepEqual(faultsOf(model), ['position: the line is only 0.3 λ long.']);
  assert.equal(model.scene.probe.distance, 0.3);
});

function verdictOn(model, text) {
  const { exercise } = model.scene;
  exercise.text = text;
  return exercise.check();
}
const written = ({ re, im }) => `${re.toPrecision(3)}${im < 0 ? '-' : '+'}j${Math.abs(im).toPrecision(3)}`;

test('for 300 seeds, three digits of the formula pass, and the load itself does not', () => {
  for (let seed = 1; seed <= 300; seed++) {
    const model = lineWith({ exercise: true, seed });
    const { load, length, z0 } = model.values;
    assert.ok(verdictOn(model, written(throughLine(load, z0, 2 * Math.PI * length))).correct, `seed ${seed}`);
    assert.ok(!verdictOn(model, written(load)).correct, `seed ${seed}`);
  }
});

test('the usual slips are named', () => {
  const [load, angle] = [z(100, 50), 0.2 * Math.PI];
  const model = lineWith({ exercise: true, load, length: 0.1 });
  const right = throughLine(load, 50, angle);
  for (const [answer, remark] of [
    [throughLine(load, 50, -angle), /toward the load/],
    [throughLine(load, 50, angle / 2), /half as far/],
    [z(right.re / 50, right.im / 50), /normalised/],
    [z(50), /VSWR circle/],
  ])
    assert.match(inEnglish(verdictOn(model, written(answer)).remark), remark);
});

test('a minimum of “42” has lost its unit', () =>
  assert.match(faultsOf(lineWith({ load: 'VSWR 3, minimum 42' }))[0], /“42” needs its unit/));

test('a probe that a reader’s shorter line leaves behind goes to its end', () => {
  const model = lineWith({ position: 0.5 });
  typeOver(model, 'length', '0.1');
  model.endEdit();
  assert.equal(model.input.position.isSet, false);
});
