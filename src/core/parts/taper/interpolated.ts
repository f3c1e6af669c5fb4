import { times } from '../../math/lists.js';
import type { LosslessMatrix } from '../matrix.js';

/** A line's matrix varies no faster than the sine of its electrical length, so over WINDOW radians NODES points give 1e-11. */
export const WINDOW = 16;
const NODES = 26;

/**
 * Barycentric interpolation of `exact` at Chebyshev nodes, within one window. Its cost does not depend on the number of
 * slices. The first few calls use `exact` itself, since the nodes are worth computing only for many calls.
 */
export function interpolated(
  exact: (angle: number) => LosslessMatrix,
  start: number,
  end = start + WINDOW,
): (angle: number) => LosslessMatrix {
  let calls = 0;
  let nodes: { at: number; weight: number; value: LosslessMatrix }[] | undefined;
  return (angle) => {
    if (calls++ < NODES / 3) return exact(angle);
    nodes ??= times(NODES, (index) => {
      const turn = (Math.PI * (index + 0.5)) / NODES;
      const at = start + (end - start) * Math.sin(turn / 2) ** 2;
      return { at, weight: (-1) ** index * Math.sin(turn), value: exact(at) };
    });
    let a = 0;
    let b = 0;
    let c = 0;
    let d = 0;
    let total = 0;
    for (const { at, weight, value } of nodes) {
      const term = weight / (angle - at || 1e-100);
      a += term * value.a;
      b += term * value.b;
      c += term * value.c;
      d += term * value.d;
      total += term;
    }
    return { a: a / total, b: b / total, c: c / total, d: d / total };
  };
}
