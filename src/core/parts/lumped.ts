// What inductors, capacitors and resistors share.
import { positive, refuse, within } from '../input-error.js';
import { TAU } from '../math/complex.js';
import { say, type Phrase } from '../phrase.js';
import { formatNumber, round } from '../text/format.js';
import type { Connection, Lumped } from '../types.js';
import { branchKind } from './branch.js';
import { CONNECTIONS, type BranchKind, type Parasitics, type PartDefaults } from './kind.js';
import type { Measure } from './measures.js';
import type { SpicePlace } from './spice-line.js';
import { junctions, type CircuitSymbol, type SymbolBox } from './symbol.js';

/** A relative SVG move along and across the part, so that one drawing serves in series and in shunt. */
type Move = (along: number, across?: number) => string;

/** The path of the symbol between its leads, and its length along them. */
type Glyph = (move: Move, isSeries: boolean) => { path: string; size: number };

interface LumpedTraits extends Pick<BranchKind<Lumped>, 'impedance' | 'formula' | 'dissipates'> {
  name: Lumped['kind'];
  /** Its letter in labels and in netlists. */
  letter: string;
  nouns: Record<Connection, Phrase>;
  measure: Measure;
  glyph: Glyph;
  /** The value whose impedance is `ohms` at the angular frequency ω. */
  valueFor(ohms: number, omega: number): number;
  /** The reactance of a part with no loss, at the angular frequency ω. */
  reactance?(value: number, omega: number): { ohms: number; isInductive: boolean };
  /** What a netlist is given for a value of 0. */
  spiceZero?: number;
  /** For a kind that has a Q: the option with its default, the resistance that gives that Q, and how it is connected. */
  loss?: { option: keyof PartDefaults; connection: Connection; ohms(value: number, q: number, omega: number): number };
}

export const checkQ = (field: string, q: number): number => within(field, positive(field, q), 0.01, 1e9);

const WIDTH = 40;

function lumpedSymbol(glyph: Glyph, connection: Connection, box: SymbolBox): CircuitSymbol {
  const { left, right, top, bottom } = box;
  const x = (left + right) / 2;
  const isSeries = connection === 'series';
  const move: Move = (along, across = 0) => (isSeries ? `${along} ${across}` : `${across} ${along}`);
  const { path, size } = glyph(move, isSeries);
  const reach = isSeries ? right - left : bottom - top;
  const lead = `l${move((reach - size) / 2)}`;
  return {
    wires: `M${isSeries ? left : x} ${top}${lead}${path}${lead}`,
    dots: isSeries ? '' : junctions(x, box),
    labelAt: [x, top - 19],
  };
}

function spiceElements({ letter, spiceZero = 0, loss }: LumpedTraits, { value, q }: Lumped, place: SpicePlace): string {
  const { number, near, far, frequency } = place;
  const own = (end: string): string => `${letter}${number} ${near} ${end} ${value || spiceZero}`;
  if (!loss || !q || !value) return own(far);
  const [inner, ohms] = [`inner${number}`, loss.ohms(value, q, TAU * frequency)];
  return loss.connection === 'series'
    ? `${own(inner)}\nR${number} ${inner} ${far} ${ohms}`
    : `${own(far)}\nR${number} ${near} ${far} ${ohms}`;
}

const finiteQ = (option: keyof PartDefaults): Parasitics<Lumped> => ({
  arePresent: ({ q }) => q !== undefined,
  withDefaults: (part, defaults) => (!part.q && defaults[option] ? { ...part, q: defaults[option] } : part),
  scaled: (part, fraction) => (part.q ? { ...part, q: part.q / fraction } : part),
});

export function lumpedKind(traits: LumpedTraits): BranchKind<Lumped> {
  const { name, letter, nouns, measure, glyph, loss, impedance, reactance, formula, valueFor, dissipates } = traits;
  return branchKind<Lumped>({
    measures: { value: measure },
    choices: { connection: CONNECTIONS },
    check({ q }) {
      if (q === undefined) return;
      if (!loss) refuse('q', say('part.resistorHasNoQ', 'only an inductor or a capacitor has one'));
      checkQ('q', q);
    },
    isPlaceholder: ({ value }) => !(value > 0),
    noun: ({ connection }) => nouns[connection],
    letter: () => ({ letter, quantity: 'value' }),
    summary: ['value'],
    remark: ({ q }) => (q ? say('part.withQ', '$Q$ {q}', { q: formatNumber(q) }) : undefined),
    impedance,
    dissipates: dissipates ?? (({ q }) => q !== undefined),
    parasitics: loss && finiteQ(loss.option),
    fastPath: reactance && {
      fields: ['connection', 'value'],
      formOf: ({ connection, value }, frequency) => ({
        form: 'branch',
        connection,
        ...reactance(value, TAU * frequency),
      }),
    },
    formula,
    symbol: ({ connection }, box) => lumpedSymbol(glyph, connection, box),
    symbolWidth: ({ connection }, isCrowded) => (isCrowded || connection === 'series' ? WIDTH : 0),
    spiceLines: (part, place) => spiceElements(traits, part, place),
    starters: (z0, frequency) => [
      { kind: name, connection: 'series', value: round(valueFor(z0 / 2, TAU * frequency), 2) },
      { kind: name, connection: 'shunt', value: round(valueFor(2 * z0, TAU * frequency), 2) },
    ],
    typicalValue: (z0, frequency) => valueFor(z0, TAU * frequency),
  });
}

/** The check of each option that gives parts a default. */
export const PART_DEFAULT_CHECKS: Record<keyof PartDefaults, (field: string, value: number) => number> = {
  inductorQ: checkQ,
  capacitorQ: checkQ,
};
