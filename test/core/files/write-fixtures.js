// What the tests of the exports share.
import assert from 'node:assert/strict';

export const z = (re, im = 0) => ({ re, im });
export const designOf = (...parts) => ({ z0: 50, frequency: 1e9, parts });
export const stub = (connection, termination, length) => ({ kind: 'stub', connection, termination, z0: 50, length });

/** Neither symmetric nor matched, with a part of every kind, so that swapped ports or a lost divisor show. */
export const EVERY_PART = {
  z0: 75,
  frequency: 1e9,
  parts: [
    { kind: 'line', z0: 60, length: 0.13 },
    stub('shunt', 'short', 0.09),
    { kind: 'capacitor', connection: 'series', value: 4e-12 },
    { kind: 'taper', profile: 'klopfenstein', zLoad: 120, zSource: 75, length: 0.6, ripple: 0.02 },
    stub('series', 'open', 0.31),
    { kind: 'inductor', connection: 'shunt', value: 2e-8 },
  ],
};

/** The numbers in each data row of a Touchstone file. */
export const rowsOf = (text) =>
  text
    .split('\n')
    .filter((line) => /^\d/.test(line))
    .map((line) => line.split(' ').map(Number));

export function assertClose(actual, expected, tolerance = 1e-12) {
  assert.equal(actual.length, expected.length);
  assert.ok(
    actual.every((value, k) => Math.abs(value - expected[k]) <= tolerance * Math.max(1, Math.abs(expected[k]))),
    `${actual} is not ${expected}`,
  );
}
