// Minimises the magnitude of a complex error over two variables, each from 0 to 1, by the Levenberg–Marquardt method
// with finite differences. Steps are clamped to the bounds.
import type { Complex } from '../types.js';
import { abs, add, scale, subtract } from './complex.js';
import { clamp } from './lists.js';

export type Pair = [number, number];
type ErrorAt = (point: Pair) => Complex;

/** Half the gradient of |error|², and half its Hessian (`diagonal` and `cross`). */
interface Derivatives {
  gradient: Pair;
  diagonal: Pair;
  cross: number;
}

/** An error this small counts as zero. */
const NEGLIGIBLE_ERROR = 1e-11;
const DIFFERENCE_STEP = 1e-6;
const MAX_STEPS = 60;
const MAX_DAMPING = 1e12;
/** The search ends when a step reduces the error by less than this fraction. */
const MIN_GAIN = 1e-8;
/**
 * When a step gains less than this fraction, the full Hessian replaces the Gauss–Newton approximation, which converges
 * slowly to a minimum that is well above 0.
 */
const SLOW_GAIN = 0.1;

const dot = (one: Complex, other: Complex): number => one.re * other.re + one.im * other.im;

function derivativesAt(errorAt: ErrorAt, [x, y]: Pair, error: Complex, isFullHessian: boolean): Derivatives {
  const changeAt = (right: number, up: number): Complex =>
    scale(subtract(errorAt([x + right * DIFFERENCE_STEP, y + up * DIFFERENCE_STEP]), error), 1 / DIFFERENCE_STEP);
  const ahead = [changeAt(1, 0), changeAt(0, 1)];
  const behind = isFullHessian ? [changeAt(-1, 0), changeAt(0, -1)] : ahead.map((change) => scale(change, -1));
  const slopes = ahead.map((change, axis) => scale(subtract(change, behind[axis]), 0.5));
  const secondOrder = (axis: number): number => dot(error, add(ahead[axis], behind[axis])) / DIFFERENCE_STEP;
  const secondOrderCross = isFullHessian
    ? dot(error, subtract(changeAt(1, 1), add(ahead[0], ahead[1]))) / DIFFERENCE_STEP
    : 0;
  return {
    gradient: [dot(error, slopes[0]), dot(error, slopes[1])],
    diagonal: [dot(slopes[0], slopes[0]) + secondOrder(0), dot(slopes[1], slopes[1]) + secondOrder(1)],
    cross: dot(slopes[0], slopes[1]) + secondOrderCross,
  };
}

/**
 * Takes one damped step. A variable stays at a bound if the gradient pushes it outwards. Returns undefined if the
 * damped Hessian is not positive definite.
 */
function stepFrom(point: Pair, { gradient, diagonal, cross }: Derivatives, damping: number): Pair | undefined {
  const isAtBound = point.map((value, axis) => value === (gradient[axis] > 0 ? 0 : 1));
  const [gx, gy] = gradient.map((slope, axis) => (isAtBound[axis] ? 0 : slope));
  const [xx, yy] = diagonal.map((curvature, axis) => (isAtBound[axis] ? 1 : curvature + damping));
  const xy = isAtBound.includes(true) ? 0 : cross;
  const determinant = xx * yy - xy * xy;
  if (!(xx > 0 && determinant > 0)) return undefined;
  return [
    clamp(point[0] + (xy * gy - yy * gx) / determinant, 0, 1),
    clamp(point[1] + (xy * gx - xx * gy) / determinant, 0, 1),
  ];
}

/** Finds the local minimum that is downhill from `start`. */
export function leastError(errorAt: ErrorAt, start: Pair): Pair {
  let [point, error, damping, gain] = [start, errorAt(start), 30, 1];
  for (let count = 0; count < MAX_STEPS && abs(error) > NEGLIGIBLE_ERROR && gain > MIN_GAIN; count++) {
    const [derivatives, before] = [derivativesAt(errorAt, point, error, gain < SLOW_GAIN), abs(error)];
    for (gain = 0; !gain && damping < MAX_DAMPING; damping *= gain ? 0.2 : 4) {
      const next = stepFrom(point, derivatives, damping * before * before);
      const nextError = next && errorAt(next);
      if (nextError && abs(nextError) < before) [point, error, gain] = [next, nextError, 1 - abs(nextError) / before];
    }
  }
  return point;
}
