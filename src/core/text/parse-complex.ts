import { complex, DEGREE, OPEN, polar, TAU } from '../complex.js';
import { refuse } from '../input-error.js';
import type { Complex } from '../types.js';
import { matchWhole, NUMBER, OHM, powerOf, PREFIX, readNumber, refuseRest, tidy, type Unit } from './number.js';

const FIELD = 'load';
const ANGLE_SIGN = '[∠∡<@∟]|/_|angle';

interface Term {
  isImaginary: boolean;
  sign: number;
  digits: string;
  prefix?: string;
  hasUnit: boolean;
}

const suffixPattern = (unit: Unit): string => ` ?(?:(${PREFIX})(?!ho))? ?(${unit.pattern})?`;

function parsePolar(text: string, unit: Unit, power: number): Complex {
  const suffix = suffixPattern(unit);
  const pattern = `\\+?(${NUMBER})${suffix} ?(?:${ANGLE_SIGN}) ?([+-]?) ?(${NUMBER}) ?(?:(rad(?:ians?)?)|[°º˚]|deg(?:rees?)?)?${suffix}`;
  const [, magnitude, prefix, , sign, digits, radians, lastPrefix] = matchWhole(FIELD, text, pattern, '0.5∠−30°');
  if (prefix && lastPrefix) refuse(FIELD, `“${text}” has two prefixes`);
  const size = readNumber(FIELD, magnitude, power + powerOf(prefix ?? lastPrefix, unit));
  const { re, im } = polar(size, Number(`${sign}1`) * readNumber(FIELD, digits) * (radians ? 1 : DEGREE));
  // cos 90° must be exactly 0, or a pure reactance would seem to have a resistance.
  const exact = (value: number): number => (Math.abs(value) < 1e-15 * size ? 0 : value);
  return complex(exact(re), exact(im));
}

function readTerms(text: string, unit: Unit): Term[] {
  const pattern = new RegExp(
    `^ ?([+-]?) ?([+-]?) ?(?:([ij]) ?[*·×]? ?([+-]?))?(${NUMBER})( ?[*·×]? ?[ij])?${suffixPattern(unit)}( ?[*·×]? ?[ij])?`,
    'i',
  );
  const terms: Term[] = [];
  for (let rest = text; rest;) {
    const match = pattern.exec(rest);
    if (!match || (terms.length > 0 && !match[1])) refuseRest(FIELD, text, rest, unit.example);
    const [all, sign, secondSign, jBefore, innerSign = '', digits, jAfter, prefix, unitName, jLast] = match;
    const js = [jBefore, jAfter, jLast].filter(Boolean).length;
    if (js > 1) refuse(FIELD, `“${all.trim()}” has more than one j`);
    const minuses = (sign + secondSign + innerSign).split('-').length - 1;
    terms.push({ isImaginary: js > 0, sign: (-1) ** minuses, digits, prefix, hasUnit: Boolean(unitName) });
    rest = rest.slice(all.length);
  }
  return terms;
}

function parseRectangular(text: string, unit: Unit, power: number): Complex {
  const terms = readTerms(text, unit);
  const [first, second] = terms;
  if (terms.length > 2 || first.isImaginary === second?.isImaginary)
    refuse(FIELD, `“${text}” needs one real part and one part with j. Write it like ${unit.example}`);

  // In "1.2 + j0.5 kΩ" or "12 + j16 mS" the unit is for both parts; in "500 + j1.2 kΩ" or "50 + j300 mΩ" it may not be.
  if (second?.prefix && second.hasUnit && !first.prefix && !first.hasUnit) {
    if (!unit.m && readNumber(FIELD, first.digits) >= 10)
      refuse(FIELD, `“${text}” is ambiguous: is the ${second.prefix} for both parts? Use brackets, or a unit on each`);
    first.prefix = second.prefix;
  }
  const value = complex(0);
  for (const { isImaginary, sign, digits, prefix } of terms)
    value[isImaginary ? 'im' : 're'] += sign * readNumber(FIELD, digits, power + powerOf(prefix, unit));
  return value;
}

/** Rewrites `100·exp(j0.5)` and `100e^{j30°}` with an angle sign. */
function fromExponential(text: string): string {
  return text.replace(
    /[*·]? ?(?:e\^|exp) ?[({]?(-?)(?=[\d.,]*[ij])[ij]?[*· ]*([\d.,]+)[ij]?(°?)[)}]?/,
    (_, sign: string, angle: string, degrees: string) => {
      if (!degrees && readNumber(FIELD, angle) > TAU)
        refuse(FIELD, `is ${angle} in radians? Degrees need their ° sign`);
      return `∠${sign}${angle}${degrees || 'rad'}`;
    },
  );
}

/** Rewrites what programs print: `complex(60, -80)`, `[60.-80.j]`, `60 - 1i*80`, `60 - 80im`. */
function fromCode(text: string): string {
  const bracketed = text.replace(/^(?:np\.)?complex\d*(?=\()/, '').replace(/^\[(.*)\]$/, '($1)');
  if (/^\(-?\d+(\.\d{3})*,\d[\d.e]*\)$/.test(text))
    refuse(FIELD, `“${text}” is ambiguous: is the comma a decimal point? Write the imaginary part with j`);
  return bracketed
    .replace(/^\(([\d.e+-]+), ?([\d.e+-]+)\)$/i, '$1+j$2')
    .replace(/(?<![\d.,])1([ij])(?= ?\*)|(?<=\* ?)1([ij])|(i)m$/, '$1$2$3');
}

/** A complex value in rectangular or polar form, perhaps named ("Z = …") or bracketed before its unit. */
export function parseComplex(text: string, unit: Unit, name: string): Complex {
  const unnamed = tidy(FIELD, text).replace(new RegExp(`^(?:${name})[a-z_{}]* ?[=:] ?`, 'i'), '');
  // Brackets around one number go, unless that would join its digits to others, as in "50(2)".
  const bare = fromExponential(fromCode(unnamed)).replace(/(?<![\d.,)])\( ?([+-]?[\d.,]+°?) ?\)(?![\d.,])/g, '$1');
  const [, plain = bare, prefix] = new RegExp(`^\\( ?(.+?) ?\\)${suffixPattern(unit)}$`, 'i').exec(bare) ?? [];
  if (!plain) refuse(FIELD, 'enter a value');
  const parse = new RegExp(ANGLE_SIGN, 'i').test(plain) ? parsePolar : parseRectangular;
  return parse(plain, unit, powerOf(prefix, unit));
}

/** Reads an impedance in ohms: `60 − j80 Ω`, `60-80i`, `1,5k`, `100∠−53.1°`, `short`, `open`. */
export function parseImpedance(text: string): Complex {
  const word = tidy(FIELD, text);
  if (/^(open|inf|infinity|∞)(.circuit| ?Ω| ohms?)?$/i.test(word)) return { ...OPEN };
  if (/^short(.circuit)?$/i.test(word)) return complex(0);
  return parseComplex(text, { ...OHM, example: '60 − j80 Ω' }, 'z');
}
