// The least size of a complex error that depends on two numbers, each from 0 to 1, by damped Newton steps.
import type { Complex } from '../types.js';
import { abs, add, scale, subtract } from './complex.js';
import { clamp } from './lists.js';

export type Pair = [number, number];
type ErrorAt = (point: Pair) => Complex;

/** Half the gradient of |error|², and half its curvature. */
interface Shape {
  gradient: Pair;
  diagonal: Pair;
  cross: number;
}

/** An error this small counts as zero. */
const EXACT = 1e-11;
const NUDGE = 1e-6;
const MOST_STEPS = 60;
const MOST_DAMPING = 1e12;
/** A descent ends at a step that gains less than this share. */
const SETTLED = 1e-8;
/** Gauss and Newton's curvature serves until a step gains less than this share. Only the true one ends well short of 0. */
const SLOW = 0.1;

const dot = (one: Complex, other: Complex): number => one.re * other.re + one.im * other.im;

function shapeAt(errorAt: ErrorAt, [x, y]: Pair, error: Complex, isTrue: boolean): Shape {
  const changeAt = (right: number, up: number): Complex =>
    scale(subtract(errorAt([x + right * NUDGE, y + up * NUDGE]), error), 1 / NUDGE);
  const ahead = [changeAt(1, 0), changeAt(0, 1)];
  const behind = isTrue ? [changeAt(-1, 0), changeAt(0, -1)] : ahead.map((change) => scale(change, -1));
  const slopes = ahead.map((change, axis) => scale(subtract(change, behind[axis]), 0.5));
  const bend = (axis: number): number => dot(error, add(ahead[axis], behind[axis])) / NUDGE;
  const twist = isTrue ? dot(error, subtract(changeAt(1, 1), add(ahead[0], ahead[1]))) / NUDGE : 0;
  return {
    gradient: [dot(error, slopes[0]), dot(error, slopes[1])],
    diagonal: [dot(slopes[0], slopes[0]) + bend(0), dot(slopes[1], slopes[1]) + bend(1)],
    cross: dot(slopes[0], slopes[1]) + twist,
  };
}

/** A number that presses against its limit stays there. Undefined where the damped shape is not that of a bowl. */
function stepFrom(point: Pair, { gradient, diagonal, cross }: Shape, damping: number): Pair | undefined {
  const isHeld = point.map((number, axis) => number === (gradient[axis] > 0 ? 0 : 1));
  const [gx, gy] = gradient.map((slope, axis) => (isHeld[axis] ? 0 : slope));
  const [xx, yy] = diagonal.map((curvature, axis) => (isHeld[axis] ? 1 : curvature + damping));
  const xy = isHeld.includes(true) ? 0 : cross;
  const determinant = xx * yy - xy * xy;
  if (!(xx > 0 && determinant > 0)) return undefined;
  return [
    clamp(point[0] + (xy * gy - yy * gx) / determinant, 0, 1),
    clamp(point[1] + (xy * gx - xx * gy) / determinant, 0, 1),
  ];
}

/** The minimum that is downhill from `start`. */
export function leastError(errorAt: ErrorAt, start: Pair): Pair {
  let [point, error, damping, gain] = [start, errorAt(start), 30, 1];
  for (let count = 0; count < MOST_STEPS && abs(error) > EXACT && gain > SETTLED; count++) {
    const [shape, before] = [shapeAt(errorAt, point, error, gain < SLOW), abs(error)];
    for (gain = 0; !gain && damping < MOST_DAMPING; damping *= gain ? 0.2 : 4) {
      const next = stepFrom(point, shape, damping * before * before);
      const nextError = next && errorAt(next);
      if (nextError && abs(nextError) < before) [point, error, gain] = [next, nextError, 1 - abs(nextError) / before];
    }
  }
  return point;
}
