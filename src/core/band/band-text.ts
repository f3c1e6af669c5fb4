// Bands as people write them.
import { complaintOf, complain, positive, refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import { formatNumber, prefixFor } from '../text/format.js';
import { HERTZ, parseQuantity, refuseEmpty, tidy } from '../text/number.js';
import { parseFrequency } from '../text/parse.js';
import type { Bands } from './outcome.js';

const FIELD = 'bands';
const DIGITS = 12;

/** A comma parts two bands only after a unit, where it cannot be inside a number. */
const BETWEEN_BANDS = /;|&|\band\b|(?<=hz) ?,/i;
const BETWEEN_EDGES = / ?(?:(?<=[^e])-|to|\.{2,}|[…~]|, ) ?/i;

function parseEdge(text: string): number {
  try {
    return parseFrequency(text);
  } catch (error) {
    return complain(FIELD, complaintOf(error));
  }
}

const unitIn = (text: string): string => text.replace(/.*\d/, '');
const withUnit = (text: string, unit: string): string => (/\d$/.test(text) ? text + unit : text);

function parseBand(text: string): [number, number] {
  const [middle, reach] = text.split(/ ?(?:±|\+\/?-) ?/);
  if (reach !== undefined) {
    const isShare = reach.endsWith('%');
    const centre = parseEdge(isShare ? middle : withUnit(middle, unitIn(reach)));
    const half = isShare
      ? (centre * parseQuantity(FIELD, reach.slice(0, -1), HERTZ)) / 100
      : parseEdge(withUnit(reach, unitIn(middle)));
    return [positive(FIELD, centre - half), centre + half];
  }
  const [low, high = low, ...more] = text.split(BETWEEN_EDGES);
  if (more.length > 0)
    refuse(
      FIELD,
      say('band.tooManyEdges', '“{text}” has more than two edges. Write it like 144–146 MHz; 430–440 MHz', {
        text: verbatim(text),
      }),
    );
  return [parseEdge(withUnit(low, unitIn(high))), parseEdge(withUnit(high, unitIn(low)))];
}

/** Reads `430-440 MHz`, `800 MHz to 2 GHz`, `435 ± 5 MHz` or one frequency, or several of these with `;` between. */
export function parseBands(text: string): Bands {
  const bands = tidy(FIELD, text)
    .split(BETWEEN_BANDS)
    .map((band) => band.trim().replace(/^\[(.*)\]$/, '$1'))
    .filter(Boolean);
  if (bands.length === 0) refuseEmpty(FIELD);
  const lastUnit = unitIn(bands[bands.length - 1]);
  // In "144-146; 430-440 MHz" the last unit serves both.
  return bands.map((band) => parseBand(/^[\d., -]+$/.test(band) && /hz$/i.test(lastUnit) ? band + lastUnit : band));
}

function formatBand([low, high]: Bands[number]): string {
  const [prefix, factor] = prefixFor(Math.max(1, low, high));
  const edges = low === high ? [low] : [low, high];
  return `${edges.map((edge) => formatNumber(edge / factor, DIGITS)).join('–')} ${prefix}Hz`;
}

/** `144–146 MHz; 430–440 MHz`, which `parseBands` reads back to 12 digits. */
export const formatBands = (bands: Bands): string => bands.map(formatBand).join('; ');
