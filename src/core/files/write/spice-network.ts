// The network as SPICE elements.
import { clamp } from '../../math/lists.js';
import { modelOfPart } from '../../network/design.js';
import { kindOf } from '../../parts/kinds.js';
import { GROUND, lossesOf } from '../../parts/spice-line.js';
import type { Design } from '../../types.js';

/**
 * SPICE functions for how the lines' copper and dielectric losses grow with frequency. Both are 1 at the design
 * frequency, and never quite 0.
 */
function lossFunctions(design: Design): string[] {
  const { z0, frequency, parts } = design;
  const medium = parts.map((part) => modelOfPart(part, design)).find(({ isLossy }) => isLossy);
  if (!medium) return [];
  const propagationAt = medium.line(z0, frequency);
  const [atQuarter, atDesign] = [frequency / 4, frequency].map((hertz) => lossesOf(propagationAt(hertz)).series);
  // The fraction of the series resistance that grows as √f. That fraction halves at a quarter of the frequency.
  const skinFraction = clamp(2 * (1 - atQuarter / atDesign) || 0, 0, 1);
  return [
    '* For a simulator without hertz, replace both functions by 1: that holds the losses of the design frequency',
    `.func copper(f) {${1 - skinFraction}+${skinFraction}*sqrt((f+1e-3)/${frequency})}`,
    `.func dielectric(f) {(f+1e-3)/${frequency}}`,
  ];
}

/** The inductor or capacitor that has this reactance at the angular frequency `omega`. */
export const reactiveElement = (name: string, nodes: string, reactance: number, omega: number): string =>
  reactance > 0 ? `L${name} ${nodes} ${reactance / omega}` : `C${name} ${nodes} ${-1 / (omega * reactance)}`;

/** The network as the subcircuit `match`, accurate up to `maxHertz`. Elements are numbered from the load. */
export function subcircuit(design: Design, maxHertz: number): string[] {
  const { parts, frequency } = design;
  const ratio = maxHertz / frequency;
  const elements: string[] = [];
  let node = 'load';
  for (const part of parts) {
    const medium = modelOfPart(part, design);
    for (const { isShunt, write } of kindOf(part).spice(part, ratio)) {
      const number = elements.length + 1;
      const far = isShunt ? GROUND : node;
      if (!isShunt) node = `n${number}`;
      elements.push(write({ number, near: node, far, frequency, ratio, medium }));
    }
  }
  // A source of 0 V is a wire. It keeps the two pins distinct where no part lies between them.
  return [...lossFunctions(design), '.subckt match source load', ...elements, `Vwire source ${node} 0`, '.ends'];
}
