// Which widths and impedances a board gives.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { dimensions, lineProperties, lNetwork, singleStub } from '../../../dist/lib/core/index.js';
import { impedanceRangeOn } from '../../../dist/lib/core/media/printed/width.js';
import { near, nearInRatio } from '../../support/check.js';
import { FR4 } from '../../support/media.js';
import { spread, z } from '../../support/plain-analysis.js';
import { LIGHT, NEPERS_PER_DB } from '../../support/real-analysis.js';

const MM = 1e-3;
const coplanar = (height) => ({ ...FR4, kind: 'coplanar', gap: 0.3 * MM, height });
const shapes = [
  { kind: 'microstrip' },
  { kind: 'stripline' },
  ...[0.1, 0.15, 0.3, 1].map((gap) => ({ kind: 'coplanar', gap: gap * MM })),
];
const STACK_UPS = shapes.flatMap((shape) =>
  [0.075, 0.1, 0.2, 0.5, 0.8, 1.6, 3.2].flatMap((height) =>
    [0, 0.018, 0.035, 0.07].flatMap((thickness) =>
      [2.2, 4.4, 10.2].map((permittivity) => ({
        ...shape,
        permittivity,
        height: height * MM,
        thickness: thickness * MM,
      })),
    ),
  ),
);

test('on every ordinary stack-up, a width gives an impedance that gives that width', () => {
  for (const board of STACK_UPS)
    for (const hertz of [1e7, 2.4e9, Math.min(40e9, (0.05 * LIGHT) / board.height)])
      for (const width of [0.075, 0.1, 0.2, 0.5, 1, 3, 7].map((size) => size * MM)) {
        const { z0 } = lineProperties(board, { width }, hertz);
        const what = `${z0} Ω at ${hertz} Hz on ${JSON.stringify(board)}`;
        nearInRatio(lineProperties(board, { z0 }, hertz).width, width, 1e-8, what);
      }
});

test('the highest impedance of a board is that of the model’s peak', () => {
  for (const board of [coplanar(0.1 * MM), coplanar(0.2 * MM), coplanar(1.6 * MM), FR4]) {
    const widths = spread(Math.log(0.01), 0, 2000).map((place) => board.height * Math.exp(place));
    const highest = Math.max(...widths.map((width) => lineProperties(board, { width }, 1e9).z0));
    nearInRatio(impedanceRangeOn(board, 1e9)[1], highest, 1e-6);
  }
});

test('thin coplanar boards give 50 Ω and 77 Ω at widths that can be etched', () => {
  const [design] = singleStub({ load: z(60, -80), medium: coplanar(0.1 * MM) }).designs;
  near(dimensions(design)[0].width, 0.16 * MM, 0.01 * MM);
  near(lineProperties({ ...coplanar(0.2 * MM), gap: 0.2 * MM }, { z0: 77 }, 1e9).width, 0.107 * MM, 0.001 * MM);
});

test('a design with no line is not refused for its board', () => {
  const problem = { load: z(60, -80), z0: 600 };
  const { designs } = lNetwork({ ...problem, medium: FR4 });
  assert.deepEqual(
    designs.map(({ parts }) => parts),
    lNetwork(problem).designs.map(({ parts }) => parts),
  );
  assert.deepEqual(dimensions(designs[0]), [{}, {}]);
  assert.match(singleStub({ ...problem, medium: FR4 }).reason, /this board gives [\d.]+ Ω to \d+ Ω, not 600 Ω/);
});

test('a design does not change with the loss table that it was given', () => {
  const medium = { kind: 'cable', velocityFactor: 0.66, loss: [{ frequency: 1e9, dbPerMetre: 0.5 }] };
  const [design] = singleStub({ load: z(60, -80), medium }).designs;
  medium.loss[0].dbPerMetre = 9;
  medium.loss.push({ frequency: 2e9, dbPerMetre: 20 });
  assert.deepEqual(design.medium.loss, [{ frequency: 1e9, dbPerMetre: 0.5 }]);
});

test('at a low frequency, a strip’s loss is that of its DC resistance', () => {
  // A metre of copper, 1 mm by 35 µm, has 0.491 Ω. A line with R ohms a metre loses R/2Z₀ nepers.
  const { z0, dbPerMetre } = lineProperties({ ...FR4, lossTangent: 0 }, { width: MM }, 1e3);
  nearInRatio(2 * z0 * dbPerMetre * NEPERS_PER_DB, 0.491, 0.01);
});
