// The design frequency of a measured load.
import { rangeOf } from '../../core/analysis/load.js';
import { refuse } from '../../core/input-error.js';
import { say } from '../../core/phrase.js';
import { formatBands } from '../../core/text/bands.js';
import { formatHertz, round } from '../../core/text/format.js';
import type { Measured } from './load-source.js';

/** A round frequency near the middle of a measurement, where R > 0. People centre a sweep on the frequency they care about. */
export function sensibleFrequency({ frequencies, impedances, at }: Measured): number {
  const [low, high] = rangeOf(at);
  const middle = (low + high) / 2;
  let nearest = Infinity;
  frequencies.forEach((hertz, index) => {
    if (hertz > 0 && impedances[index].re > 0 && Math.abs(hertz - middle) < Math.abs(nearest - middle)) nearest = hertz;
  });
  const rounded = [middle, nearest].flatMap((hertz) =>
    [2, 3, 4, 6].map((digits) => round(hertz, digits)).filter((near) => Math.abs(near - hertz) <= (high - low) / 40),
  );
  return (
    [...rounded, nearest].find((hertz) => hertz > 0 && hertz >= low && hertz <= high && at(hertz).re > 0) ??
    (middle || 1)
  );
}

export function checkInRange({ at }: Measured, hertz: number): void {
  const [low, high] = rangeOf(at);
  if (hertz < low || hertz > high)
    refuse(
      'frequency',
      say('input.outsideMeasurement', '{frequency} is outside the measured range, {range}', {
        frequency: formatHertz(hertz, 9),
        range: formatBands([[low, high]]),
      }),
    );
}
