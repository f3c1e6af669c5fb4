// Parses and formats frequency bands.
import { positive, refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import type { Bands } from '../types.js';
import { withUnit } from './bare-number.js';
import { formatNumber, prefixFor } from './format.js';
import { rangeSign, readFrequencies, unitOf } from './frequency-list.js';
import { parseNumber, refuseEmpty, tidy } from './number.js';
import { readFrequency } from './parse.js';
import { LANGUAGE_FREE, ownWords, type Spelling } from './spelling.js';

const FIELD = 'bands';
const DIGITS = 12;
const PLUS_OR_MINUS = / ?(?:±|\+\/?-) ?/;

/** A comma separates two bands only after a unit, where it cannot be inside a number. */
const betweenBands = (spelling: Spelling): RegExp =>
  new RegExp(`[;&、]|\\band\\b|(?<=hz|%) ?,|${ownWords('and', spelling)}`, 'i');

/** One or two edges, or else a centre and a half-width. */
interface WrittenBand {
  frequencies: string[];
  halfWidth?: string;
}

function writtenBand(text: string, spelling: Spelling): WrittenBand {
  const [centre, ...halfWidths] = text.split(PLUS_OR_MINUS);
  const [halfWidth] = halfWidths;
  const edges = halfWidth === undefined ? text.split(new RegExp(` ?(?:${rangeSign(spelling)}) ?`, 'i')) : [centre];
  if (edges.length + halfWidths.length > 2)
    refuse(
      FIELD,
      say('band.tooManyEdges', '“{text}” has more than two edges. Write it like 144–146 MHz; 430–440 MHz', {
        text: verbatim(text),
      }),
    );
  const centreLacksUnit = halfWidth && !halfWidth.endsWith('%') && !unitOf(centre);
  return { frequencies: centreLacksUnit ? [`${centre} ${unitOf(halfWidth)}`.trim()] : edges, halfWidth };
}

function edgesOf({ frequencies, halfWidth }: WrittenBand, hertz: number[], spelling: Spelling): Bands[number] {
  const [first, last = first] = hertz;
  if (halfWidth === undefined) return [first, last];
  const read = (text: string): number => readFrequency(FIELD, text, spelling);
  // A half-width without a unit takes the centre's unit, which may itself have come from another band.
  const [centre] = frequencies;
  const unit = unitOf(centre) || `${prefixFor(first / read(centre))[0]}Hz`;
  const half = halfWidth.endsWith('%')
    ? (first * parseNumber(FIELD, halfWidth.slice(0, -1), '5 %', '', spelling)) / 100
    : read(unitOf(halfWidth) ? halfWidth : `${halfWidth} ${unit}`);
  return [positive(FIELD, first - half), first + half];
}

/** Reads `430-440 MHz`, `800 MHz to 2 GHz`, `435 ± 5 MHz` or one frequency, or several of these with `;` between. */
export function parseBands(text: string, spelling = LANGUAGE_FREE): Bands {
  const bands = tidy(FIELD, text, spelling)
    .split(betweenBands(spelling))
    .map((band) => band.trim().replace(/^\[(.*)\]$/, '$1'))
    .filter(Boolean)
    .map((band) => writtenBand(band, spelling));
  if (bands.length === 0) refuseEmpty(FIELD);
  const hertz = readFrequencies(
    FIELD,
    bands.map(({ frequencies }) => frequencies),
    (frequency) => readFrequency(FIELD, frequency, spelling),
  );
  return bands.map((band, index) => edgesOf(band, hertz[index], spelling));
}

/** Whether bands are written with no unit at all, nor an exponent that gives their scale. */
export function areBareBands(text: string, spelling: Spelling): boolean {
  const signs = new RegExp(`${betweenBands(spelling).source}|${rangeSign(spelling)}`, 'gi');
  return /\d/.test(text) && /^[\d\s.,'±+/%\u2010-\u2015−]*$/.test(text.replace(signs, ' '));
}

/** Adds one unit for all the bands. It goes after the last frequency, which in `435 ± 5 %` is the centre. */
export function bandsWithUnit(text: string, unit: string): string {
  const [, frequencies, rest] = /^(.*?\d)((?:\s*(?:±|\+\/?-)[^;±]*%[\d., ]*)?\D*)$/.exec(text) ?? [text, text, ''];
  return withUnit(frequencies, unit) + rest;
}

function formatBand([low, high]: Bands[number]): string {
  const [prefix, factor] = prefixFor(Math.max(1, low, high));
  const edges = low === high ? [low] : [low, high];
  return `${edges.map((edge) => formatNumber(edge / factor, DIGITS)).join('–')} ${prefix}Hz`;
}

/** `144–146 MHz; 430–440 MHz`, which `parseBands` reads back to 12 digits. */
export const formatBands = (bands: Bands): string => bands.map(formatBand).join('; ');
