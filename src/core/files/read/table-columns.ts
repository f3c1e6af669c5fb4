import { DEGREE } from '../../complex.js';

/** What a header says that its column holds. */
export interface Column {
  index: number;
  text: string;
  /** Impedance, reflection, or unstated, as in a bare "Re". */
  kind: 'z' | 's' | '';
  /** The first half of a pair, named by its Touchstone format, or the second half. */
  part: 'ri' | 'ma' | 'db' | 'im' | 'angle';
  /** The port that S11 or Z(2,2) names; empty if the header names none. */
  port: string;
  /** Turns the cells into ohms or degrees. */
  scale: number;
}

/** The first that matches counts, so that "Magnitude (dB)" is in decibels. */
const PARTS: [Column['part'], RegExp][] = [
  ['angle', / (ph|ang|arg|deg|rad(ians)? |theta|[θφ])/],
  ['db', / (db|log|loss)/],
  ['im', / (i |im |imag|j?x|react)/],
  ['ri', / (r(e|s|l|in)? |real|resis)/],
];
const KINDS: [Column['kind'], RegExp][] = [
  ['z', /ω|ohm| (j?[zrx](s|l|in|load)? |imped|resis|react)/],
  ['s', / (s |γ|gamma|rho|refl|return)/],
  // Nothing but the name of a part and its unit, since "Re(Y)" or "Gain (dB)" is no load.
  ['', /^ ((re|im|mag|amp|abs|ph|ang|arg|deg|rad|theta|[θφ]|db|lin|log|part)\S* )+$/],
];
/** These would pass for R, X or |S11|: parallel, normalised, negated and unsigned values, uncertainties, a PNA's receiver R1, … */
const MISLEADING = /parallel|norm|swr|delay|time|fr.q|hz|err|std|%|\by|adm|z0|^(-|\|x|[rx]_?p|r\d,)/;
/** S11, S_22, S[1,1], Z(Port1,Port1) and the like. */
const MATRIX_ENTRY = /([sz])t?(?:[ _]?(\d),?(\d)|[([]([\w:]+), ?([\w:]+))/;
/** kΩ, mohm, mU and a bare (k). A code page turns Ω into "?" or some other letter beyond ASCII. */
const PREFIXED_UNIT = /[\W_]([km])(?: ?ohm| ω|ilo|u\b|[?)\]]|[^ -~])/i;
const PREFIXES: Partial<Record<string, number>> = { k: 1e3, K: 1e3, m: 1e-3, M: 1e6 };

/** The column, or nothing if it cannot be part of a load. */
function describeColumn(text: string, index: number): Column | [] {
  // HFSS appends the values of its variables: - h='2mm'.
  const name = text.toLowerCase().replace(/ - \w+=.*/, '');
  const [, letter, port = '', otherPort = ''] = MATRIX_ENTRY.exec(name)?.filter(Boolean) ?? [];
  const words = ` ${name} `
    .replace(MATRIX_ENTRY, ' $1 ')
    .replace(/[°∠]/, ' deg ')
    .replace(/\P{L}+/gu, ' ')
    // ReZ, Zimag, ReturnLoss.
    .replace(/ (re|im|mag|ang|return|z)(z |loss|re|im|mag|ph)/, ' $1 $2')
    .replace(' rl db', ' return loss');

  const [kind] = KINDS.find(([, pattern]) => pattern.test(letter && !/ω|ohm/.test(name) ? ` ${letter} ` : words)) ?? [];
  const [part] = PARTS.find(([, pattern]) => pattern.test(words)) ?? ['ma'];
  const prefix = PREFIXED_UNIT.exec(text)?.[1] ?? '';
  const scale = part === 'angle' && / rad/.test(words) ? 1 / DEGREE : (PREFIXES[prefix] ?? 1);
  if (kind === undefined || port !== otherPort || MISLEADING.test(name)) return [];
  return { index, text, kind, part, port: /\d+/.exec(port)?.[0] ?? '', scale };
}

/** R and X need no reference, so they come first. Z11 comes after S11, since it leaves any other port open. */
export const rankOf = (column: Column): number =>
  (column.kind === 's' ? 2 : column.kind && !column.port ? 0 : 4) + (column.part === 'ri' ? 0 : 1);

/** Every pair of columns that holds a load, the most direct first. */
export function findPairs(headers: string[]): Column[][] {
  const columns = headers.flatMap(describeColumn);
  const firsts = columns.filter((column) => !/im|angle/.test(column.part)).sort((a, b) => rankOf(a) - rankOf(b));
  const isOnlyTrace = !firsts[1] && !/21|12/.test(headers.join());
  return firsts.flatMap((first) => {
    const partners = columns.filter((column) => column.part === (first.part === 'ri' ? 'im' : 'angle'));
    const second =
      partners.find((column) => column.kind === first.kind && column.port === first.port) ??
      // A bare "Phase" belongs to the magnitude before it, or to the only one, counting S21 and S12.
      partners.find((column) => !column.kind && (column.index === first.index + 1 || isOnlyTrace));
    return second ? [[first, second]] : [];
  });
}
