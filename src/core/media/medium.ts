// What lines are made of. The analysis knows a medium only by the γ(f) and Z₀(f) of its lines.
import { complex, divide, multiply, squareRoot, TAU } from '../math/complex.js';
import type { Complex } from '../types.js';

/** A uniform line at one frequency. Both numbers are finite at every frequency, 0 Hz included, and Z₀ is never 0. */
export interface Propagation {
  /** γ = α + jβ, for each wavelength of this line at the design frequency. There, β is 2π but for the loss. */
  gamma: Complex;
  z0: Complex;
}

export interface MediumModel {
  /** The line whose nominal impedance is `z0` at the design `frequency`. Slow work belongs outside the result. */
  line(z0: number, frequency: number): (hertz: number) => Propagation;
}

/** The same line as a datasheet or a calculator describes it. Losses are in nepers a metre. */
export interface LineFigures {
  z0: number;
  effectivePermittivity: number;
  conductorLoss: number;
  dielectricLoss: number;
}

/** In metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;
export const DB_PER_NEPER = 20 / Math.LN10;

/** Stands for 0 Hz, where a line with resistance has no finite Z₀, as a share of the design frequency. */
export const ALMOST_DC = 1e-9;

export const wavelengthIn = ({ effectivePermittivity }: LineFigures, hertz: number): number =>
  SPEED_OF_LIGHT / (hertz * Math.sqrt(effectivePermittivity));

/**
 * With Z = Zn(2αc + jβ) and Y = (2αd + jβ)/Zn for each unit of length, γ = √(ZY) and Z₀ = Z/γ. A real Z₀ would share
 * the loss evenly between the two, and misjudge that of a short stub.
 */
export function propagationOf(
  figuresAt: (hertz: number) => LineFigures,
  frequency: number,
): (hertz: number) => Propagation {
  const metres = wavelengthIn(figuresAt(frequency), frequency);
  let last: { hertz: number; propagation: Propagation } | undefined;
  return (wanted) => {
    const hertz = Math.max(wanted, ALMOST_DC * frequency);
    // The parts of a network mostly share one line, and ask for it in turn.
    if (last?.hertz === hertz) return last.propagation;
    const figures = figuresAt(hertz);
    const beta = TAU / wavelengthIn(figures, hertz);
    const [series, shunt] = [figures.conductorLoss, figures.dielectricLoss];
    const impedance = complex(1, (-2 * series) / beta);
    const root = squareRoot(multiply(impedance, complex(1, (-2 * shunt) / beta)));
    const { re, im } = divide(impedance, root);
    const gamma = complex(-root.im * beta * metres, root.re * beta * metres);
    last = { hertz, propagation: { gamma, z0: complex(re * figures.z0, im * figures.z0) } };
    return last.propagation;
  };
}

export const wavelengthOf = (hertz: number, velocityFactor: number): number =>
  (SPEED_OF_LIGHT * velocityFactor) / hertz;
