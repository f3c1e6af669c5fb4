// Published answers, as quoted by others. They are allowed 0.001 λ and 0.5 %.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveMultisection } from '../../../dist/lib/core/solvers/broadband/multisection.js';
import { solveTaper } from '../../../dist/lib/core/solvers/broadband/taper.js';
import { designWith, line, near, nearInRatio, PROFILES } from '../../support/check.js';
import { highestOf, plainMismatch, spread, z } from '../../support/plain-analysis.js';

const length = (value) => ({ length: value });
const quarter = (z0) => ({ z0, length: 0.25 });
const [pF, nH] = [
  (value, connection) => ({ kind: 'capacitor', connection, value: value * 1e-12 }),
  (value, connection) => ({ kind: 'inductor', connection, value: value * 1e-9 }),
];
const lengths = (...values) => values.map(length);

/** The source, the solver, its options, and the first designs in order. */
// prettier-ignore
const ANSWERS = [
  ['100 Ω on 50 Ω', 'quarterWave', { load: z(100) }, [quarter(70.71)]],
  ['50 Ω on 100 Ω', 'quarterWave', { load: z(50), z0: 100 }, [quarter(70.71)]],
  ['300 Ω on 75 Ω', 'quarterWave', { load: z(300), z0: 75 }, [quarter(150)], [quarter(75), quarter(37.5)]],
  ['100 + j100 Ω', 'quarterWave', { load: z(100, 100) }, [length(0.0413), quarter(103.27)], [length(0.2913), quarter(24.21)]],
  ['R above Z₀', 'lineTransformer', { load: z(100, 50) }, [{ z0: 86.6, length: 1 / 3 }]],
  ['no reactance', 'lineTransformer', { load: z(100) }, [quarter(70.71)]],
  ['Pozar 5.1', 'lNetwork', { load: z(200, -100), z0: 100, frequency: 5e8 }, [pF(0.92, 'shunt'), nH(38.8, 'series')], [nH(46.1, 'shunt'), pF(2.61, 'series')]],
  ['Pozar 5.2', 'singleStub', { load: z(60, -80) }, lengths(0.11, 0.095), lengths(0.26, 0.405)],
  ['Pozar 5.3', 'singleStub', { load: z(100, 80), connection: 'series', termination: 'open' }, lengths(0.12, 0.397), lengths(0.463, 0.103)],
  ['Pozar 5.4', 'doubleStub', { load: z(60, -80), termination: 'open' }, lengths(0.146, 0.125, 0.204), lengths(0.482, 0.125, 0.35)],
  ['Pozar 5.5', 'quarterWave', { load: z(10) }, [quarter(22.36)]],
  ['Pozar 5.6', 'multisection', { load: z(50), z0: 100, response: 'binomial', maxGamma: 0.05 }, [54.5, 70.7, 91.7].map(quarter)],
  ['Pozar 5.7', 'multisection', { load: z(100), maxGamma: 0.05 }, [87, 70.7, 57.5].map(quarter)],
  ['Pozar table 5.1', 'multisection', { load: z(10), z0: 1, response: 'binomial', sections: 4 }, [8.611, 4.8424, 2.0651, 1.1613].map(quarter)],
  ['Ellingson 3.19', 'quarterWave', { load: z(35, 35) }, [length(0.126), quarter(77.7)]],
  ['Ellingson 3.23, open', 'singleStub', { load: z(33.9, 17.6), termination: 'open' }, lengths(0.02, 0.084)],
  ['Ellingson 3.23, shorted', 'singleStub', { load: z(33.9, 17.6) }, lengths(0.02, 0.334)],
];

for (const [source, solver, options, ...expected] of ANSWERS)
  test(`${solver}: ${source}`, () => {
    const { designs } = core[solver](options);
    expected.forEach((parts, index) => {
      assert.equal(designs[index].parts.length, parts.length);
      parts.forEach((part, at) => {
        for (const [key, value] of Object.entries(part)) {
          const actual = designs[index].parts[at][key];
          if (typeof value === 'string') assert.equal(actual, value);
          else near(actual, value, key === 'length' ? 0.001 : 0.005 * value, key);
        }
      });
    });
  });

test('Pozar 5.5: the band within a VSWR of 1.5 is 29.3 %', () => {
  const [design] = core.quarterWave({ load: z(10) }).designs;
  near(core.bandwidth(design, z(10), 0.2).fraction, 0.293, 0.0005);
});

test('the λ/6 that lecture notes give for 100 + j50 Ω leaves |Γ| = 0.447', () => {
  const { re, im } = core.sweep(designWith(line(Math.sqrt(7500), 1 / 6)), z(100, 50), [1e9]);
  near(Math.hypot(re[0], im[0]), 0.447, 0.0005);
});

function overlay(solve, options) {
  const textbook = solve(options).solutions[0].textbook();
  return {
    ...textbook,
    row: (start) => textbook.rows.find(({ label }) => (label.id ? inEnglish(label) : label).startsWith(start)),
  };
}

test('the overlay gives Pozar 5.6, and predicts ½ ln r·|cos θ|^N', () => {
  const { row, predict } = overlay(solveMultisection, { load: z(50), z0: 100, response: 'binomial', maxGamma: 0.05 });
  [91.7, 70.7, 54.5].forEach((ohms, index) => near(row(`Z_${index + 1}`).textbook, ohms, 0.05));
  near(row('Bandwidth').textbook, 0.7, 0.005);
  for (const ratio of spread(0, 2, 16))
    near(predict(ratio * 1e9), (Math.LN2 / 2) * Math.abs(Math.cos((ratio * Math.PI) / 2)) ** 3, 1e-12);
});

test('the overlay gives Pozar 5.7, whose 101 % is exactly 100.0 %', () => {
  const { row } = overlay(solveMultisection, { load: z(100), maxGamma: 0.05 });
  [57.5, 70.7, 87].forEach((ohms, index) => nearInRatio(row(`Z_${index + 1}`).textbook, ohms, 0.005));
  nearInRatio(row('Bandwidth').textbook, 1.01, 0.005);
  near(row('Bandwidth').exact, 1, 0.0005);
});

test('the overlay gives Pozar 5.8, and the three closed-form responses', () => {
  const options = { load: z(50), z0: 100, maxGamma: 0.02 };
  near(overlay(solveTaper, options).row('A').textbook, 3.543, 0.003);
  const a = Math.acosh(Math.LN2 / 2 / 0.02);
  const shapes = {
    exponential: (angle) => Math.sin(angle) / angle,
    triangular: (angle) => (Math.sin(angle / 2) / (angle / 2)) ** 2,
    klopfenstein: (angle) => (angle < a ? Math.cosh : Math.cos)(Math.sqrt(Math.abs(angle ** 2 - a * a))) / Math.cosh(a),
  };
  for (const [profile, shape] of Object.entries(shapes)) {
    const { predict } = overlay(solveTaper, { ...options, profile, length: 1 });
    for (const ratio of spread(0.05, 3, 59))
      near(predict(ratio * 1e9), (Math.LN2 / 2) * Math.abs(shape(2 * Math.PI * ratio)), 1e-4, profile);
  }
});

test('four textbook Chebyshev sections for 10:1 at 0.05 peak at 0.094', () => {
  const { row, parts } = overlay(solveMultisection, { load: z(500), sections: 4, maxGamma: 0.05 });
  const band = spread(1e9 * (1 - row('Bandwidth').textbook / 2), 1e9, 100);
  const peak = highestOf((hertz) => plainMismatch(designWith(...parts), z(500), hertz), band);
  near(peak, 0.094, 0.0005);
  near(row('True peak').textbook, peak, 1e-9);
});

test('the textbook Klopfenstein taper for 10:1 at 0.02 reflects 0.059, and 0.83 λ is enough', () => {
  const { row, parts } = overlay(solveTaper, { load: z(500), maxGamma: 0.02 });
  near(plainMismatch(designWith(...parts), z(500)), 0.059, 0.0005);
  near(row('True peak').textbook, 0.059, 0.0005);
  assert.ok(row('Shortest').exact > 0.789 && row('Shortest').exact <= 0.83);
});

test('the overlay holds only finite numbers, even for a taper that never settles', () => {
  for (const profile of PROFILES)
    for (const { textbook } of solveTaper({ load: z(5000, 100), profile, length: 1, maxGamma: 1e-4 }).solutions)
      for (const row of textbook().rows) assert.ok(Number.isFinite(row.exact + row.textbook), row.label);
});
