// The frequencies and curves of the sweep.
import { rangeOf } from '../core/analysis/load.js';
import { sweep, type Sweep } from '../core/analysis/sweep.js';
import { complex } from '../core/complex.js';
import { ACCENT, rivalStyle, type Style } from '../core/figures/picture.js';
import { clamp, evenly } from '../core/lists.js';
import { partsOf, type Solution } from '../core/outcome.js';
import { hasEffect, totalLength } from '../core/parts.js';
import { profileName } from '../core/text/part-text.js';
import type { Complex, Part } from '../core/types.js';
import type { Scene } from './scene.js';

export interface Curve {
  name: string;
  style: Style;
  /** |Γ| at each frequency. */
  values: number[];
}

export interface SweepData {
  /** Ascending, and closer together within a narrow dip. */
  frequencies: number[];
  /** The network on screen comes first. */
  curves: Curve[];
  /** Γ of the network on screen. */
  swept: Complex[];
}

/** Half the sweep's width, as a fraction of the design frequency: room for the band to be seen as one. */
function automaticSpan(scene: Scene): number {
  const { solution, ideal, pieces, exercise, problem } = scene;
  if (rangeOf(problem.loadAt)[1] < Infinity) return Infinity;
  const { promise, pieces: shape } = scene.outcome.solutions[scene.index] ?? {};
  if (promise?.[1] === Infinity) return clamp(Math.ceil(2 * promise[0]), 3, 10);
  const fraction = exercise || !solution ? undefined : scene.bandOf(ideal ?? pieces)?.fraction;
  if (promise || (fraction ?? 0) > 0.5 || shape?.some(({ part }) => part.kind === 'taper')) return 1;
  return !fraction || fraction > 0.02 ? 0.5 : Math.max(1e-12, 10 ** Math.ceil(Math.log10(4 * fraction)));
}

function overlaid({ solutions, solution, values }: Scene): Solution[] {
  return solutions.filter((other) => other !== solution && (!other.id || values.overlay?.includes(other.id)));
}

function frequenciesOf(scene: Scene, others: Solution[]): number[] {
  const { frequency, loadAt } = scene.problem;
  const span = scene.values.span ?? automaticSpan(scene);
  const [least, most] = rangeOf(loadAt);
  const [low, high] = [1 - span, 1 + span].map((ratio) => clamp(ratio * frequency, least, most));
  const ripples = (2 * totalLength(scene.design.parts) * (high - low)) / frequency;
  const grid = evenly(low, high, clamp(20 * Math.ceil(ripples), 300, 600));
  const dips = [scene.pieces, ...others.map(({ pieces }) => pieces)].flatMap((pieces) => {
    const width = (scene.bandOf(pieces)?.fraction ?? Infinity) * frequency;
    return width < (high - low) / 20
      ? evenly(-1, 1, 40).map((place) => frequency + 0.2 * width * Math.sinh(4.6 * place))
      : [];
  });
  const inside = [...grid, ...dips].filter(
    (hertz) => hertz >= low && hertz <= high && Math.abs(hertz - frequency) > 1e-15 * frequency,
  );
  return [...new Set([...inside, frequency])].sort((one, other) => one - other);
}

export function sweepOf(scene: Scene): SweepData {
  const { problem, solution, solutions, design, ideal, exercise } = scene;
  const others = overlaid(scene);
  const frequencies = frequenciesOf(scene, others);
  const sweepThrough = (parts: Part[]): Sweep =>
    sweep({ ...design, parts: parts.filter(hasEffect) }, problem.loadAt, frequencies);
  const sizes = ({ re, im }: Sweep): number[] =>
    frequencies.map((_, index) => Math.sqrt(re[index] ** 2 + im[index] ** 2));
  const curve = (name: string, parts: Part[], style: Style): Curve => ({
    name,
    style,
    values: sizes(sweepThrough(parts)),
  });
  const nameOf = (one: Solution): string =>
    (one.id && one.name) || (solutions.length > 1 ? `design ${solutions.indexOf(one) + 1}` : 'exact design');

  const own = sweepThrough(design.parts);
  const swept = frequencies.map((_, index) => complex(own.re[index], own.im[index]));
  const rivals = scene.rivals();
  const textbook = scene.textbook();
  const taper = design.parts.find((part) => part.kind === 'taper');
  const name = exercise
    ? 'your design'
    : ideal
      ? 'tuned'
      : rivals.length > 0 && taper
        ? profileName(taper.profile)
        : solution && nameOf(solution);
  const beside: [string, Part[]][] = [
    ...rivals.map((rival): [string, Part[]] => [profileName(rival.name), rival.parts]),
    ...others.map((other): [string, Part[]] => [nameOf(other), partsOf(other.pieces)]),
  ];
  const curves = [
    ...(design.parts.length > 0 && name ? [{ name, style: { tone: ACCENT, width: 2.2 }, values: sizes(own) }] : []),
    ...(ideal ? [curve('ideal', partsOf(ideal), { width: 4, opacity: 0.2 })] : []),
    ...beside.map(([text, parts], index) => curve(text, parts, rivalStyle(index))),
    ...(textbook
      ? [
          {
            name: 'textbook’s prediction',
            style: rivalStyle(beside.length),
            values: frequencies.map(textbook.predict),
          },
          curve('textbook’s design, exactly', textbook.parts, rivalStyle(beside.length + 1)),
        ]
      : []),
    curve('unmatched', [], { dash: [1.5, 3], width: 1.4, opacity: 0.7 }),
  ];
  return { frequencies, curves, swept: design.parts.length > 0 || typeof problem.loadAt === 'function' ? swept : [] };
}
