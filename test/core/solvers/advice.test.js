// What a solver says of its designs, and advises where it has none, is true.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as core from '../../../dist/lib/core/index.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { solveLNetwork } from '../../../dist/lib/core/solvers/lumped/l-network.js';
import { solveSeriesSection } from '../../../dist/lib/core/solvers/transformers/series-section.js';
import { z } from '../../support/plain-analysis.js';

test('a series section is advised the nearest usual line on either side that reaches the load', () => {
  // A load R needs a section of at least √(Z₀·R), or at most Z₀²/√(Z₀·R).
  for (const [options, lines, ohms] of [
    [{ load: z(150) }, '93 Ω (RG-62); 25 Ω (two 50 Ω cables in parallel)', 93],
    [{ load: z(80), sectionZ0: 55 }, '75 Ω (RG-59, RG-6, RG-11); 37.5 Ω (two 75 Ω cables in parallel)', 75],
    [{ load: z(300) }, '125 Ω (RG-63)', 125],
    [{ load: z(5) }, '300 Ω (twin lead)', 300],
    [{ load: z(3000) }, '400 Ω (window line, sold as 450 Ω)', 400],
    [{ load: z(5000) }, '600 Ω (open-wire line)', 600],
    [{ load: z(150), z0: 75, sectionZ0: 60 }, '125 Ω (RG-63); 50 Ω (RG-58, RG-213)', 125],
  ]) {
    const { reason, remedy } = solveSeriesSection(options);
    assert.ok(inEnglish(reason).endsWith(`That could be ${lines}.`), inEnglish(reason));
    assert.equal(remedy.value, ohms);
    assert.equal(core.seriesSection({ ...options, sectionZ0: ohms }).designs.length, 2);
  }
  assert.match(core.seriesSection({ load: z(8000) }).reason, /No usual line will do/);
});

test('a design is not called low-pass or high-pass once the loss has changed a part or added one', () => {
  const passesLow = ({ kind, connection }) => (kind === 'inductor') === (connection === 'series');
  const passbandsOf = (pieces) => pieces.flatMap(({ part }) => (part.value > 0 ? [passesLow(part)] : []));
  // In the first four an L and a C change places. In the others, a lone part gains one that passes the other way.
  for (const [load, loss] of [
    [z(40, -24), { inductorQ: 5 }],
    [z(40, 24), { capacitorQ: 5 }],
    [z(48, -20), { inductorQ: 5 }],
    [z(48, -10), { inductorQ: 5 }],
    [z(50, -10), { inductorQ: 5 }],
    [z(50, 10), { capacitorQ: 5 }],
  ]) {
    const { solutions } = solveLNetwork({ load, ...loss });
    const isMixed = (pieces) => new Set(passbandsOf(pieces)).size > 1;
    assert.ok(solutions.some(({ lossless, pieces }) => lossless && !isMixed(lossless) && isMixed(pieces)));
    for (const { name, pieces } of solutions) {
      const wording = name ? inEnglish(name) : '';
      if (wording === 'low-pass') assert.ok(!passbandsOf(pieces).includes(false), JSON.stringify(load));
      if (wording === 'high-pass') assert.ok(!passbandsOf(pieces).includes(true), JSON.stringify(load));
    }
  }
  const names = solveLNetwork({ load: z(200), inductorQ: 50 }).solutions.map(({ name }) => inEnglish(name));
  assert.deepEqual(names, ['low-pass', 'high-pass']);
});

test('a value that is just beyond its limit is shown with the digits that tell them apart', () => {
  assert.match(core.doubleStub({ load: z(24.9999) }).reason, /g = 2\.00001 at the first stub, .* at most 2\./);
  assert.match(core.seriesSection({ load: z(112.51) }).reason, /VSWR of 2\.2500, and this one has 2\.2502.*75\.003 Ω/);
  assert.match(core.singleStub({ load: z(3199.9), lineZ0: 400 }).reason, /line of 400 Ω.* below 399\.99 Ω/);
  assert.match(core.piNetwork({ load: z(500), q: 2.9999999 }).reason, /Q of 2\.9999999 is too low.* least is 3,/);
  assert.match(core.lNetwork({ load: z(61.1) }).note, /is 0\.0999, within 0\.1\./);
});
