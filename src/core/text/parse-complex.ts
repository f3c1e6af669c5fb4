// Parses a typed impedance, admittance or reflection coefficient.
import { refuse } from '../input-error.js';
import { complex, DEGREE, impedanceOf, invert, OPEN, polar, scale, TAU } from '../math/complex.js';
import { say, toType, verbatim } from '../phrase.js';
import type { Complex } from '../types.js';
import {
  matchWhole,
  NUMBER,
  OHM,
  parseQuantity,
  powerOf,
  PREFIX,
  readNumber,
  refuseEmpty,
  refuseRest,
  SIEMENS,
  tidy,
  type Unit,
} from './number.js';
import { LANGUAGE_FREE, ownWords, type Spelling } from './spelling.js';

const FIELD = 'load';
const ANGLE_SIGN = '[∠∡<@∟]|/_|angle';

/** What a complex value stands for, with patterns for its name and for the names of its two parts. */
interface Meaning {
  unit: Unit;
  name: string;
  partNames: [real: string, imaginary: string];
}

const IMPEDANCE: Meaning = { unit: { ...OHM, example: '60 − j80 Ω' }, name: 'z', partNames: ['rs?|re', 'xs?|im'] };
const ADMITTANCE: Meaning = { unit: SIEMENS, name: 'y', partNames: ['gp?|re', 'bp?|im'] };
const REFLECTION: Meaning = {
  unit: { symbol: '', pattern: '$', example: say('text.gammaExample', '0.5∠−30°, 0.5@-30 or −6 dB@-30') },
  name: 'γ|gamma|s11|rl',
  partNames: ['re', 'im'],
};

interface Term {
  isImaginary: boolean;
  sign: number;
  digits: string;
  prefix?: string;
  hasUnit: boolean;
}

const suffixPattern = (unit: Unit): string => ` ?(?:(${PREFIX})(?!ho))? ?(${unit.pattern})?`;

function parsePolar(text: string, unit: Unit, power: number, spelling: Spelling): Complex {
  const suffix = suffixPattern(unit);
  const pattern = `\\+?(${NUMBER})${suffix} ?(?:${ANGLE_SIGN}) ?([+-]?) ?(${NUMBER}) ?(?:(rad(?:ians?)?)|[°º˚]|deg(?:rees?)?)?${suffix}`;
  const [, magnitude, prefix, , sign, digits, radians, lastPrefix] = matchWhole(FIELD, text, pattern, '0.5∠−30°');
  if (prefix && lastPrefix)
    refuse(FIELD, say('text.twoPrefixes', '“{text}” has two prefixes', { text: verbatim(text) }));
  const size = readNumber(FIELD, magnitude, spelling, power + powerOf(prefix ?? lastPrefix, unit));
  const { re, im } = polar(size, Number(`${sign}1`) * readNumber(FIELD, digits, spelling) * (radians ? 1 : DEGREE));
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
    if (js > 1) refuse(FIELD, say('text.twoJs', '“{text}” has more than one j', { text: verbatim(all.trim()) }));
    const minuses = (sign + secondSign + innerSign).split('-').length - 1;
    terms.push({ isImaginary: js > 0, sign: (-1) ** minuses, digits, prefix, hasUnit: Boolean(unitName) });
    rest = rest.slice(all.length);
  }
  return terms;
}

const refuseSharedPrefix = (text: string, prefix: string): never =>
  refuse(
    FIELD,
    say(
      'text.ambiguousPrefix',
      '“{text}” is ambiguous: is the {prefix} for both parts? Use brackets, or a unit on each',
      {
        text: verbatim(text),
        prefix: verbatim(prefix),
      },
    ),
  );

/** Nobody who writes "12 mS + j16" means 16 whole siemens. */
function checkBareSiemens(text: string, terms: Term[], unit: Unit, spelling: Spelling): void {
  const prefix = terms.find((term) => term.prefix)?.prefix;
  const bare = terms.find((term) => !term.prefix && !term.hasUnit);
  if (unit === SIEMENS && prefix && bare && readNumber(FIELD, bare.digits, spelling) >= 1)
    refuseSharedPrefix(text, prefix);
}

function parseRectangular(text: string, unit: Unit, power: number, spelling: Spelling): Complex {
  const terms = readTerms(text, unit);
  const [first, second] = terms;
  if (terms.length > 2 || first.isImaginary === second?.isImaginary)
    refuse(
      FIELD,
      say('text.notTwoParts', '“{text}” needs one real part and one part with j. Write it like {example}', {
        text: verbatim(text),
        example: toType(unit.example),
      }),
    );

  // In "1.2 + j0.5 kΩ" or "12 + j16 mS" the unit is for both parts; in "500 + j1.2 kΩ" or "50 + j300 mΩ" it may not be.
  if (second?.prefix && second.hasUnit && !first.prefix && !first.hasUnit) {
    if (!unit.m && readNumber(FIELD, first.digits, spelling) >= 10) refuseSharedPrefix(text, second.prefix);
    first.prefix = second.prefix;
  }
  checkBareSiemens(text, terms, unit, spelling);
  const value = complex(0);
  for (const { isImaginary, sign, digits, prefix } of terms)
    value[isImaginary ? 'im' : 're'] += sign * readNumber(FIELD, digits, spelling, power + powerOf(prefix, unit));
  return value;
}

/** Rewrites `100·exp(j0.5)` and `100e^{j30°}` with an angle sign. */
function fromExponential(text: string, spelling: Spelling): string {
  return text.replace(
    /[*·]? ?(?:e\^|exp) ?[({]?(-?)(?=[\d.,]*[ij])[ij]?[*· ]*([\d.,]+)[ij]?(°?)[)}]?/,
    (_, sign: string, angle: string, degrees: string) => {
      if (!degrees && readNumber(FIELD, angle, spelling) > TAU)
        refuse(
          FIELD,
          say('text.radiansOrDegrees', 'is {angle} in radians? Degrees need their ° sign', { angle: verbatim(angle) }),
        );
      return `∠${sign}${angle}${degrees || 'rad'}`;
    },
  );
}

/** Rewrites what programs print: `complex(60, -80)`, `[60.-80.j]`, `60 - 1i*80`, `60 - 80im`. */
function fromCode(text: string, { decimalMark }: Spelling): string {
  const bracketed = text.replace(/^(?:np\.)?complex\d*(?=\()/, '').replace(/^\[(.*)\]$/, '($1)');
  // A program's list has square brackets, but where the comma is the decimal mark, [60,5] may be one number too.
  const pair = decimalMark === ',' && text.startsWith('[') ? bracketed : text;
  if (/^\(-?\d+(\.\d{3})*,\d[\d.e]*\)$/.test(pair))
    refuse(
      FIELD,
      say(
        'text.ambiguousPair',
        '“{text}” is ambiguous: is the comma a decimal point? Write the imaginary part with j',
        { text: verbatim(text) },
      ),
    );
  return bracketed
    .replace(/^\(([\d.e+-]+), ?([\d.e+-]+)\)$/i, '$1+j$2')
    .replace(/^\(([\d.,e+-]+)(?:, | ?; ?)([\d.,e+-]+)\)$/i, '$1+j$2')
    .replace(/(?<![\d.,])1([ij])(?= ?\*)|(?<=\* ?)1([ij])|(i)m$/, '$1$2$3');
}

/** Reads parts that are given by name, as an antenna analyser shows them: `R=56 X=-12`. */
function parseNamedParts(text: string, { unit, partNames }: Meaning, spelling: Spelling): Complex | undefined {
  const [before, ...namesAndValues] = text.split(new RegExp(`(?:^|[,;] ?| )j?(${partNames.join('|')}) ?[=:] ?`, 'i'));
  if (before || namesAndValues.length === 0) return undefined;
  const parts: Partial<Complex> = {};
  const amounts: string[] = [];
  for (let index = 0; index < namesAndValues.length; index += 2) {
    const [name, amount] = namesAndValues.slice(index);
    const key = new RegExp(`^(?:${partNames[0]})$`, 'i').test(name) ? 're' : 'im';
    if (key in parts)
      refuse(FIELD, say('text.partTwice', '“{text}” gives {name} twice', { text: verbatim(text), name }));
    const real = key === 'im' ? amount.replace(/j ?/i, '') : amount;
    parts[key] = parseQuantity(FIELD, real, unit, spelling);
    amounts.push(real);
  }
  if (unit === SIEMENS)
    checkBareSiemens(
      text,
      amounts.flatMap((amount) => readTerms(amount, unit)),
      unit,
      spelling,
    );
  return parts.re === undefined ? undefined : complex(parts.re, parts.im);
}

/** A complex value in rectangular or polar form, perhaps named ("Z = …") or bracketed before its unit. */
function parseComplex(text: string, meaning: Meaning, spelling: Spelling): Complex {
  const { unit, name } = meaning;
  const unnamed = tidy(FIELD, text, spelling).replace(new RegExp(`^(?:${name})[a-z_{}]* ?[=:] ?`, 'i'), '');
  const byName = parseNamedParts(unnamed, meaning, spelling);
  if (byName) return byName;
  // Brackets around one number are removed, unless that would join its digits to others, as in "50(2)".
  const bare = fromExponential(fromCode(unnamed, spelling), spelling).replace(
    /(?<![\d.,)])\( ?([+-]?[\d.,]+°?) ?\)(?![\d.,])/g,
    '$1',
  );
  const [, plain = bare, prefix] = new RegExp(`^\\( ?(.+?) ?\\)${suffixPattern(unit)}$`, 'i').exec(bare) ?? [];
  if (!plain) refuseEmpty(FIELD);
  if (new RegExp(ANGLE_SIGN, 'i').test(plain)) return parsePolar(plain, unit, powerOf(prefix, unit), spelling);
  // A j with no number is j1.
  const lastJ = new RegExp(`(?<=[+-] ?)[ij](?=${suffixPattern(unit)}$)`, 'i');
  return parseRectangular(plain.replace(lastJ, 'j1'), unit, powerOf(prefix, unit), spelling);
}

const INFINITE = 'inf|infinity|∞';

export function readImpedance(text: string, spelling: Spelling): Complex {
  const is = (pattern: string): boolean => new RegExp(`^(?:${pattern})$`, 'i').test(tidy(FIELD, text, spelling));
  if (is(`(?:open|${INFINITE})(?:.circuit| ?Ω| ohms?)?|${ownWords('open', spelling)}`)) return { ...OPEN };
  if (is(`short(?:.circuit)?|${ownWords('short', spelling)}`)) return complex(0);
  return parseComplex(text, IMPEDANCE, spelling);
}

/** Reads an impedance in ohms: `60 − j80 Ω`, `60-80i`, `1,5k`, `100∠−53.1°`, `R=56 X=-12`, `short`, `open`. */
export function parseImpedance(text: string): Complex {
  return readImpedance(text, LANGUAGE_FREE);
}

/** Reads an admittance in siemens: `12 + j16 mS`, `G=12 mS B=16 mS`, or `∞` for a short circuit. */
export function parseAdmittance(text: string, spelling = LANGUAGE_FREE): Complex {
  const isShort = new RegExp(`^(?:${INFINITE})(?: ?m?S)?$`, 'i').test(tidy(FIELD, text));
  return isShort ? complex(Infinity) : parseComplex(text, ADMITTANCE, spelling);
}

/** Reads Γ: `0.5∠−30°`, `0.3 − j0.4`, or decibels and an angle, `−6 dB ∠ −30°`. */
export function parseReflection(text: string, spelling = LANGUAGE_FREE): Complex {
  const inDecibels = `^(?:(?:${REFLECTION.name}) ?[=:]? ?)?[+-]? ?(${NUMBER}) ?db[,;]? ?(?:${ANGLE_SIGN})? ?(.*)$`;
  const [, decibels, angle] = new RegExp(inDecibels, 'i').exec(tidy(FIELD, text, spelling)) ?? [];
  if (!decibels) return parseComplex(text, REFLECTION, spelling);
  if (!angle)
    refuse(
      FIELD,
      say('text.decibelsAlone', '“{text}” needs an angle too. Write it like −6 dB@-30', { text: verbatim(text) }),
    );
  // A return loss is written with either sign, and a passive load has no gain.
  return scale(
    parsePolar(`1∠${angle}`, REFLECTION.unit, 0, spelling),
    10 ** (-readNumber(FIELD, decibels, spelling) / 20),
  );
}

/** Reads a load as an impedance, unless its name or its unit says that it is an admittance or a Γ against `z0`. */
export function parseLoad(text: string, z0: () => number, spelling = LANGUAGE_FREE): Complex {
  const tidied = tidy(FIELD, text, spelling);
  if (/\d ?db|^(γ|gamma|s11)/i.test(tidied)) return impedanceOf(parseReflection(text, spelling), z0());
  if (/^(Y\w*|G) ?[=:]|[\d)ij] ?[mµμu]?S$/.test(tidied)) return invert(parseAdmittance(text, spelling));
  return readImpedance(text, spelling);
}
