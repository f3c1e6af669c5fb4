// The curves of a scene's sweep.
import { transducerGain } from '../../core/analysis/efficiency.js';
import { sweep, type Sweep } from '../../core/analysis/sweep.js';
import { ACCENT, comparisonStyle, type Style } from '../../core/figures/picture.js';
import { complex } from '../../core/math/complex.js';
import { designWith, onChart } from '../../core/network/design.js';
import { isTapered } from '../../core/parts/parts.js';
import { say, type Phrase } from '../../core/phrase.js';
import { partsOf, withFeedline } from '../../core/problem/outcome.js';
import type { Complex, Design, Part } from '../../core/types.js';
import { perObject } from '../memo.js';
import type { Scene } from '../scene/scene.js';
import { sweepFrequencies } from './sweep-frequencies.js';

interface SweepCurve {
  name: Phrase;
  style: Style;
  /** At each frequency, |Γ|, or the share of the power that reaches the load if that is what is plotted. */
  values: number[];
}

interface SweepCurves {
  frequencies: number[];
  /** The first and the last frequency. */
  ends: [number, number];
  /** The network on screen comes first. */
  curves: SweepCurve[];
  /** The values of one curve for each sample build, whose parts are within the part tolerance. */
  builds: number[][];
  /** Where the network on screen is on the Smith chart, unless that is only the load's fixed point. */
  swept: Complex[];
}

const OWN: Style = { tone: ACCENT, width: 2.2 };
const UNTUNED: Style = { width: 4, opacity: 0.2 };
/** A taper is slow to sweep, and has only its length to vary. */
const MAX_BUILDS = 24;
const MAX_TAPERED_BUILDS = 6;
export const BUILD_STYLE: Style = { tone: ACCENT, width: 0.7, opacity: 0.22 };
const UNMATCHED: Style = { dash: [1.5, 3], width: 1.4, opacity: 0.7 };

export const sweepOf = perObject((scene: Scene): SweepCurves => {
  const { problem, design, ideal, comparedNetworks, predictions } = scene;
  const frequencies = sweepFrequencies(scene);
  const showsPower = scene.values.plot === 'efficiency';
  const sizes = ({ re, im }: Sweep): number[] =>
    frequencies.map((_, index) => Math.sqrt(re[index] ** 2 + im[index] ** 2));
  const valuesOf = (network: Design): number[] =>
    showsPower
      ? frequencies.map(transducerGain(...withFeedline(problem, network)))
      : sizes(sweep(network, problem.loadAt, frequencies));
  const curve = (name: Phrase, parts: Part[], style: Style): SweepCurve => ({
    name,
    style,
    values: valuesOf(designWith(problem, parts)),
  });

  const own = sweep(onChart(design), problem.loadAt, frequencies);
  const hasNetwork = design.parts.length > 0;
  const curves = [
    ...(hasNetwork
      ? [{ name: scene.name, style: OWN, values: showsPower || design.source ? valuesOf(design) : sizes(own) }]
      : []),
    ...(ideal ? [curve(say('curve.ideal', 'ideal'), partsOf(ideal), UNTUNED)] : []),
    ...comparedNetworks.map(({ name, parts }, index) => curve(name, parts, comparisonStyle(index))),
    ...predictions.map(({ name, predict }, index) => ({
      name,
      style: comparisonStyle(comparedNetworks.length + index),
      values: frequencies.map((hertz) => (showsPower ? 1 - predict(hertz) ** 2 : predict(hertz))),
    })),
    curve(say('curve.unmatched', 'unmatched'), [], UNMATCHED),
  ];
  const isMoving = hasNetwork || typeof problem.loadAt === 'function';
  return {
    frequencies,
    ends: [frequencies[0], frequencies[frequencies.length - 1]],
    curves,
    builds: scene.sampleBuilds.slice(0, design.parts.some(isTapered) ? MAX_TAPERED_BUILDS : MAX_BUILDS).map(valuesOf),
    swept: isMoving ? frequencies.map((_, index) => complex(own.re[index], own.im[index])) : [],
  };
});
