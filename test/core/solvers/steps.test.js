import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveDoubleStub } from '../../../dist/lib/core/solvers/stubs/double-stub.js';
import { solveLNetwork } from '../../../dist/lib/core/solvers/lumped/l-network.js';
import { solveLineTransformer } from '../../../dist/lib/core/solvers/transformers/line-transformer.js';
import { solveMultisection } from '../../../dist/lib/core/solvers/broadband/multisection.js';
import { solveQuarterWave } from '../../../dist/lib/core/solvers/transformers/quarter-wave.js';
import { solveSingleStub } from '../../../dist/lib/core/solvers/stubs/single-stub.js';
import { solveTaper } from '../../../dist/lib/core/solvers/broadband/taper.js';
import { solveTripleStub } from '../../../dist/lib/core/solvers/stubs/triple-stub.js';
import { between, decades, designWith, everydayLoad, forAll, near, nearInRatio } from '../../support/check.js';
import { PROFILES, stubPlaces, stubStyle } from '../../support/check.js';
import { evaluate } from '../../support/formula.js';
import { inverse, over, plainImpedances, plainMismatch, plainProfile } from '../../support/plain-analysis.js';
import { size, vswrOf, z } from '../../support/plain-analysis.js';
import { assertEndsInDesign, assertFormulasHold, equationsOf, valuesOf } from '../../support/steps.js';

const DEGREE = Math.PI / 180;
const ON_BOUNDARIES = [z(25), z(100), z(50, 30), z(50, -50), z(25, 25), z(40, -20), z(20, -10), z(52)];
const common = {
  load: fc.oneof(everydayLoad, everydayLoad, fc.constantFrom(...ON_BOUNDARIES)),
  frequency: decades(1e6, 1e11),
  maxGamma: decades(0.02, 0.3),
};

/** The plain analysis before and after each piece, as the normalised quantity that adds in a connection. */
function walkOf({ load, frequency }, { pieces }) {
  const points = plainImpedances({ frequency, parts: pieces.map(({ part }) => part) }, load);
  return (index, connection) => {
    const normalised = over(points.at(index), z(50));
    return connection === 'shunt' ? inverse(normalised) : normalised;
  };
}

const agree = (shown, expected, what) => near(shown, expected, 1e-7 * (1 + size(z(shown.re ?? shown, shown.im))), what);

/** Each branch adds the b or x that the steps say, and its sentence names the part truly. */
function assertBranches(options, solution, subscripts) {
  const [at, values] = [walkOf(options, solution), valuesOf(solution)];
  const branches = [...solution.pieces.entries()].filter(([, { part }]) => part.connection);
  branches.forEach(([index, { part, label }], order) => {
    const { connection, kind, termination } = part;
    const added = at(index + 1, connection).im - at(index, connection).im;
    const [letter, word] = connection === 'shunt' ? ['b', 'susceptance'] : ['x', 'reactance'];
    if (part.value === 0 || part.length === 0) return agree(values[`${letter}_${subscripts[order]}`], 0);
    agree(values[`${letter}_${subscripts[order]}`], added, label);
    const { sentence } = solution.steps().find(({ equations }) => equations.some(({ symbol }) => symbol === label));
    const text = inEnglish(sentence);
    if (kind !== 'stub')
      return assert.equal(text, `A ${added > 0 ? 'positive' : 'negative'} ${word} is a ${connection} ${kind}.`);
    assert.match(text, new RegExp(`${termination}.* ${word}`));
    const tan = Math.tan(2 * Math.PI * part.length);
    agree((text.includes('−cot') ? -1 / tan : tan) * (part.z0 / 50) ** (connection === 'shunt' ? -1 : 1), added);
  });
}

function assertRealPoint(options, solution) {
  const { Z_A, S, d } = valuesOf(solution);
  agree(Z_A, d === undefined ? options.load : plainImpedances(designWith(solution.pieces[0].part), options.load)[1]);
  if (d === undefined) return;
  agree(S, vswrOf(options.load, 50));
  assert.match(
    inEnglish(solution.steps()[1].sentence),
    Z_A > 50 ? /maximum its angle is 0°/ : /minimum its angle is 180°/,
  );
}

function assertTuner(options, solution, subscripts) {
  assertBranches(options, solution, subscripts);
  const [at, values] = [walkOf(options, solution), valuesOf(solution)];
  const [y, g, b] = options.connection === 'shunt' ? 'ygb' : 'zrx';
  agree(z(values[g], values[b]), at(-4, options.connection));
  agree(at(-2, options.connection).re, 1);
  if (options.offset) agree(values[`${y}_A`], at(1, options.connection));
  if (subscripts.length > 2) agree(values[`${y}_1`], at(2, options.connection));
}

/** The solver, its options, and the check of its intermediate values against the plain analysis. */
const METHODS = [
  [solveQuarterWave, {}, assertRealPoint],
  [
    solveLineTransformer,
    {},
    ({ load }, solution) => {
      const { R, X } = valuesOf(solution);
      assert.deepEqual(z(R, X), load);
      assert.equal(inEnglish(solution.steps().at(-1).sentence).includes('quarter wave'), X === 0);
    },
  ],
  [
    solveSingleStub,
    stubStyle,
    (options, solution) => {
      assertBranches(options, solution, 's');
      const { b, x } = valuesOf(solution);
      agree(z(1, b ?? x), walkOf(options, solution)(1, options.connection));
      assert.match(inEnglish(solution.steps()[1].sentence), (b ?? x) > 0 ? /> 0/ : /< 0/);
    },
  ],
  [solveDoubleStub, { ...stubStyle, ...stubPlaces }, (...given) => assertTuner(...given, '12')],
  [solveTripleStub, { ...stubStyle, ...stubPlaces, choice: between(0, 1) }, (...given) => assertTuner(...given, '123')],
  [
    solveLNetwork,
    { eSeries: fc.constantFrom('exact', 'exact', 'E12', 'E96') },
    (options, solution) => {
      if (options.eSeries !== 'exact')
        return assert.ok(inEnglish(solution.steps().at(-1).sentence).includes(options.eSeries));
      assertBranches(options, solution, '12');
      const [first, second] = solution.pieces.map(({ part }) => part.connection);
      assert.ok(walkOf(options, solution)(0, first).re < 1 + 1e-9);
      agree(z(1, -valuesOf(solution).Q), walkOf(options, solution)(1, second));
    },
  ],
  [
    solveMultisection,
    { response: fc.constantFrom('chebyshev', 'binomial'), sections: fc.integer({ min: 1, max: 20 }) },
    (options, solution) => {
      assertRealPoint(options, solution);
      const { Z_A, θ_m, N, e_0, e_1 } = valuesOf(solution);
      const design = designWith(...solution.pieces.slice(-N).map(({ part }) => part));
      if (e_0 > e_1) agree(plainMismatch(design, z(Z_A), (1e9 * θ_m) / (90 * DEGREE)), options.maxGamma);
    },
  ],
  [
    solveTaper,
    { profile: fc.constantFrom(...PROFILES), length: fc.option(between(0.2, 3), { nil: undefined, freq: 2 }) },
    (options, solution) => {
      assertRealPoint(options, solution);
      const { Z_A, Z_1, Z_m, θ_c } = valuesOf(solution);
      const { part } = solution.pieces.at(-1);
      agree(Z_m, plainProfile(part)(0.5));
      if (part.ripple) agree(Z_1, plainProfile(part)(0));
      const hertz = (1e9 * θ_c) / (2 * Math.PI * part.length);
      if (θ_c) near(plainMismatch(designWith(part), z(Z_A), hertz), options.maxGamma, 2e-6);
    },
  ],
];

for (const [solve, more, assertOwn] of METHODS)
  test(`${solve.name}: each formula gives its value, the network has those values, and they end in the design`, () => {
    let checked = 0;
    forAll(fc.record({ ...common, ...more }), solve === solveTaper ? 100 : 400, (options) => {
      for (const solution of solve(options).solutions.filter(({ pieces }) => pieces.length > 0)) {
        assertFormulasHold(options, solution);
        assertEndsInDesign(solution);
        assertOwn(options, solution);
        checked++;
      }
    });
    assert.ok(checked > 80);
  });

for (const [solve, more] of METHODS.slice(-2))
  test(`${solve.name}: each formula of the textbook’s gives its value, in either form, and they end in its design`, () => {
    const textbookForm = fc.constantFrom('log', 'ratio');
    let checked = 0;
    forAll(
      fc.record({
        ...common,
        ...more,
        sections: fc.integer({ min: 1, max: 12 }),
        length: fc.constant(undefined),
        textbookForm,
      }),
      120,
      (options) => {
        for (const { steps, textbook } of solve(options).solutions.filter(({ pieces }) => pieces.length > 0)) {
          const { parts, steps: ownSteps } = textbook();
          const both = { steps: () => [...steps(), ...ownSteps()] };
          assertFormulasHold(options, both, 1e-6);
          const values = valuesOf(both);
          const last = parts.at(-1);
          assert.equal(last.kind === 'taper' ? values.ℓ : values.Z_1, last.kind === 'taper' ? last.length : last.z0);
          assert.match(
            inEnglish(ownSteps()[0].sentence),
            options.textbookForm === 'log' ? /logarithmic form/ : /ratio form/,
          );
          checked++;
        }
      },
    );
    assert.ok(checked > 80);
  });

/** What a student may be told without a formula: the problem's own data, a free choice, and what only a search can find. */
const GIVENS = ['N', 'βs', 'βd', 'βℓ', 'Z_stub', 'Γ_r', 'θ_c'];

for (const [solve, options, alsoGiven = []] of [
  [solveQuarterWave, { load: z(100, 100) }],
  [solveLineTransformer, { load: z(100, 50) }],
  [solveSingleStub, { load: z(60, -80), stubZ0: 75 }],
  [solveDoubleStub, { load: z(60, -80) }],
  [solveDoubleStub, { load: z(100, 80), connection: 'series', termination: 'lumped', offset: 0.07 }],
  [solveTripleStub, { load: z(30, 20) }, ['b_1']],
  [solveLNetwork, { load: z(25, 40) }],
  ...[1, 2, 3, 4, 5, 6, 7].flatMap((sections) => [
    [solveMultisection, { load: z(200), sections }],
    [solveMultisection, { load: z(20, 30), sections, response: 'binomial' }],
  ]),
  [solveTaper, { load: z(200) }],
])
  test(`${solve.name} ${JSON.stringify(options)} can be done by hand, keeping four digits`, () => {
    const fourDigits = ({ re, im }) => z(Number(re.toPrecision(4)), Number(im.toPrecision(4)));
    for (const solution of solve(options).solutions) {
      const own = { Z_L: options.load, Z_0: z(50), ω: z(6.283e9), Γ_m: z(0.1) };
      for (const { symbol, formula, value } of equationsOf(solution)) {
        assert.ok(formula || [...GIVENS, ...alsoGiven].includes(symbol), `${symbol} comes from nowhere`);
        own[symbol] = fourDigits(formula ? evaluate(formula, own) : z(value));
      }
      for (const { part, label, found } of solution.pieces)
        for (const quantity of found)
          nearInRatio(own[quantity === 'length' && found.length > 1 ? 'ℓ' : label], part[quantity], 0.004, label);
    }
  });

test('Pozar’s example 5.7 comes out as he works it, in the form that he uses', () => {
  const { textbook } = solveMultisection({ load: z(100), maxGamma: 0.05 }).solutions[0];
  const values = valuesOf(textbook());
  for (const [symbol, value] of Object.entries({ s: 1.408, Γ_0: 0.0698, Γ_1: 0.1037, Z_1: 57.5, Z_2: 70.7, Z_3: 87 }))
    nearInRatio(values[symbol], value, 0.002, symbol);
});

// prettier-ignore
const BY_HAND = [
  ['100 + j100 Ω', solveQuarterWave, { load: z(100, 100) }, { Γ_L: z(7 / 13, 4 / 13), ρ: 0.6202, θ: 29.74 * DEGREE, S: 4.266, Z_A: 213.3 }],
  ['Pozar 5.1', solveLNetwork, { load: z(200, -100), z0: 100 }, { y_L: z(0.4, 0.2), Q: 1.2247, b_1: 0.2899, x_2: 1.2247 }],
  ['Pozar 5.2', solveSingleStub, { load: z(60, -80) }, { ρ: 0.5927, θ: -46.85 * DEGREE, b: 1.472, b_s: -1.472 }],
  ['Pozar 5.3', solveSingleStub, { load: z(100, 80), connection: 'series', termination: 'open' }, { x: -1.334, x_s: 1.334 }],
  ['Pozar 5.4', solveDoubleStub, { load: z(60, -80), termination: 'open' }, { y_L: z(0.3, 0.4), b_1: 1.314, b_2: 3.38 }],
  ['Pozar 5.7', solveMultisection, { load: z(100), maxGamma: 0.05 }, { e_0: 0.35355, e_1: 0.05006, θ_m: 45 * DEGREE, w: 1 }],
  ['Pozar 5.8', solveTaper, { load: z(50), z0: 100, maxGamma: 0.02, length: 1 }, { Γ_0: -0.3466, A: 3.543, Z_1: 98.02 }],
];

for (const [source, solve, options, expected] of BY_HAND)
  test(`the working for ${source} has the known intermediate values`, () => {
    const values = valuesOf(solve(options).solutions[0]);
    for (const [symbol, value] of Object.entries(expected)) nearInRatio(values[symbol], value, 0.001, symbol);
  });

test('the evaluator keeps precedence, and refuses what it does not know', () => {
  near(evaluate('-2^2 + 12/2*3 - sin(30°)^2 + j*sqrt(-4)', {}), 11.75, 1e-14);
  for (const formula of ['x + 1', '(1', '1 2', 'sin 1']) assert.throws(() => evaluate(formula, {}), /Unexpected/);
});
