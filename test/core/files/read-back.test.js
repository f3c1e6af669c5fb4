// What the exports write, `readLoad` must read to the same values.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readLoad, sweep, toCsv, toS1p, toS2p } from '../../../dist/lib/core/index.js';
import { assertClose, designOf, EVERY_PART, z } from './write-fixtures.js';

const BAND = [0.3e9, 1e9, 1234567890.123, 1.7e9];
const LOAD = z(60, -80);
const numbersOf = (values) => values.flatMap(({ re, im }) => [re, im]);

/** Z₀(1 + Γ)/(1 − Γ) across the band. */
function inputsOf(design, load) {
  const { re, im } = sweep(design, load, BAND);
  return BAND.map((_, k) => {
    const scale = design.z0 / ((1 - re[k]) ** 2 + im[k] ** 2);
    return z(scale * (1 - re[k] ** 2 - im[k] ** 2), scale * 2 * im[k]);
  });
}

function assertReads(text, expected, options) {
  const read = readLoad(text, options);
  assert.deepEqual(read.frequencies, BAND);
  assert.deepEqual(read.warnings, []);
  assertClose(numbersOf(read.impedances), numbersOf(expected), 1e-10);
}

for (const write of [toS1p, toCsv]) {
  test(`${write.name} of a bare load reads back`, () => {
    const values = [z(0.01, 2), z(50), z(12345.678, -9876.5), z(-3, 40)];
    const load = (hertz) => values[BAND.indexOf(hertz)];
    assertReads(write(designOf(), load, BAND), values);
  });

  test(`${write.name} of a network reads back as its input impedance`, () =>
    assertReads(write(EVERY_PART, LOAD, BAND), inputsOf(EVERY_PART, LOAD)));
}

test('an exact open reads back from toCsv, whatever the reference', () => {
  const values = [z(Infinity), z(0), z(30, -40), z(Infinity)];
  const read = readLoad(toCsv({ ...designOf(), z0: 75 }, (hertz) => values[BAND.indexOf(hertz)], BAND));
  assert.deepEqual(read.warnings, []);
  assert.deepEqual([read.impedances[0], read.impedances[3]], [z(Infinity), z(Infinity)]);
  assertClose(numbersOf(read.impedances.slice(1, 3)), [0, 0, 30, -40], 1e-10);
});

test('each port of an .s2p reads back as the network with z0 on its other end', () => {
  const turned = (part) => (part.kind === 'taper' ? { ...part, zLoad: part.zSource, zSource: part.zLoad } : part);
  const reversed = { ...EVERY_PART, parts: EVERY_PART.parts.map(turned).reverse() };
  const text = toS2p(EVERY_PART, BAND);
  assertReads(text, inputsOf(EVERY_PART, z(75)), { port: 1 });
  assertReads(text, inputsOf(reversed, z(75)), { port: 2 });
});
