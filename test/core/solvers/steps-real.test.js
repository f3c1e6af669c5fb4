// Worked steps with a source, with loss, and of the Pi, the T and the series section.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { labelledParts } from '../../../dist/lib/core/network/pieces.js';
import { solveLNetwork } from '../../../dist/lib/core/solvers/lumped/l-network.js';
import { lineSteps } from '../../../dist/lib/core/steps/line-steps.js';
import { solveLineTransformer } from '../../../dist/lib/core/solvers/transformers/line-transformer.js';
import { networkSteps, withPlanes } from '../../../dist/lib/core/steps/network-steps.js';
import { solvePiNetwork, solveTNetwork } from '../../../dist/lib/core/solvers/lumped/pi-and-t.js';
import { problemOf } from '../../../dist/lib/core/problem/problem.js';
import { solveQuarterWave } from '../../../dist/lib/core/solvers/transformers/quarter-wave.js';
import { solveSeriesSection } from '../../../dist/lib/core/solvers/transformers/series-section.js';
import { solveSingleStub } from '../../../dist/lib/core/solvers/stubs/single-stub.js';
import { anyPart, between, decades, designWith, everydayLoad, forAll, line, near } from '../../support/check.js';
import { nearInRatio, stubStyle } from '../../support/check.js';
import { evaluate } from '../../support/formula.js';
import { anyCable, cableWith } from '../../support/media.js';
import { z } from '../../support/plain-analysis.js';
import { realResponse } from '../../support/real-analysis.js';
import { assertEndsInDesign, assertFormulasHold, equationsOf, valuesOf } from '../../support/steps.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const common = { load: everydayLoad, frequency: fc.constant(1e9) };
const q = maybe(decades(1, 30));

for (const [solve, more] of [
  [solveLNetwork, { source: everydayLoad }],
  [solveLineTransformer, { source: everydayLoad }],
  [solveSingleStub, { ...stubStyle, source: maybe(everydayLoad), lineZ0: maybe(decades(25, 300)) }],
  [solvePiNetwork, { source: maybe(everydayLoad), q }],
  [solveTNetwork, { source: maybe(everydayLoad), q }],
  [solveSeriesSection, { sectionZ0: decades(10, 400) }],
])
  test(`${solve.name}: each formula gives its value, and they end in the design`, () => {
    let checked = 0;
    forAll(fc.record({ ...common, ...more }), 300, (options) => {
      for (const solution of solve(options).solutions.filter(({ pieces }) => pieces.length > 0)) {
        assertFormulasHold(options, solution, 1e-7);
        assertEndsInDesign(solution);
        checked++;
      }
    });
    assert.ok(checked > 80);
  });

const CHIP = { source: z(19.3, -113), load: z(3.8, -13.87) };
const GIVENS = ['Q', 'Z_1', 'Z_c', 'g', 'B_S', 'X_S'];

for (const [solve, options] of [
  [solveLNetwork, CHIP],
  [solveLineTransformer, { load: z(100, 50), source: z(30, -10) }],
  [solveSingleStub, { load: z(60, -20), source: z(5, -40) }],
  [solveSingleStub, { load: z(5000), lineZ0: 450 }],
  [solvePiNetwork, { load: z(200, -60) }],
  [solveTNetwork, CHIP],
  [solveSeriesSection, { load: z(75) }],
])
  test(`${solve.name} ${JSON.stringify(options)} can be done by hand, keeping four digits`, () => {
    const fourDigits = ({ re, im }) => z(Number(re.toPrecision(4)), Number(im.toPrecision(4)));
    const { solutions } = solve(options);
    assert.ok(solutions.length > 0);
    for (const solution of solutions) {
      const own = { Z_L: options.load, Z_S: options.source, Z_0: z(50), ω: z(6.283e9) };
      for (const { symbol, formula, value } of equationsOf(solution)) {
        assert.ok(formula || GIVENS.includes(symbol), `${symbol} comes from nowhere`);
        own[symbol] = fourDigits(formula ? evaluate(formula, own) : z(value));
      }
      for (const { part, label, found } of solution.pieces)
        for (const quantity of found)
          nearInRatio(own[quantity === 'length' && found.length > 1 ? 'ℓ' : label], part[quantity], 0.01, label);
    }
  });

test('with loss, a last step leads from the ideal values to those that are built', () => {
  const loss = { medium: cableWith(1), inductorQ: 40, capacitorQ: 300 };
  for (const solve of [solveQuarterWave, solveLineTransformer, solveSingleStub, solveLNetwork, solvePiNetwork])
    for (const load of [z(100), z(100, 30), z(50, 50)])
      for (const solution of solve({ load, ...loss }).solutions) {
        assertFormulasHold({ load, frequency: 1e9 }, solution);
        if (solution.isSearched) continue;
        const primed = solution
          .steps()
          .at(-1)
          .equations.filter(({ symbol }) => symbol.includes('ʹ'));
        const built = solution.pieces.flatMap(({ part }) => [part.length, part.z0, part.value]);
        assert.ok(primed.length >= 2 && primed.every(({ value }) => built.includes(value)));
      }
});

test('a network and a plain line are worked through with their loss', () => {
  const given = fc.record({
    ...common,
    medium: anyCable,
    source: maybe(everydayLoad),
    inductorQ: maybe(decades(5, 200)),
  });
  forAll(
    fc.tuple(given, fc.array(anyPart, { minLength: 1, maxLength: 4 }), between(0.1, 3)),
    100,
    ([options, parts, length]) => {
      const { load, medium, source, inductorQ } = options;
      const problem = problemOf(options);
      const network = { steps: () => networkSteps(problem, withPlanes(labelledParts(designWith(...parts)))) };
      assertFormulasHold(options, network, 1e-6);
      const withQ = parts.map((part) => (part.kind === 'inductor' ? { ...part, q: inductorQ } : part));
      near(valuesOf(network).Γ, realResponse({ ...designWith(...withQ), medium, source }, load).gamma, 1e-6);

      const plain = { steps: () => lineSteps(problem, length, length / 2) };
      assertFormulasHold(options, plain, 1e-6);
      nearInRatio(valuesOf(plain).Z_in, realResponse({ ...designWith(line(50, length)), medium }, load).input, 1e-6);
    },
  );
});
