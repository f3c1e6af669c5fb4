// A kind of part that is neither a line nor a branch, and declares nothing optional. No other code may assume more of it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { KINDS } from '../../dist/lib/core/parts/kinds.js';
import { fromLossless } from '../../dist/lib/core/parts/matrix.js';
import { inEnglish, verbatim } from '../../dist/lib/core/phrase.js';

KINDS.inverter = {
  placement: 'two-port',
  measures: {
    ohms: {
      unit: 'Ω',
      unitIn: () => 'Ω',
      format: (ohms) => `${ohms} Ω`,
      rounded: (ohms) => ohms,
      parse: (_, text) => parseFloat(text),
    },
  },
  choices: {},
  summary: ['ohms'],
  noun: () => verbatim('inverter'),
  letter: () => ({ letter: 'K', quantity: 'ohms' }),
  stepSentence: () => verbatim('The inverter turns Z into K²/Z.'),
  matrix:
    ({ ohms }) =>
    () =>
      fromLossless({ a: 0, b: ohms, c: 1 / ohms, d: 0 }),
  spice: ({ ohms }) => [{ write: ({ number, near, far }) => `X${number} ${near} ${far} inverter K=${ohms}` }],
  symbol: (_, { left, right, top }) => ({
    wires: `M${left} ${top}H${right}`,
    dots: '',
    labelAt: [(left + right) / 2, top - 19],
  }),
  symbolWidth: () => 40,
};

// These read the table of kinds as they load.
const core = await import('../../dist/lib/core/index.js');
const { buildSheetOf } = await import('../../dist/lib/features/build/build-sheet.js');
const { near } = await import('../support/check.js');
const { faultsOf, modelOf } = await import('./support.js');

const LOAD = { re: 200, im: 0 };
const BOARD = { kind: 'microstrip', permittivity: 4.4, height: 1.6e-3, thickness: 35e-6 };
const design = { z0: 50, frequency: 1e9, parts: [{ kind: 'inverter', ohms: 100 }] };

test('a 100 Ω impedance inverter matches 200 Ω to 50 Ω, in any medium', () => {
  for (const medium of [undefined, BOARD]) {
    const inMedium = { ...design, medium };
    near(core.impedances(inMedium, LOAD)[1], { re: 50, im: 0 }, 1e-12);
    near(core.sweep(inMedium, LOAD, [2e9]).re[0], 0, 1e-12);
    near(core.efficiency(inMedium, LOAD, [2e9])[0], 1, 1e-12);
    assert.deepEqual(core.dimensions(inMedium), [{}]);
  }
});

test('its tolerance applies to its own quantity', () => {
  // |Γ| = |x² − 1|/(x² + 1) is within 0.1 for x from 0.9045 to 1.1055, which is 50.25 % of 1 ± 0.2.
  near(core.toleranceYield(design, LOAD, { tolerance: 0.2, trials: 20000 }).fraction, 0.5025, 0.015);
});

test('every export has it, and no made-up length or impedance', () => {
  const onBoard = { ...design, medium: BOARD, parts: [{ kind: 'line', z0: 60, length: 0.1 }, ...design.parts] };
  const schematic = core.toSchematicSvg(onBoard, LOAD);
  const netlist = core.toSpice(onBoard, LOAD, [1e9]);
  assert.match(schematic, />K = 100 Ω</);
  assert.match(netlist, /^X2 n2 n1 inverter K=100$/m);
  const others = [
    core.toSmithSvg(onBoard, LOAD),
    core.toS2p(onBoard, [1e9]),
    core.toProfileCsv(onBoard),
    core.toDxf(onBoard),
  ];
  for (const text of [schematic, netlist, ...others]) assert.doesNotMatch(text, /NaN|undefined/);
});

test('the builder reads it, works through it and rates it', () => {
  const model = modelOf('match-builder', { load: '200', parts: 'inverter 100', medium: 'microstrip', power: '2 W' });
  assert.deepEqual([faultsOf(model), model.designs[0].parts], [[], design.parts]);
  assert.equal(inEnglish(model.scene.working.steps[0].sentence), 'The inverter turns Z into K²/Z.');
  // 2 W is 20 V rms across the 200 Ω load, and 0.2 A rms from the 50 Ω source.
  const [{ cells }] = buildSheetOf(model.scene).rows;
  assert.deepEqual(
    cells.map(({ text }) => inEnglish(text)),
    ['100 Ω', '28.3 V', '200 mA', '0 W'],
  );
});
