import { positive, refuse } from '../input-error.js';
import { HERTZ, matchWhole, NUMBER, parseNumber, parseQuantity, readNumber, tidy } from './number.js';

const parseHertz = (field: string, text: string): number => positive(field, parseQuantity(field, text, HERTZ));

/** Reads a frequency in hertz: `2.4 GHz`, `915mhz`, `2,4G`, `1e9`. */
export const parseFrequency = (text: string): number => parseHertz('frequency', text);

const METRES: Record<string, number> = {
  km: 1e3,
  m: 1,
  cm: 0.01,
  mm: 1e-3,
  um: 1e-6,
  nm: 1e-9,
  in: 0.0254,
  mil: 2.54e-5,
  ft: 0.3048,
};

/** Reads a length in wavelengths: `0.125`, `λ/8`, `3/8 λ`, `45°`, or `12 mm` where a wavelength has these `metres`. */
export function parseLength(field: string, text: string, metres: number): number {
  const waves = 'λ|lambda|wavelengths?|wl';
  const pattern = `([+-]?)(?=[\\d.,λl])(${NUMBER})? ?(${waves})?(?: ?/ ?(${NUMBER}))? ?(?:${waves}|([°º]|deg(?:rees?)?)|(rad)|(mil|in|ft|[kcmuµμn]?m))?`;
  const tidied = tidy(field, text)
    .replace(/[¼½¾⅛⅜⅝⅞]/g, (glyph) => ` ${glyph.normalize('NFKC').replace('⁄', '/')}`)
    .trim();
  const [, sign, top, lambda, bottom, degrees, radians, physical] = matchWhole(
    field,
    tidied,
    pattern,
    '0.125 λ, λ/8, 45° or 12 mm',
  );
  const number = (digits?: string): number => (digits ? readNumber(field, digits) : 1);
  if (number(bottom) === 0) refuse(field, `“${text}” divides by zero`);
  if (lambda && (degrees || radians || physical)) refuse(field, `“${text}” has two units`);
  const perWave = degrees
    ? 360
    : radians
      ? 2 * Math.PI
      : physical
        ? metres / METRES[physical.toLowerCase().replace(/[µμ]/, 'u')]
        : 1;
  return (Number(`${sign}1`) * number(top)) / number(bottom) / perWave;
}

/** Reads a fraction (`0.8`), a percentage (`80 %`) or two band edges in hertz (`1–3 GHz`, `800 MHz to 2 GHz`). */
export function parseBandwidth(text: string): number | [number, number] {
  const field = 'bandwidth';
  const edges = tidy(field, text)
    .replace(/(hz),? ?(?=\d)/i, '$1;')
    .split(/ ?(?:(?<=[^e])-|to|\.{2,}|…|;|, ) ?/i);
  if (edges.length !== 2) return parseNumber(field, text, '0.8, 80 % or 1–3 GHz');
  const [low, high] = edges;
  const sharedUnit = /\d$/.test(low) && !/e/i.test(low) ? (/[a-z ]*$/i.exec(high)?.[0] ?? '') : '';
  return [parseHertz(field, low + sharedUnit), parseHertz(field, high)];
}
