import { complex } from '../../math/complex.js';
import { say, sayCounted, type Phrase } from '../../phrase.js';
import type { Complex } from '../../types.js';
import type { LoadFile } from './format.js';
import { MAX_POINTS } from './limits.js';
import { refuseFile, refuseNoData, refuseOutOfRange } from './refusal.js';

export function checkPointCount(count: number): void {
  if (count <= MAX_POINTS) return;
  refuseFile(
    say('file.tooManyPoints', 'The file is over the limit of {limit} points. Save fewer points.', {
      limit: MAX_POINTS.toLocaleString('en'),
    }),
  );
}

/** Gathers the points and warnings of a file as it is read. */
export class Points {
  #frequencies: number[] = [];
  #impedances: Complex[] = [];
  #warnings: Phrase[] = [];
  #firstLineOutOfOrder?: number;
  #firstLineSkipped = 0;
  #skipped = 0;

  warn(warning: Phrase): void {
    this.#warnings.push(warning);
  }

  /** Adds a warning that many rows may cause, unless it has been added already. */
  warnOnce(warning: Phrase): void {
    if (!this.#warnings.some(({ id }) => id === warning.id)) this.warn(warning);
  }

  /** Adds a point. It is skipped if the frequency is NaN or the impedance is undefined. */
  add(hertz: number, impedance: Complex | undefined, line: number): void {
    checkPointCount(this.#frequencies.length + this.#skipped + 1);
    if (!impedance || Number.isNaN(hertz)) {
      this.#firstLineSkipped ||= line;
      this.#skipped++;
      return;
    }
    // Undoes the rounding error of the unit, so that 1.1 GHz is exactly 1.1e9.
    const frequency = hertz % 1 ? Number(hertz.toPrecision(15)) : hertz;
    const { re, im } = impedance;
    if (!(frequency >= 0 && Number.isFinite(frequency + im) && re > -Infinity)) refuseOutOfRange(line);
    if (frequency <= (this.#frequencies.at(-1) ?? -1)) this.#firstLineOutOfOrder ??= line;
    this.#frequencies.push(frequency);
    this.#impedances.push(complex(re, im));
  }

  finish(ports: number[]): LoadFile {
    if (this.#skipped) this.#reportSkipped(this.#firstLineSkipped, this.#skipped);
    if (!this.#frequencies.length) refuseNoData();
    if (this.#firstLineOutOfOrder) this.#sort(this.#firstLineOutOfOrder);
    return { frequencies: this.#frequencies, impedances: this.#impedances, warnings: this.#warnings, ports };
  }

  #reportSkipped(line: number, count: number): void {
    if (!this.#frequencies.length) {
      refuseFile(
        say('file.allSkipped', 'Line {line} has NaN or an empty cell, and no point of the file is whole.', { line }),
      );
    }
    this.warn(
      sayCounted(
        'file.skipped',
        {
          one: 'Line {line} has NaN or an empty cell, so its point is skipped.',
          other: 'Line {line} is the first of {count} points with NaN or an empty cell, which are skipped.',
        },
        { line, count },
      ),
    );
  }

  /** Sorts the points by frequency. If a frequency is repeated, its first point is kept. */
  #sort(line: number): void {
    const frequencies = this.#frequencies;
    const impedances = this.#impedances;
    const sorted = [...frequencies.keys()].sort((one, other) => frequencies[one] - frequencies[other]);
    const kept = sorted.filter((index, place) => !place || frequencies[index] !== frequencies[sorted[place - 1]]);
    this.#frequencies = kept.map((index) => frequencies[index]);
    this.#impedances = kept.map((index) => impedances[index]);
    this.warn(
      say('file.outOfOrder', 'Line {line} repeats a frequency or steps back. Rows are sorted, repeats dropped.', {
        line,
      }),
    );
  }
}
