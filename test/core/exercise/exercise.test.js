import assert from 'node:assert/strict';
import { test } from 'node:test';
import { judgeOf } from '../../../dist/lib/core/exercise/judge.js';
import { seededFrequency, seededLoad } from '../../../dist/lib/core/exercise/seeded-problems.js';
import { remarkOn } from '../../../dist/lib/core/exercise/remark.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveDoubleStub } from '../../../dist/lib/core/solvers/stubs/double-stub.js';
import { solveLNetwork } from '../../../dist/lib/core/solvers/lumped/l-network.js';
import { solveLineTransformer } from '../../../dist/lib/core/solvers/transformers/line-transformer.js';
import { solveMultisection } from '../../../dist/lib/core/solvers/broadband/multisection.js';
import { solveQuarterWave } from '../../../dist/lib/core/solvers/transformers/quarter-wave.js';
import { solveSingleStub } from '../../../dist/lib/core/solvers/stubs/single-stub.js';
import { solveTaper } from '../../../dist/lib/core/solvers/broadband/taper.js';
import { solveTripleStub } from '../../../dist/lib/core/solvers/stubs/triple-stub.js';
import { formatAmount, parseAmount } from '../../../dist/lib/core/parts/wording.js';
import { plainMismatch, vswrOf, z } from '../../support/plain-analysis.js';
import { casesOf } from '../../support/sweeps.js';

const SEEDS = casesOf(1000);
const METHODS = {
  'quarter wave': [solveQuarterWave],
  'line transformer': [solveLineTransformer],
  'single stub': [solveSingleStub],
  'double stub': [solveDoubleStub],
  'triple stub': [solveTripleStub],
  'L-network': [solveLNetwork],
  multisection: [solveMultisection, true],
  taper: [solveTaper, true],
};

function problemFor(seed, solver, isReal = false, z0 = 50) {
  const solve = (load) => solver({ load, z0, frequency: seededFrequency(seed) });
  return solve(seededLoad(seed, z0, isReal, solve));
}

/** The pieces with each value that the method finds passed through `change`. */
const changed = (pieces, change) =>
  pieces.map((piece) => ({
    ...piece,
    part: {
      ...piece.part,
      ...Object.fromEntries(piece.found.map((quantity) => [quantity, change(piece.part, quantity)])),
    },
  }));

const asDisplayed = (part, quantity) => part[quantity] && parseAmount(part, quantity, formatAmount(part, quantity), 1);

const withValues = (pieces, ...values) => changed(pieces, () => values.shift());

for (const [name, [solver, isReal]] of Object.entries(METHODS))
  test(`${SEEDS} seeds of the ${name}: round, solvable, passed as displayed, and failed when clearly wrong`, () => {
    const loads = new Set();
    for (let seed = 0; seed < SEEDS; seed++) {
      const outcome = problemFor(String(seed), solver, isReal);
      const { load, z0, frequency } = outcome.problem;
      loads.add(JSON.stringify(load));
      assert.ok(load.re % 5 === 0 && load.im % 5 === 0 && vswrOf(load, z0) > 1.99, `seed ${seed}`);
      assert.ok(outcome.solutions.length > 0, `seed ${seed}`);

      const judge = judgeOf(outcome);
      for (const { pieces } of outcome.solutions) assert.ok(judge.passes(changed(pieces, asDisplayed)), `seed ${seed}`);

      // The first of these errors that another analysis finds to be far from a match.
      const wrong = [0.4, 1.6, 0.15, 3]
        .map((factor) => changed(outcome.solutions[0].pieces, (part, quantity) => factor * part[quantity]))
        .find(
          (pieces) =>
            plainMismatch(
              { z0, frequency, parts: pieces.map(({ part }) => part).filter(({ value }) => value !== 0) },
              load,
            ) > 0.2,
        );
      assert.ok(wrong && !judge.passes(wrong), `seed ${seed}`);
    }
    assert.ok(loads.size > 25);
  });

test('Pozar’s printed answers pass, and so do they a half wave further on', () => {
  const stub = solveSingleStub({ load: z(60, -80) });
  for (const lengths of [
    [0.11, 0.095],
    [0.26, 0.405],
    [0.61, 0.595],
    [0.26, 0.41],
  ])
    assert.ok(judgeOf(stub).passes(withValues(stub.solutions[0].pieces, ...lengths)), String(lengths));

  const chebyshev = solveMultisection({ load: z(100), maxGamma: 0.05 });
  assert.ok(judgeOf(chebyshev).passes(withValues(chebyshev.solutions[0].pieces, 87, 70.7, 57.5)));
  // A binomial design matches at the centre, but does not cover the Chebyshev band.
  assert.ok(!judgeOf(chebyshev).passes(withValues(chebyshev.solutions[0].pieces, 91.7, 70.7, 54.5)));

  const klopfenstein = solveTaper({ load: z(50), z0: 100, maxGamma: 0.02 });
  assert.ok(judgeOf(klopfenstein).passes(withValues(klopfenstein.solutions[0].pieces, 3.543 / (2 * Math.PI))));
});

test('doing nothing fails, even for a load that is nearly matched', () => {
  const outcome = solveQuarterWave({ load: z(55) });
  assert.ok(!judgeOf(outcome).passes(withValues(outcome.solutions[0].pieces, 0, 50)));
});

test('a remark names the one change that would mend the design', () => {
  const remark = (outcome, ...values) =>
    inEnglish(remarkOn(judgeOf(outcome), withValues(outcome.solutions[0].pieces, ...values)));
  const stub = solveSingleStub({ load: z(60, -80) });
  assert.equal(remark(stub, 0.11, 0.06), 'Only the length ℓ is off: make it longer.');
  assert.equal(remark(stub, 0.15, 0.095), 'Only the length d is off: make it shorter.');
  // Retuning the stub would scrape past the limit here too, but it is the position that is off.
  assert.equal(remark(stub, 0.1, 0.095), 'Only the length d is off: make it longer.');
  assert.match(
    remark(solveMultisection({ load: z(100), maxGamma: 0.05 }), 85, 70.7, 57.5),
    /Only the impedance Z₃ is off: make it larger/,
  );
  assert.equal(
    remark(solveMultisection({ load: z(100), sections: 1 }), 90),
    'Only the impedance Z₁ is off: make it smaller.',
  );
  assert.match(remark(stub, 0.11, 0.345), /by a quarter wave. Check open against shorted/);
  assert.match(remark(stub, 0.2, 0.2), /start with the length d/);
  assert.match(
    remark(solveQuarterWave({ load: z(300), z0: 75 }), 0, 187.5),
    /Only the impedance Z₁ is off: make it smaller/,
  );
  const taper = solveTaper({ load: z(200) });
  assert.match(remark(taper, 0.2), /too short/);
  assert.match(remark(taper, 3), /shorter one/);
});
