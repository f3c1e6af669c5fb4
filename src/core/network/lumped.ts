// What the kinds with one value and no length share.
import type { Phrase } from '../phrase.js';
import type { Connection, Lumped } from '../types.js';
import { CONNECTIONS, type BranchKind } from './kind.js';
import type { Measure } from './measures.js';
import { junctions, type Bay, type BranchSymbol } from './symbol.js';

/** A relative move, written along and across the part, so that one drawing serves both directions. */
type Move = (along: number, across?: number) => string;

/** The symbol between its leads, and how far it reaches along them. */
type Glyph = (move: Move, isSeries: boolean) => { path: string; size: number };

interface LumpedTraits extends Pick<BranchKind<Lumped>, 'impedance' | 'reactance' | 'formula'> {
  /** In labels and in netlists. */
  letter: string;
  nouns: Record<Connection, Phrase>;
  measure: Measure;
  glyph: Glyph;
  /** What a netlist is given for a value of 0. */
  spiceZero?: number;
}

const WIDTH = 40;

function lumpedSymbol(glyph: Glyph, connection: Connection, bay: Bay): BranchSymbol {
  const { left, right, top, bottom } = bay;
  const x = (left + right) / 2;
  const isSeries = connection === 'series';
  const move: Move = (along, across = 0) => (isSeries ? `${along} ${across}` : `${across} ${along}`);
  const { path, size } = glyph(move, isSeries);
  const reach = isSeries ? right - left : bottom - top;
  const lead = `l${move((reach - size) / 2)}`;
  return {
    wires: `M${isSeries ? left : x} ${top}${lead}${path}${lead}`,
    dots: isSeries ? '' : junctions(x, bay),
    crown: [x, top - 19],
  };
}

export function lumpedKind(traits: LumpedTraits): BranchKind<Lumped> {
  const { letter, nouns, measure, glyph, spiceZero = 0, impedance, reactance, formula } = traits;
  return {
    isBranch: true,
    isLumped: true,
    measures: { value: measure },
    choices: { connection: CONNECTIONS },
    length: () => 0,
    isPlaceholder: ({ value }) => !(value > 0),
    noun: ({ connection }) => nouns[connection],
    letter: () => ({ letter, quantity: 'value' }),
    summary: ['value'],
    impedance,
    reactance,
    formula,
    symbol: ({ connection }, bay) => lumpedSymbol(glyph, connection, bay),
    symbolWidth: ({ connection }, isCrowded) => (isCrowded || connection === 'series' ? WIDTH : 0),
    spice: ({ value }, { number, near, far }) => `${letter}${number} ${near} ${far} ${value || spiceZero}`,
  };
}
