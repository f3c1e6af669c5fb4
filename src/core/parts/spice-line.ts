// Transmission lines in a SPICE netlist.
import { divide, multiply } from '../math/complex.js';
import { times } from '../math/lists.js';
import type { MediumModel, Propagation } from '../media/medium.js';

export interface UniformLine {
  z0: number;
  /** In wavelengths at the design frequency. */
  length: number;
}

/** Where an element stands in a netlist. */
export interface SpicePlace {
  /** Unique in the netlist: for the element's name, and for any node of its own. */
  number: number;
  /** Its nodes on the source side, and on the load side or ground. */
  near: string;
  far: string;
  /** The design frequency, and the top of the sweep as a multiple of it. */
  frequency: number;
  ratio: number;
  medium: MediumModel;
}

/** One stage of the netlist. Unless it is in shunt, it starts a new node on the main line. */
export interface SpiceElement {
  isShunt?: boolean;
  write(place: SpicePlace): string;
}

export const GROUND = '0';

/** The shortest line, in wavelengths. Two shorted stubs of zero length in parallel would make the matrix singular. */
const SHORTEST_LINE = 1e-12;

/** A lossy line is cut into slices of at most this many wavelengths at the top of the sweep, and this many nepers. */
const LONGEST_SLICE = 1 / 10;
const LOSSIEST_SLICE = 0.01;
const MAX_SLICES = 2000;
/**
 * A slice's loss is lumped at its two Gauss–Legendre points, so the error falls as the fourth power of its length.
 * A very short line needs only one point.
 */
const GAUSS_POINTS = [0.5 - Math.sqrt(1 / 12), 0.5 + Math.sqrt(1 / 12)];
const VERY_SHORT = 0.01;

/** The series resistance and the shunt conductance, per wavelength at the design frequency. */
export const lossesOf = ({ gamma, z0 }: Propagation): { series: number; shunt: number } => ({
  series: multiply(gamma, z0).re,
  shunt: divide(gamma, z0).re,
});

/**
 * A line with two nodes at each end. It is a T element, or if it has loss, a row of them with resistors between. Those
 * follow the functions `copper` and `dielectric` of the frequency, which the netlist defines.
 */
export function spiceLine({ z0, length }: UniformLine, nodes: string[], place: SpicePlace): string {
  const { number, frequency, ratio, medium } = place;
  const lossless = (name: string, ends: string[], fraction: number): string =>
    `T${name} ${ends.join(' ')} Z0=${z0} TD=${(fraction * length || SHORTEST_LINE) / frequency}`;
  const propagation = medium.line(z0, frequency)(frequency);
  const nepers = propagation.gamma.re * length;
  if (!(nepers > 1e-12)) return lossless(String(number), nodes, 1);

  const wavelengths = length * Math.max(2, ratio);
  const slices = Math.min(MAX_SLICES, Math.ceil(Math.max(wavelengths / LONGEST_SLICE, nepers / LOSSIEST_SLICE)));
  const points = wavelengths < VERY_SHORT && slices === 1 ? [0.5] : GAUSS_POINTS;
  const fractions = times(slices, (slice) => points.map((point) => (slice + point) / slices)).flat();
  const { series, shunt } = lossesOf(propagation);
  const each = length / fractions.length;
  let near = nodes.slice(0, 2);
  const elements = fractions.flatMap((fraction, index) => {
    const name = `${number}_${index}`;
    const hasSeries = series > 1e-9 * z0 * nepers;
    const [before, after] = [`a${name}`, `${hasSeries ? 'b' : 'a'}${name}`];
    const segment = lossless(name, [...near, before, GROUND], fraction - (fractions[index - 1] ?? 0));
    near = [after, GROUND];
    return [
      segment,
      ...(hasSeries ? [`R${name} ${before} ${after} R={${series * each}*copper(hertz)}`] : []),
      ...(shunt > (1e-9 * nepers) / z0
        ? [`Rg${name} ${after} ${GROUND} R={${1 / (shunt * each)}/dielectric(hertz)}`]
        : []),
    ];
  });
  return [
    ...elements,
    lossless(String(number), [...near, ...nodes.slice(2)], 1 - fractions[fractions.length - 1]),
  ].join('\n');
}

/** A length of the main line. */
export const spiceSection = (line: UniformLine): SpiceElement => ({
  write: (place) => spiceLine(line, [place.near, GROUND, place.far, GROUND], place),
});
