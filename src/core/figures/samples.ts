// Samples of voltage, current and Γ through a part, for drawing curves.
import { reflectionAt, TAPER_STOPS, type Passage } from '../analysis/trace.js';
import { abs, subtract } from '../math/complex.js';
import { times } from '../math/lists.js';
import type { Phasors } from '../parts/matrix.js';
import { isSection, isTapered, isUniformLine, lengthOf, line } from '../parts/parts.js';
import type { Complex, Part } from '../types.js';

interface Sample extends Phasors {
  /** The position in the part, from 0 on its load side to 1 on its source side. */
  fraction: number;
  gamma: Complex;
}

/** The longest chord on a chart of radius 1 that still looks like part of a curve. */
const MAX_CHORD = 0.035;
const MAX_SAMPLES = 900;
const MAX_LINE_STEPS = 3200;
/** The depth that a series open circuit needs: Γ makes its whole move in the first 10⁻³⁰ of that part. */
const MAX_BISECTIONS = 128;

function evenSteps(part: Part, ratio: number): number {
  if (!isSection(part)) return 12;
  const steps = Math.max(16, Math.ceil(64 * part.length * ratio));
  // The samples include a taper's stops, which are already computed. Each other point costs as much as a stop.
  return isTapered(part)
    ? TAPER_STOPS * Math.ceil(Math.min(steps, MAX_SAMPLES / 2) / TAPER_STOPS)
    : Math.min(steps, MAX_LINE_STEPS);
}

/**
 * Samples a part finely enough to draw smoothly: even steps, then adaptive bisection wherever Γ moves fast. `ratio` is
 * f/f₀, and `magnification` is the chart's size relative to the default.
 */
export function samplesOf(part: Part, passage: Passage, z0: number, ratio = 1, magnification = 1): Sample[] {
  const at = (fraction: number): Sample => {
    const phasors = passage(fraction);
    return { voltage: phasors.voltage, current: phasors.current, fraction, gamma: reflectionAt(phasors, z0) };
  };
  const count = evenSteps(part, ratio);
  // The gap between a chord and its arc is proportional to the square of the chord's length.
  const maxChord = MAX_CHORD / Math.sqrt(magnification);
  const maxSamples = isTapered(part) ? MAX_SAMPLES : Math.max(MAX_SAMPLES, 4 * count);
  const samples = [at(0)];
  const sampleUpTo = (next: Sample, depth: number): void => {
    const last = samples[samples.length - 1];
    if (depth > 0 && samples.length < maxSamples && abs(subtract(next.gamma, last.gamma)) > maxChord) {
      sampleUpTo(at((last.fraction + next.fraction) / 2), depth - 1);
      sampleUpTo(next, depth - 1);
    } else samples.push(next);
  };
  for (let index = 1; index <= count; index++) sampleUpTo(at(index / count), MAX_BISECTIONS);
  return samples;
}

/** Up to this many half waves, a line is sampled from end to end. */
const FEW_HALF_WAVES = 4;
const MAX_STRIDE = 16;

/**
 * Samples a part for a standing wave. A long line repeats the positions of its first half wave, thinned out but with
 * every peak and null.
 */
export function waveSamplesOf(
  part: Part,
  passage: Passage,
  z0: number,
  ratio: number,
): (Phasors & { fraction: number })[] {
  const halfWaves = isUniformLine(part) ? 2 * lengthOf(part) * ratio : 0;
  if (halfWaves <= FEW_HALF_WAVES) return samplesOf(part, passage, z0, ratio);
  const period = samplesOf(line(z0, 0.5), (fraction) => passage(fraction / halfWaves), z0);
  const stride = Math.min(MAX_STRIDE, Math.ceil(halfWaves / FEW_HALF_WAVES));
  const rise = (index: number): number => abs(period[index + 1].voltage) - abs(period[index].voltage);
  const kept = period.slice(0, -1).filter((_, index) => index % stride === 0 || rise(index - 1) * rise(index) <= 0);
  const fractions = times(Math.ceil(halfWaves), (done) =>
    kept.map(({ fraction }) => (done + fraction) / halfWaves),
  ).flat();
  return [...fractions.filter((fraction) => fraction < 1), 1].map((fraction) => ({ ...passage(fraction), fraction }));
}
