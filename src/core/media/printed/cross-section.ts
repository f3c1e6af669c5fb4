// The interface to a kind of printed line, and the maths that the kinds share.
import type { Board } from '../../types.js';

/** The impedance of free space, in ohms. */
export const ETA = 376.730313;

/** A board's values with one strip's width. Sizes are in metres. */
export interface Strip extends Required<Omit<Board, 'kind'>> {
  width: number;
}

export interface Wave {
  z0: number;
  effectivePermittivity: number;
}

/** One of the ratios on which a model's accuracy depends. */
export interface Validity {
  symbol: string;
  value: number;
  min: number;
  max: number;
}

export interface CrossSection {
  /** The static impedance with air in the place of the substrate, from which the conductor loss follows. */
  inAir(strip: Strip): number;
  wave(strip: Strip): (hertz: number) => Wave;
  validity(strip: Strip, hertz: number): Validity[];
  /** The length in metres that an open end's fringing field adds to the strip. */
  openEnd?(strip: Strip, effectivePermittivity: number): number;
}

function arithmeticGeometricMean(one: number, other: number): number {
  for (let round = 0; round < 40 && Math.abs(one - other) > 1e-15 * one; round++)
    [one, other] = [(one + other) / 2, Math.sqrt(one * other)];
  return one;
}

/**
 * The ratio K(k)/K(k′) of complete elliptic integrals, by the arithmetic–geometric mean.
 * Near k = 1, pass k′ as `complement`, since √(1 − k²) loses its digits.
 */
export const ellipticRatio = (k: number, complement = Math.sqrt(1 - k * k)): number =>
  arithmeticGeometricMean(1, k) / arithmeticGeometricMean(1, complement);
