// What the circuit symbols on a two-wire line share.
import { circle, type Point } from '../math/geometry.js';

/** SVG path data. */
export interface CircuitSymbol {
  wires: string;
  dots: string;
  /** The space between a stub's conductors. */
  body?: string;
  /** Where its label goes. */
  labelAt: Point;
}

/** The part's room along the line, and the heights of the two wires. */
export interface SymbolBox {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export const junctions = (x: number, { top, bottom }: SymbolBox): string =>
  circle([x, top], 2.6) + circle([x, bottom], 2.6);
