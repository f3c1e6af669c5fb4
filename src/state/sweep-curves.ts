// The curves of a scene's sweep.
import { sweep, type Sweep } from '../core/analysis/sweep.js';
import { complex } from '../core/complex.js';
import { ACCENT, rivalStyle, type Style } from '../core/figures/picture.js';
import { partsOf } from '../core/outcome.js';
import { say, type Phrase } from '../core/phrase.js';
import type { Complex, Part } from '../core/types.js';
import { perObject } from './memo.js';
import type { Scene } from './scene.js';
import { sweepFrequencies } from './sweep-frequencies.js';

export interface Curve {
  name: Phrase;
  style: Style;
  /** |Γ| at each frequency. */
  values: number[];
}

export interface SweepCurves {
  frequencies: number[];
  /** The first and the last of them. */
  ends: [number, number];
  /** The network on screen comes first. */
  curves: Curve[];
  /** Γ of the network on screen, unless that is only the load's fixed point. */
  swept: Complex[];
}

const OWN: Style = { tone: ACCENT, width: 2.2 };
const GHOST: Style = { width: 4, opacity: 0.2 };
const UNMATCHED: Style = { dash: [1.5, 3], width: 1.4, opacity: 0.7 };

export const sweepOf = perObject((scene: Scene): SweepCurves => {
  const { problem, design, ideal, beside, predictions } = scene;
  const frequencies = sweepFrequencies(scene);
  const through = (parts: Part[]): Sweep => sweep({ ...design, parts }, problem.loadAt, frequencies);
  const sizes = ({ re, im }: Sweep): number[] =>
    frequencies.map((_, index) => Math.sqrt(re[index] ** 2 + im[index] ** 2));
  const curve = (name: Phrase, parts: Part[], style: Style): Curve => ({ name, style, values: sizes(through(parts)) });

  const own = through(design.parts);
  const hasNetwork = design.parts.length > 0;
  const curves = [
    ...(hasNetwork ? [{ name: scene.name, style: OWN, values: sizes(own) }] : []),
    ...(ideal ? [curve(say('curve.ideal', 'ideal'), partsOf(ideal), GHOST)] : []),
    ...beside.map(({ name, parts }, index) => curve(name, parts, rivalStyle(index))),
    ...predictions.map(({ name, predict }, index) => ({
      name,
      style: rivalStyle(beside.length + index),
      values: frequencies.map(predict),
    })),
    curve(say('curve.unmatched', 'unmatched'), [], UNMATCHED),
  ];
  const isMoving = hasNetwork || typeof problem.loadAt === 'function';
  return {
    frequencies,
    ends: [frequencies[0], frequencies[frequencies.length - 1]],
    curves,
    swept: isMoving ? frequencies.map((_, index) => complex(own.re[index], own.im[index])) : [],
  };
});
