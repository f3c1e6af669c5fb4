// Media, parts with a Q, and sources, against an analysis that shares no code with the library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { trace } from '../../../dist/lib/core/analysis/trace.js';
import { bandwidth, behindLine, efficiency, impedances, measuredLoad, sweep } from '../../../dist/lib/core/index.js';
import { AIR } from '../../../dist/lib/core/media/ideal.js';
import { GeneralChain } from '../../../dist/lib/core/network/general-chain.js';
import { LosslessChain } from '../../../dist/lib/core/network/lossless-chain.js';
import { anyPart, anyResistor, anyTaper, between, decades, designWith, everydayLoad } from '../../support/check.js';
import { forAll, line, lumped, near, nearInRatio, PROFILES, refuses, stub, taperPart } from '../../support/check.js';
import { anyCable, BOARDS, cableWith, figuresIn, FR4 } from '../../support/media.js';
import { gammaOf, minus, over, plus, size, spread, times, vswrOf, z } from '../../support/plain-analysis.js';
import { LIGHT, realResponse } from '../../support/real-analysis.js';
import { sampleOf } from '../../support/sweeps.js';
import { scatteringOf } from './two-port.js';

const powerOf = ({ voltage, current }) => voltage.re * current.re + voltage.im * current.im;
const designs = (part) => fc.array(part, { maxLength: 5 }).map((parts) => designWith(...parts));
const anyHertz = between(2e8, 2e9);
/** With an impedance that every board can give, or a Q. */
const realPart = fc
  .tuple(anyPart, decades(5, 500))
  .map(([part, q]) => ('z0' in part ? { ...part, z0: 15 + part.z0 / 4 } : { ...part, q }));
const inMedium = (part, medium) => fc.tuple(designs(part), medium).map(([design, one]) => ({ ...design, medium: one }));
const anyDesign = inMedium(fc.oneof(realPart, realPart, anyResistor), fc.oneof(anyCable, fc.constantFrom(...BOARDS)));
const expectedOf = (design, load, hertz) => realResponse(design, load, hertz, figuresIn(design));

function gammaAt(design, load, hertz) {
  const { re, im } = sweep(design, load, [hertz]);
  return z(re[0], im[0]);
}

test('the lossless chain and the general one agree, at exact opens and shorts too', () => {
  const connection = fc.constantFrom('shunt', 'series');
  const extreme = fc.oneof(
    fc.tuple(fc.constantFrom('inductor', 'capacitor'), connection).map((values) => lumped(...values, 0)),
    fc
      .tuple(connection, fc.constantFrom('short', 'open'), fc.constantFrom(0, 0.25, 0.5))
      .map((values) => stub(...values)),
  );
  const load = fc.oneof(everydayLoad, fc.constantFrom(z(0), z(Infinity)));
  forAll(
    fc.tuple(designs(fc.oneof(anyPart, anyPart, extreme, anyTaper)), load, everydayLoad),
    200,
    ([design, end, source]) => {
      const tolerance = design.parts.some(({ kind }) => kind === 'taper') ? 1e-6 : 1e-9;
      // A copy of the ideal medium is not known to be lossless, so a taper in it is worked out in full.
      const chains = [
        LosslessChain.of(design),
        new GeneralChain(design.parts, () => ({ frequency: design.frequency, medium: { ...AIR, isIdeal: false } })),
      ];
      for (const hertz of spread(0, 2e9, 10))
        near(...chains.map((chain) => chain.setFrequency(hertz).terminate(end, source)), tolerance);
    },
  );
});

test('the fast chain declines a part with a field that it does not model', () => {
  const parts = [
    line(75, 0.1),
    stub('shunt', 'open', 0.1),
    lumped('inductor', 'series', 1e-9),
    taperPart('linear', 75, 1),
  ];
  for (const part of parts) {
    assert.ok(LosslessChain.of(designWith(part)), part.kind);
    assert.equal(LosslessChain.of(designWith({ ...part, unknown: 1 })), undefined, part.kind);
  }
});

test('with loss, the sweep, the trace and the power follow the tanh formula, and power only falls', () =>
  forAll(fc.tuple(anyDesign, everydayLoad, anyHertz), 300, ([design, load, hertz]) => {
    const { input, gamma, delivered } = expectedOf(design, load, hertz);
    near(gammaAt(design, load, hertz), gamma, 1e-9);
    nearInRatio(impedances(design, load, hertz).at(-1), input, 1e-9);
    nearInRatio(efficiency(design, load, [hertz])[0], delivered, 1e-8);
    const powers = trace(design, load, hertz).passages.flatMap((inside) => spread(0, 1, 4).map(inside).map(powerOf));
    powers.slice(1).forEach((power, index) => assert.ok(power >= powers[index] * (1 - 1e-6)));
  }));

test('a taper in cable or on a board is good to 1e-6, whole, traced and swept', () => {
  for (const medium of [cableWith(3), FR4])
    for (const profile of sampleOf(PROFILES, 2))
      for (const [zLoad, length, hertz] of [
        [150, 1.5, 1.7e9],
        [15, 0.4, 0.3e9],
        [120, 6, 1e9],
      ]) {
        const design = { ...designWith(taperPart(profile, zLoad, length)), medium };
        const { gamma } = expectedOf(design, z(90, 40), hertz);
        near(gammaAt(design, z(90, 40), hertz), gamma, 1e-6, profile);
        near(gammaOf(impedances(design, z(90, 40), hertz)[1], 50), gamma, 1e-6, profile);
        const { re, im } = sweep(design, z(90, 40), [...spread(0.99 * hertz, 1.01 * hertz, 20), hertz]);
        near(z(re[21], im[21]), gamma, 1e-6, profile);
      }
});

test('a shorted cable with 10 dB of loss reads a VSWR of 1.22, and one with 100,000 dB reads its own impedance', () => {
  const seen = behindLine(z(0), { z0: 50, metres: 100, medium: cableWith(0.1) })(1e9);
  near(vswrOf(seen, 50), 11 / 9, 1e-3);
  for (const part of [line(50, 5e6), taperPart('linear', 50, 50)]) {
    const medium = cableWith(part.kind === 'line' ? 0.1 : 30);
    const { input } = realResponse({ ...designWith(line(50, 50)), medium: cableWith(30) }, z(0));
    near(gammaAt({ ...designWith(part), medium }, z(0), 1e9), part.kind === 'line' ? 0 : gammaOf(input, 50), 1e-3);
  }
});

test('a negative length takes a line off again, and a measurement keeps its range', () => {
  forAll(fc.tuple(everydayLoad, anyCable, between(0, 3), anyHertz), 100, ([load, medium, metres, hertz]) => {
    const seen = behindLine(load, { z0: 75, metres, medium });
    const length = (metres * 1e9) / (LIGHT * medium.velocityFactor);
    nearInRatio(seen(hertz), realResponse({ ...designWith(line(75, length)), medium }, load, hertz).input, 1e-9);
    nearInRatio(behindLine(seen, { z0: 75, metres: -metres, medium })(hertz), load, 1e-9);
  });
  const measured = measuredLoad({ frequencies: [1e6, 2e6], impedances: [z(20), z(30)] });
  assert.deepEqual(behindLine(measured, { metres: 3, medium: 'RG-58' }).range, [1e6, 2e6]);
  refuses(() => behindLine(z(50), { metres: NaN }), 'metres');
});

test('the .s2p with loss is passive and reciprocal, and gives the response to any load', () =>
  forAll(
    fc.tuple(inMedium(fc.oneof(realPart, realPart, anyResistor, anyTaper), anyCable), everydayLoad),
    40,
    ([design, load]) => {
      const { s11, s21, s12, s22 } = scatteringOf(design, 1.2e9);
      const gamma = gammaOf(load, 50);
      const returned = over(times(times(s21, s12), gamma), minus(z(1), times(s22, gamma)));
      near(plus(s11, returned), expectedOf(design, load, 1.2e9).gamma, 2e-6);
      assert.deepEqual(s12, s21);
      for (const reflection of [s11, s22]) assert.ok(size(reflection) ** 2 + size(s21) ** 2 <= 1 + 1e-12);
    },
  ));

test('with a source, Γ is the power-wave reflection, and the rest of the power goes in', () => {
  const sourceModel = fc.constantFrom('constant', 'series', 'parallel');
  const fed = fc
    .tuple(anyDesign, fc.record({ source: everydayLoad, sourceModel }))
    .map((both) => Object.assign({}, ...both));
  forAll(fc.tuple(fed, everydayLoad, anyHertz), 200, ([design, load, hertz]) => {
    const { gamma, delivered } = expectedOf(design, load, hertz);
    near(gammaAt(design, load, hertz), gamma, 1e-9);
    nearInRatio(efficiency(design, load, [hertz])[0], delivered, 1e-8);
    const { passages, atLoad, incident } = trace(design, load, hertz);
    near((50 * powerOf(passages.at(-1)?.(1) ?? atLoad)) / incident ** 2, 1 - size(gamma) ** 2, 1e-9);
    for (const extreme of [0, 1e13]) assert.ok(size(gammaAt(design, load, extreme)) <= 1 + 1e-9, `at ${extreme} Hz`);
  });
});

test('a band follows the source', () => {
  // An inductive source on a series capacitor is a resonator with a Q of 10.
  const design = designWith(lumped('capacitor', 'series', 1 / (2e9 * Math.PI * 500)));
  const { fraction } = bandwidth({ ...design, source: z(50, 500), sourceModel: 'series' }, z(50));
  nearInRatio(fraction, 0.02 / Math.sqrt(0.99), 1e-7);
  refuses(() => gammaAt({ ...design, source: z(NaN) }, z(50), 1e9), 'source');
  refuses(() => gammaAt({ ...design, source: z(0, 5) }, z(50), 1e9), 'source', /resistance above 0/);
});
