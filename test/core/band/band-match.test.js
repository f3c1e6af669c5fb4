import assert from 'node:assert/strict';
import { test } from 'node:test';
import { searchBands, solveBands } from '../../../dist/lib/core/band/band-match.js';
import { proposedBands } from '../../../dist/lib/core/analysis/bands.js';
import { scoreOver } from '../../../dist/lib/core/problem/score.js';
import { bandMatch, behindLine, measuredLoad } from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { line, lumped, near, nearInRatio, refuses } from '../../support/check.js';
import { cableWith, FR4 } from '../../support/media.js';
import { spread, z } from '../../support/plain-analysis.js';
import { realResponse } from '../../support/real-analysis.js';
import { highestOver, loadOf, plainWorst, randomProblem, REFERENCE } from './support.js';

const WHIP = { bands: REFERENCE[7].bands, load: loadOf(REFERENCE[7].load) };
const antenna = (hertz) => z(45, 900 * (hertz / 435e6 - 435e6 / hertz));
const measure = (load, frequencies = spread(400e6, 470e6, 700)) =>
  measuredLoad({ frequencies, impedances: frequencies.map(load) });

test('the short list is best first, and each design beats all that have fewer parts', () => {
  for (let seed = 0; seed < 12; seed++) {
    const { solutions, scores, bare } = solveBands({ ...randomProblem(seed), maxParts: 5 });
    assert.ok(solutions.length <= 6 && scores.length === solutions.length);
    assert.equal(
      new Set(solutions.map(({ pieces }) => pieces.map(({ part }) => part.kind + part.connection).join())).size,
      solutions.length,
    );
    for (const [index, { pieces }] of solutions.entries()) {
      assert.equal(new Set(pieces.map(({ label }) => label)).size, pieces.length);
      assert.ok(scores[index].worstGamma < bare.worstGamma);
      assert.ok(index === 0 || scores[index].worstGamma >= scores[index - 1].worstGamma - 1e-6);
      assert.ok(index === 0 || pieces.length <= solutions[index - 1].pieces.length);
    }
  }
});

test('a part that does nothing is dropped', () => {
  const { designs } = bandMatch({ load: z(50, -50), loadModel: 'series', bands: [[1e9, 1e9]], maxParts: 4 });
  assert.deepEqual(
    designs.map(({ parts }) => parts.length),
    [1],
  );
  nearInRatio(designs[0].parts[0].value, 50 / (2 * Math.PI * 1e9), 1e-5);
  assert.deepEqual(
    bandMatch({ load: z(50) }).designs.map(({ parts }) => parts),
    [[]],
  );
});

test('one line on a real load is the quarter-wave transformer', () => {
  const [{ parts }] = bandMatch({ load: z(200), use: 'lines', maxParts: 1 }).designs;
  near(parts[0].z0, 100, 0.05);
  near(parts[0].length, 0.25, 1e-4);
});

test('lines keep to a named cable’s impedance, and to what a board can give', () => {
  const partsIn = (options) =>
    bandMatch({ ...WHIP, use: 'lines', maxParts: 2, ...options }).designs.flatMap(({ parts }) => parts);
  assert.deepEqual([...new Set(partsIn({ medium: 'RG-58' }).map(({ z0 }) => z0))], [50]);
  assert.doesNotMatch(
    bandMatch({ ...WHIP, use: 'lines', maxParts: 2, medium: FR4, minLineZ0: 0.1, maxLineZ0: 2000 }).note,
    /cannot be drawn/,
  );
  refuses(() => partsIn({ medium: FR4, minLineZ0: 1000 }), 'minLineZ0', /this board gives/);
});

test('limits that rule out a named cable are kept, and the other line is named', () => {
  for (const [limits, least, most] of [
    [{ minLineZ0: 75 }, 75, 120],
    [{ maxLineZ0: 35 }, 20, 35],
  ]) {
    const { designs, note } = bandMatch({ ...WHIP, use: 'lines', maxParts: 2, medium: 'RG-58', ...limits });
    assert.ok(designs.flatMap(({ parts }) => parts).every(({ z0 }) => z0 >= least && z0 <= most));
    assert.match(note, /RG-58 is 50 Ω, so .* must be another line/);
  }
});

test('an option that has no effect gets a note, and no other does', () => {
  const NOTES = /not used|no more parts|no lines were|cable’s own/g;
  for (const [options, expected] of [
    [{ minLineZ0: 75 }, /limits on lines are not used/],
    [{ maxLength: 0.2 }, /limits on lines are not used/],
    [{ use: 'lines', eSeries: 'E12' }, /E12 series is not used/],
    [{ footprint: 'l', maxParts: 3 }, /only 2 places/],
    [{ footprint: 'l', use: 'lines', minLineZ0: 75 }, /no lines were tried/],
    [{ use: 'lines', medium: 'RG-58', minLineZ0: 30 }, /cable’s own impedance, 50 Ω/],
  ]) {
    const { note } = bandMatch({ ...WHIP, maxParts: 1, ...options });
    assert.match(note, expected);
    assert.equal(note.match(NOTES).length, 1);
  }
  for (const options of [{ footprint: 'l' }, { use: 'both', maxParts: 1, eSeries: 'E12', minLineZ0: 30 }])
    assert.doesNotMatch(bandMatch({ ...WHIP, ...options }).note, NOTES);
});

test('with a series, every value is one that is sold', () => {
  const patch = { bands: REFERENCE[8].bands, load: loadOf(REFERENCE[8].load) };
  for (const { kind, value } of bandMatch({ ...patch, eSeries: 'E24' }).designs.flatMap(({ parts }) => parts))
    assert.ok(value >= (kind === 'capacitor' ? 0.1e-12 : 0.2e-9));
});

test('a footprint fixes the order of the parts, and says what fills the other places', () => {
  const orders = {
    pi: /^(shunt)?(series)?(shunt)?$/,
    t: /^(series)?(shunt)?(series)?$/,
    l: /^(series|shunt|seriesshunt|shuntseries)$/,
  };
  for (const [footprint, order] of Object.entries(orders)) {
    const { solutions, places } = solveBands({ ...WHIP, footprint, maxParts: 6 });
    for (const [index, { pieces }] of solutions.entries()) {
      assert.match(pieces.map(({ part }) => part.connection).join(''), order);
      assert.equal(
        inEnglish(places[index]).match(/a link|left empty/g)?.length ?? 0,
        (footprint === 'l' ? 2 : 3) - pieces.length,
      );
    }
  }
});

test('the Bode–Fano limit is that of each of the four circuits, and no design beats it', () => {
  const [low, high, omega] = [0.5e9, 1.5e9, 2 * Math.PI * 1e9];
  const [width, inverseWidth] = [2 * Math.PI * (high - low), (1 / low - 1 / high) / (2 * Math.PI)];
  // 10 ± j40 Ω in series is 170 Ω across ±j42.5 Ω.
  const cases = [
    ['series', 40, (Math.PI * 10) / (40 / omega) / width],
    ['parallel', -40, Math.PI / (170 / (42.5 * omega)) / width],
    ['series', -40, (Math.PI * 10) / (40 * omega) / inverseWidth],
    ['parallel', 40, (Math.PI * (42.5 / omega)) / 170 / inverseWidth],
  ];
  for (const [loadModel, reactance, nepers] of cases) {
    const options = { load: z(10, reactance), loadModel, bands: [[low, high]], maxParts: 5 };
    const { limit, scores } = solveBands(options);
    near(limit, Math.exp(-nepers), 1e-12);
    assert.ok(scores[0].worstGamma > limit && scores[0].worstGamma < limit + 0.1);
    assert.match(bandMatch(options).note, /No number of parts can meet it/);
    for (const other of [{ inductorQ: 50 }, { feedline: 1 }, { source: z(50, 5) }, { loadModel: 'constant' }])
      assert.equal(solveBands({ ...options, ...other, maxParts: 1 }).limit, undefined);
  }
});

test('the tolerance and the narrower band that a note offers can be had', () => {
  const options = { ...WHIP, maxParts: 2, maxGamma: 0.05 };
  const { note } = bandMatch(options);
  assert.match(note, /is not met.*More parts/);
  assert.match(
    bandMatch({ ...options, maxGamma: Number(/had is \|Γ\| ≤ ([\d.]+),/.exec(note)[1]) }).note,
    /is met with 2 parts/,
  );
  const [[low, high]] = WHIP.bands;
  const cut = ((high - low) * (1 - /about (\d+) %/.exec(note)[1] / 100)) / 2;
  assert.match(bandMatch({ ...options, bands: [[low + cut, high - cut]] }).note, /is met/);
});

test('bands are normalised, and the design frequency is their middle', () => {
  const options = {
    load: antenna,
    bands: [
      [440e6, 434e6],
      [450e6, 450e6],
      [430e6, 436e6],
    ],
  };
  const {
    specification: { bands },
    problem,
  } = solveBands(options);
  assert.deepEqual(bands, [
    [430e6, 440e6],
    [450e6, 450e6],
  ]);
  assert.equal(problem.frequency, 440e6);
  assert.match(bandMatch(options).note, /wrong way round.*overlap/);
  assert.deepEqual(options.bands[0], [440e6, 434e6]);
  assert.deepEqual(solveBands({ load: z(20), frequency: 100e6 }).specification.bands, [[95e6, 105e6]]);
});

test('a measurement without bands gets one round its resonance', () => {
  const load = measure(antenna);
  const [[low, high]] = proposedBands(load, 50);
  near((low + high) / 2, 435e6, 0.2e6);
  // A quarter of the power is lost where X = (R + Z₀)/√3.
  nearInRatio(high - low, (435e6 * 95) / Math.sqrt(3) / 900, 0.03);
  assert.match(bandMatch({ load }).note, /No band was given/);
  assert.equal(proposedBands(antenna, 50), undefined);
  assert.deepEqual(proposedBands(measure(antenna, [435e6]), 50), [[435e6, 435e6]]);
  assert.equal(behindLine(load, { metres: 1 }).frequencies.length, 701);
});

test('a load that gives out power, or takes none, is told where', () => {
  const load = measure((hertz) => (hertz > 432.05e6 && hertz < 433.05e6 ? z(-2, 5) : antenna(hertz)));
  const { designs, reason } = bandMatch({ load, bands: [[430e6, 440e6]] });
  assert.deepEqual(designs, []);
  assert.match(reason, /negative resistance between 432.1 MHz and 433 MHz/);
  assert.ok(bandMatch({ load, bands: [[434e6, 440e6]] }).designs.length > 0);
  for (const lossless of [z(0), z(0, 30), z(Infinity)])
    assert.match(bandMatch({ load: lossless }).reason, /absorbs no power/);
});

test('bad input names its field', () => {
  const bad = {
    bands: [[], [[1e9]], [1e9, 2e9], '1-2 GHz', [[0, 1e9]], [[NaN, 1e9]], [['1', '2']], null, Array(5).fill([1, 2])],
    maxParts: [0, 7, 2.5],
    use: ['stubs'],
    eSeries: ['E7'],
    footprint: ['h'],
    minLineZ0: [-1],
    maxLineZ0: [0],
    maxLength: [0, 100],
    frequency: [-1],
    load: [undefined, () => z(NaN)],
  };
  for (const [field, values] of Object.entries(bad))
    for (const value of values) refuses(() => bandMatch({ load: z(20), [field]: value }), field);
  refuses(() => bandMatch({ load: z(20), minLineZ0: 90, maxLineZ0: 60 }), 'minLineZ0', /60 Ω/);
  refuses(() => bandMatch({ load: measure(antenna), bands: [[430e6, 480e6]] }), 'bands', /400–470 MHz/);
});

test('a search reports rising progress and its best so far, and only its end is final', () => {
  const search = searchBands({ ...WHIP, maxParts: 4 });
  const outcomes = [];
  let next;
  while (!(next = search.next()).done) if (next.value) outcomes.push(next.value);
  assert.ok(outcomes.length > 3);
  assert.ok(outcomes.every(({ progress }, index) => progress < 1 && progress >= (outcomes[index - 1]?.progress ?? 0)));
  assert.equal(outcomes.at(-1).solutions[0].pieces.length, 3);
  assert.equal(next.value.progress, 1);
});

test('between two pauses it reads only a few of a long measurement’s points', () => {
  const measured = measure(antenna, spread(400e6, 470e6, 50000));
  let reads = 0;
  const load = Object.assign((hertz) => (reads++, measured(hertz)), measured);
  for (const search = searchBands({ load, inductorQ: 50, maxParts: 2 }); !search.next().done; reads = 0)
    assert.ok(reads < 1000);
});

test('the steps say what was searched', () => {
  const firstStep = (options) => inEnglish(solveBands({ ...WHIP, ...options }).solutions[0].steps()[0].sentence);
  // 4, 10, 24 and 58 ladders of one to four parts.
  assert.match(firstStep({ maxParts: 4 }), /not derived.* 96 ladders of up to 4 parts.*No order/);
  assert.match(firstStep({ use: 'both', maxParts: 4 }), /Beyond 3 parts/);
});

test('scoreOver gives the extremes of any design, with a feedline’s loss', () => {
  const { problem } = solveBands({ ...WHIP, maxParts: 1 });
  const design = { z0: 50, frequency: problem.frequency, parts: [line(70, 30.1), lumped('capacitor', 'shunt', 3e-12)] };
  near(scoreOver(problem, design, WHIP.bands).worstGamma, plainWorst(design, WHIP.load, WHIP.bands), 1e-7);

  const medium = cableWith(0.5);
  const fed = solveBands({ ...WHIP, medium, feedline: 2, maxParts: 1 }).problem;
  const parts = [lumped('resistor', 'series', 10)];
  const whole = { ...design, medium, parts: [line(50, (2 * design.frequency) / (0.66 * 299792458)), ...parts] };
  const least = -highestOver((hertz) => -realResponse(whole, WHIP.load, hertz).delivered, WHIP.bands);
  near(scoreOver(fed, { ...design, medium, parts }, WHIP.bands).minPower, least, 1e-7);
});

test('a search for the most power does not claim to know the least |Γ|', () => {
  const chip = { source: z(19.3, -113), load: z(50), bands: [[433.05e6, 434.79e6]], inductorQ: 40 };
  const { note } = bandMatch({ ...chip, maxParts: 2, maxGamma: 0.001 });
  assert.match(note, /is not met.*reflects less only by wasting power/);
  assert.doesNotMatch(note, /can be had/);
});
