// The highest voltage, current and heating along a uniform line.
import { abs, add, arg, divide, multiply, subtract, TAU } from '../math/complex.js';
import { highestValue } from '../math/curve-search.js';
import type { Propagation } from '../media/medium.js';
import type { Phasors } from '../parts/matrix.js';

/** Rms values. */
export interface Highest {
  volts: number;
  amps: number;
  /** The heat at the hottest point, in watts for each wavelength at the design frequency. */
  heatDensity: number;
}

const SAMPLES_A_WAVELENGTH = 16;

/** `input` is at the end that is fed. `end` need only be in the ratio of the impedance at the other end. */
export function highestAlong({ gamma, z0 }: Propagation, length: number, input: Phasors, end: Phasors): Highest {
  const forward = abs(add(input.voltage, multiply(z0, input.current))) / 2;
  const drop = multiply(z0, end.current);
  const reflection = divide(subtract(end.voltage, drop), add(end.voltage, drop));
  const [size, angle] = [abs(reflection), arg(reflection)];

  // |V(x)|² = |V⁺|²·|e^(−γx) + Γ·e^(−γ(2ℓ − x))|², and the current has −Γ. No term can overflow.
  const squareAt = (x: number, sign: number): number => {
    const [out, back] = [Math.exp(-gamma.re * x), sign * size * Math.exp(-gamma.re * (2 * length - x))];
    const beat = Math.cos(angle - 2 * gamma.im * (length - x));
    return forward ** 2 * Math.max(0, out * out + back * back + 2 * out * back * beat);
  };
  const ohmsSquared = abs(z0) ** 2;
  const [resistance, conductance] = [multiply(gamma, z0).re, divide(gamma, z0).re];
  const heatAt = (x: number): number => (resistance * squareAt(x, -1)) / ohmsSquared + conductance * squareAt(x, 1);

  // Each curve is a convex one plus a ripple of half a wavelength, so it is highest within half a wavelength of an end.
  const wavelength = TAU / gamma.im;
  const highest = (curve: (x: number) => number): number => {
    const within = (from: number, to: number): number =>
      highestValue(curve, from, to, wavelength / SAMPLES_A_WAVELENGTH);
    return length > wavelength
      ? Math.max(within(0, wavelength / 2), within(length - wavelength / 2, length))
      : within(0, length);
  };
  return {
    volts: highest((x) => Math.sqrt(squareAt(x, 1))),
    amps: highest((x) => Math.sqrt(squareAt(x, -1) / ohmsSquared)),
    heatDensity: gamma.re > 0 ? highest(heatAt) : 0,
  };
}
