// Exact synthesis of a stepped transformer. With z = e^{−2jθ}, its Γ is a ratio of two polynomials in z, whose roots
// are known in closed form. Layer peeling (the Schur recursion) then gives the junctions one at a time.
import {
  abs,
  add,
  arg,
  complex,
  conjugate,
  invert,
  multiply,
  ONE,
  polar,
  scale,
  subtract,
  TAU,
} from '../../math/complex.js';
import { sum, times } from '../../math/lists.js';
import type { Complex } from '../../types.js';

/** The values of cos θ at which |Γ| is zero, and the complex ones at which it is infinite. */
export interface Roots {
  zeros: number[];
  poles: Complex[];
}

/** The Chebyshev angles φ_k = (2k − 1)π/2N, for k from 1 to N. */
export const chebyshevAngles = (count: number): number[] =>
  times(count, (index) => (Math.PI * (2 * index + 1)) / (2 * count));

/** The roots of the response |Γ|/√(1 − |Γ|²) = e₀·|cos θ|^N. */
export const binomialRoots = (count: number, e0: number): Roots => ({
  zeros: times(count, () => 0),
  poles: chebyshevAngles(count).map((angle) => polar(e0 ** (-1 / count), angle)),
});

/** The roots of the response |Γ|/√(1 − |Γ|²) = e₁·|T_N(cos θ/cos θm)|. */
export function chebyshevRoots(count: number, e1: number, cosEdge: number): Roots {
  const a = Math.asinh(1 / e1) / count;
  return {
    zeros: chebyshevAngles(count).map((angle) => cosEdge * Math.cos(angle)),
    poles: chebyshevAngles(count).map((angle) =>
      complex(cosEdge * Math.cos(angle) * Math.cosh(a), cosEdge * Math.sin(angle) * Math.sinh(a)),
    ),
  };
}

/** The e^{±2jθ} that lies inside the unit circle, given cos θ. */
export function rootInUnitCircle(cos: Complex): Complex {
  const square = subtract(multiply(cos, cos), ONE);
  const root = polar(Math.sqrt(abs(square)), arg(square) / 2);
  const larger = multiply(cos, conjugate(root)).re > 0 ? add(cos, root) : subtract(cos, root);
  return invert(multiply(larger, larger));
}

/**
 * The coefficients of Π(1 − root·z), scaled to sum to `total`. They are the inverse discrete Fourier transform of its
 * values on the unit circle, since multiplying out twenty factors would lose most of the digits to cancellation.
 */
function polynomial(roots: Complex[], total: number): number[] {
  const count = roots.length + 1;
  const rootOfUnity = (steps: number): Complex => polar(1, (TAU * (steps % count)) / count);
  const values = times(count, (point) =>
    roots.reduce((product, root) => multiply(product, subtract(ONE, multiply(root, rootOfUnity(point)))), ONE),
  );
  const factor = total / values[0].re / count;
  return times(count, (power) =>
    sum(values.map((value, point) => scale(multiply(value, rootOfUnity(-point * power)), factor).re)),
  );
}

/** The coefficients of Γ's numerator, which add up to `total`. In small-reflection theory they are the junctions. */
export const numeratorOf = (zeros: number[], total: number): number[] =>
  polynomial(
    zeros.map((cos) => polar(1, 2 * Math.acos(cos))),
    total,
  );

/** The exact reflection at each of the N + 1 junctions, starting at the source. */
export function junctionReflections({ zeros, poles }: Roots, ratio: number): number[] {
  let reflected = numeratorOf(zeros, (ratio - 1) / (ratio + 1));
  let incident = polynomial(poles.map(rootInUnitCircle), 1);
  const firstHalf = times(Math.floor(zeros.length / 2) + 1, () => {
    const junction = reflected[0] / incident[0];
    [incident, reflected] = [
      incident.map((value, power) => value - junction * reflected[power]).slice(0, -1),
      reflected.map((value, power) => value - junction * incident[power]).slice(1),
    ];
    return junction;
  });
  // Peeling loses accuracy as it goes, so the second half is taken from the first by symmetry.
  return times(zeros.length + 1, (index) => firstHalf[Math.min(index, zeros.length - index)]);
}
