// The theory of small reflections: each reflection is small, and multiple reflections are ignored.
import { TAU } from '../math/complex.js';
import type { Curve } from '../math/curve-search.js';
import { kindOf } from '../parts/kinds.js';
import { isSection } from '../parts/parts.js';
import type { Part } from '../types.js';

const TAPER_SLICES = 96;

/** The predicted |Γ| against f/f₀, for lines and tapers between a resistor and a feed line. */
export function smallReflections(parts: Part[], resistance: number, z0: number): Curve {
  // Each segment reflects ½ ln of its impedance ratio, spread evenly along its length. A step is a segment of no length.
  const segments: { size: number; length: number }[] = [];
  let impedance = resistance;
  const goTo = (next: number, length = 0): void => {
    segments.push({ size: Math.log(impedance / next) / 2, length });
    impedance = next;
  };
  for (const part of parts) {
    if (!isSection(part)) continue;
    const kind = kindOf(part);
    const profile = kind.profile(part);
    const slices = kind.isUniform ? 1 : TAPER_SLICES;
    goTo(profile(1));
    for (let slice = 1; slice <= slices; slice++) goTo(profile(1 - slice / slices), part.length / slices);
  }
  goTo(z0);

  return (ratio) => {
    let [re, im, phase] = [0, 0, 0];
    for (const { size, length } of segments) {
      const angle = TAU * length * ratio;
      const amplitude = angle ? (size * Math.sin(angle)) / angle : size;
      re += amplitude * Math.cos(phase + angle);
      im += amplitude * Math.sin(phase + angle);
      phase += 2 * angle;
    }
    return Math.hypot(re, im);
  };
}
