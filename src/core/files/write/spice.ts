import { clamp, evenly } from '../../math/lists.js';
import { checkDesign } from '../../network/check.js';
import { isSection } from '../../parts/parts.js';
import type { Design, Load, LoadModel } from '../../types.js';
import { ascending, joinLines, partComments } from './shared.js';
import { loadElements } from './spice-load.js';
import { subcircuit } from './spice-network.js';
import { sourceElements } from './spice-source.js';

/** Asked for two points, ngspice 39 gives only the first. */
const FEWEST_POINTS = 3;
/** ngspice's time grows with the square of a table's length. */
const MOST_POINTS = 2001;
/** Stands for 0 Hz, where no circuit can imitate a fixed reactance, as a share of the top of the sweep. */
const ALMOST_DC = 1e-9;

/** A netlist for `ngspice -b` that prints Γ at even steps across the range of the frequencies. */
export function toSpice(
  design: Design,
  load: Load,
  frequencies: ArrayLike<number>,
  options?: { loadModel?: LoadModel },
): string {
  const { parts } = checkDesign(design);
  const given = ascending(frequencies);
  const highest = given[given.length - 1] || ALMOST_DC;
  const lowest = given[0] || ALMOST_DC * highest;
  const count = clamp(given.length, FEWEST_POINTS, MOST_POINTS);
  const mayFloat = !parts.every(isSection);
  return joinLines(
    partComments(design, '*'),
    subcircuit(design, highest),
    loadElements(design, load, evenly(lowest, highest, count - 1), options?.loadModel),
    'Xmatch in load match',
    sourceElements(design),
    // A loop of inductors has no operating point without rseries, nor a node between series parts without rshunt.
    // Where it is not needed, rshunt would only load the hundreds of nodes in a taper.
    `.options nopage rseries=1e-6${mayFloat ? ' rshunt=1e12' : ''}`,
    `.ac lin ${count} ${lowest} ${highest}`,
    '.print ac v(gamma)',
    '.end',
  );
}
