import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solveBands } from '../../../dist/lib/core/band/band-match.js';
import { bandMatch, measuredLoad } from '../../../dist/lib/core/index.js';
import { line, lumped, near, stub } from '../../support/check.js';
import { cableWith, figuresIn, FR4 } from '../../support/media.js';
import { connected, plainMismatch, spread, z } from '../../support/plain-analysis.js';
import { realResponse } from '../../support/real-analysis.js';
import { FULL_ONLY } from '../../support/sweeps.js';
import {
  evolve,
  evolveLadders,
  highestOver,
  laddersOf,
  loadOf,
  lumpedCost,
  plainWorst,
  randomProblem,
  REFERENCE,
  seeded,
} from './support.js';

const SEED = Number(process.env.SEED ?? 1);
const assertAsGood = (found, best, what) =>
  assert.ok(found <= 1.01 * best + 0.001, `${what}: ${found} against ${best}`);
const problemIn = ({ z0, bands, load }) => ({ z0, bands, load: loadOf(load) });
const GATE = problemIn(REFERENCE[3]);
const WHIP = problemIn(REFERENCE[7]);

test('it is within 1 % and 0.001 of the best known, and reports what a plain analysis finds', () => {
  for (const reference of REFERENCE)
    for (const { maxParts, worstGamma } of reference.best) {
      const problem = { ...problemIn(reference), maxParts };
      const [design] = bandMatch(problem).designs;
      const worst = plainWorst(design, problem.load, problem.bands);
      assert.ok(design.parts.length <= maxParts);
      assertAsGood(worst, worstGamma, `${reference.name}, ${maxParts} parts`);
      near(solveBands(problem).scores[0].worstGamma, worst, 1e-7, reference.name);
    }
});

test('it does as well as differential evolution on other loads', FULL_ONLY, () => {
  for (const [maxParts, cases] of [
    [2, 18],
    [3, 6],
  ])
    for (let seed = 1000 * SEED; seed < 1000 * SEED + cases; seed++) {
      const problem = randomProblem(seed);
      const [design] = bandMatch({ ...problem, maxParts }).designs;
      assertAsGood(plainWorst(design, problem.load, problem.bands), evolveLadders(problem, maxParts), `seed ${seed}`);
    }
});

test('with lines it keeps to the limits, and does as well as differential evolution', () => {
  const limits = { minLineZ0: 30, maxLineZ0: 100, maxLength: 0.3 };
  const { designs } = bandMatch({ ...GATE, ...limits, use: 'lines', maxParts: 2 });
  for (const { z0, length } of designs.flatMap(({ parts }) => parts)) assert.ok(z0 >= 30 && z0 <= 100 && length <= 0.3);
  const frequencies = spread(...GATE.bands[0], 10);
  const makers = [line, ...['open', 'short'].map((end) => (z0, length) => stub('shunt', end, length, z0))];
  const box = [
    [30, 100],
    [0.001, 0.3],
    [30, 100],
    [0.001, 0.3],
  ];
  const costOf = (first, second) => (numbers) => {
    const design = { ...designs[0], parts: [first(numbers[0], numbers[1]), second(numbers[2], numbers[3])] };
    return Math.max(...frequencies.map((hertz) => plainMismatch(design, GATE.load, hertz)));
  };
  const evolved = makers.flatMap((first) => makers.map((second) => evolve(costOf(first, second), box, seeded(1), 0.2)));
  assertAsGood(plainWorst(designs[0], GATE.load, GATE.bands), Math.min(...evolved), 'two lines');
});

test('with finite Q and a complex source it delivers as much as differential evolution can', () => {
  const options = { ...WHIP, maxParts: 2, inductorQ: 15, capacitorQ: 80, source: z(30, 20), sourceModel: 'series' };
  const [design] = bandMatch(options).designs;
  const lostIn = (parts) =>
    Math.max(
      ...spread(...WHIP.bands[0], 6).map((hertz) => 1 - realResponse({ ...design, parts }, WHIP.load, hertz).delivered),
    );
  const partOf = (kind, logarithm) => {
    const [connection, isCoil] = [kind < 2 ? 'series' : 'shunt', kind % 3 === 0];
    const value = Math.exp(logarithm) * (isCoil ? 1e-8 : 4e-12);
    return { ...lumped(isCoil ? 'inductor' : 'capacitor', connection, value), q: isCoil ? 15 : 80 };
  };
  const evolved = laddersOf(2).map((ladder) =>
    evolve(
      (numbers) => lostIn(ladder.map((kind, at) => partOf(kind, numbers[at]))),
      [
        [-5, 5],
        [-5, 5],
      ],
      seeded(1),
      0.3,
    ),
  );
  assert.ok(lostIn(design.parts) <= 1.005 * Math.min(...evolved));
});

test('in a lossy medium, its figures are a plain analysis’s, and no small change delivers more', () => {
  for (const medium of [cableWith(3), FR4]) {
    const options = { ...WHIP, medium, use: 'lines', maxParts: 2 };
    const [{ scores, maximisesPower }, [design]] = [solveBands(options), bandMatch(options).designs];
    const figures = figuresIn(design);
    const highest = (parts, figure) =>
      highestOver((hertz) => figure(realResponse({ ...design, parts }, WHIP.load, hertz, figures)), WHIP.bands, 20);
    const leastPower = (parts) => -highest(parts, ({ delivered }) => -delivered);
    assert.ok(maximisesPower);
    near(scores[0].minPower, leastPower(design.parts), 1e-6);
    near(
      scores[0].worstGamma,
      highest(design.parts, ({ mismatch }) => mismatch),
      1e-6,
    );
    for (const [index, part] of design.parts.entries())
      for (const length of [0.99 * part.length, Math.min(0.5, 1.01 * part.length)])
        assert.ok(leastPower(design.parts.with(index, { ...part, length })) < scores[0].minPower + 5e-4);
  }
});

test('with a series, it does as well as trying every combination', FULL_ONLY, () => {
  const E12 = [1, 1.2, 1.5, 1.8, 2.2, 2.7, 3.3, 3.9, 4.7, 5.6, 6.8, 8.2];
  const decades = (first) => [0, 1, 2].flatMap((decade) => E12.map((digits) => Number(`${digits}e${first + decade}`)));
  const [coils, capacitors] = [decades(-9), decades(-12)];
  for (const problem of [3, 4, 7, 11, 12].map((index) => problemIn(REFERENCE[index]))) {
    const [design] = bandMatch({ ...problem, eSeries: 'E12' }).designs;
    for (const { value } of design.parts) assert.ok(E12.includes(Number(value.toExponential().split('e')[0])));
    const [cost, omega] = [lumpedCost(problem), 2 * Math.PI * design.frequency];
    const logarithmsOf = (kind) =>
      (kind % 3 === 0 ? coils.map((value) => (omega * value) / 50) : capacitors.map((value) => omega * value * 50)).map(
        (size) => (kind & 1 ? -1 : 1) * Math.log(size),
      );
    let best = 1;
    for (const ladder of laddersOf(3)) {
      const [first, second, third] = ladder.map(logarithmsOf);
      for (const a of first)
        for (const b of second) for (const c of third) best = Math.min(best, cost(ladder, [a, b, c]));
    }
    assertAsGood(plainWorst(design, problem.load, problem.bands), best, `${problem.bands}`);
  }
});

test('a narrow resonance does not hide between samples', () => {
  const trap = (hertz) => z(60, 4e5 * (hertz / 861.37e6 - 861.37e6 / hertz));
  const model = (hertz) => connected(WHIP.load(hertz), { connection: 'shunt' }, trap(hertz));
  const frequencies = spread(840e6, 900e6, 6000);
  const measured = measuredLoad({ frequencies, impedances: frequencies.map(model) });
  const [[low, high]] = WHIP.bands;
  const inBand = frequencies.filter((hertz) => hertz >= low && hertz <= high);
  const worstOf = (design) => Math.max(...inBand.map((hertz) => plainMismatch(design, model, hertz)));
  const [blind] = bandMatch(WHIP).designs;
  for (const [load, slack] of [
    [measured, 1e-9],
    [model, 2e-3],
  ]) {
    const [design] = bandMatch({ ...WHIP, load }).designs;
    const reported = solveBands({ ...WHIP, load }).scores[0].worstGamma;
    assert.ok(reported >= worstOf(design) - 1e-9);
    near(reported, worstOf(design), slack);
    assert.ok(reported < 0.9 * worstOf(blind));
  }
});

test('an engine whose functions differ in the last bit gives the same designs', (context) => {
  const searches = [
    { maxParts: 4 },
    { eSeries: 'E24', inductorQ: 40 },
    { use: 'both', maxParts: 2 },
    { use: 'lines', maxParts: 2, medium: FR4 },
  ];
  const problems = [problemIn(REFERENCE[5]), { load: z(100), bands: [[0.8e9, 1.2e9]] }];
  const all = () => problems.flatMap((problem) => searches.map((search) => bandMatch({ ...problem, ...search })));
  const [expected, random] = [all(), seeded(1)];
  for (const name of ['sin', 'cos', 'tan', 'exp', 'expm1', 'log', 'log10', 'pow', 'hypot', 'atan2', 'tanh']) {
    const own = Math[name];
    Math[name] = (...numbers) => own(...numbers) * (1 + Number.EPSILON * Math.round(2 * random() - 1));
    context.after(() => (Math[name] = own));
  }
  assert.deepEqual(all(), expected);
});
