// The binomial or Chebyshev response of a multisection transformer: its band, its roots and its impedances.
import { binomialRoots, chebyshevRoots, type Roots } from './synthesis.js';

export interface ResponseSpec {
  isChebyshev: boolean;
  /** The number of sections, N. */
  count: number;
}

/** cos θm, where θm is a section's electrical length at the band edge. `excess` is the mismatch over the tolerance. */
export function edgeCosine({ isChebyshev, count }: ResponseSpec, excess: number): number {
  if (excess <= 1) return 1;
  return isChebyshev ? 1 / Math.cosh(Math.acosh(excess) / count) : excess ** (-1 / count);
}

/** The fractional bandwidth, 2 − 4θm/π. */
export const fractionalBandwidth = (cosEdge: number): number => 2 - (4 * Math.acos(cosEdge)) / Math.PI;

/** The edges of a band with this fractional bandwidth, as multiples of the design frequency. */
export const passbandOf = (fraction: number): [number, number] => [1 - fraction / 2, 1 + fraction / 2];

export const rootsOf = ({ isChebyshev, count }: ResponseSpec, e0: number, e1: number, cosEdge: number): Roots =>
  isChebyshev ? chebyshevRoots(count, e1, cosEdge) : binomialRoots(count, e0);

/** Each section's impedance, starting at the source, from the impedance ratio at each junction. */
export function sectionImpedances(z0: number, ratios: number[]): number[] {
  let impedance = z0;
  return ratios.slice(0, -1).map((ratio) => (impedance *= ratio));
}
