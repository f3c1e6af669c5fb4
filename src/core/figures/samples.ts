import { reflectionAt, type Passage } from '../analysis/trace.js';
import { abs, subtract } from '../complex.js';
import { clamp } from '../lists.js';
import type { Phasors } from '../network/matrix.js';
import type { Complex, Part } from '../types.js';

export interface Sample extends Phasors {
  share: number;
  gamma: Complex;
}

/** The longest straight stretch on a chart of radius 1 that still looks like part of a curve. */
const CHORD = 0.035;
const MOST_SAMPLES = 900;

/** Points through a part, close enough to draw smoothly: evenly spaced, with more wherever Γ moves fast. */
export function samplesOf(part: Part, passage: Passage, z0: number, ratio = 1): Sample[] {
  const at = (share: number): Sample => {
    const phasors = passage(share);
    return { ...phasors, share, gamma: reflectionAt(phasors, z0) };
  };
  const count = 'connection' in part ? 12 : clamp(Math.ceil(64 * part.length * ratio), 16, MOST_SAMPLES / 2);
  const samples = [at(0)];
  const reach = (next: Sample, depth: number): void => {
    const last = samples[samples.length - 1];
    if (depth > 0 && samples.length < MOST_SAMPLES && abs(subtract(next.gamma, last.gamma)) > CHORD) {
      reach(at((last.share + next.share) / 2), depth - 1);
      reach(next, depth - 1);
    } else samples.push(next);
  };
  for (let index = 1; index <= count; index++) reach(at(index / count), 30);
  return samples;
}
