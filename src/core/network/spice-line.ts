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
  /** The design frequency. */
  frequency: number;
}

export const GROUND = '0';

/** Two shorted stubs of no length at all, side by side, would make the matrix singular. */
const SHORTEST_LINE = 1e-12;

/** A T element, with two nodes at each end. */
export const spiceLine = ({ z0, length }: UniformLine, nodes: string[], { number, frequency }: SpicePlace): string =>
  `T${number} ${nodes.join(' ')} Z0=${z0} F=${frequency} NL=${length || SHORTEST_LINE}`;
