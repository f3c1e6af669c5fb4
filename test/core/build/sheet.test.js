import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { cautionsOn } from '../../../dist/lib/core/build/cautions.js';
import { copperOf } from '../../../dist/lib/core/build/copper.js';
import { stressesOf } from '../../../dist/lib/core/build/stress.js';
import { dimensions, lineProperties, singleStub, toCsv, toProfileCsv, toS1p } from '../../../dist/lib/core/index.js';
import { labelledParts } from '../../../dist/lib/core/network/pieces.js';
import { inEnglish } from '../../../dist/lib/core/phrase.js';
import { anyPart, designWith, everydayLoad, forAll, line, lumped, near, nearInRatio } from '../../support/check.js';
import { refuses, stub, taperPart } from '../../support/check.js';
import { anyCable, BOARDS, cableWith, FR4 } from '../../support/media.js';
import { gammaOf, size, spread, z } from '../../support/plain-analysis.js';
import { LIGHT, realPhasors, realResponse } from '../../support/real-analysis.js';

const on = (medium, ...parts) => ({ ...designWith(...parts), medium });
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .filter((row) => /^\d/.test(row))
    .map((row) => row.split(/[, ]/).map(Number));

test('a strip has the width and the wavelength that wcalc gives, and an open stub is cut short by its end', () => {
  const cases = JSON.parse(readFileSync('test/fixtures/lines.json', 'utf8')).filter(({ openEnd }) => openEnd);
  for (const { medium, frequency, z0, width, effectivePermittivity, openEnd } of cases) {
    const parts = [line(z0, 0.4), stub('shunt', 'open', 0.4, z0), lumped('inductor', 'series', 1e-9)];
    const [plain, open, coil] = dimensions({ z0, frequency, parts, medium });
    nearInRatio(plain.width, width, 0.02);
    nearInRatio(plain.metres, (0.4 * LIGHT) / frequency / Math.sqrt(effectivePermittivity), 0.004);
    nearInRatio(plain.metres - open.metres, openEnd, 0.015);
    assert.deepEqual(coil, {});
  }
});

test('cable is cut by its velocity factor, and a taper by each of its widths', () => {
  assert.deepEqual(Object.keys(dimensions(on(cableWith(1), stub('shunt', 'open', 0.25)))[0]), ['metres']);
  nearInRatio(dimensions(on(cableWith(1), stub('shunt', 'open', 0.25)))[0].metres, 0.049466, 1e-5);
  const taper = on(FR4, taperPart('linear', 120, 1));
  const wavelengths = spread(50.07, 119.93, 499).map(
    (z0) => LIGHT / 1e9 / Math.sqrt(lineProperties(FR4, { z0 }, 1e9).effectivePermittivity),
  );
  const metres = wavelengths.reduce((total, one) => total + one) / 500;
  nearInRatio(dimensions(taper)[0].metres, metres, 1e-5);
  const [, position, , width] = rowsOf(toProfileCsv(taper)).at(-1);
  nearInRatio(position, metres, 1e-5);
  nearInRatio(lineProperties(FR4, { width }, 1e9).z0, 120, 1e-6);
  refuses(() => dimensions(on(FR4, line(400, 0.1))), 'parts', /board gives/);
});

test('100 W into 200 Ω through an L-network gives the voltages and currents worked by hand', () => {
  // Q = √3, so the capacitor has 200/√3 Ω and the inductor 50√3 Ω. They carry 141.4 V and 1.414 A rms.
  const omega = 2e9 * Math.PI;
  const design = designWith(
    lumped('capacitor', 'shunt', Math.sqrt(3) / 200 / omega),
    lumped('inductor', 'series', (50 * Math.sqrt(3)) / omega),
  );
  const [capacitor, inductor] = stressesOf(design, z(200), 100).map(Object.values);
  [200, 1.224745, 0].forEach((value, index) => near(capacitor[index], value, 1e-6));
  [173.205081, 1.414214, 0].forEach((value, index) => near(inductor[index], value, 1e-6));
});

test('the heat and the power in the load add up, and a line’s highest voltage is found', () =>
  forAll(
    fc.tuple(fc.array(anyPart, { minLength: 1, maxLength: 4 }), anyCable, everydayLoad),
    60,
    ([parts, medium, load]) => {
      const design = on(medium, ...parts.map((part) => ('value' in part ? { ...part, q: 30 } : part)));
      const { mismatch, delivered, available } = realResponse(design, load);
      const stresses = stressesOf(design, load, 1);
      near(
        stresses.reduce((total, { heatWatts }) => total + heatWatts, delivered),
        1 - mismatch ** 2,
        1e-9,
      );
      design.parts.forEach((part, index) => {
        if (part.kind !== 'line') return;
        const voltageAt = (length) =>
          size(realPhasors(on(medium, ...design.parts.slice(0, index), { ...part, length }), load).at(-1).v);
        const highest = Math.max(...spread(0, part.length, 400).map(voltageAt));
        nearInRatio(stresses[index].peakVolts, highest * Math.sqrt(2 / available), 1e-3);
      });
    },
  ));

test('a stub’s highest voltage is inside it', () => {
  // An open eighth wave has √2 times the voltage of its mouth at its end. With this load, the mouth has 1 V peak.
  const design = designWith(stub('shunt', 'open', 0.125));
  near(stressesOf(design, z(25, 25), 0.01)[0].peakVolts, Math.SQRT2, 1e-9);
});

test('what cannot be made or trusted is named, and an ordinary design has no warning', () => {
  const cautions = (design) => cautionsOn(design, labelledParts(design)).map(inEnglish).join(' ');
  assert.equal(cautions(singleStub({ load: z(60, -80), medium: FR4 }).designs[0]), '');
  assert.match(cautions(on(FR4, line(170, 0.25))), /Z₁ is 0.0\d+ mm wide.*w\/h is/);
  assert.match(cautions(on(FR4, line(10, 0.02))), /wider than it is long/);
  assert.match(cautions(on(FR4, stub('series', 'short', 0.1))), /series stub/);
  assert.match(cautions(on(FR4, stub('shunt', 'open', 0.001))), /open end of ℓ alone/);
  assert.match(cautions({ ...on(FR4, line(50, 2)), frequency: 24e9 }), /h\/λ₀ is 0.128/);
  assert.match(cautions(on({ ...BOARDS[1], gap: 5e-5 }, line(50, 1))), /gap under 0.1 mm/);
  assert.match(
    cautions(singleStub({ load: z(10), medium: 'RG-58', frequency: 5e9 }).designs[0]),
    /known for 0.001–1 GHz/,
  );
});

test('a table gains its two columns only with loss, and has the true input impedance with a source', () => {
  const load = z(60, -80);
  const [ideal, lossy] = [undefined, cableWith(1)].map(
    (medium) => singleStub({ load, source: z(20, -30), medium }).designs[0],
  );
  const [plain, longer] = [ideal, lossy].map((design) => toCsv(design, load, [1.1e9]).split('\n')[0]);
  assert.ok(longer.startsWith(`${plain},`) && plain.endsWith('X (ohm)'));
  const [[, re, im, , , , r, x, share, decibels]] = rowsOf(toCsv(lossy, load, [1.1e9]));
  const { gamma, input, delivered } = realResponse(lossy, load, 1.1e9);
  near(z(re, im), gamma, 1e-9);
  near(z(r, x), input, 1e-7);
  near(z(share, decibels), z(delivered, 10 * Math.log10(delivered)), 1e-9);
});

test('a .s1p is true to the reference in its header, whatever the source', () => {
  for (const [source, reference] of [
    [z(75), 75],
    [z(20, -30), 50],
  ]) {
    const [design] = singleStub({ load: z(60, -80), source }).designs;
    const text = toS1p(design, z(60, -80), [1e9]);
    assert.match(text, new RegExp(`! source.*re=${source.re}[^]*R ${reference}\n`));
    near(z(...rowsOf(text)[0].slice(1)), gammaOf(z(source.re, -source.im), reference), 1e-9);
  }
});

test('copper for a source of its own has no feed line before the network', () => {
  const design = on(FR4, stub('shunt', 'open', 0.1), line(50, 0.2));
  const lengthOf = ({ box }) => box.right - box.left;
  near(lengthOf(copperOf(design)) - lengthOf(copperOf({ ...design, source: z(20, -100) })), 4, 1e-9);
  const bareStub = { ...on(FR4, line(50, 0.2), stub('shunt', 'open', 0.1)), source: z(20, -100) };
  near(copperOf(bareStub).places[1].at[0], 0, 1e-12);
  assert.equal(copperOf(bareStub).strips.length, 1);
});
