// Loads that no network can match somewhere in a band.
import type { BandGrid, LoadPoint } from '../analysis/band-points.js';
import { isOpen } from '../math/complex.js';
import type { Work } from '../math/work.js';
import { say, type Phrase } from '../phrase.js';
import { formatHertz, formatOhms } from '../text/format.js';

const PAUSE_EVERY = 4096;
const DIGITS = 6;

function negativeResistancePhrase(first: LoadPoint, last: LoadPoint, lowest: number): Phrase {
  const [from, to] = [first, last].map(({ hertz }) => formatHertz(hertz, DIGITS));
  const where =
    from === to ? say('band.at', 'at {from}', { from }) : say('band.between', 'between {from} and {to}', { from, to });
  return say(
    'band.negativeResistance',
    'The load has a negative resistance {where}, as low as {resistance}: it gives out power, so no passive network can match it. Check the calibration and any feedline taken off, or move the band.',
    { where, resistance: formatOhms(lowest) },
  );
}

export function* whyUnmatchable(grids: BandGrid[]): Work<Phrase | undefined> {
  for (const { points } of grids) {
    let first: LoadPoint | undefined, last: LoadPoint | undefined, lossless: LoadPoint | undefined;
    let lowest = 0;
    for (const [index, point] of points.entries()) {
      const { load } = point;
      if (load.re < 0) [first, last, lowest] = [first ?? point, point, Math.min(lowest, load.re)];
      if (load.re === 0 || isOpen(load)) lossless ??= point;
      if (index % PAUSE_EVERY === 0) yield;
    }
    if (first && last) return negativeResistancePhrase(first, last, lowest);
    if (lossless)
      return say('band.absorbsNothing', 'At {frequency} the load absorbs no power, so no network can match it there.', {
        frequency: formatHertz(lossless.hertz, DIGITS),
      });
  }
  return undefined;
}
