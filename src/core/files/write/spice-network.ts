// The network as SPICE elements.
import { kindOf } from '../../network/kinds.js';
import { GROUND, spiceLine, type SpicePlace } from '../../network/spice-line.js';
import { isBranch } from '../../parts.js';
import type { Design } from '../../types.js';

/** The network as the subcircuit `match`, good up to `highest` hertz. Elements are numbered from the load. */
export function subcircuit({ parts, frequency }: Design, highest: number): string[] {
  const elements: string[] = [];
  let node = 'load';
  const append = (isShunt: boolean, write: (place: SpicePlace) => string): void => {
    const number = elements.length + 1;
    const far = isShunt ? GROUND : node;
    if (!isShunt) node = `n${number}`;
    elements.push(write({ number, near: node, far, frequency }));
  };
  for (const part of parts) {
    if (isBranch(part)) append(part.connection === 'shunt', (place) => kindOf(part).spice(part, place));
    else
      for (const line of kindOf(part).spice(part, highest / frequency))
        append(false, (place) => spiceLine(line, [place.near, GROUND, place.far, GROUND], place));
  }
  // A source of 0 V is a wire. It keeps the two pins distinct where no part lies between them.
  return ['.subckt match source load', ...elements, `Vwire source ${node} 0`, '.ends'];
}
