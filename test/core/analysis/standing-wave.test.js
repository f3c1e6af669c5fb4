import assert from 'node:assert/strict';
import { test } from 'node:test';
import { extremesOf } from '../../../dist/lib/core/analysis/standing-wave.js';
import { standingWave, waveLayoutOf } from '../../../dist/lib/core/figures/wave.js';
import { solveAll } from '../../../dist/lib/core/solvers/all-methods.js';
import { vswrOf, z } from '../../support/plain-analysis.js';

const LOADS = [z(100, 100), z(60, -80), z(12, 4), z(300), z(5), z(40, 1)];
const near = (actual, expected, tolerance) =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not ${expected}`);

test('100 + j100 Ω has its maxima at 0.0413 λ and its minima at 0.2913 λ, every half wave', () => {
  const extremes = extremesOf({ voltage: z(100, 100), current: z(1) }, 50, 1);
  assert.deepEqual(
    extremes.map(({ distance, isMaximum }) => [distance.toFixed(4), isMaximum]),
    [
      ['0.0413', true],
      ['0.5413', true],
      ['0.2913', false],
      ['0.7913', false],
    ],
  );
});

test('the maximum over the minimum is the VSWR', () => {
  for (const load of LOADS) {
    const [maximum, minimum] = extremesOf({ voltage: load, current: z(1) }, 50, 0.499999);
    near(maximum.voltage / minimum.voltage, vswrOf(load, 50), 1e-9);
  }
});

test('for every method, the drawn |V| swings by the VSWR on the load side, and is flat on the source side', () => {
  for (const load of LOADS) {
    const { problem, solutions } = solveAll({ load, maxGamma: 0.001 });
    for (const { pieces, name } of solutions) {
      const { shapes } = standingWave(problem, waveLayoutOf(problem, pieces, 1e9, 720), 1e9, 720, false)();
      const pointsOf = ({ attributes }) =>
        attributes.d
          .slice(1)
          .split('L')
          .map((point) => point.split(' ').map(Number));
      const curve = pointsOf(shapes.find(({ attributes }) => attributes['stroke-width'] === 2.2));
      const [zero, one] = ['0', '1'].map((tick) => shapes.find(({ text }) => text === tick).attributes.y - 3.5);
      const volts = curve.map(([x, y]) => ({ x, size: (zero - y) / (zero - one) }));
      for (const { size } of volts.filter(({ x }) => x < 100)) near(size, 1, 0.005);

      // All the power arrives, so the extremes are √S and 1/√S.
      const marks = Object.fromEntries(shapes.flatMap(({ text }) => (/^m(ax|in)/.test(text) ? [text.split(' ')] : [])));
      near(marks.max / marks.min, vswrOf(load, 50), 0.01 * vswrOf(load, 50));
      near(marks.max * marks.min, 1, 0.01);
      assert.ok(
        volts.some(({ size }) => Math.abs(size - marks.max) < 0.02 * marks.max),
        name,
      );
    }
  }
});
