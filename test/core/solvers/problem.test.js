// What all solvers must do alike.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from '../../../dist/lib/core/index.js';
import { assertMatches, decades, forAll, PROFILES, refuses } from '../../support/check.js';
import { plainMismatch, z } from '../../support/plain-analysis.js';

const NOT_NUMBERS = [NaN, Infinity, -Infinity, '2', 'x', {}, true];
const NOT_POSITIVE = [...NOT_NUMBERS, 0, -1];
const NOT_NAMES = ['nonsense', '', 3, {}];

const SHARED = {
  load: [undefined, null, 50, '50', {}, { re: 50 }, z(NaN), z(50, NaN), z('50'), () => z(NaN), () => undefined],
  z0: [...NOT_POSITIVE, 1e300, 1e-300],
  frequency: [...NOT_POSITIVE, 1e300, 1e-300],
  maxGamma: [...NOT_POSITIVE, 1, 2, '0.1', 5e-324],
  maxVswr: [...NOT_POSITIVE, 1, 0.5],
  loadModel: NOT_NAMES,
};
const STUB = { connection: NOT_NAMES, termination: NOT_NAMES, stubZ0: NOT_POSITIVE };
const TUNER = { ...STUB, spacing: [...NOT_POSITIVE, 51], offset: [...NOT_NUMBERS, -0.1, 51] };
const NONSENSE = {
  quarterWave: {},
  lineTransformer: {},
  singleStub: STUB,
  doubleStub: TUNER,
  tripleStub: { ...TUNER, choice: [...NOT_NUMBERS, -0.1, 1.1] },
  lNetwork: { eSeries: [...NOT_NAMES, 'E13'] },
  multisection: {
    response: NOT_NAMES,
    sections: [...NOT_POSITIVE, 2.5, 21, 1e9],
    bandwidth: [...NOT_POSITIVE, 2, 80, [], [1e9], [3e9, 1e9], [1e9, 1e9], [NaN, 1e9], [1e9, 2e9, 3e9]],
  },
  taper: { profile: NOT_NAMES, length: [...NOT_POSITIVE, 50.1, 1e9] },
};

const HOPELESS = [
  [z(0), /short circuit absorbs no power/],
  [z(Infinity), /open circuit absorbs no power/],
  [z(5, -Infinity), /open circuit absorbs no power/],
  [z(0, 30), /pure reactance absorbs no power/],
  [z(-0, -30), /pure reactance absorbs no power/],
  [z(-10, 5), /negative resistance/],
  [z(-50), /negative resistance/],
  [z(1e-300), /VSWR above/],
  [z(1e308, 1e308), /VSWR above|open circuit/],
];

for (const [name, nonsense] of Object.entries(NONSENSE)) {
  const solver = core[name];

  test(`${name} refuses nonsense, naming the field`, () => {
    for (const options of [undefined, null, 5]) refuses(() => solver(options), 'load');
    for (const [field, values] of Object.entries({ ...SHARED, ...nonsense }))
      for (const value of values) refuses(() => solver({ load: z(100, 20), [field]: value }), field);
  });

  test(`${name} says why a load cannot be matched`, () => {
    for (const [load, cause] of HOPELESS)
      for (const loadModel of ['constant', 'series', 'parallel']) {
        const { designs, reason } = solver({ load, loadModel });
        assert.deepEqual(designs, []);
        assert.match(reason, cause);
      }
  });

  test(`${name} gives a matched load one design with no parts`, () => {
    const { designs, note, reason } = solver({ load: z(75), z0: 75 });
    assert.deepEqual(designs, [{ z0: 75, frequency: 1e9, parts: [] }]);
    assert.match(note, /already matches/);
    assert.equal(reason, undefined);
  });

  test(`${name} gives finite parts or a reason at the far ends of its input`, () => {
    const wide = decades(1e-12, 1e12);
    const load = fc.tuple(decades(1e-8, 1e8), fc.oneof(fc.constant(0), decades(1e-8, 1e8)));
    const maxGamma = fc.oneof(decades(1e-15, 0.9), fc.constant(1 - 1e-12));
    const profile = fc.constantFrom(...PROFILES);
    const sections = fc.integer({ min: 1, max: 20 });
    forAll(fc.record({ load, z0: wide, frequency: wide, maxGamma, profile, sections }), 100, (options) => {
      const { designs, reason, note } = solver({ ...options, load: z(...options.load.map((v) => v * options.z0)) });
      assert.equal(designs.length === 0, Boolean(reason));
      assert.doesNotMatch(`${reason} ${note} ${JSON.stringify(designs)}`, /NaN|null|Infinity|:-/);
    });
  });
}

test('a load may be a function of frequency', () => {
  const load = (hertz) => z(30, hertz / 1e8);
  for (const design of core.singleStub({ load, frequency: 2e9 }).designs) assertMatches(design, z(30, 20));
});

for (const name of ['multisection', 'taper'])
  test(`${name} says when the load is within the tolerance, or past the ratio limit`, () => {
    for (const load of [z(55), z(75)]) {
      const { designs, note } = core[name]({ load, maxGamma: 0.2 });
      assert.deepEqual(designs[0].parts, []);
      assert.match(note, /already meets the tolerance/);
    }
    assert.match(core[name]({ load: z(5.1e7) }).reason, /million to one/);
  });

test('every method tells a load that is already within the tolerance so, and the narrow-band ones still design', () => {
  const load = z(49.9, 0.1);
  for (const name of ['quarterWave', 'lineTransformer', 'singleStub', 'doubleStub', 'tripleStub', 'lNetwork']) {
    const { designs, note } = core[name]({ load });
    assert.match(note, /already meets the tolerance: its own \|Γ\| is 0\.00142, within 0\.1/, name);
    assert.ok(designs[0].parts.length > 0, name);
    assert.doesNotMatch(core[name]({ load, maxGamma: 0.001 }).note ?? '', /already/, name);
  }
});

test('rounding to stock values says what match is left, and a part that nobody sells is flagged', () => {
  const load = z(0.5, -900);
  const { designs, note } = core.lNetwork({ load, frequency: 1.8e6, eSeries: 'E24' });
  const gamma = Math.min(...designs.map((design) => plainMismatch(design, load)));
  const stated = Number(/none of these keeps the tolerance: the best has a VSWR of ([\d.]*\d)/.exec(note)[1]);
  assert.ok(Math.abs(stated / ((1 + gamma) / (1 - gamma)) - 1) < 0.005, note);

  assert.match(
    core.lNetwork({ load: z(50.0001, 0.01), frequency: 2e9 }).note,
    /A capacitor here cannot be bought.*0\.1 pF/,
  );
  assert.match(
    core.singleStub({ load: z(5000), frequency: 1e10, termination: 'lumped' }).note,
    /An inductor here cannot be bought/,
  );
  assert.equal(core.lNetwork({ load: z(200, -100), frequency: 5e8 }).note, undefined);
});
