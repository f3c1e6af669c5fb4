// The network as SPICE elements.
import { profileOf } from '../../analysis/profiles.js';
import { TAU } from '../../complex.js';
import { refuse } from '../../input-error.js';
import type { Design, Line, Taper } from '../../types.js';

/** The most that ln Z may change across a slice, and its angle times that. test/spice holds Γ to 1e-3. */
const STEEPEST_SLICE = 0.02;
const SLICE_TOLERANCE = 5e-4;
/** In radians at the top of the sweep. Near π, the reflections of all the steps would add in phase. */
const WIDEST_SLICE = 1;
const NARROWEST_SLICE = 1e-7;
/** In wavelengths at the top of the sweep. It bounds the netlist at some thousands of lines. */
const LONGEST_TAPER = 1000;
/** Two shorted stubs of no length at all, side by side, would make the matrix singular. */
const SHORTEST_LINE = 1e-12;

/** Uniform lines from the load to the source, good up to f/f₀ = `ratio`. Klopfenstein's steps are their outer joints. */
function staircase(taper: Taper, ratio: number): Line[] {
  if (taper.length * ratio > LONGEST_TAPER)
    refuse('frequencies', `must keep a taper within ${LONGEST_TAPER} wavelengths`);
  const profile = profileOf(taper);
  const slice = (start: number, end: number): Line[] => {
    const length = taper.length * (start - end);
    const angle = TAU * length * ratio;
    const middle = (start + end) / 2;
    const step = Math.abs(Math.log(profile(start) / profile(end)));
    const isCoarse = angle > WIDEST_SLICE || step > STEEPEST_SLICE || angle * step > SLICE_TOLERANCE;
    return isCoarse && angle > NARROWEST_SLICE
      ? [...slice(start, middle), ...slice(middle, end)]
      : [{ kind: 'line', z0: profile(middle), length }];
  };
  return slice(1, 0);
}

/** The network as the subcircuit `match`, good up to `highest` hertz. Elements are numbered from the load. */
export function subcircuit({ parts, frequency }: Design, highest: number): string[] {
  let node = 'load';
  const elements = parts
    .flatMap((part) => (part.kind === 'taper' ? staircase(part, highest / frequency) : [part]))
    .map((part, index) => {
      const name = index + 1;
      const isShunt = part.kind !== 'line' && part.connection === 'shunt';
      const far = isShunt ? 0 : node;
      if (!isShunt) node = `n${name}`;
      if ('value' in part) return `${part.kind === 'inductor' ? 'L' : 'C'}${name} ${node} ${far} ${part.value}`;
      // The two ends of a T element are isolated, so even a series stub can end at ground.
      const between = part.kind === 'line' ? `0 ${far}` : `${far} ${part.termination === 'open' ? `open${name}` : 0}`;
      return `T${name} ${node} ${between} 0 Z0=${part.z0} F=${frequency} NL=${part.length || SHORTEST_LINE}`;
    });
  // A source of 0 V is a wire. It keeps the two pins distinct where no part lies between them.
  return ['.subckt match source load', ...elements, `Vwire source ${node} 0`, '.ends'];
}
