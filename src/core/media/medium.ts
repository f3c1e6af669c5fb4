// The interface to a medium, which is what lines are made of, and the formulas that all media share.
import { cache } from '../math/cache.js';
import { complex, divide, multiply, squareRoot, TAU } from '../math/complex.js';
import type { Phrase } from '../phrase.js';
import type { Units } from '../text/ruler.js';
import type { Complex } from '../types.js';

/** A uniform line at one frequency. Both numbers are finite at every frequency, 0 Hz included, and Z₀ is never 0. */
export interface Propagation {
  /** γ = α + jβ, per wavelength of this line at the design frequency. At that frequency, β is 2π on a lossless line. */
  gamma: Complex;
  z0: Complex;
}

/** The lines of one medium. Each line is identified by its nominal impedance `z0` at the design `frequency`. */
export interface MediumModel {
  /** Whether γ = jβ is proportional to frequency, and Z₀ is real and constant. */
  isIdeal: boolean;
  isLossy: boolean;
  /** The one impedance of a particular cable. */
  ownZ0?: number;
  /** The lowest and the highest impedance that the medium can give. Without it, there is no limit. */
  impedanceRange?(frequency: number): number[];
  /** γ(f) and Z₀(f). Slow work is done once, before the function is returned. */
  line(z0: number, frequency: number): (hertz: number) => Propagation;
  /** The line's parameters at the design frequency. */
  parameters(z0: number, frequency: number): LineParameters;
  /** In metres, at the design frequency. */
  wavelength(z0: number, frequency: number): number;
  /** A printed line's width, in metres. */
  width?(z0: number, frequency: number): number;
  /** The length in metres that the fringing field adds at an open end. */
  openEnd?(z0: number, frequency: number): number;
}

/** One kind of medium. Each has a file in kinds/, and a row in media.ts. */
export interface MediumKind<M> {
  /** Throws an InputError that names the field at fault. */
  check(medium: M): void;
  model(medium: M): MediumModel;
  /** The values that decide a design: "RG-58: velocity factor 0.66, 5.98 dB/100 m at 14.2 MHz." */
  describe(medium: M, line: LineParameters, frequency: number, units?: Units): Phrase;
}

/** A line as a datasheet or a calculator describes it. Losses are in nepers per metre. */
export interface LineParameters {
  z0: number;
  effectivePermittivity: number;
  conductorLoss: number;
  dielectricLoss: number;
}

/** In metres per second. */
export const SPEED_OF_LIGHT = 299_792_458;
export const DB_PER_NEPER = 20 / Math.LN10;

/** This fraction of the design frequency stands for 0 Hz, where a line with resistance has no finite Z₀. */
export const ALMOST_DC = 1e-9;

export const wavelengthIn = ({ effectivePermittivity }: LineParameters, hertz: number): number =>
  SPEED_OF_LIGHT / (hertz * Math.sqrt(effectivePermittivity));

/**
 * With Z = Zn(2αc + jβ) and Y = (2αd + jβ)/Zn for each unit of length, γ = √(ZY) and Z₀ = Z/γ. A real Z₀ would share
 * the loss evenly between the two, and misjudge that of a short stub.
 */
export function propagationOf(
  parametersAt: (hertz: number) => LineParameters,
  frequency: number,
): (hertz: number) => Propagation {
  const metres = wavelengthIn(parametersAt(frequency), frequency);
  let last: { hertz: number; propagation: Propagation } | undefined;
  return (wanted) => {
    const hertz = Math.max(wanted, ALMOST_DC * frequency);
    // The parts of a network mostly share one line, and ask for the same frequency one after another.
    if (last?.hertz === hertz) return last.propagation;
    const line = parametersAt(hertz);
    const beta = TAU / wavelengthIn(line, hertz);
    const [series, shunt] = [line.conductorLoss, line.dielectricLoss];
    const impedance = complex(1, (-2 * series) / beta);
    const root = squareRoot(multiply(impedance, complex(1, (-2 * shunt) / beta)));
    const { re, im } = divide(impedance, root);
    const gamma = complex(-root.im * beta * metres, root.re * beta * metres);
    last = { hertz, propagation: { gamma, z0: complex(re * line.z0, im * line.z0) } };
    return last.propagation;
  };
}

export const wavelengthOf = (hertz: number, velocityFactor: number): number =>
  (SPEED_OF_LIGHT * velocityFactor) / hertz;

/** The attenuation of a matched line. */
export const dbPerMetreOf = ({ conductorLoss, dielectricLoss }: LineParameters): number =>
  DB_PER_NEPER * (conductorLoss + dielectricLoss);

/** Caches what is worked out for one line, since every view of a design asks for the same few lines. */
export function perLine<T>(make: (z0: number, frequency: number) => T): (z0: number, frequency: number) => T {
  const lines = cache<T>(2000);
  return (z0, frequency) => lines(`${z0} ${frequency}`, () => make(z0, frequency));
}
