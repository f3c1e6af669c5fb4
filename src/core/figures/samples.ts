import { reflectionAt, TAPER_STOPS, type Passage } from '../analysis/trace.js';
import { abs, subtract } from '../complex.js';
import { clamp } from '../lists.js';
import type { Phasors } from '../network/matrix.js';
import { isBranch, isTapered } from '../parts.js';
import type { Complex, Part } from '../types.js';

export interface Sample extends Phasors {
  share: number;
  gamma: Complex;
}

/** The longest straight stretch on a chart of radius 1 that still looks like part of a curve. */
const CHORD = 0.035;
const MOST_SAMPLES = 900;
/** An open circuit in series does all its turning in the first 10⁻³⁰ of its passage. */
const MOST_HALVINGS = 128;

function evenSteps(part: Part, ratio: number): number {
  if (isBranch(part)) return 12;
  const steps = clamp(Math.ceil(64 * part.length * ratio), 16, MOST_SAMPLES / 2);
  // A taper's own stops are already worked out, and each point between them costs as much as a stop.
  return isTapered(part) ? TAPER_STOPS * Math.ceil(steps / TAPER_STOPS) : steps;
}

/** Points through a part, close enough to draw smoothly: evenly spaced, with more wherever Γ moves fast. */
export function samplesOf(part: Part, passage: Passage, z0: number, ratio = 1, magnification = 1): Sample[] {
  const at = (share: number): Sample => {
    const phasors = passage(share);
    return { voltage: phasors.voltage, current: phasors.current, share, gamma: reflectionAt(phasors, z0) };
  };
  const count = evenSteps(part, ratio);
  // A chord's gap from its arc goes as the square of its length.
  const chord = CHORD / Math.sqrt(magnification);
  const samples = [at(0)];
  const reach = (next: Sample, depth: number): void => {
    const last = samples[samples.length - 1];
    if (depth > 0 && samples.length < MOST_SAMPLES && abs(subtract(next.gamma, last.gamma)) > chord) {
      reach(at((last.share + next.share) / 2), depth - 1);
      reach(next, depth - 1);
    } else samples.push(next);
  };
  for (let index = 1; index <= count; index++) reach(at(index / count), MOST_HALVINGS);
  return samples;
}
