// From a measured file to lengths that can be cut, on the README's own stub matcher.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { assertNear } from '../hosts/reader.js';
import { eventually } from '../support/eventually.js';
import { gammaOf, inverse, minus, plainMismatch, plus, size, z } from '../support/plain-analysis.js';
import { control, field, readerOf } from './support/reader.js';

const [TAG] = readFileSync('README.md', 'utf8').match(/<stub-matcher .*<\/stub-matcher>/);
const LIGHT = 299_792_458;
/** The most that cutting to the printed digits may cost in |Γ|. */
const ROUNDING = 0.02;

/** 14 Ω, 40 nH and 0.2 pF in series, with 0.5 pF across the feed. */
function antenna(hertz) {
  const omega = 2 * Math.PI * hertz;
  return inverse(plus(inverse(z(14, omega * 40e-9 - 1 / (omega * 0.2e-12))), z(0, omega * 0.5e-12)));
}

/** 22 Ω, 10 µH and 57 pF in series. */
const whip = (hertz) => z(22, 2 * Math.PI * hertz * 10e-6 - 1 / (2 * Math.PI * hertz * 57e-12));

function touchstone(loadAt, centre) {
  const rows = Array.from({ length: 41 }, (_, index) => {
    const hertz = Math.round(centre * (0.9 + index / 200));
    const { re, im } = gammaOf(loadAt(hertz), 50);
    return `${hertz} ${re.toFixed(9)} ${im.toFixed(9)}`;
  });
  return ['# Hz S RI R 50', ...rows].join('\n');
}

/** The line's length and the stub's, in wavelengths, from each unit that a solution prints. */
function printedLengths(text, hertz) {
  const read = (pattern, scale) => [...text.matchAll(pattern)].map(([, digits, unit]) => digits * scale(unit));
  return {
    wavelengths: read(/([\d.]+) λ/g, () => 1),
    degrees: read(/([\d.]+)°/g, () => 1 / 360),
    metres: read(/([\d.]+) (m?m)\b/g, (unit) => ((unit === 'mm' ? 1e-3 : 1) * hertz) / LIGHT),
  };
}

const cut = ([line, stub], frequency) => ({
  z0: 50,
  frequency,
  parts: [
    { kind: 'line', z0: 50, length: line },
    { kind: 'stub', connection: 'shunt', termination: 'short', z0: 50, length: stub },
  ],
});

export function measuredTests(engine) {
  async function checkSteps(load, hertz) {
    const equations = await engine().call('calculator', 'workedEquations');
    const resultOf = (symbol) => equations.find((equation) => equation.symbol === symbol).result;
    assertNear(size(minus(resultOf('ΓL'), gammaOf(load, 50))), 0, 1e-4);
    const worked = equations.filter(({ numbers }) => numbers);
    assert.ok(worked.length >= 6);
    for (const { symbol, numbers, result } of worked)
      assert.ok(size(minus(numbers, result)) <= 0.01 * size(result), `${symbol} does not follow from its numbers.`);
    assert.ok(plainMismatch(cut([resultOf('d').re, resultOf('ℓ').re], hertz), load) <= ROUNDING);
    assert.deepEqual((await engine().call('proofread', 'proofread', await engine().screenshot())).faults, []);
  }

  for (const [name, loadAt, hertz, typed] of [
    ['antenna.s1p', antenna, 2e9],
    ['whip.s1p', whip, 7.1e6, '7.1 MHz'],
  ])
    it(`${name}, dropped on the stub matcher, gives true steps and lengths that match as printed`, async () => {
      await engine().open(TAG);
      const { page, click, type } = readerOf(engine());
      await page('dropFile', name, touchstone(loadAt, hertz));
      await eventually(async () => assert.ok((await page('textOf', '[part~=status]')).includes(`${name}, 41 points`)));
      if (typed) await type('Frequency', typed);
      await eventually(async () =>
        assert.equal(await page('propertyOf', field('Frequency'), 'value'), typed ?? '2 GHz'),
      );
      await click(control('Steps'));

      const solutions = await page('textsOf', '[part~=solution]');
      assert.equal(solutions.length, 2);
      for (const [index, text] of solutions.entries()) {
        for (const [unit, lengths] of Object.entries(printedLengths(text, hertz))) {
          assert.equal(lengths.length, 2, `${unit} in ${text}`);
          const gamma = plainMismatch(cut(lengths, hertz), loadAt(hertz));
          assert.ok(gamma <= ROUNDING, `Cut in ${unit}, “${text}” leaves |Γ| = ${gamma}`);
        }
        await click(`[part~=solution]:nth-of-type(${index + 1})`);
        await eventually(async () => assert.equal(await page('propertyOf', null, 'solution'), index + 1));
        await page('settle');
        await checkSteps(loadAt(hertz), hertz);
      }
    });
}
