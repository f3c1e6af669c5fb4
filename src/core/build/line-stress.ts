// The highest voltage, current and heating along a uniform line.
import { abs, add, arg, divide, multiply, subtract, TAU } from '../math/complex.js';
import { highestValue } from '../math/curve-search.js';
import type { Propagation } from '../media/medium.js';
import type { Phasors } from '../parts/matrix.js';
import { lossesOf } from '../parts/spice-line.js';

/** The highest values along a line. The voltage and current are rms. */
export interface Maxima {
  volts: number;
  amps: number;
  /** The heat at the hottest point, in watts per wavelength at the design frequency. */
  heatDensity: number;
}

const SAMPLES_PER_WAVELENGTH = 16;

/** `input` holds V and I at the driven end. `end` holds them at the far end, where only their ratio matters. */
export function maximaAlong(line: Propagation, length: number, input: Phasors, end: Phasors): Maxima {
  const { gamma, z0 } = line;
  const forward = abs(add(input.voltage, multiply(z0, input.current))) / 2;
  const drop = multiply(z0, end.current);
  const reflection = divide(subtract(end.voltage, drop), add(end.voltage, drop));
  const [magnitude, angle] = [abs(reflection), arg(reflection)];

  // |V(x)|² = |V⁺|²·|e^(−γx) + Γ·e^(−γ(2ℓ − x))|², and the current has −Γ. No term can overflow.
  const squareAt = (x: number, sign: number): number => {
    const [incident, reflected] = [Math.exp(-gamma.re * x), sign * magnitude * Math.exp(-gamma.re * (2 * length - x))];
    const cosine = Math.cos(angle - 2 * gamma.im * (length - x));
    return forward ** 2 * Math.max(0, incident * incident + reflected * reflected + 2 * incident * reflected * cosine);
  };
  const ohmsSquared = abs(z0) ** 2;
  const { series: resistance, shunt: conductance } = lossesOf(line);
  const heatAt = (x: number): number => (resistance * squareAt(x, -1)) / ohmsSquared + conductance * squareAt(x, 1);

  // Each curve is convex plus a ripple whose period is λ/2, so its maximum is within λ/2 of an end.
  const wavelength = TAU / gamma.im;
  const highest = (curve: (x: number) => number): number => {
    const within = (from: number, to: number): number =>
      highestValue(curve, from, to, wavelength / SAMPLES_PER_WAVELENGTH);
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
