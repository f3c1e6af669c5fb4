import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { impedances, sweep, toProfileCsv, toSpice } from '../../../dist/lib/core/index.js';
import { KINDS } from '../../../dist/lib/core/parts/kinds.js';
import { labelledParts, presentIn, tunableOf } from '../../../dist/lib/core/network/pieces.js';
import { describePart, formatAmount, parseAmount } from '../../../dist/lib/core/parts/wording.js';
import { lengthAlongLine, quantitiesOf } from '../../../dist/lib/core/parts/parts.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { anyPart, anyResistor, anyTaper, between, designWith, everydayLoad, forAll } from '../../support/check.js';
import { line, lumped, near, nearInRatio, refuses, stub, taperPart } from '../../support/check.js';
import { plainGamma, plainImpedances, z } from '../../support/plain-analysis.js';
import { scatteringOf } from './two-port.js';

/** A part, its description, its quantities, its label and its length along the line. */
const EXAMPLES = [
  [line(75, 0.25), 'line of 0.250 λ, 75.00 Ω', ['length', 'z0'], 'Z_1', 0.25],
  [stub('series', 'open', 0.1), 'open series stub of 0.100 λ, 50.00 Ω', ['length', 'z0'], 'ℓ', 0],
  [lumped('inductor', 'series', 4.7e-9), 'series inductor of 4.70 nH', ['value'], 'L', 0],
  [lumped('capacitor', 'shunt', 2.2e-12), 'shunt capacitor of 2.20 pF', ['value'], 'C', 0],
  [lumped('resistor', 'shunt', 25), 'shunt resistor of 25.0 Ω', ['value'], 'R', 0],
  [taperPart('klopfenstein', 100, 2), 'Klopfenstein taper of 2.000 λ', ['length', 'zSource', 'zLoad'], 'ℓ', 2],
];

test('every kind names, labels and measures itself', () => {
  assert.deepEqual(
    EXAMPLES.map(([{ kind }]) => kind),
    Object.keys(KINDS),
  );
  for (const [part, ...expected] of EXAMPLES) {
    const [piece] = labelledParts(designWith(part));
    assert.deepEqual([inEnglish(describePart(part)), tunableOf(piece), piece.label, lengthAlongLine(part)], expected);
  }
});

test('every quantity reads back from its text, and is refused by name when it is nonsense', () => {
  for (const [part] of EXAMPLES)
    for (const quantity of quantitiesOf(part)) {
      nearInRatio(parseAmount(part, quantity, formatAmount(part, quantity), 0.3), part[quantity], 1e-12);
      for (const nonsense of [-1, NaN, undefined, '0.5']) {
        const design = designWith(line(50, 1), { ...part, [quantity]: nonsense });
        refuses(() => sweep(design, z(50), [1e9]), 'parts', new RegExp(`^parts\\[1\\]\\.${quantity}: must be`));
      }
    }
  for (const part of [null, { kind: 'constructor' }, { kind: 'Line' }])
    refuses(() => sweep(designWith(part), z(50), [1e9]), 'parts', /^parts\[0\]\.kind: /);
});

test('a bare value is in nanohenries, picofarads or ohms', () => {
  const values = ['inductor', 'capacitor', 'resistor'].map((kind) =>
    parseAmount(lumped(kind, 'series', 1), 'value', '4.7', 1),
  );
  assert.deepEqual(values, [4.7e-9, 4.7e-12, 4.7]);
});

test('a solver’s capacitor of no value is left out, and a design’s is an open circuit', () => {
  const part = lumped('capacitor', 'series', 0);
  const placeholder = { part, label: 'C', found: ['value'] };
  assert.deepEqual([presentIn([placeholder]), tunableOf(placeholder)], [[], []]);
  assert.equal(presentIn(labelledParts(designWith(part))).length, 1);
  near(sweep(designWith(part), z(50), [1e9]).re[0], 1, 1e-12);
});

const lossyDesign = fc
  .tuple(fc.array(fc.oneof(anyPart, anyResistor), { maxLength: 3 }), anyResistor, fc.array(anyPart, { maxLength: 2 }))
  .map(([before, resistor, after]) => designWith(...before, resistor, ...after));

test('with resistors, sweep and impedances agree with the plain analysis', () =>
  forAll(fc.tuple(lossyDesign, everydayLoad, between(2e8, 2e9)), 300, ([design, load, hertz]) => {
    const { re, im } = sweep(design, load, [hertz]);
    near(z(re[0], im[0]), plainGamma(design, load, hertz), 1e-9);
    const found = impedances(design, load, hertz);
    plainImpedances(design, load, hertz).forEach((expected, index) => nearInRatio(found[index], expected, 1e-9));
  }));

test('a taper beside a resistor agrees with the plain analysis', () =>
  forAll(fc.tuple(anyTaper, anyResistor, everydayLoad), 20, ([taper, resistor, load]) => {
    const design = designWith(resistor, taper);
    const { re, im } = sweep(design, load, [1.3e9]);
    near(z(re[0], im[0]), plainGamma(design, load, 1.3e9), 1e-6);
  }));

test('a T pad for half the voltage is matched at both ports, at every frequency', () => {
  const arm = lumped('resistor', 'series', 50 / 3);
  for (const hertz of [0, 1e9]) {
    const { s11, s21, s12, s22 } = scatteringOf(designWith(arm, lumped('resistor', 'shunt', 200 / 3), arm), hertz);
    for (const [found, expected] of [
      [s11, 0],
      [s21, 0.5],
      [s12, 0.5],
      [s22, 0],
    ])
      near(found, expected, 1e-15);
  }
});

test('the .s2p of a lossy network reflects at each port as the plain analysis does', () =>
  forAll(lossyDesign, 100, (design) => {
    const { s11, s22 } = scatteringOf(design, 0.8e9);
    near(s11, plainGamma(design, z(50), 0.8e9), 1e-9);
    near(s22, plainGamma(designWith(...design.parts.toReversed()), z(50), 0.8e9), 1e-9);
  }));

test('a resistor is an R in the netlist, and no part of the profile', () => {
  const design = designWith(lumped('resistor', 'series', 10), line(60, 0.1), lumped('resistor', 'shunt', 220));
  assert.deepEqual(toSpice(design, z(50), [1e9]).match(/^R\d.*/gm), ['R1 n1 load 10', 'R3 n2 0 220']);
  assert.equal(toProfileCsv(design), toProfileCsv(designWith(line(60, 0.1))));
});
