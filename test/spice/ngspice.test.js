// Real ngspice is the outside reference here: it solves each netlist by nodal analysis, and shares nothing with `sweep`.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import * as zmatch from '../../dist/lib/core/index.js';
import { BOARDS } from '../support/media.js';

if (spawnSync('ngspice', ['--version']).error)
  throw new Error('These tests need ngspice on the PATH. On Debian: apt-get install ngspice');

const folder = mkdtempSync(join(tmpdir(), 'zmatch-spice-'));
after(() => rmSync(folder, { recursive: true }));

const z = (re, im = 0) => ({ re, im });
const grid = (from, to, count) => Array.from({ length: count }, (_, k) => from + ((to - from) * k) / (count - 1));
const designOf = (...parts) => ({ z0: 50, frequency: 1e9, parts });
const LOAD = z(60, -80);
const BAND = grid(0.25e9, 2e9, 15);
const CONNECTIONS = ['shunt', 'series'];
const PROFILES = ['klopfenstein', 'exponential', 'linear', 'triangular', 'raised-cosine'];
const antenna = zmatch.measuredLoad({
  frequencies: [0, 0.6e9, 0.95e9, 1.3e9, 2e9],
  impedances: [z(Infinity), z(12, -190), z(48, -15), z(160, 210), z(-2, -40)],
});

/** The rows that ngspice prints: frequency, then Γ's real and imaginary parts. */
function simulate(netlist) {
  const file = join(folder, 'match.cir');
  writeFileSync(file, netlist);
  const { status, stdout, stderr } = spawnSync('ngspice', ['-b', file], { encoding: 'utf8', cwd: folder });
  assert.equal(status, 0, stderr);
  assert.equal((stdout + stderr).match(/.*(error|warning|singular|stepping|failed).*/i)?.[0], undefined);
  return [...stdout.matchAll(/^\d+\t(.*)/gm)].map(([, row]) =>
    row
      .trim()
      .split(/[\s,]+/)
      .map(Number),
  );
}

/** Asserts that ngspice agrees with `sweep` at the frequencies `expected`, and returns the largest difference. */
function compare(design, load, { frequencies = BAND, expected = frequencies, loadModel } = {}) {
  const rows = simulate(zmatch.toSpice(design, load, frequencies, { loadModel }));
  const modelled = loadModel ? zmatch.modelLoad(load, loadModel, design.frequency) : load;
  const { re, im } = zmatch.sweep(design, modelled, expected);
  const tolerance = design.parts.some(({ kind }) => kind === 'taper') ? 1e-3 : 1e-4;
  assert.equal(rows.length, expected.length);
  const errors = rows.map(([hertz, real, imaginary], k) => {
    assert.ok(Math.abs(hertz - expected[k]) <= 1e-6 * (expected[k] || design.frequency), `row ${k} is at ${hertz} Hz`);
    const error = Math.hypot(real - re[k], imaginary - im[k]);
    assert.ok(error < tolerance, `off by ${error} at ${hertz} Hz: ${JSON.stringify({ design, load, loadModel })}`);
    return error;
  });
  return Math.max(...errors);
}

/** A test of a list of arguments for `compare`, which reports its largest difference. */
function agrees(name, cases) {
  test(name, (t) => {
    assert.ok(cases.length > 0, 'there is nothing to simulate');
    const worst = Math.max(...cases.map((given) => compare(...given)));
    t.diagnostic(`largest difference in Γ: ${worst.toExponential(1)}`);
  });
}

function method(solver, options = {}) {
  const { designs } = zmatch[solver]({ load: LOAD, ...options });
  agrees(
    `${solver} ${JSON.stringify(options)}`,
    designs.map((design) => [design, options.load ?? LOAD]),
  );
}

method('quarterWave');
method('lineTransformer', { load: z(100, 30) });
for (const load of [LOAD, z(20, 30), z(0.5, -400), z(20000, 3000)]) method('lNetwork', { load });
for (const response of ['chebyshev', 'binomial']) method('multisection', { response, sections: 5, z0: 75 });
for (const profile of PROFILES) method('taper', { profile });
method('taper', { profile: 'linear', length: 0.1, load: z(0.85, 72) });
for (const solver of ['singleStub', 'doubleStub', 'tripleStub'])
  for (const connection of CONNECTIONS)
    for (const termination of ['short', 'open', 'lumped']) method(solver, { connection, termination, stubZ0: 70 });

const lumped = (kind, connection, value) => ({ kind, connection, value });
const coil = lumped('inductor', 'shunt', 8e-9);
const block = lumped('capacitor', 'series', 3e-12);
const networks = [designOf(), designOf(coil), designOf(block), zmatch.singleStub({ load: LOAD }).designs[0]];

for (const loadModel of ['constant', 'series', 'parallel'])
  agrees(
    `${loadModel} loads, with a short, an open, a pure reactance and a negative resistance`,
    [LOAD, z(20, 35), z(75), z(0), z(Infinity), z(0, 30), z(-10, 5)].flatMap((load) =>
      networks.map((design) => [design, load, { loadModel }]),
    ),
  );

agrees(
  'a measured load',
  networks.map((design) => [design, antenna]),
);

agrees(
  'stubs of no length, λ/4 and λ/2, alone and in pairs',
  CONNECTIONS.flatMap((connection) =>
    ['short', 'open'].flatMap((termination) =>
      [0, 0.25, 0.5].flatMap((length) => {
        const stub = { kind: 'stub', connection, termination, z0: 70, length };
        return [designOf(stub), designOf(stub, stub)].map((design) => [design, LOAD]);
      }),
    ),
  ),
);

agrees(
  'lumped parts with no operating point or no value, and lines of no length',
  [
    ...['inductor', 'capacitor', 'resistor'].flatMap((kind) =>
      CONNECTIONS.map((connection) => lumped(kind, connection, 0)),
    ),
    coil,
    block,
    { kind: 'line', z0: 70, length: 0 },
  ].map((part) => [designOf(part, part), LOAD]),
);

agrees(
  'resistors, alone and among other parts',
  CONNECTIONS.flatMap((connection) =>
    [0.5, 33, 4700].flatMap((ohms) => {
      const resistor = lumped('resistor', connection, ohms);
      return networks.map(({ parts }) => [designOf(resistor, ...parts, resistor), LOAD]);
    }),
  ),
);

for (const profile of PROFILES)
  agrees(
    `${profile} tapers, short and long, gentle and steep`,
    [
      [100, 0],
      [55, 0.3],
      [10, 0.05],
      [300, 3],
      [200, 50],
      [5e7, 2],
    ].map(([zLoad, length]) => [
      designOf({ kind: 'taper', profile, zLoad, zSource: 50, length, ripple: 0.02 }),
      z(zLoad),
      { frequencies: grid(0.013e9, 2e9, 41) },
    ]),
  );

agrees(
  'sweeps of one or two points, from 0 Hz, uneven, narrow and very long',
  [
    { frequencies: [1.1e9] },
    { frequencies: [1e9, 2e9], expected: [1e9, 1.5e9, 2e9] },
    { frequencies: grid(0, 2e9, 5) },
    { frequencies: [2e9, 0.5e9, 0.6e9, 0.7e9], expected: grid(0.5e9, 2e9, 4) },
    { frequencies: grid(1e9, 1.000001e9, 101) },
    { frequencies: grid(0.1e9, 2e9, 100_001), expected: grid(0.1e9, 2e9, 2001) },
  ].flatMap((options) => [LOAD, antenna].map((load) => [networks[3], load, options])),
);

agrees(
  'design frequencies from audio to terahertz',
  [50, 7.1e6, 1e12].flatMap((frequency) =>
    [zmatch.lNetwork, zmatch.singleStub].map((solver) => [
      solver({ load: LOAD, frequency }).designs[0],
      LOAD,
      { frequencies: grid(frequency / 2, 2 * frequency, 7) },
    ]),
  ),
);

for (const sourceModel of ['constant', 'series', 'parallel'])
  agrees(
    `a ${sourceModel} source`,
    [z(19.3, -113), z(120, 45), z(10)].flatMap((source) =>
      [zmatch.lNetwork, zmatch.piNetwork, zmatch.tNetwork, zmatch.singleStub].flatMap((solver) =>
        solver({ load: LOAD, source, sourceModel }).designs.map((design) => [design, LOAD]),
      ),
    ),
  );

method('seriesSection', { sectionZ0: 125 });
method('singleStub', { load: z(5000), lineZ0: 450 });
for (const solver of ['lNetwork', 'piNetwork', 'tNetwork']) method(solver, { inductorQ: 30, capacitorQ: 200 });

const LOSSY_METHODS = [
  ['singleStub', { load: z(2000) }],
  ['singleStub', { termination: 'open' }],
  ['singleStub', { connection: 'series', source: z(20, -30) }],
  ['doubleStub', { connection: 'series', termination: 'open', offset: 3.1 }],
  ['tripleStub', { termination: 'lumped', inductorQ: 40 }],
  ['quarterWave', {}],
  ['multisection', { load: z(100) }],
  ['taper', { load: z(100) }],
];

/** The largest difference in Γ within each distance of the design frequency. */
function lossyErrors(medium, frequency, reaches) {
  const frequencies = grid(0.1 * frequency, 1.9 * frequency, 37);
  const errors = LOSSY_METHODS.flatMap(([solver, options]) => {
    const { load = LOAD } = options;
    const { designs } = zmatch[solver]({ load, frequency, medium, ...options });
    assert.ok(designs.length > 0, solver);
    return designs.flatMap((design) => {
      const { re, im } = zmatch.sweep(design, load, frequencies);
      const rows = simulate(zmatch.toSpice(design, load, frequencies));
      assert.equal(rows.length, frequencies.length);
      return rows.map(([hertz, real, imaginary], k) => [
        Math.abs(hertz / frequency - 1),
        Math.hypot(real - re[k], imaginary - im[k]),
      ]);
    });
  });
  return reaches.map((reach) => Math.max(...errors.filter(([away]) => away <= reach + 1e-6).map(([, error]) => error)));
}

// A netlist's lines have no dispersion, so microstrip and coplanar waveguide drift away from the design frequency.
for (const [medium, frequency, limits] of [
  ['RG-58', 14.2e6, [1e-3, 1e-3, 1e-3]],
  ['RG-174', 1e9, [1e-3, 1e-3, 1e-3]],
  [BOARDS[2], 2.4e9, [1e-3, 1e-3, 1e-3]],
  [BOARDS[0], 2.4e9, [1e-3, 0.02, 0.25]],
  [BOARDS[1], 2.4e9, [1e-3, 0.02, 0.25]],
])
  test(`lossy lines in ${medium.kind ?? medium}: at f₀, within 10 % of it, and within 90 %`, (t) => {
    const errors = lossyErrors(medium, frequency, [0, 0.1, 0.9]);
    t.diagnostic(`largest differences in Γ: ${errors.map((error) => error.toExponential(1))}`);
    errors.forEach((error, index) => assert.ok(error < limits[index], `${errors}`));
  });
