import assert from 'node:assert/strict';
import { test } from 'node:test';
import { toCsv } from '../../../dist/lib/core/index.js';
import { assertClose, designOf, z } from './write-fixtures.js';

const cellsOf = (...given) =>
  toCsv(...given)
    .trimEnd()
    .split('\n')
    .map((line) => line.split(','));

test('a row holds the values worked out by hand, under headers with units', () => {
  // Γ = j50/(100 + j50) = 0.2 + j0.4, so |Γ|² = 1/5.
  const [header, row] = cellsOf(designOf(), z(50, 50), [1e9]);
  assert.equal(header.join(), 'Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,Return loss (dB),R (ohm),X (ohm)');
  assertClose(row.map(Number), [1e9, 0.2, 0.4, Math.sqrt(0.2), (3 + Math.sqrt(5)) / 2, 10 * Math.log10(5), 50, 50]);
});

test('R and X are those at the input: Z²/R at λ/4, and the load itself at λ/2', () => {
  const design = { ...designOf({ kind: 'line', z0: 100, length: 0.25 }), z0: 75 };
  const [, quarter, half] = cellsOf(design, z(400), [1e9, 2e9]);
  assertClose([...quarter.slice(6), ...half.slice(6)].map(Number), [25, 0, 400, 0]);
});

test('a value that is not finite is an empty cell', () => {
  const rowFor = (load) => cellsOf(designOf(), load, [1])[1].join();
  assert.equal(rowFor(z(50)), '1,0,0,0,1,,50,0');
  assert.equal(rowFor(z(0)), '1,-1,0,1,,0,0,0');
  assert.equal(rowFor(z(Infinity)), '1,1,0,1,,0,,0');
});

test('every cell is a plain number or empty, so none is a formula', () => {
  for (const load of [z(-10, -5), z(0, -30), z(1e-9), z(50, -1e-9), z(1e17)])
    for (const cell of cellsOf(designOf(), load, [0, 1e18]).slice(1).flat())
      assert.match(cell, /^(-?\d+(\.\d+)?(e[+-]\d+)?)?$/);
});
