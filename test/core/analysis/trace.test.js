import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { impedances, singleStub } from '../../../dist/lib/core/index.js';
import { reflectionAt, trace } from '../../../dist/lib/core/analysis/trace.js';
import { anyPart, anyTaper, between, designWith, everydayLoad, forAll, line } from '../../support/check.js';
import { near, nearInRatio, stub, taperPart } from '../../support/check.js';
import { gammaOf, over, plainGamma, plainImpedances, size, spread, vswrOf, z } from '../../support/plain-analysis.js';

const cases = (part) =>
  fc.tuple(
    fc.array(part, { maxLength: 4 }).map((parts) => designWith(...parts)),
    everydayLoad,
    between(2e8, 2e9),
  );

test('impedances gives the load, then the impedance after each part', () =>
  forAll(cases(anyPart), 500, (given) => {
    const [found, expected] = [impedances(...given), plainImpedances(...given)];
    assert.equal(found.length, expected.length);
    found.forEach((value, index) => nearInRatio(value, expected[index], 1e-9));
  }));

test('impedances holds no NaN for an open or a short', () => {
  const design = designWith(line(50, 0.25), stub('shunt', 'short', 0.5), stub('series', 'open', 0));
  for (const load of [z(0), z(Infinity)])
    for (const hertz of [0, 1e9]) {
      const found = impedances(design, load, hertz);
      assert.deepEqual(found[0], load);
      assert.ok(size(found[2]) < 1e-9 && size(found[3]) > 1e12);
    }
});

test('the same power flows at every point, and it is what the source does not get back', () =>
  forAll(cases(fc.oneof(anyPart, anyPart, anyTaper)), 200, ([design, load, hertz]) => {
    const { passages, incident } = trace(design, load, hertz);
    for (const inside of passages)
      for (const { voltage, current } of spread(0, 1, 7).map(inside))
        near(voltage.re * current.re + voltage.im * current.im, load.re, 1e-12 * size(voltage) * size(current) + 1e-9);
    const gamma = plainGamma(design, load, hertz);
    near((50 * load.re) / incident ** 2, 1 - size(gamma) ** 2, 2e-6);
    if (passages.length > 0) near(reflectionAt(passages.at(-1)(1), 50), gamma, 1e-6);
  }));

test('partway along a linear taper, the impedance is that of the shorter taper', () => {
  const [inside] = trace(designWith(taperPart('linear', 250, 1)), z(200, 30)).passages;
  for (const share of [0.1, 0.5, 0.77]) {
    const piece = { ...taperPart('linear', 250, share), zSource: 250 - 200 * share };
    const { voltage, current } = inside(share);
    near(gammaOf(over(voltage, current), 50), plainGamma(designWith(piece), z(200, 30)), 1e-6);
  }
});

test('the standing wave has the VSWR before the stub, and is flat after it', () => {
  const load = z(60, -80);
  const [{ parts }] = singleStub({ load }).designs;
  const { passages, incident } = trace(designWith(line(50, 0.5), ...parts, line(50, 0.5)), load);
  const [before, after] = [0, -1].map((at) => spread(0, 1, 2000).map((share) => size(passages.at(at)(share).voltage)));
  nearInRatio(Math.max(...before) / Math.min(...before), vswrOf(load, 50), 1e-5);
  for (const volts of after) nearInRatio(volts, incident, 1e-12);
});
