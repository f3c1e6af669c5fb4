// What a header says that its column holds.
import { DEGREE } from '../../../complex.js';
import { headerWords, type HeaderWords } from './header-words.js';

export type Quantity = 'impedance' | 'admittance' | 'reflection' | 'transmission' | 'reference' | 'unstated';

/** `whole` is a complex value in one cell. */
export type Part = 'real' | 'imaginary' | 'magnitude' | 'decibels' | 'angle' | 'whole';

export interface Column {
  index: number;
  header: string;
  quantity: Quantity;
  part: Part;
  /** The port that S11, Z(2,2) or ZIN(1) names. */
  port?: number;
  /** Z11 or Y11, which leave any other port open or shorted. */
  isMatrixEntry: boolean;
  /** Shared by the two halves of a pair: the s of Rs and Xs, or a trace's name. */
  label: string;
  /** Turns the cells into ohms, siemens or degrees. */
  scale: number;
  /** A loss in decibels, which programs write with either sign. */
  isLoss: boolean;
  /** RL may be a return loss and XC may lack its sign, so only a partner with the same label settles it. */
  isDoubtful: boolean;
}

/** These would pass for R, X or |S11|: parallel and normalised values, uncertainties, … */
const MISLEADING_WORDS =
  /parallel|norm|swr| (delay|time|fr.q\S*|[kmg]?hz|[rxz]?(err|std)\S*|uncert\S*|[rx] ?p(ar)?|par) /;
/** … a share of the resistance, … */
const PARTIAL_RESISTANCE = / r (rad|loss) (?!db)| loss resis/;
/** … per cent, R||, R/Z0, negated and unsigned values, and a PNA's receiver R1. */
const MISLEADING_MARKS = /%|\|\||∥|\/ ?z_?[0o]|z_?[0o] ?=|^(-(?![iv]\(|1)|\|x|r\d,)/;
const REFERENCE =
  /(?<![a-z])(z_?[0o](?![a-z\d])|z_?ref|ref(erence|\.)?[ _]?(imp|z\b|res)|port[ _]?z\b)|^ref(erence)?\W*(ω|ohm)/;
/** As a circuit simulator names the impedance at a node. */
const VOLTAGE_OVER_CURRENT = /^-?v\([^()]*\)\/\(?-?i\w?\(/;

const ADMITTANCE = /siemens|mho|admit|conduc|suscep/;
/** LibreVNA's S11_Resistance is in ohms, and so is "S11 X", but not "S11 dB, X band". */
const S_AS_IMPEDANCE = /imped|resis|react|^ s (j?xs?|rs|z( (re|im|mag|ph|ang|deg)\S*)*) $/;
const IMPEDANCE = / (j?[zrx](s|l|in|load)? |imped|resis|rea[ck]t|widerstand|wirkwid|blindwid)/;
const OHMS = /ω|ohm/;
const G_OR_B = /^ j?[gb]p? /;
const REFLECTION = / (s |γ|gamma|rho|refl|return)/;
/** Nothing but the name of a part and its unit, since "Gain (dB)" is no load. */
const BARE_PART = /^ ((re|im|mag|amp|abs|ph|ang|arg|deg|rad|theta|[θφ]|db|lin|log|part)\S* )+$/;

/** The first that matches counts, so that "Magnitude (dB)" is in decibels. */
const PARTS: [Part, RegExp][] = [
  ['angle', / (ph(i|ase\S*|s|z|a)? |c?ang|arg|deg|rad(ians?)? |theta|[θφ])/],
  ['decibels', / (db|log|loss)/],
  ['real', / (re |real)/],
  ['imaginary', / (i |im |imag|j?x|rea[ck]t|suscep|blindwid)/],
  ['real', / (r(s|l|in|load)? |resis|conduc|wirkwid|widerstand)/],
];

/** Words that name a quantity, a part or a unit. Any other is part of the label. */
const VOCABULARY = new RegExp(
  `^(${[
    'j?[rxzgy]|[isγθφ]|[kmμu]?(ω|ohms?|s|mhos?)|re|im|db|rad|lin|abs|rho|part|loss|theta|gamma|siemens',
    '(real|imag|mag|amp|ph|ang|arg|deg|log|linear|radian|imped|resis|react|admit|conduc|suscep|refl|return).*',
  ].join('|')})$`,
);

/** kΩ, mohm, mU and a bare (k). A code page turns Ω into "?" or some other letter beyond ASCII. */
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

function quantityOf({ name, words, entry }: HeaderWords): Quantity | undefined {
  if (entry && !entry.isOwn) return 'transmission';
  if (REFERENCE.test(name)) return 'reference';
  if (VOLTAGE_OVER_CURRENT.test(name)) return 'impedance';
  if (entry?.letter === 'z') return 'impedance';
  if (entry?.letter === 'y' || ADMITTANCE.test(words)) return 'admittance';
  if (entry) return OHMS.test(words) || S_AS_IMPEDANCE.test(words) ? 'impedance' : 'reflection';
  if (/ y(in)? /.test(words)) return 'admittance';
  if (IMPEDANCE.test(words)) return 'impedance';
  if (G_OR_B.test(words) && !partIn(words) && !REFLECTION.test(words.replace(' s ', ' '))) return 'admittance';
  if (OHMS.test(words)) return 'impedance';
  if (REFLECTION.test(words)) return 'reflection';
  return BARE_PART.test(words) ? 'unstated' : undefined;
}

const partIn = (words: string): Part | undefined => PARTS.find(([, pattern]) => pattern.test(words))?.[0];

function partOf(words: string, quantity: Quantity): Part {
  const stated = partIn(words);
  if (stated || quantity !== 'admittance') return stated ?? 'magnitude';
  if (/ j?bp? /.test(words) && !/ (y|gp?) /.test(words)) return 'imaginary';
  return / gp? /.test(words) ? 'real' : 'magnitude';
}

function scaleOf(header: string, words: string, quantity: Quantity, part: Part): number {
  if (part === 'angle') return / rad/.test(words) ? 1 / DEGREE : 1;
  // Nothing conducts megasiemens, so MS is a capital mS.
  const prefix =
    quantity === 'admittance' ? PREFIXED_SIEMENS.exec(header)?.[1].toLowerCase() : PREFIXED_OHMS.exec(header)?.[1];
  return PREFIXES[prefix ?? ''] ?? 1;
}

function labelOf({ words, trace }: HeaderWords, quantity: Quantity): string {
  const subscripted = words.replace(/ j?[rxzy](s|l|c|in|load) /, ' _$1 ').replace(/ ([rx]) s /, ' _s ');
  const withoutSymbol = quantity === 'admittance' ? subscripted.replace(G_OR_B, ' ') : subscripted;
  const others = withoutSymbol.split(' ').filter((word) => word && !VOCABULARY.test(word));
  return [...others, trace].join(' ');
}

/**
 * Each thing that the column may be. There is none if it cannot be part of a load.
 *
 * @param isComplex Whether its cells hold whole complex values.
 */
export function readingsOf(header: string, index: number, isComplex = false): Column[] {
  const parsed = headerWords(header);
  const { name, words, entry } = parsed;
  const quantity = quantityOf(parsed);
  const isMisleading = MISLEADING_WORDS.test(words) || PARTIAL_RESISTANCE.test(words) || MISLEADING_MARKS.test(name);
  if (!quantity || isMisleading) return [];

  const part = isComplex ? 'whole' : partOf(words, quantity);
  const column: Column = {
    index,
    header,
    quantity,
    part,
    port: entry?.port ?? (Number(/(?:[zy]in|z[o0]|portz)[([]\D*(\d+)/.exec(name)?.[1]) || undefined),
    isMatrixEntry: entry?.letter === 'z' || entry?.letter === 'y',
    label: labelOf(parsed, quantity),
    scale: scaleOf(header, words, quantity, part),
    isLoss: part === 'decibels' && words.includes(' loss'),
    isDoubtful: / x ?c /.test(words),
  };

  if (part === 'real' && words.includes(' rl ') && !OHMS.test(words)) {
    const returnLoss: Column = { ...column, quantity: 'reflection', part: 'decibels', isLoss: true };
    return [{ ...column, isDoubtful: true }, returnLoss];
  }
  // "S11 R" is a resistance beside "S11 X", and a real part beside "S11 I".
  if (quantity === 'reflection' && entry && part === 'real' && words.includes(' r ')) {
    return [column, { ...column, quantity: 'impedance', isDoubtful: true }];
  }
  return [column];
}
