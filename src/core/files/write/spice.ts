import { clamp, evenly } from '../../math/lists.js';
import { checkDesign } from '../../network/check.js';
import { isSection } from '../../parts/parts.js';
import type { Design, Load, LoadModel } from '../../types.js';
import { joinLines, partComments, sortedFrequencies } from './shared.js';
import { loadElements } from './spice-load.js';
import { subcircuit } from './spice-network.js';
import { sourceElements } from './spice-source.js';

/** If a sweep has only two points, ngspice 39 prints only the first. */
const MIN_POINTS = 3;
/** ngspice's time grows with the square of a table's length. */
const MAX_POINTS = 2001;
/** This fraction of the highest frequency replaces 0 Hz, where no circuit can imitate a fixed reactance. */
const ALMOST_DC = 1e-9;

/** A netlist for `ngspice -b` that prints Γ at even steps across the range of the frequencies. */
export function toSpice(
  design: Design,
  load: Load,
  frequencies: ArrayLike<number>,
  options?: { loadModel?: LoadModel },
): string {
  const { parts } = checkDesign(design);
  const given = sortedFrequencies(frequencies);
  const highest = given[given.length - 1] || ALMOST_DC;
  const lowest = given[0] || ALMOST_DC * highest;
  const count = clamp(given.length, MIN_POINTS, MAX_POINTS);
  const mayHaveFloatingNode = !parts.every(isSection);
  return joinLines(
    partComments(design, '*'),
    subcircuit(design, highest),
    loadElements(design, load, evenly(lowest, highest, count - 1), options?.loadModel),
    'Xmatch in load match',
    sourceElements(design),
    // A loop of inductors has no operating point without rseries, nor a node between series parts without rshunt.
    // Where it is not needed, rshunt would only load the hundreds of nodes in a taper.
    `.options nopage rseries=1e-6${mayHaveFloatingNode ? ' rshunt=1e12' : ''}`,
    `.ac lin ${count} ${lowest} ${highest}`,
    '.print ac v(gamma)',
    '.end',
  );
}
