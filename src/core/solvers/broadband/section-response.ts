// The response that a stepped transformer is to have.
import { binomialRoots, chebyshevRoots, type Roots } from './synthesis.js';

export interface ResponseSpec {
  isChebyshev: boolean;
  count: number;
}

/** cos θm at the band's edge, for a mismatch `excess` times what the tolerance allows. */
export function edgeCosine({ isChebyshev, count }: ResponseSpec, excess: number): number {
  if (excess <= 1) return 1;
  return isChebyshev ? 1 / Math.cosh(Math.acosh(excess) / count) : excess ** (-1 / count);
}

export const fractionOf = (cosEdge: number): number => 2 - (4 * Math.acos(cosEdge)) / Math.PI;

/** The edges of a band with this fractional bandwidth, as multiples of the design frequency. */
export const passbandOf = (fraction: number): [number, number] => [1 - fraction / 2, 1 + fraction / 2];

export const rootsOf = ({ isChebyshev, count }: ResponseSpec, e0: number, e1: number, cosEdge: number): Roots =>
  isChebyshev ? chebyshevRoots(count, e1, cosEdge) : binomialRoots(count, e0);

/** Each section's impedance from the source on, given the ratio at each junction. */
export function sectionsAfter(z0: number, ratios: number[]): number[] {
  let impedance = z0;
  return ratios.slice(0, -1).map((ratio) => (impedance *= ratio));
}
