// Media and sources, against an analysis by the tanh formula that shares no code with the library.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { bandOf } from '../../../dist/lib/core/analysis/bandwidth.js';
import { sweepUnder } from '../../../dist/lib/core/analysis/sweep.js';
import { impedancesIn, trace } from '../../../dist/lib/core/analysis/trace.js';
import { toS2pIn } from '../../../dist/lib/core/files/write/touchstone.js';
import { IDEAL } from '../../../dist/lib/core/media/ideal.js';
import { anyPart, anyResistor, anyTaper, between, designWith, everydayLoad, forAll } from '../../support/check.js';
import { line, lumped, near, nearInRatio, PROFILES, refuses, stub, taperPart } from '../../support/check.js';
import { branchImpedance, connected, gammaOf, minus, over, plainImpedances } from '../../support/plain-analysis.js';
import { plainProfile, plus, size, spread, times, z } from '../../support/plain-analysis.js';
import { scatteringOf } from './two-port.js';

/** Lossy and dispersive, with a complex Z₀. As on a board, all of that depends on the line's impedance. */
const medium = {
  line: (ohms, frequency) => (hertz) => {
    const ratio = hertz / frequency;
    const alpha = (0.05 + ohms / 2000) * Math.sqrt(ratio) + 0.02 * ratio;
    const beta = 2 * Math.PI * ratio * (1 + ((ratio - 1) * 3) / (50 + ohms));
    return { gamma: z(alpha, beta), z0: z(ohms * (1 + (ratio - 1) / (10 + ohms / 10)), (-ohms * alpha) / 30) };
  },
};

function tanh({ re, im }) {
  const below = Math.cosh(2 * re) + Math.cos(2 * im);
  return z(Math.sinh(2 * re) / below, Math.sin(2 * im) / below);
}

function lineAt({ z0: ohms, length }, hertz) {
  const { gamma, z0 } = medium.line(ohms, 1e9)(hertz);
  return { z0, t: tanh(times(gamma, z(length))) };
}

const throughLine = (load, { z0, t }) => times(z0, over(plus(load, times(z0, t)), plus(z0, times(load, t))));

/** Two staircases, with their second-order error extrapolated away. */
function throughTaper(load, taper, hertz) {
  const [coarse, fine] = [1000, 2000].map((count) => {
    const profile = plainProfile(taper);
    let impedance = load;
    for (let step = 0.5; step < count; step++)
      impedance = throughLine(
        impedance,
        lineAt({ z0: profile(1 - step / count), length: taper.length / count }, hertz),
      );
    return impedance;
  });
  return plus(fine, over(minus(fine, coarse), z(3)));
}

function throughPart(load, part, hertz) {
  if (part.kind === 'taper') return throughTaper(load, part, hertz);
  if (part.kind === 'line') return throughLine(load, lineAt(part, hertz));
  if (part.kind !== 'stub') return connected(load, part, branchImpedance(part, 0, 2 * Math.PI * hertz));
  const { z0, t } = lineAt(part, hertz);
  return connected(load, part, part.termination === 'short' ? times(z0, t) : over(z0, t));
}

const inputOf = ({ parts }, load, hertz) => parts.reduce((before, part) => throughPart(before, part, hertz), load);
const powerWaveGamma = (input, source) => over(minus(input, z(source.re, -source.im)), plus(input, source));
const powerOf = ({ voltage, current }) => voltage.re * current.re + voltage.im * current.im;
const designs = (part) => fc.array(part, { maxLength: 5 }).map((parts) => designWith(...parts));
const anyDesign = designs(fc.oneof(anyPart, anyPart, anyResistor));
const anyHertz = between(2e8, 2e9);
const writeInMedium = (design, frequencies) => toS2pIn(medium, design, frequencies);

function gammaUnder(conditions, design, load, hertz) {
  const { re, im } = sweepUnder(conditions, design, load, [hertz]);
  return z(re[0], im[0]);
}

/** A copy is not known to be lossless, so it takes the general chain. */
const IDEAL_COPY = { ...IDEAL };

test('the lossless chain and the general one agree, at exact opens and shorts too', () => {
  const connection = fc.constantFrom('shunt', 'series');
  const extreme = fc.oneof(
    fc.tuple(fc.constantFrom('inductor', 'capacitor'), connection).map((values) => lumped(...values, 0)),
    fc
      .tuple(connection, fc.constantFrom('short', 'open'), fc.constantFrom(0, 0.25, 0.5))
      .map((values) => stub(...values)),
  );
  const load = fc.oneof(everydayLoad, fc.constantFrom(z(0), z(Infinity)));
  const frequencies = spread(0, 2e9, 10);
  forAll(
    fc.tuple(designs(fc.oneof(anyPart, anyPart, extreme, anyTaper)), load, everydayLoad),
    200,
    ([design, end, source]) => {
      const tolerance = design.parts.some(({ kind }) => kind === 'taper') ? 1e-6 : 1e-9;
      const [quick, general] = [IDEAL, IDEAL_COPY].map((each) =>
        sweepUnder({ medium: each, source }, design, end, frequencies),
      );
      frequencies.forEach((_, k) => near(z(general.re[k], general.im[k]), z(quick.re[k], quick.im[k]), tolerance));
    },
  );
});

test('in a lossy medium, the sweep and the trace follow the tanh formula, and power only falls', () =>
  forAll(fc.tuple(anyDesign, everydayLoad, anyHertz), 200, ([design, load, hertz]) => {
    const input = inputOf(design, load, hertz);
    near(gammaUnder({ medium }, design, load, hertz), gammaOf(input, 50), 1e-9);
    const traced = trace(design, load, hertz, { medium });
    nearInRatio(impedancesIn(traced).at(-1), input, 1e-9);
    const powers = traced.passages.flatMap((inside) => spread(0, 1, 4).map(inside).map(powerOf));
    powers.slice(1).forEach((power, index) => assert.ok(power >= powers[index] * (1 - 1e-6)));
  }));

test('a taper in a lossy medium is good to 1e-6, whole and traced', () => {
  for (const profile of PROFILES)
    for (const [zLoad, length, hertz] of [
      [200, 1.5, 1.7e9],
      [15, 0.4, 0.3e9],
      [120, 6, 1e9],
    ]) {
      const design = designWith(taperPart(profile, zLoad, length));
      const expected = gammaOf(inputOf(design, z(90, 40), hertz), 50);
      near(gammaUnder({ medium }, design, z(90, 40), hertz), expected, 1e-6, profile);
      near(gammaOf(impedancesIn(trace(design, z(90, 40), hertz, { medium }))[1], 50), expected, 1e-6, profile);
    }
});

test('a shorted cable with 10 dB of loss returns a tenth, and one with 100,000 dB returns nothing', () => {
  const cable = (decibels) => ({
    line: (ohms) => () => ({ gamma: z((decibels * Math.LN10) / 20, 2 * Math.PI), z0: z(ohms) }),
  });
  for (const part of [line(50, 1), taperPart('linear', 50, 1)]) {
    near(gammaUnder({ medium: cable(10) }, designWith(part), z(0), 1e9), -0.1, 1e-12);
    near(gammaUnder({ medium: cable(1e5) }, designWith(part), z(0), 1e9), 0, 1e-12);
  }
});

test('the .s2p in a lossy medium is passive, and gives the response to any load', () =>
  forAll(fc.tuple(designs(fc.oneof(anyPart, anyPart, anyResistor, anyTaper)), everydayLoad), 40, ([design, load]) => {
    const { s11, s21, s12, s22 } = scatteringOf(design, 1.2e9, writeInMedium);
    const gamma = gammaOf(load, 50);
    const returned = over(times(times(s21, s12), gamma), minus(z(1), times(s22, gamma)));
    near(plus(s11, returned), gammaOf(inputOf(design, load, 1.2e9), 50), 2e-6);
    for (const reflection of [s11, s22]) assert.ok(size(reflection) ** 2 + size(s21) ** 2 <= 1 + 1e-12);
  }));

test('with a source that varies, Γ is the power-wave reflection, and the rest of the power goes in', () =>
  forAll(fc.tuple(anyDesign, everydayLoad, everydayLoad, anyHertz), 200, ([design, load, { re, im }, hertz]) => {
    const source = (at) => z(re, (im * at) / 1e9);
    const expected = powerWaveGamma(plainImpedances(design, load, hertz).at(-1), source(hertz));
    near(gammaUnder({ source }, design, load, hertz), expected, 1e-9);
    const { passages, atLoad, incident } = trace(design, load, hertz, { source });
    near((50 * powerOf(passages.at(-1)?.(1) ?? atLoad)) / incident ** 2, 1 - size(expected) ** 2, 1e-9);
  }));

test('a band follows the source, and stays within its measurement', () => {
  // An inductive source on a series capacitor is a resonator with a Q of 10.
  const source = (hertz) => z(50, (500 * hertz) / 1e9);
  const design = designWith(lumped('capacitor', 'series', 1 / (2e9 * Math.PI * 500)));
  nearInRatio(bandOf(design, z(50), 0.1, { source }).fraction, 0.02 / Math.sqrt(0.99), 1e-7);
  const { low, hasLowEdge } = bandOf(design, z(50), 0.1, { source: Object.assign(source, { range: [0.999e9, 2e9] }) });
  assert.deepEqual([low, hasLowEdge], [0.999e9, false]);
  refuses(() => gammaUnder({ source: z(NaN) }, design, z(50), 1e9), 'source');
});
