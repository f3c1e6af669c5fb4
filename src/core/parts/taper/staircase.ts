// A taper as uniform lines, for a simulator that has no other kind.
import { refuse } from '../../input-error.js';
import { TAU } from '../../math/complex.js';
import { say } from '../../phrase.js';
import type { Taper } from '../../types.js';
import type { UniformLine } from '../spice-line.js';
import { profileOf } from './profiles.js';

/** The largest change of ln Z across a slice, and the largest product of that and its angle. Γ is then good to 1e-3. */
const STEEPEST_SLICE = 0.02;
const SLICE_TOLERANCE = 5e-4;
/** In radians at the top of the sweep. Near π, the reflections of all the steps would add in phase. */
const WIDEST_SLICE = 1;
const NARROWEST_SLICE = 1e-7;
/** In wavelengths at the top of the sweep. It bounds the netlist at some thousands of lines. */
const LONGEST_TAPER = 1000;

/** Uniform lines from the load to the source, good up to f/f₀ = `ratio`. Klopfenstein's steps are their outer joints. */
export function staircase(taper: Taper, ratio: number): UniformLine[] {
  if (taper.length * ratio > LONGEST_TAPER)
    refuse(
      'frequencies',
      say('export.taperTooLong', 'must keep a taper within {most} wavelengths', { most: LONGEST_TAPER }),
    );
  const profile = profileOf(taper);
  const slice = (start: number, end: number): UniformLine[] => {
    const length = taper.length * (start - end);
    const angle = TAU * length * ratio;
    const middle = (start + end) / 2;
    const step = Math.abs(Math.log(profile(start) / profile(end)));
    const isCoarse = angle > WIDEST_SLICE || step > STEEPEST_SLICE || angle * step > SLICE_TOLERANCE;
    return isCoarse && angle > NARROWEST_SLICE
      ? [...slice(start, middle), ...slice(middle, end)]
      : [{ z0: profile(middle), length }];
  };
  return slice(1, 0);
}
