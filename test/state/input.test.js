import assert from 'node:assert/strict';
import { test } from 'node:test';
import { copiedTagOf } from '../../dist/lib/state/model/copied-tag.js';
import { nearInRatio } from '../support/check.js';
import { faultsOf, modelOf, typeOver } from './support.js';

const WAVELENGTH = 0.299792458;

for (const [tag, name, showing, typed, shown, value] of [
  ['stub-matcher', 'frequency', '7.1 MHz', '14.2', '14.2 MHz', 14.2e6],
  ['stub-matcher', 'frequency', 7.1e6, '14,2', '14,2 MHz', 14.2e6],
  ['stub-matcher', 'frequency', undefined, '2.4', '2.4 GHz', 2.4e9],
  ['stub-matcher', 'frequency', '7.1 MHz', '2 GHz', '2 GHz', 2e9],
  ['stub-matcher', 'frequency', '7.1 MHz', '1e9', '1e9', 1e9],
  ['stub-matcher', 'spacing', '45°', '135', '135°', 0.375],
  ['stub-matcher', 'spacing', '12 mm', '100', '100 mm', 0.1 / WAVELENGTH],
  ['stub-matcher', 'spacing', '12 mm', '3/8', '3/8', 0.375],
  ['stub-matcher', 'z0', '50', '75', '75 Ω', 75],
  ['stub-matcher', 'load', '1.2k', '2-j3', '(2-j3) kΩ', { re: 2000, im: -3000 }],
  ['stub-matcher', 'load', '100∠30°', '60-j80', '60-j80 Ω', { re: 60, im: -80 }],
  ['stub-matcher', 'velocityFactor', '66 %', '82', '82 %', 0.82],
  ['multisection-transformer', 'bandwidth', '80 %', '60', '60 %', 0.6],
  ['multisection-transformer', 'bandwidth', '1-3 GHz', '0.6', '0.6', 0.6],
])
  test(`${typed} typed over a ${name} of ${showing} is ${shown}`, () => {
    const model = modelOf(tag, { [name]: showing });
    const input = model.input[name];
    typeOver(model, name, typed);
    assert.equal(input.text, typed);
    nearInRatio(input.value, value, 1e-12);
    input.finishTyping();
    assert.equal(input.text, shown);
    assert.ok(Object.values(copiedTagOf(model).attributes).includes(shown));
  });

test('band edges and an admittance keep their unit too', () => {
  const model = modelOf('multisection-transformer', { bandwidth: '1-3 GHz' });
  typeOver(model, 'bandwidth', '2-4');
  assert.deepEqual(model.values.bandwidth, [2e9, 4e9]);
  model.input.load.showIn(1);
  typeOver(model, 'load', '10');
  nearInRatio(model.values.load, 100, 1e-12);
});

test('a unit that is rubbed out letter by letter is still the one that was showing', () => {
  const { input, values } = modelOf('stub-matcher', { spacing: '12 mm' });
  for (const text of ['12 m', '12 ', '12', '1', '15']) input.spacing.type(text);
  assert.equal(input.spacing.impliedUnit, 'mm');
  nearInRatio(values.spacing, 0.015 / WAVELENGTH, 1e-12);
});

test('a unit that the reader has typed is the one that the next bare number keeps', () => {
  const model = modelOf('stub-matcher', { frequency: '7.1 MHz' });
  typeOver(model, 'frequency', '2 GHz');
  typeOver(model, 'frequency', '3');
  assert.equal(model.values.frequency, 3e9);
});

test('a bare number from the page is in the base unit, whatever was showing', () => {
  const model = modelOf('stub-matcher', { frequency: '7.1 MHz' });
  model.input.frequency.set('14.2');
  assert.deepEqual([model.values.frequency, model.input.frequency.text], [14.2, '14.2 Hz']);
});

test('bad text is kept, the last good value stands, and the message uses the name that its author knows', () => {
  const model = modelOf('stub-matcher', { stubZ0: 'x' });
  assert.match(faultsOf(model).join(), /^stub-z0: cannot read “x”/);
  typeOver(model, 'stubZ0', '75 q');
  assert.deepEqual([model.input.stubZ0.text, model.values.stubZ0], ['75 q', 75]);
  assert.match(faultsOf(model).join(), /^Stub Z₀: “q” is left over/);
});

test('a length in metres follows the frequency and the velocity factor', () => {
  const model = modelOf('tapered-line', { length: '300 mm', frequency: '2 GHz' });
  model.input.velocityFactor.set(0.5);
  nearInRatio(model.values.length, (4 * 0.3) / WAVELENGTH, 1e-12);
});

test('a URL object is its address', () => {
  assert.equal(
    modelOf('l-network', { src: new URL('http://localhost/a b.s1p') }).values.src,
    'http://localhost/a%20b.s1p',
  );
});

test('a value that a framework hands back one key late leaves half-typed text alone, until the box is left', () => {
  const model = modelOf('stub-matcher');
  const { load } = model.input;
  typeOver(model, 'load', '25.5+');
  load.set({ re: 25.5, im: 0 });
  assert.equal(load.text, '25.5+');
  load.finishTyping();
  load.set({ re: 25.5, im: 0 });
  assert.equal(load.text, '25.5 Ω');
  typeOver(model, 'load', '25.5+');
  load.set({ re: 73, im: 0 });
  assert.equal(load.text, '73 Ω');
});
