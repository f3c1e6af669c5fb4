// The numbers from which a ladder's descents start.
import { clamp, times } from '../../math/lists.js';
import { exponential, randomFrom } from '../../math/portable.js';
import type { Bands } from '../../types.js';
import { offsetOf, type Candidate, type Ladder, type Place } from './ladders.js';
import { omegaOf, type FrequencySample } from './samples.js';

/** A random reactance is within e to this power of the usual one, and a resonator's Q of the band's. */
const SCATTER = 2;
const Q_SCATTER = 1.2;
const HIGHEST_Q = 1000;
/** A part that is added to a good ladder starts by changing it about this much. */
const SLIGHT = 0.2;
/** A resonant line starts within this share of a quarter wave from its resonance. */
const DETUNING = 0.1;

/** A reactance between the load's size and the source's. */
const usualOhms = ({ loadRe, loadIm, sourceRe }: FrequencySample): number =>
  Math.sqrt(sourceRe * Math.sqrt(loadRe * loadRe + loadIm * loadIm));

/** The resistance that a resonator meets if the load has been tuned by a part in the other connection. */
const tunedOhms = ({ loadRe, loadIm }: FrequencySample, { isSeries }: Place): number =>
  isSeries ? loadRe + (loadIm * loadIm) / loadRe : loadRe;

const valueWith = (ohms: number, { part, ranges }: Place, sample: FrequencySample): number =>
  clamp((part.kind === 'inductor' ? ohms : 1 / ohms) / omegaOf(sample), ranges[0][0], ranges[0][1]);

const quarterWaveAt = ({ lines: [{ beta }] }: FrequencySample): number => Math.PI / 2 / beta;

/** The numbers with which a part does little. */
export function slightValues(place: Place, sample: FrequencySample): number[] {
  if (place.form === 'lumped')
    return [valueWith(usualOhms(sample) * (place.isSeries ? SLIGHT : 1 / SLIGHT), place, sample)];
  const [lengths, [least, most]] = place.ranges;
  const length = quarterWaveAt(sample) * (place.isRising ? SLIGHT / 2 : 1);
  return [clamp(length, ...lengths), clamp(Math.sqrt(least * most), least, most)];
}

/** Whether the place at `index` and the one before it are an L and a C in one connection. */
function endsResonator(ladder: Ladder, index: number): boolean {
  const [before, place] = [ladder[index - 1], ladder[index]];
  return index > 0 && before.form === 'lumped' && place.form === 'lumped' && before.isSeries === place.isSeries;
}

/** Draws the same starts on every run. */
export class Starts {
  readonly #random = randomFrom(1);
  readonly #samples: FrequencySample[];
  /** That of a resonator as wide as the bands' whole span. */
  readonly #q: number;

  constructor(bands: Bands, samples: FrequencySample[]) {
    const [low, high] = [bands[0][0], bands[bands.length - 1][1]];
    this.#samples = samples;
    this.#q = Math.min(HIGHEST_Q, (high + low) / (3 * (high - low)));
  }

  /** `count` at random, and more with each L and C that stand together in resonance, which chance seldom gives. */
  anywhere(ladder: Ladder, count: number): number[][] {
    const resonators = ladder.filter((_, index) => endsResonator(ladder, index)).length;
    return times(count + Math.floor(count / 2) * resonators, (index) =>
      index < count ? this.#anyValues(ladder) : this.#resonantValues(ladder),
    );
  }

  /** A candidate with one part drawn again, or two neighbours, which may lead to a better minimum nearby. */
  shaken({ ladder, values }: Candidate): number[] {
    const index = Math.floor(this.#random() * ladder.length);
    const fresh = this.#anyValues(ladder.slice(index, index + (this.#random() < 0.5 ? 1 : 2)));
    return values.toSpliced(offsetOf(ladder, index), fresh.length, ...fresh);
  }

  #around(reach: number): number {
    return reach * (2 * this.#random() - 1);
  }

  /** One from this share of the samples, about their middle. */
  #anySample(share: number): FrequencySample {
    return this.#samples[Math.floor(this.#samples.length * (0.5 + this.#around(share / 2)))];
  }

  #anyValues(ladder: Ladder): number[] {
    const sample = this.#anySample(1);
    const values: number[] = [];
    for (const place of ladder)
      if (place.form === 'lumped')
        values.push(valueWith(usualOhms(sample) * exponential(this.#around(SCATTER)), place, sample));
      else values.push(...this.#anyLine(place, sample));
    return values;
  }

  /** Half of them are near a resonant length, where the minima are good but narrow. */
  #anyLine({ ranges: [lengths, [least, most]], form, isRising }: Place, sample: FrequencySample): number[] {
    const quarter = quarterWaveAt(sample);
    const [first, period] = [isRising ? 0 : quarter, form === 'line' ? quarter : 2 * quarter];
    const any = lengths[1] * this.#random();
    const resonant = first + period * Math.round((any - first) / period) + quarter * this.#around(DETUNING);
    const share = this.#random();
    return [clamp(this.#random() < 0.5 ? Math.abs(resonant) : any, ...lengths), least + (most - least) * share * share];
  }

  #resonantValues(ladder: Ladder): number[] {
    const values = this.#anyValues(ladder);
    ladder.forEach((place, index) => {
      if (!endsResonator(ladder, index)) return;
      const [sample, q] = [this.#anySample(0.5), this.#q * exponential(this.#around(Q_SCATTER))];
      const level = this.#random() < 0.5 ? usualOhms(sample) : tunedOhms(sample, place);
      const ohms = level * (place.isSeries ? q : 1 / q);
      for (const at of [index - 1, index]) values[offsetOf(ladder, at)] = valueWith(ohms, ladder[at], sample);
    });
    return values;
  }
}
