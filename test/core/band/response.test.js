// The search's own copy of the physics, against an analysis that shares no code with the library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { partsIn } from '../../../dist/lib/core/band/search/ladders.js';
import {
  evaluateLadder,
  LadderResponse,
  MAX_VARIABLES,
  searchModelOf,
} from '../../../dist/lib/core/band/search/response.js';
import { samplesAt, samplesForParts, withReflection } from '../../../dist/lib/core/band/search/samples.js';
import { checkedTask } from '../../../dist/lib/core/band/task.js';
import { bandMatch } from '../../../dist/lib/core/index.js';
import { runToEnd } from '../../../dist/lib/core/math/work.js';
import { kindOf } from '../../../dist/lib/core/parts/kinds.js';
import { line, lumped } from '../../support/check.js';
import { z } from '../../support/plain-analysis.js';
import { realResponse } from '../../support/real-analysis.js';
import { seeded } from './support.js';

const PROBLEM = { load: z(20, -35), z0: 50, frequency: 1e9, bands: [[0.8e9, 1.2e9]], use: 'both' };
const FREQUENCIES = [0.8e9, 1e9, 1.2e9];
const REFLECTION_WEIGHT = 3;
const STEP = 1e-6;
/** The samples are in single precision. */
const ACCURACY = 1e-4;

const SETTINGS = {
  'without loss': {},
  'with a complex source': { source: z(30, 15), sourceModel: 'series' },
  'with loss': {
    inductorQ: 25,
    capacitorQ: 80,
    source: z(30, 15),
    medium: { kind: 'cable', velocityFactor: 0.7, loss: [{ frequency: 1e9, dbPerMetre: 6 }] },
  },
};

function randomValues({ part: { kind } }, random) {
  const [ohms, omega] = [20 + 100 * random(), 2 * Math.PI * PROBLEM.frequency];
  if (kind === 'inductor') return [ohms / omega];
  return kind === 'capacitor' ? [1 / (ohms * omega)] : [0.03 + 0.15 * random(), ohms];
}

/** The Qs come from the options, so that a slot with the wrong Q is noticed. */
function plainCost(options, candidate, { hertz, reflectionWeight }) {
  const parts = partsIn(candidate).map((part) => ({ ...part, q: options[`${part.kind}Q`] }));
  const { mismatch, delivered } = realResponse({ ...options, parts }, options.load, hertz);
  return reflectionWeight > 0 ? reflectionWeight * mismatch ** 2 : 1 / delivered - 1;
}

for (const [name, setting] of Object.entries(SETTINGS))
  test(`${name}, the cost and its gradient are those of a plain analysis`, () => {
    const options = { ...PROBLEM, ...setting };
    const task = runToEnd(checkedTask(options));
    const [random, response, used] = [seeded(1), new LadderResponse(), new Set()];
    for (let trial = 0; trial < 60; trial++) {
      const anySlot = () => task.slots[Math.floor(random() * task.slots.length)];
      const ladder = Array.from({ length: 1 + (trial % 6) }, anySlot);
      for (const slot of ladder) used.add(slot);
      const values = ladder.flatMap((slot) => randomValues(slot, random));
      const samples = withReflection(
        random() < 0.5 ? samplesAt(task, FREQUENCIES) : samplesForParts(task, FREQUENCIES, partsIn({ ladder, values })),
        REFLECTION_WEIGHT,
      );
      const worst = evaluateLadder(ladder, Float64Array.from(values), samples, response);
      assert.equal(worst, Math.max(...response.costs.slice(0, samples.length)));
      for (const [index, sample] of samples.entries()) {
        const cost = plainCost(options, { ladder, values }, sample);
        const check = (what, actual, expected) =>
          assert.ok(
            Math.abs(actual - expected) < ACCURACY * (cost + Math.abs(expected)),
            `trial ${trial}, sample ${index}, ${what}: ${actual}, not ${expected}`,
          );
        check('cost', response.costs[index], cost);
        for (const [variable, value] of values.entries()) {
          const [below, above] = [-STEP, STEP].map((step) =>
            plainCost(options, { ladder, values: values.with(variable, value * Math.exp(step)) }, sample),
          );
          const gradient = response.gradients[index * MAX_VARIABLES + variable];
          check(`gradient ${variable}`, gradient, (above - below) / (2 * STEP));
        }
      }
    }
    assert.equal(used.size, 7);
  });

const REFUSAL = { name: 'TypeError', message: /band search does not model/ };

test('a kind or a field that the search does not model is refused', () => {
  const stub = { kind: 'stub', connection: 'shunt', termination: 'open', z0: 50, length: 0.1 };
  for (const part of [lumped('inductor', 'series', 1e-9), lumped('capacitor', 'shunt', 1e-12), line(50, 0.1), stub]) {
    assert.equal(searchModelOf(part, 1e9).part, part);
    assert.throws(() => searchModelOf({ ...part, unknown: 1 }, 1e9), REFUSAL);
  }
  for (const part of [lumped('resistor', 'series', 10), { ...stub, connection: 'series' }])
    assert.throws(() => searchModelOf(part, 1e9), REFUSAL);
});

test('a new default on a part stops the search, and is not ignored', (context) => {
  const { parasitics } = kindOf(lumped('inductor', 'series', 1e-9));
  context.mock.method(parasitics, 'withDefaults', (part) => ({ ...part, unknown: 1e-13 }));
  assert.throws(() => bandMatch({ ...PROBLEM, maxParts: 1 }), REFUSAL);
});
