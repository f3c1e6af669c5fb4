import { positive, refuse } from '../input-error.js';
import { say, verbatim } from '../phrase.js';
import { HERTZ, matchWhole, NUMBER, parseNumber, parseQuantity, readNumber, tidy } from './number.js';

const parseHertz = (field: string, text: string): number => positive(field, parseQuantity(field, text, HERTZ));

/** Reads a frequency in hertz: `2.4 GHz`, `915mhz`, `2,4G`, `1e9`. */
export function parseFrequency(text: string): number {
  const bare = tidy('frequency', text).replace(/^f[\w₀]* ?[=:] ?/i, '');
  // Only one number can be meant here, so spaces may group its digits: "2 400 MHz", "2.450 000 GHz".
  return parseHertz('frequency', bare.replace(/(?<=^\d{1,3}|[ '.,]\d{3})[ '](?=\d{3}(?!\d))/g, ''));
}

/** By the pattern of each unit's spellings. */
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

const inInches = (_: string, sign: string, feet: string, inches: string): string =>
  `${sign}${12 * Number(feet) + Number(inches)} in`;

/** Reads a length in wavelengths: `0.125`, `λ/8`, `3/8 λ`, `45°`, or `12 mm` where a wavelength has these `metres`. */
export function parseLength(field: string, text: string, metres: number): number {
  const waves = 'λg?|lambda|wavelengths?|wl';
  const units = Object.keys(METRES);
  const pattern = `([+-]?)(?=[\\d.,λlπp])(${NUMBER})?(?:[ *·]*(?:(${waves})|(π|pi)))?(?: ?/ ?(${NUMBER}))? ?(?:(${waves})|([°º˚]|deg(?:rees?)?)|(rad(?:ians?)?)|(${units.join('|')}))?`;
  const tidied = tidy(field, text)
    .replace(/[¼½¾⅛⅜⅝⅞]/g, (glyph) => ` ${glyph.normalize('NFKC').replace('⁄', '/')}`)
    .replace(/^([+-]?)(\d+) ?(?:ft|feet|foot|['′]) ?([\d.]+) ?(?:in|inch(?:es)?|["″])$/i, inInches)
    .replace(/(?<=\d) ?(?:foot|['′])$/i, ' ft')
    .trim();
  const [, sign, top, lambda, pi, bottom, lastLambda, degrees, radians, physical] = matchWhole(
    field,
    tidied,
    pattern,
    say('text.lengthExample', '0.125 λ, λ/8, 45° or 12 mm'),
  );
  const number = (digits?: string): number => (digits ? readNumber(field, digits) : 1);
  if (number(bottom) === 0)
    refuse(field, say('text.dividesByZero', '“{text}” divides by zero', { text: verbatim(text) }));
  if ([lambda || lastLambda, pi || radians, degrees, physical].filter(Boolean).length > 1)
    refuse(field, say('text.twoUnits', '“{text}” has two units', { text: verbatim(text) }));
  const unit = units.find((spellings) => new RegExp(`^(?:${spellings})$`, 'i').test(physical));
  const perWave = degrees ? 360 : pi ? 2 : radians ? 2 * Math.PI : unit ? metres / METRES[unit] : 1;
  return (Number(`${sign}1`) * number(top)) / number(bottom) / perWave;
}

/** Whether a length that can be read is in metres, inches or the like, and so does not follow the wavelength. */
export const isPhysical = (text: string): boolean => parseLength('length', text, 1) !== parseLength('length', text, 2);

/** Reads a length in metres. A bare number is in metres too, and a wavelength has these `metres`. */
export function parseMetres(field: string, text: string, metres: number): number {
  const isBare = /^[^/]*\d[.,]?$/.test(tidy(field, text));
  const length = parseLength(field, text, 1);
  return isBare || isPhysical(text) ? length : length * metres;
}

/** Reads a fraction (`0.8`), a percentage (`80 %`) or two band edges in hertz (`1–3 GHz`, `800 MHz to 2 GHz`). */
export function parseBandwidth(text: string): number | [number, number] {
  const field = 'bandwidth';
  const edges = tidy(field, text)
    .replace(/^\[(.*)\]$/, '$1')
    // A bare comma or space parts two edges only where it cannot be inside one number.
    .replace(/(?<=hz|e\+?\d+)[, ](?=\d)|(?<=^\d{5,})[, ](?=\d{5,}$)/i, ';')
    .split(/ ?(?:(?<=[^e])-|to|\.{2,}|[…;~]|, ) ?/i);
  if (edges.length !== 2) return parseNumber(field, text, say('text.bandwidthExample', '0.8, 80 % or 1–3 GHz'));
  const [low, high] = edges;
  const sharedUnit = /\d$/.test(low) ? high.replace(/.*\d/, '') : '';
  return [parseHertz(field, low + sharedUnit), parseHertz(field, high)];
}
