// Parses a typed frequency, length or bandwidth.
import { positive, refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import { rangeSign, readFrequencies } from './frequency-list.js';
import { HERTZ, matchWhole, NUMBER, parseNumber, parseQuantity, readNumber, tidy } from './number.js';
import { LANGUAGE_FREE, type Spelling } from './spelling.js';

const parseHertz = (field: string, text: string, spelling: Spelling): number =>
  positive(field, parseQuantity(field, text, HERTZ, spelling));

export function readFrequency(field: string, text: string, spelling: Spelling): number {
  const bare = tidy(field, text, spelling).replace(/^f[\w₀]* ?[=:] ?/i, '');
  // Only one number can be meant here, so spaces may group its digits: "2 400 MHz", "2.450 000 GHz".
  return parseHertz(field, bare.replace(/(?<=^\d{1,3}|[ '.,]\d{3})[ '](?=\d{3}(?!\d))/g, ''), spelling);
}

/** Reads a frequency in hertz: `2.4 GHz`, `915mhz`, `2,4G`, `1e9`. */
export function parseFrequency(text: string): number {
  return readFrequency('frequency', text, LANGUAGE_FREE);
}

/** The metres in each unit of length. The key is a pattern for the unit's spellings. */
const METRES: Record<string, number> = {
  km: 1e3,
  'cm|centimet(?:re|er)s?': 0.01,
  'mm|millimet(?:re|er)s?': 1e-3,
  '[uµμ]m': 1e-6,
  nm: 1e-9,
  'inch(?:es)?|in|["″]': 0.0254,
  'mils?': 2.54e-5,
  'ft|feet': 0.3048,
  'met(?:re|er)s?|m': 1,
};

const WAVES = 'λg?|lambda|wavelengths?|wl';
const LENGTH = `([+-]?)(?=[\\d.,λlπp])(${NUMBER})?(?:[ *·]*(?:(${WAVES})|(π|pi)))?(?: ?/ ?(${NUMBER}))? ?(?:(${WAVES})|([°º˚]|deg(?:rees?)?)|(rad(?:ians?)?)|(${Object.keys(METRES).join('|')}))?`;
const FEET_BEFORE_INCHES = /(?<=^[+-]?)(\d+) ?(?:ft|feet|foot|['′]) ?(?=[\d.,]+ ?(?:in|inch(?:es)?|["″])$)/i;

/** A length as it is written: `top` over `bottom` of a unit, after any whole feet. */
interface WrittenLength {
  sign: number;
  feet: number;
  top?: string;
  bottom?: string;
  /** How many of the unit make a wavelength, or else how many metres it is. */
  unit: { perWave: number } | { metres: number };
}

function writtenLength(field: string, text: string, spelling: Spelling): WrittenLength {
  const tidied = tidy(field, text, spelling)
    .replace(/[¼½¾⅛⅜⅝⅞]/g, (glyph) => ` ${glyph.normalize('NFKC').replace('⁄', '/')}`)
    .replace(/(?<=\d) ?(?:foot|['′])$/i, ' ft')
    .trim();
  const [, sign, top, lambda, pi, bottom, lastLambda, degrees, radians, physical] = matchWhole(
    field,
    tidied.replace(FEET_BEFORE_INCHES, ''),
    LENGTH,
    say('text.lengthExample', '0.125 λ, λ/8, 45° or 12 mm'),
  );
  if ([lambda || lastLambda, pi || radians, degrees, physical].filter(Boolean).length > 1)
    refuse(field, say('text.twoUnits', '“{text}” has two units', { text: verbatim(text) }));
  const name = Object.keys(METRES).find((spellings) => new RegExp(`^(?:${spellings})$`, 'i').test(physical));
  const unit = name ? { metres: METRES[name] } : { perWave: degrees ? 360 : pi ? 2 : radians ? 2 * Math.PI : 1 };
  return { sign: Number(`${sign}1`), feet: Number(FEET_BEFORE_INCHES.exec(tidied)?.[1] ?? 0), top, bottom, unit };
}

/** Reads a length in wavelengths: `0.125`, `λ/8`, `3/8 λ`, `45°` or `12 mm`. `wavelength` is in metres. */
export function parseLength(field: string, text: string, wavelength: number, spelling = LANGUAGE_FREE): number {
  const { sign, feet, top, bottom, unit } = writtenLength(field, text, spelling);
  const number = (digits?: string): number => (digits ? readNumber(field, digits, spelling) : 1);
  if (number(bottom) === 0)
    refuse(field, say('text.dividesByZero', '“{text}” divides by zero', { text: verbatim(text) }));
  return (
    (sign * (12 * feet + number(top))) / number(bottom) / ('metres' in unit ? wavelength / unit.metres : unit.perWave)
  );
}

/** Whether a length that can be read is in metres, inches or the like, and so does not follow the wavelength. */
export const isPhysical = (text: string): boolean => 'metres' in writtenLength('length', text, LANGUAGE_FREE).unit;

/** Reads a length in metres. A bare number is in metres, and so is `wavelength`. */
export function parseMetres(field: string, text: string, wavelength: number, spelling = LANGUAGE_FREE): number {
  const isBare = /^[^/]*\d[.,]?$/.test(tidy(field, text));
  const length = parseLength(field, text, 1, spelling);
  return isBare || isPhysical(text) ? length : length * wavelength;
}

/** Reads a fraction (`0.8`), a percentage (`80 %`) or two band edges in hertz (`1–3 GHz`, `800 MHz to 2 GHz`). */
export function parseBandwidth(text: string, spelling = LANGUAGE_FREE): number | [number, number] {
  const field = 'bandwidth';
  const edges = tidy(field, text, spelling)
    .replace(/^\[(.*)\]$/, '$1')
    // A bare comma or space separates two edges only where it cannot be inside one number.
    .replace(/(?<=hz|e\+?\d+)[, ](?=\d)|(?<=^\d{5,})[, ](?=\d{5,}$)/i, ';')
    .split(new RegExp(` ?(?:;|${rangeSign(spelling)}) ?`, 'i'));
  if (edges.length !== 2)
    return parseNumber(field, text, say('text.bandwidthExample', '0.8, 80 % or 1–3 GHz'), '', spelling);
  const [[low, high]] = readFrequencies(field, [edges], (edge) => parseHertz(field, edge, spelling));
  return [low, high];
}
