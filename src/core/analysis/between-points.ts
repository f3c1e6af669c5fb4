// Rational (Möbius) interpolation of a measured Γ, and a test for points that are too far apart to interpolate.
import {
  abs,
  add,
  arg,
  complex,
  DEGREE,
  divide,
  impedanceOf,
  multiply,
  ONE,
  reflectionOf,
  scale,
  squareRoot,
  subtract,
} from '../math/complex.js';
import { compact } from '../math/lists.js';
import type { Complex, Load } from '../types.js';
import { INTERPOLATION_Z0, intervalOf, valueAt } from './load.js';

/** Where Γ changes direction by more than this from point to point, the path between them is a guess. */
const MAX_TURN = 30 * DEGREE;
/** Where Γ moves less than this, the guess is close anyway, and a change of direction may be only noise. */
const MIN_STEP = 0.1;
/** In a band with more intervals than this, only some of them are tested. */
const MAX_INTERVALS = 500;

/**
 * Near a resonance, Γ runs along a circle: Γ(s) = Γ₀ + (Γ₁ − Γ₀)·s/(s + k(1 − s)), for s from 0 to 1. This is the k
 * that takes it through a third point, at s = `fraction`. It is rational interpolation, and k = 1 is the straight line.
 */
function curvatureThrough(first: Complex, second: Complex, third: Complex, fraction: number): Complex {
  return scale(divide(subtract(second, third), subtract(third, first)), fraction / (1 - fraction));
}

/** With Re k > 0, the arc is less than half a circle. Anything else comes from noise. */
const isMinorArc = ({ re, im }: Complex): boolean => re > 0 && Number.isFinite(re + im);

/** Interpolates a load that is known only at these frequencies, with Γ on circular arcs between them. */
export function alongArcs(
  frequencies: readonly number[],
  pointAt: (hertz: number) => Complex,
): (hertz: number) => Complex {
  const gammas: Complex[] = [];
  const gammaAt = (index: number): Complex =>
    (gammas[index] ??= reflectionOf(pointAt(frequencies[index]), INTERPOLATION_Z0));
  return (hertz) => {
    const below = intervalOf(frequencies, hertz);
    const [low, high] = [frequencies[below], frequencies[below + 1]];
    if (!(hertz > low && hertz < high)) return pointAt(hertz);
    const fractionAt = (at: number): number => (at - low) / (high - low);
    const [first, second, fraction] = [gammaAt(below), gammaAt(below + 1), fractionAt(hertz)];
    const gammaWith = (curvature: Complex): Complex =>
      add(
        first,
        divide(scale(subtract(second, first), fraction), add(complex(fraction), scale(curvature, 1 - fraction))),
      );

    const curvatures = [below - 1, below + 2]
      .filter((index) => index in frequencies)
      .map((index) => curvatureThrough(first, second, gammaAt(index), fractionAt(frequencies[index])));
    const isArc = curvatures.length > 0 && curvatures.every(isMinorArc);
    const onArc = gammaWith(isArc ? squareRoot(multiply(curvatures[0], curvatures[curvatures.length - 1])) : ONE);
    // Noise must not bend a passive load's path out of the chart.
    const staysPassive = abs(onArc) <= Math.max(1, abs(first), abs(second)) + 1e-12;
    return impedanceOf(staysPassive ? onArc : gammaWith(ONE), INTERPOLATION_Z0);
  };
}

/** Two neighbouring points of a measurement, and the angle in radians through which Γ's path turns between them. */
interface Turn {
  low: number;
  high: number;
  angle: number;
}

function turnAfter(load: Load, frequencies: readonly number[], below: number): Turn {
  const [before, first, second, after] = [-1, 0, 1, 2].map((step) =>
    below + step in frequencies ? reflectionOf(valueAt(load, frequencies[below + step]), INTERPOLATION_Z0) : undefined,
  );
  const [low, high] = [frequencies[below], frequencies[below + 1]];
  if (!first || !second || abs(subtract(second, first)) < MIN_STEP) return { low, high, angle: 0 };
  const step = subtract(second, first);
  const others = compact([before && subtract(first, before), after && subtract(after, second)]);
  // With only two points, all that can be seen is their angle at the chart's centre.
  const ratios = others.length > 0 ? others.map((other) => divide(other, step)) : [divide(second, first)];
  const angles = ratios.map((ratio) => Math.abs(arg(ratio)));
  return { low, high, angle: (angles[0] + angles[angles.length - 1]) / 2 };
}

/** The sharpest turn inside the bands, if a measurement's points are too far apart there to be interpolated. */
export function unresolvedTurn(load: Load, bands: readonly (readonly [number, number])[]): Turn | undefined {
  const frequencies = (typeof load === 'function' && load.frequencies) || [];
  let sharpest: Turn | undefined;
  for (const [low, high] of frequencies.length > 1 ? bands : []) {
    const [first, last] = [intervalOf(frequencies, low), intervalOf(frequencies, high)];
    const stride = Math.ceil((last - first + 1) / MAX_INTERVALS);
    for (let below = first; below <= last; below += stride) {
      const turn = turnAfter(load, frequencies, below);
      if (turn.low < high && turn.high > low && turn.angle > (sharpest?.angle ?? MAX_TURN)) sharpest = turn;
    }
  }
  return sharpest;
}
