// What lines are made of. The analysis knows a medium only by the γ(f) and Z₀(f) of its lines.
import type { Complex } from '../types.js';

/** A uniform line at one frequency. Both numbers are finite at every frequency, 0 Hz included, and Z₀ is never 0. */
export interface Propagation {
  /** γ = α + jβ, for each wavelength of this line at the design frequency. There, β is 2π. */
  gamma: Complex;
  z0: Complex;
}

export interface MediumModel {
  /** The line whose nominal impedance is `z0` at the design `frequency`. Slow work belongs outside the result. */
  line(z0: number, frequency: number): (hertz: number) => Propagation;
}
