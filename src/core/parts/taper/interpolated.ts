import { times } from '../../math/lists.js';
import type { LosslessMatrix } from '../matrix.js';

/** A line's matrix varies with its electrical length no faster than a sine. Over WINDOW radians, these nodes fix it to 1e-11. */
export const WINDOW = 16;
const NODES = 26;

/**
 * `exact` within one window. Once it has been asked often enough to repay the effort, it is answered by barycentric
 * interpolation between Chebyshev nodes, which costs the same however many slices a taper has.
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
      const share = weight / (angle - at || 1e-100);
      a += share * value.a;
      b += share * value.b;
      c += share * value.c;
      d += share * value.d;
      total += share;
    }
    return { a: a / total, b: b / total, c: c / total, d: d / total };
  };
}
