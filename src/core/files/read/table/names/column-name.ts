// What a header says about its column, before any number is looked at.
import { RADIANS, type ColumnQuantity, type ComplexPart } from '../reading.js';
import { headerWords, type HeaderWords } from './header-words.js';
import { withPairsSpelledOut } from './paired-headers.js';

export interface ColumnName {
  /** `unstated` means that only a part is named, such as "Phase". `unknown` means that not even a part is named. */
  quantity: ColumnQuantity | 'transmission' | 'unstated' | 'unknown';
  part: ComplexPart;
  /** The factor that turns the cells into ohms, siemens or degrees, if the header has such a unit. */
  scale?: number;
  /** The port that S11, Z(2,2) or ZIN(1) names. */
  port?: number;
  /** The letter of Z11 or Y11. These are measured with the other ports open or shorted. */
  matrix?: 'z' | 'y';
  /** The text that the two columns of a pair share: the s of Rs and Xs, or a trace's name. */
  label: string;
  /** The part of the label that may tell one load from another. "Input" and "measured" do not. */
  subject: string;
  /** Whether the header names only a part, as "Phase" and "Re" do. "Cable phase" and "Gain (dB)" are not bare. */
  isBare: boolean;
  /** The ohms that the header gives as its reference. */
  reference?: number;
  /** The header's words, as `headerWords` gives them. */
  words: string;
}

/** The next five patterns rule a column out. Times, positions and uncertainties may be called r, x or an angle too. */
const OTHER_THINGS =
  / (delay|time|temp(er\S*)?|length|azim\S*|elev\S*|deg ?[cf]|fr.q\S*|[kmg]?hz|[rxz]?(err|std)\S*|uncert\S*) /;
/** One part of the resistance or of the power, such as the radiation resistance. */
const SHARES = / r (rad|loss) (?!db)| loss resis| power (?!.*db)/;
/** Percentages, negated values, and a PNA's receivers R1 and A/R1, which are not calibrated. */
const OTHER_MARKS = /%|^(-(?![iv]\(|1)|([a-d]\/)?r\d,)|^[a-d]\/r\d/;
/** Units of length, time, temperature, capacitance and inductance. */
const OTHER_UNITS = /[([/_] ?([cmnuμ]m|mils?|inch\w*|ft|met[er]+s?|ps|sec|kelvin|pf|[nuμ][fh]) ?([)\]]|$)|\[in]/;
/** Letter case tells metres from megohms, milliseconds from millisiemens, and picohenries from a phase. */
const OTHER_UNITS_BY_CASE = /([([/] ?(m|[mnuμ]s|pH)|_pH) ?([)\]]|$)/;

const REFERENCE =
  /(?<![a-z])(z_?[0o](?![a-z\d])|z_?ref|ref(erence|\.)?[ _]?(imp|z\b|res)|port[ _]?z\b)|^ref(erence)?\W*(ω|ohm)/;
const NORMALISED = /norm|\/ ?z_?[0o]/;
const PARALLEL = /parallel|shunt|\|\||∥|[rx] ?\/\/|(?<![a-z])([rx][ _]?(p|par|sh)|par)(?![a-z])/;
const TRANSMISSION = / (insertion|transmi\S*|thru|through|il|atten\S*) /;
/** A circuit simulator names the impedance at a node like V(in)/I(V1). */
const VOLTAGE_OVER_CURRENT = /^-?v\([^()]*\)\/\(?-?i\w?\(/;
const ADMITTANCE = /siemens|mho|admit|conduc|suscep/;
/** LibreVNA's S11_Resistance is in ohms, and so is "S11 X", but not "S11 dB, X band". */
const S_AS_IMPEDANCE = /imped|resis|react|^ s (j?xs?|rs|z( (re|im|mag|ph|ang|deg)\S*)*) $/;
const IMPEDANCE = / (j?[zrx](s|ser|l|in|load|ant)? |j?xc |esr |imp |imped|resis|rea[ck]t)/;
const OHMS = /ω|ohm/;
/** The S of "Yagi (S)" is a unit, but that of "mag(S)" is a reflection. */
const IN_SIEMENS = /\p{L} [([][mμu]?s[)\]]$/u;
const G_OR_B = /^ j?[gb]p? /;
const REFLECTION = / (s |γ|gamma|rho|ρ|refl|return|ret loss)/;
/** The r of "Gamma r" is a real part, and not a resistance. */
const REAL_REFLECTION = / (γ|gamma|rho|ρ) r /;

/** The first pattern that matches decides the part, so "Magnitude (dB)" is in decibels. */
const PARTS: [ComplexPart, RegExp][] = [
  ['swr', /swr/],
  ['angle', / (ph(i|ase\S*|s|z|a)? |c?ang|arg|deg|rad(ians?)? |theta|[θφ])/],
  ['decibels', / (db|log|loss)/],
  ['real', / (re |real)/],
  ['imaginary', / (i |im |imag|j?x|rea[ck]t|suscep)/],
  ['real', / (r(s|ser|l|in|load|ant|p|par|sh)? |esr |resis|conduc)/],
];
const MAGNITUDE = / (mag|amp|abs|lin|mod )/;
const UNSIGNED = /\|(j?x|im)[^|]*\|| (abs|mag\S*|unsigned) /;

/** Words that name a quantity, a part or a unit. Any other is part of the label. */
const VOCABULARY = new RegExp(
  `^(${[
    'j?[rxzgy]|[isγρθφ]|[kmμu]?(ω|ohms?|s|mhos?)|re|im|esr|imp|ret|db|rad|lin|abs|mod|rho|part|loss|theta|gamma|siemens|v?swr|[rx]?(p|par|sh)|shunt',
    '(real|imag|mag|amp|ph|ang|arg|deg|log|linear|radian|imped|resis|rea[ck]t|admit|conduc|suscep|refl|return|parallel).*',
  ].join('|')})$`,
);
const NEUTRAL_WORD =
  /^(_(s|ser|in|load|ant)|of|the|d[aeiou][lrs]?|l[ae]?|von|in|input|series|coef.*|katsay.*|fa[ck]tor|value|data|meas.*|load|antenna|ratio|complex|parte|partie|k[ıi]s[ıi]m|component)$/;

/** kΩ, mohm, kU and a bare (k). A code page turns Ω into "?" or some other letter beyond ASCII. */
const PREFIXED_OHMS = /[\W_]([kmgμu])(?: ?ohm| ω|ilo|u\b|[?)\]]|[^ -~])/i;
const PREFIXED_SIEMENS = /[\W_]([mμun])(?:s\b| ?mho|(?:illi)? ?siemens)/i;
const PREFIXES: Partial<Record<string, number>> = {
  k: 1e3,
  K: 1e3,
  m: 1e-3,
  M: 1e6,
  G: 1e9,
  μ: 1e-6,
  u: 1e-6,
  n: 1e-9,
};

const partIn = (words: string): ComplexPart | undefined => PARTS.find(([, pattern]) => pattern.test(words))?.[0];

function quantityOf({ name, words, entry }: HeaderWords): ColumnName['quantity'] {
  if (entry ? !entry.isDiagonal : TRANSMISSION.test(words)) return 'transmission';
  if (words.includes('swr')) return 'reflection';
  if (REAL_REFLECTION.test(words) && !OHMS.test(words)) return 'reflection';
  // A resistance has no angle, so "RL phase" goes with the return loss.
  if (/^ (\S+ )?rl? /.test(words) && partIn(words) === 'angle' && !/ (j?[xz]|imped)/.test(words)) return 'reflection';
  if (NORMALISED.test(name)) return IMPEDANCE.test(words) && !ADMITTANCE.test(words) ? 'normalised' : 'unknown';
  if (REFERENCE.test(name)) return 'reference';
  // A unit outranks a name: in degrees, RP is a reflection's phase, and not a parallel resistance.
  if (PARALLEL.test(name) && !ADMITTANCE.test(words)) return partIn(words) === 'angle' ? 'unstated' : 'parallel';
  if (VOLTAGE_OVER_CURRENT.test(name) || entry?.letter === 'z') return 'impedance';
  if (entry?.letter === 'y' || ADMITTANCE.test(words)) return 'admittance';
  if (entry) return OHMS.test(words) || S_AS_IMPEDANCE.test(words) ? 'impedance' : 'reflection';
  if (/ y(in)? /.test(words)) return 'admittance';
  if (IMPEDANCE.test(words)) return 'impedance';
  if (G_OR_B.test(words) && !partIn(words) && !REFLECTION.test(words.replace(' s ', ' '))) return 'admittance';
  if (OHMS.test(words)) return 'impedance';
  if (IN_SIEMENS.test(name) && !partIn(words) && !MAGNITUDE.test(words)) return 'admittance';
  if (REFLECTION.test(words)) return 'reflection';
  return partIn(words) || MAGNITUDE.test(words) ? 'unstated' : 'unknown';
}

function partOf({ name, words }: HeaderWords, quantity: ColumnName['quantity']): ComplexPart {
  const stated = partIn(words);
  if (stated === 'imaginary' && UNSIGNED.test(name + words)) return 'unsigned';
  if (stated || quantity !== 'admittance') return stated ?? 'magnitude';
  if (/ j?bp? /.test(words) && !/ (y|gp?) /.test(words)) return 'imaginary';
  return / gp? /.test(words) ? 'real' : 'magnitude';
}

function scaleOf(
  header: string,
  words: string,
  quantity: ColumnName['quantity'],
  part: ComplexPart,
): number | undefined {
  if (part === 'angle') return / rad/.test(words) ? RADIANS : / deg/.test(words) ? 1 : undefined;
  if (quantity === 'unknown') return undefined;
  // Network analysers give a reflection in "units", or in thousandths of them.
  if (quantity === 'reflection')
    return part === 'decibels' ? undefined : PREFIXES[/[\W_]([mμu])u\b/i.exec(header)?.[1].toLowerCase() ?? ''];
  // No load has a conductance of megasiemens, so MS is mS in capitals.
  const isSiemens = quantity === 'admittance';
  const prefix = isSiemens ? PREFIXED_SIEMENS.exec(header)?.[1].toLowerCase() : PREFIXED_OHMS.exec(header)?.[1];
  return PREFIXES[prefix ?? ''] ?? ((isSiemens ? / s |siemens|mho|ω|ohm/ : OHMS).test(words) ? 1 : undefined);
}

function labelWords({ words }: HeaderWords, quantity: ColumnName['quantity']): string[] {
  const subscripted = words.replace(/ j?[rxzy](s|ser|l|c|in|load|ant) /, ' _$1 ').replace(/ ([rx]) s /, ' _s ');
  const withoutSymbol = quantity === 'admittance' ? subscripted.replace(G_OR_B, ' ') : subscripted;
  return withoutSymbol.split(' ').filter((word) => word && !VOCABULARY.test(word));
}

function isRuledOut(header: string, { name, words }: HeaderWords, quantity: ColumnName['quantity']): boolean {
  if (OTHER_THINGS.test(words) || SHARES.test(words) || OTHER_MARKS.test(name) || OTHER_UNITS.test(name)) return true;
  return quantity !== 'admittance' && OTHER_UNITS_BY_CASE.test(header);
}

export const namesQuantity = ({ quantity }: ColumnName): boolean => quantity !== 'unstated' && quantity !== 'unknown';

export const namesLoss = ({ words }: { words: string }): boolean => words.includes(' loss');

/** A header such as "Yagi (Ω)" gives its unit, but not which part of the impedance or admittance it holds. */
export const statesOnlyUnit = ({ quantity, part, subject, words }: ColumnName): boolean =>
  (quantity === 'impedance' || quantity === 'admittance') &&
  part === 'magnitude' &&
  Boolean(subject) &&
  ![IMPEDANCE, MAGNITUDE, / (y(in)? |admit)/].some((pattern) => pattern.test(words));

/** Returns undefined if the column cannot describe a load. */
function nameOf(header: string, parsed: HeaderWords): ColumnName | undefined {
  const { name, words, entry, trace, ohms } = parsed;
  const quantity = quantityOf(parsed);
  if (isRuledOut(header, parsed, quantity)) return undefined;
  const part = partOf(parsed, quantity);
  const label = labelWords(parsed, quantity);
  const subject = [...label.filter((word) => !NEUTRAL_WORD.test(word)), trace].join(' ').trim();
  return {
    quantity,
    part,
    scale: scaleOf(header, words, quantity, part),
    port: entry?.port ?? (Number(/(?:[zy]in|z[o0]|port_?z)[([]\D*(\d+)/.exec(name)?.[1]) || undefined),
    matrix: entry?.letter === 's' ? undefined : entry?.letter,
    label: [...label, trace].join(' ').trim(),
    subject,
    isBare: quantity === 'unstated' && !/\p{L}/u.test(subject) && !namesLoss(parsed),
    reference: ohms,
    words,
  };
}

/** In a table with S00, ports count from 0, and Z0 is the impedance at the first port. */
function countedFromZero(name: ColumnName): ColumnName {
  const port = name.port ?? (/^\d$/.test(name.label) ? Number(name.label) : undefined);
  if (port === undefined) return name;
  const isPortImpedance = name.port === undefined && (name.quantity === 'reference' || name.quantity === 'impedance');
  return { ...name, port: port + 1, ...(isPortImpedance && { quantity: 'impedance', label: '', subject: '' }) };
}

/** Interprets each header. The entry is undefined for a column that cannot describe a load. */
export function columnNamesOf(headers: string[]): (ColumnName | undefined)[] {
  const names = withPairsSpelledOut(headers).map((header) => nameOf(header, headerWords(header)));
  const countsFromZero = names.some((name) => name?.port === 0 && name.quantity === 'reflection');
  return names.map(
    (name) => name && (countsFromZero ? countedFromZero(name) : { ...name, port: name.port || undefined }),
  );
}
