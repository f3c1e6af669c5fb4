// Starting points for the multistart.
import { clamp, times } from '../../math/lists.js';
import { exponential, randomFrom } from '../../math/portable.js';
import type { Bands } from '../../types.js';
import { offsetOf, type Candidate, type Ladder, type Slot } from './ladders.js';
import { omegaOf, type FrequencySample } from './samples.js';

/** A random reactance is within a factor of e to this power of the typical one. */
const REACTANCE_SPREAD = 2;
/** A random resonator's Q is within a factor of e to this power of the Q that suits the bands. */
const Q_SPREAD = 1.2;
const MAX_Q = 1000;
/** A part that is added to a good ladder starts with about this normalised reactance or susceptance. */
const SMALL_EFFECT = 0.2;
/** A resonant line starts within this fraction of a quarter wave from its resonance. */
const DETUNING = 0.1;

/** The geometric mean of the load's |Z| and the source's resistance. */
const typicalOhms = ({ loadRe, loadIm, sourceRe }: FrequencySample): number =>
  Math.sqrt(sourceRe * Math.sqrt(loadRe * loadRe + loadIm * loadIm));

/** The resistance that a resonator sees if the load has been tuned by a part in the other connection. */
const tunedOhms = ({ loadRe, loadIm }: FrequencySample, { isSeries }: Slot): number =>
  isSeries ? loadRe + (loadIm * loadIm) / loadRe : loadRe;

const valueForReactance = (ohms: number, { part, bounds }: Slot, sample: FrequencySample): number =>
  clamp((part.kind === 'inductor' ? ohms : 1 / ohms) / omegaOf(sample), bounds[0][0], bounds[0][1]);

const quarterWaveAt = ({ lines: [{ beta }] }: FrequencySample): number => Math.PI / 2 / beta;

/** Values with which a part has little effect on the network. */
export function nearlyNeutralValues(slot: Slot, sample: FrequencySample): number[] {
  if (slot.form === 'lumped')
    return [valueForReactance(typicalOhms(sample) * (slot.isSeries ? SMALL_EFFECT : 1 / SMALL_EFFECT), slot, sample)];
  const [lengths, [min, max]] = slot.bounds;
  const length = quarterWaveAt(sample) * (slot.isLowPass ? SMALL_EFFECT / 2 : 1);
  return [clamp(length, ...lengths), clamp(Math.sqrt(min * max), min, max)];
}

/** Whether the slot at `index` and the one before it are an L and a C in one connection. */
function endsResonator(ladder: Ladder, index: number): boolean {
  const [before, slot] = [ladder[index - 1], ladder[index]];
  return index > 0 && before.form === 'lumped' && slot.form === 'lumped' && before.isSeries === slot.isSeries;
}

/** The generator is seeded, so every run draws the same starting points. */
export class RandomStarts {
  readonly #random = randomFrom(1);
  readonly #samples: FrequencySample[];
  /** The Q of a resonator that covers the bands' whole span. */
  readonly #q: number;

  constructor(bands: Bands, samples: FrequencySample[]) {
    const [low, high] = [bands[0][0], bands[bands.length - 1][1]];
    this.#samples = samples;
    this.#q = Math.min(MAX_Q, (high + low) / (3 * (high - low)));
  }

  /** Draws `count` random points, plus some in which each LC pair resonates, because that seldom happens by chance. */
  draw(ladder: Ladder, count: number): number[][] {
    const resonators = ladder.filter((_, index) => endsResonator(ladder, index)).length;
    return times(count + Math.floor(count / 2) * resonators, (index) =>
      index < count ? this.#randomValues(ladder) : this.#resonantValues(ladder),
    );
  }

  /** Draws new values for one part or for two neighbours, which may lead to a better minimum nearby. */
  perturb({ ladder, values }: Candidate): number[] {
    const index = Math.floor(this.#random() * ladder.length);
    const redrawn = this.#randomValues(ladder.slice(index, index + (this.#random() < 0.5 ? 1 : 2)));
    return values.toSpliced(offsetOf(ladder, index), redrawn.length, ...redrawn);
  }

  #uniform(halfWidth: number): number {
    return halfWidth * (2 * this.#random() - 1);
  }

  /** Picks a sample from the middle `fraction` of the list. */
  #randomSample(fraction: number): FrequencySample {
    return this.#samples[Math.floor(this.#samples.length * (0.5 + this.#uniform(fraction / 2)))];
  }

  #randomValues(ladder: Ladder): number[] {
    const sample = this.#randomSample(1);
    const values: number[] = [];
    for (const slot of ladder)
      if (slot.form === 'lumped')
        values.push(
          valueForReactance(typicalOhms(sample) * exponential(this.#uniform(REACTANCE_SPREAD)), slot, sample),
        );
      else values.push(...this.#randomLine(slot, sample));
    return values;
  }

  /**
   * Draws a length and an impedance. Half of the lengths are near a resonance, where the minima are good but narrow.
   */
  #randomLine({ bounds: [lengths, [min, max]], form, isLowPass }: Slot, sample: FrequencySample): number[] {
    const quarter = quarterWaveAt(sample);
    const [first, period] = [isLowPass ? 0 : quarter, form === 'line' ? quarter : 2 * quarter];
    const uniformLength = lengths[1] * this.#random();
    const resonant = first + period * Math.round((uniformLength - first) / period) + quarter * this.#uniform(DETUNING);
    const fraction = this.#random();
    return [
      clamp(this.#random() < 0.5 ? Math.abs(resonant) : uniformLength, ...lengths),
      min + (max - min) * fraction * fraction,
    ];
  }

  #resonantValues(ladder: Ladder): number[] {
    const values = this.#randomValues(ladder);
    ladder.forEach((slot, index) => {
      if (!endsResonator(ladder, index)) return;
      const [sample, q] = [this.#randomSample(0.5), this.#q * exponential(this.#uniform(Q_SPREAD))];
      const level = this.#random() < 0.5 ? typicalOhms(sample) : tunedOhms(sample, slot);
      const ohms = level * (slot.isSeries ? q : 1 / q);
      for (const at of [index - 1, index]) values[offsetOf(ladder, at)] = valueForReactance(ohms, ladder[at], sample);
    });
    return values;
  }
}
