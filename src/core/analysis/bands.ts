// Checks and normalises the bands that a user gives, and proposes a band for a measurement that has none.
import { positive, refuse } from '../input-error.js';
import { abs, reflectionOf } from '../math/complex.js';
import { clamp, evenly } from '../math/lists.js';
import { runToEnd, type Work } from '../math/work.js';
import { say, type Phrase } from '../phrase.js';
import { formatBands } from '../text/bands.js';
import { round } from '../text/format.js';
import type { Bands, Load } from '../types.js';
import { rangeOf, valueAt } from './load.js';

const MAX_BANDS = 4;
/** The default half-width of a band, as a fraction of its centre frequency. */
export const DEFAULT_HALF_WIDTH = 0.05;
const PAUSE_EVERY = 256;

function checkBands(bands: Bands, load: Load): void {
  const isPair = (band: unknown): boolean => Array.isArray(band) && band.length === 2;
  if (!Array.isArray(bands) || bands.length === 0 || bands.length > MAX_BANDS || !Array.from(bands).every(isPair))
    refuse('bands', say('band.notBands', 'must be from 1 to {most} bands, each with two edges', { most: MAX_BANDS }));
  const [min, max] = rangeOf(load);
  for (const band of bands)
    if (band.map((edge) => positive('bands', edge)).some((edge) => edge < min || edge > max))
      refuse(
        'bands',
        say('band.outsideMeasurement', '{band} is not within the measured range, {range}', {
          band: formatBands([band]),
          range: formatBands([[min, max]]),
        }),
      );
}

/** Checks the bands, sorts them and merges any that overlap. The notes say what was reversed or merged. */
export function normalisedBands(given: Bands, load: Load): { bands: Bands; notes: Phrase[] } {
  checkBands(given, load);
  const notes: Phrase[] = [];
  const ordered = given.map(([first, second]): Bands[number] => {
    if (first <= second) return [first, second];
    const band = formatBands([[second, first]]);
    notes.push(say('band.reversed', 'A band’s edges were the wrong way round: it is taken as {band}.', { band }));
    return [second, first];
  });
  const bands: Bands = [];
  for (const [low, high] of ordered.sort(([one], [other]) => one - other)) {
    const last = bands.at(-1);
    if (last && low <= last[1]) last[1] = Math.max(last[1], high);
    else bands.push([low, high]);
  }
  if (bands.length < given.length)
    notes.push(
      say('band.merged', 'Bands that overlap are joined, which leaves {bands}.', { bands: formatBands(bands) }),
    );
  return { bands, notes };
}

/** The middle of the bands' whole span. */
export const centreOfBands = (bands: Bands): number => (Math.min(...bands.flat()) + Math.max(...bands.flat())) / 2;

/** `proposedBands` as work that can be paused. */
export function* proposeBandsInSteps(load: Load, z0: number): Work<Bands | undefined> {
  if (typeof load !== 'function' || !load.range) return undefined;
  const [min, max] = load.range;
  const frequencies = load.frequencies ?? evenly(min, max, 400);
  const gammas: number[] = [];
  let dip = -1;
  for (const hertz of frequencies) {
    const gamma = hertz > 0 ? Math.fround(abs(reflectionOf(valueAt(load, hertz), z0))) : Infinity;
    if (gamma < (gammas[dip] ?? Infinity)) dip = gammas.length;
    if (gammas.push(gamma) % PAUSE_EVERY === 0) yield;
  }
  if (dip < 0) return undefined;
  const centre = frequencies[dip];
  // At the edge the load takes 75 % of its peak power. For a matched resonance, that is a VSWR of 3.
  const edge = Math.sqrt(1 - 0.75 * (1 - gammas[dip] * gammas[dip]));
  const halfWidths = [-1, 1].map((direction) => {
    let index = dip + direction;
    while (gammas[index] <= edge) index += direction;
    return Math.abs((frequencies[index] ?? Infinity) - centre);
  });
  const halfWidth = Math.min(...halfWidths, DEFAULT_HALF_WIDTH * centre);
  const digits = clamp(String(Math.round(centre / halfWidth)).length + 1, 3, 12);
  const [low, high] = [centre - halfWidth, centre + halfWidth].map((hertz) => clamp(round(hertz, digits), min, max));
  return [[low, high]];
}

/** One band round a measurement's best resonance, at most ±5 % wide. Other loads have none. */
export const proposedBands = (load: Load, z0: number): Bands | undefined => runToEnd(proposeBandsInSteps(load, z0));
