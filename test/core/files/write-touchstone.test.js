import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toS1p, toS2p } from '../../../dist/lib/core/index.js';
import { assertClose, designOf, EVERY_PART, rowsOf, stub, z } from './write-fixtures.js';

const BAND = [0, 0.3e9, 1e9, 1.7e9, 4e9];
const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const plus = ([a, b], [c, d]) => [a + c, b + d];
const conjugate = ([a, b]) => [a, -b];
const power = ([a, b]) => a * a + b * b;
const over = (top, bottom) => times(top, conjugate(bottom)).map((part) => part / power(bottom));
const matricesOf = (design) => rowsOf(toS2p(design, BAND)).map((row) => [1, 3, 5, 7].map((k) => row.slice(k, k + 2)));
const sOf = (parts, hertz = 1e9) => rowsOf(toS2p(designOf(...parts), [hertz]))[0].slice(1);

test('with no parts, an .s1p is the bare load, to the last digits', () => {
  const load = (hertz) => (hertz ? z(50, 50) : z(100));
  const rows = rowsOf(toS1p(designOf(), load, [0, 1234567890.123]));
  assertClose(rows.flat(), [0, 1 / 3, 0, 1234567890.123, 0.2, 0.4], 1e-15);
});

test('with no parts, an .s2p is a through', () => assertClose(sOf([]), [0, 0, 1, 0, 1, 0, 0, 0]));

test('a matched line only delays', () =>
  assertClose(sOf([{ kind: 'line', z0: 50, length: 0.125 }], 2e9), [0, 0, 0, -1, 0, -1, 0, 0]));

test('a series reactance of j50 gives S11 = j/(2 + j) and S21 = 2/(2 + j)', () => {
  const coil = { kind: 'inductor', connection: 'series', value: 50 / (2e9 * Math.PI) };
  for (const part of [coil, stub('series', 'short', 0.125), stub('series', 'open', 0.375)])
    assertClose(sOf([part]), [0.2, 0.4, 0.8, -0.4, 0.8, -0.4, 0.2, 0.4]);
});

test('port 1 is at the source: a short at the load end looks open from there, through λ/4', () =>
  assertClose(sOf([stub('shunt', 'short', 0), { kind: 'line', z0: 50, length: 0.25 }]), [1, 0, 0, 0, 0, 0, -1, 0]));

test('a resonant stub blocks the line', () => {
  assertClose(sOf([stub('shunt', 'open', 0.25)]), [-1, 0, 0, 0, 0, 0, -1, 0]);
  assertClose(sOf([stub('series', 'open', 0.5)]), [1, 0, 0, 0, 0, 0, 1, 0]);
});

test('the matrix is reciprocal and unitary', () => {
  for (const [s11, s21, s12, s22] of matricesOf(EVERY_PART)) {
    assert.deepEqual(s12, s21);
    assertClose([power(s11) + power(s21), power(s12) + power(s22)], [1, 1]);
    assertClose(plus(times(s11, conjugate(s12)), times(s21, conjugate(s22))), [0, 0]);
  }
});

test('the .s2p, ended in the load, gives the .s1p', () => {
  const gamma = over([60 - 75, -80], [60 + 75, -80]);
  const matched = rowsOf(toS1p(EVERY_PART, z(60, -80), BAND));
  matricesOf(EVERY_PART).forEach(([s11, s21, s12, s22], k) => {
    const returned = over(times(times(s12, s21), gamma), plus([1, 0], times([-1, 0], times(s22, gamma))));
    assertClose(matched[k], [BAND[k], ...plus(s11, returned)]);
  });
});

test('a file is ASCII: comments that list the parts, one option line, then the rows', () => {
  for (const text of [toS1p(EVERY_PART, z(60), BAND), toS2p(EVERY_PART, BAND)]) {
    assert.match(text, /^(![ -~]*\n)+# Hz S RI R 75\n([\d .e+-]+\n){5}$/);
    assert.deepEqual(
      text.match(/(?<=kind=)\w+/g),
      EVERY_PART.parts.map(({ kind }) => kind),
    );
  }
});
