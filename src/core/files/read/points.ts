import { abs, complex, DEGREE, polar } from '../../complex.js';
import type { Complex, Measurement } from '../../types.js';
import { refuse, sentence, type Place } from './refusal.js';

export type Point = [hertz: number, impedance: Complex, place: Place];

/** The hertz in the unit that the text names, if it names one. */
export function hertzPerUnit(text: string): number | undefined {
  const unit = /([kmgt]?)(ilo|[ei]ga)?h(ert)?z/.exec(text.toLowerCase());
  return unit ? 1000 ** ' kmgt'.indexOf(unit[1]) : undefined;
}

/** Two numbers as one, in a format of Touchstone: `ri`, `ma` or `db`. Angles are in degrees. */
export function pairToComplex(format: string, first: number, second: number, place: Place): Complex {
  if (format === 'ma' && first < 0) refuse('has a negative magnitude. If it is dB, say so', place);
  const value =
    format === 'ri' ? complex(first, second) : polar(format === 'db' ? 10 ** (first / 20) : first, second * DEGREE);
  // The limit keeps later products from overflowing.
  if (!(abs(value) < 1e70)) refuse('has a number out of range', place);
  return value;
}

/** The points in ascending order of frequency, each frequency once. */
export function toMeasurement(points: Point[], warnings: string[]): Measurement {
  if (!points.length) refuse('has no data');
  const stray = points.find(([hertz], index) => index && hertz <= points[index - 1][0]);
  if (stray) warnings.push(sentence('repeats a frequency or steps back. Rows are sorted, repeats dropped', stray[2]));

  const frequencies: number[] = [];
  const impedances: Complex[] = [];
  for (const [hertz, { re, im }, place] of points.sort((a, b) => a[0] - b[0])) {
    // Undoes the rounding error of the unit, so that 1.1 GHz is exactly 1.1e9.
    const frequency = hertz % 1 ? Number(hertz.toPrecision(15)) : hertz;
    if (!(frequency >= 0 && isFinite(frequency + im) && re > -Infinity)) refuse('has a number out of range', place);
    if (frequency === frequencies.at(-1)) continue;
    frequencies.push(frequency);
    impedances.push(complex(re, im));
  }
  return { frequencies, impedances, warnings };
}
