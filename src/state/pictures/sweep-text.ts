// A sweep in words.
import { returnLossOf, vswrOf } from '../../core/analysis/mismatch.js';
import { response } from '../../core/analysis/sweep.js';
import { abs } from '../../core/math/complex.js';
import { clamp } from '../../core/math/lists.js';
import { say, sentencesOf, type Phrase } from '../../core/phrase.js';
import { formatFixed, formatHertz, formatVswr } from '../../core/text/format.js';
import { Scene } from '../scene/scene.js';
import { bandText, matchText } from '../scene/summary.js';
import { sweepOf } from './sweep-curves.js';

/** A frequency, with enough digits to tell places in the sweep apart. */
function formatWithin(scene: Scene, hertz: number): string {
  const [low, high] = sweepOf(scene).ends;
  return formatHertz(hertz, clamp(3 + Math.ceil(Math.log10(high / (high - low))), 4, 15));
}

export function readOutAt(scene: Scene, hertz: number): Phrase {
  const gamma = abs(response(scene.design, scene.problem.loadAt)(hertz));
  return say('sweep.readOut', '{frequency}: |Γ| {gamma}, VSWR {vswr}, RL {returnLoss} dB', {
    frequency: formatWithin(scene, hertz),
    gamma: formatFixed(gamma, 3),
    vswr: formatVswr(vswrOf(gamma)),
    returnLoss: gamma < 1e-5 ? '> 100' : formatFixed(returnLossOf(gamma), 1),
  });
}

export function describeSweep(scene: Scene): Phrase {
  const [low, high] = sweepOf(scene).ends.map((hertz) => formatWithin(scene, hertz));
  const { width, edges } = bandText(scene);
  const band = width
    ? say('sweep.band', 'Bandwidth {width}: {edges}.', { width, edges })
    : say('sweep.noBand', 'At the design frequency, {edges}.', { edges });
  const match = scene.bands && !scene.isExercise ? matchText(scene) : band;
  return sentencesOf([say('sweep.range', 'Sweep from {low} to {high}.', { low, high }), scene.goal?.wording ?? match]);
}
