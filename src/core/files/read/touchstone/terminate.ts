import { add, divide, multiply, subtract } from '../../../math/complex.js';
import type { Complex } from '../../../types.js';

/**
 * What is seen into one port of a Z or Y matrix, with each other port k ended in T[k]. Ending port k turns every other
 * entry into M[i][j] − M[i][k]·M[k][j]/(M[k][k] + T[k]). That is the same as converting to S and taking the reflection.
 *
 * @param matrix It is overwritten.
 * @param port Counted from 0.
 */
export function seenIntoPort(matrix: Complex[][], terminations: Complex[], port: number): Complex {
  let remaining = [...matrix.keys()];
  for (const k of matrix.keys()) {
    if (k === port) continue;
    remaining = remaining.filter((index) => index !== k);
    const loop = add(matrix[k][k], terminations[k]);
    for (const i of remaining) {
      for (const j of remaining)
        matrix[i][j] = subtract(matrix[i][j], divide(multiply(matrix[i][k], matrix[k][j]), loop));
    }
  }
  return matrix[port][port];
}
