import { reflectionAt, TAPER_STOPS, type Passage } from '../analysis/trace.js';
import { abs, subtract } from '../math/complex.js';
import { times } from '../math/lists.js';
import type { Phasors } from '../parts/matrix.js';
import { isSection, isTapered, isUniformLine, lengthOf, line } from '../parts/parts.js';
import type { Complex, Part } from '../types.js';

export interface Sample extends Phasors {
  share: number;
  gamma: Complex;
}

/** The longest straight stretch on a chart of radius 1 that still looks like part of a curve. */
const CHORD = 0.035;
const MOST_SAMPLES = 900;
const MOST_IN_A_SPIRAL = 3200;
/** An open circuit in series does all its turning in the first 10⁻³⁰ of its passage. */
const MOST_HALVINGS = 128;

function evenSteps(part: Part, ratio: number): number {
  if (!isSection(part)) return 12;
  const steps = Math.max(16, Math.ceil(64 * part.length * ratio));
  // A taper's own stops are already worked out, and each point between them costs as much as a stop.
  return isTapered(part)
    ? TAPER_STOPS * Math.ceil(Math.min(steps, MOST_SAMPLES / 2) / TAPER_STOPS)
    : Math.min(steps, MOST_IN_A_SPIRAL);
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
  const most = isTapered(part) ? MOST_SAMPLES : Math.max(MOST_SAMPLES, 4 * count);
  const samples = [at(0)];
  const reach = (next: Sample, depth: number): void => {
    const last = samples[samples.length - 1];
    if (depth > 0 && samples.length < most && abs(subtract(next.gamma, last.gamma)) > chord) {
      reach(at((last.share + next.share) / 2), depth - 1);
      reach(next, depth - 1);
    } else samples.push(next);
  };
  for (let index = 1; index <= count; index++) reach(at(index / count), MOST_HALVINGS);
  return samples;
}

/** Up to this many half waves, a line is sampled from end to end. */
const FEW_TURNS = 4;
const MOST_THINNING = 16;

/** The same for a standing wave. A long line repeats one half wave's points, thinned but with every peak and null. */
export function waveSamplesOf(
  part: Part,
  passage: Passage,
  z0: number,
  ratio: number,
): (Phasors & { share: number })[] {
  const turns = isUniformLine(part) ? 2 * lengthOf(part) * ratio : 0;
  if (turns <= FEW_TURNS) return samplesOf(part, passage, z0, ratio);
  const turn = samplesOf(line(z0, 0.5), (share) => passage(share / turns), z0);
  const stride = Math.min(MOST_THINNING, Math.ceil(turns / FEW_TURNS));
  const rise = (index: number): number => abs(turn[index + 1].voltage) - abs(turn[index].voltage);
  const kept = turn.slice(0, -1).filter((_, index) => index % stride === 0 || rise(index - 1) * rise(index) <= 0);
  const shares = times(Math.ceil(turns), (done) => kept.map(({ share }) => (done + share) / turns)).flat();
  return [...shares.filter((share) => share < 1), 1].map((share) => ({ ...passage(share), share }));
}
