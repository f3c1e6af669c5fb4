import assert from 'node:assert/strict';
import { singleStub, sweep, taper } from '../../dist/lib/core/index.js';
import { FR4 } from '../support/media.js';
import {
  gammaOf,
  inverse,
  minus,
  plainProfile,
  plus,
  size,
  spread,
  throughLine,
  z,
} from '../support/plain-analysis.js';
import { report, speedUp } from './timing.js';

const worstGap = (gammas, { re, im }) =>
  Math.max(...gammas.map((gamma, index) => size(minus(gamma, z(re[index], im[index])))));

function stubSweep() {
  const load = z(60, -80);
  const [design] = singleStub({ load, frequency: 2e9 }).designs;
  const [line, stub] = design.parts;
  const frequencies = spread(1e9, 3e9, 1000);
  const plain = () =>
    frequencies.map((hertz) => {
      const beta = (2 * Math.PI * hertz) / design.frequency;
      const admittance = plus(
        inverse(throughLine(load, line.z0, beta * line.length)),
        inverse(z(0, stub.z0 * Math.tan(beta * stub.length))),
      );
      return gammaOf(inverse(admittance), design.z0);
    });
  const ours = () => sweep(design, load, frequencies);
  assert.ok(worstGap(plain(), ours()) < 1e-9);
  const ratio = speedUp(ours, plain);
  report('1,001-point stub sweep, over a loop on complex objects', `${ratio.toFixed(1)}×`, 'at least 2×', ratio >= 2);

  // The fast chain declines a part with a field that it does not know.
  const declined = { ...design, parts: [{ ...line, unknown: true }, stub] };
  const gain = speedUp(ours, () => sweep(declined, load, frequencies));
  report('The same sweep by the fast chain, over the general chain', `${gain.toFixed(1)}×`, 'at least 2×', gain >= 2);

  for (const [name, medium, goal] of [
    ['cable', 'RG-58', 10],
    ['microstrip', FR4],
  ]) {
    const [real] = singleStub({ load, frequency: design.frequency, medium }).designs;
    const cost = speedUp(ours, () => sweep(real, load, frequencies));
    report(
      `The same sweep in ${name}, over the lossless one`,
      `${cost.toFixed(1)}×`,
      goal ? `at most ${goal}×` : '',
      !(cost > goal),
    );
  }
}

/** Equal uniform slices, each by the tangent formula. The impedances and the tangent are worked out only once. */
function staircase(part, count, ratios) {
  const profile = plainProfile(part);
  const impedances = Array.from({ length: count }, (_, index) => profile(1 - (index + 0.5) / count));
  return ratios.map((ratio) => {
    const tan = Math.tan((2 * Math.PI * part.length * ratio) / count);
    let [re, im] = [part.zLoad, 0];
    for (const z0 of impedances) {
      const belowRe = z0 - im * tan;
      const belowIm = re * tan;
      const aboveIm = im + z0 * tan;
      const factor = z0 / (belowRe * belowRe + belowIm * belowIm);
      im = (aboveIm * belowRe - re * belowIm) * factor;
      re = (re * belowRe + aboveIm * belowIm) * factor;
    }
    return gammaOf(z(re, im), part.zSource);
  });
}

function taperSweep(profile) {
  const load = z(500);
  const [design] = taper({ load, profile, length: 1.5, maxGamma: 0.02 }).designs;
  const [part] = design.parts;
  const ratios = spread(0, 2, 1000);
  const frequencies = ratios.map((ratio) => ratio * design.frequency);
  const ours = () => sweep(design, load, frequencies);

  // A staircase's error falls with the square of its slices, so two fine ones extrapolate to the true response.
  const [coarse, fine] = [8000, 16000].map((count) => staircase(part, count, ratios));
  const truth = fine.map(({ re, im }, index) => z((4 * re - coarse[index].re) / 3, (4 * im - coarse[index].im) / 3));
  const error = worstGap(truth, ours());
  const fineError = Math.max(...fine.map((gamma, index) => size(minus(gamma, truth[index]))));
  for (const [accuracy, goal] of [[error, 30], [1e-6]]) {
    const count = Math.ceil(16000 * Math.sqrt(fineError / accuracy));
    // Beyond this, a staircase takes minutes. Counting it short only understates the ratio.
    const slices = Math.min(count, 10_000);
    const ratio = speedUp(ours, () => staircase(part, slices, ratios));
    report(
      `1,001-point ${profile} taper, over ${slices} slices (error ${Math.max(accuracy, fineError * (16000 / slices) ** 2).toExponential(0)})`,
      `${ratio.toFixed(0)}×`,
      goal ? `at least ${goal}×` : '',
      ratio >= (goal ?? 0),
    );
  }
}

stubSweep();
for (const profile of ['linear', 'klopfenstein']) taperSweep(profile);
