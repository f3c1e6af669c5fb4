// Everything that a kind of part must say about itself. Each kind has a file in kinds/, and a row in kinds.ts.
import type { MediumModel } from '../media/medium.js';
import type { Phrase } from '../phrase.js';
import type { Branch, Connection, Part, Quantity, Section } from '../types.js';
import type { LosslessMatrix, Matrix, Phasors } from './matrix.js';
import type { Measure } from './measures.js';
import type { SpicePlace, UniformLine } from './spice-line.js';
import type { Bay, BranchSymbol } from './symbol.js';

export const CONNECTIONS: readonly Connection[] = ['shunt', 'series'];

/** What a part's behaviour depends on, beyond its own numbers. */
export interface PartContext {
  /** The design frequency. */
  frequency: number;
  medium: Pick<MediumModel, 'isIdeal' | 'line'>;
}

/** A part's letter, and the quantity that the letter stands for. */
export interface Letter {
  letter: string;
  quantity: Quantity;
}

export interface Kind<P extends Part = Part> {
  isBranch: boolean;
  /** Its quantities, in the order that a tuner lists them. All are checked, and all can be tuned. */
  measures: Partial<Record<Quantity, Measure>>;
  /** The words that each of its other fields may hold. */
  choices: Record<string, readonly string[]>;
  /** Refuses whatever the two above do not cover. */
  check?(part: P): void;
  /** Its own length in wavelengths, whether along the main line or off it. */
  length(part: P): number;
  /** Whether a solver, by giving these numbers, means that there is no such part. */
  isPlaceholder(part: P): boolean;

  /** "shorted shunt stub" */
  noun(part: P): Phrase;
  /** Its letter on a feed line of `z0`. */
  letter(part: P, z0: number): Letter;
  /** The quantities that a brief description gives. */
  summary: readonly Quantity[];
  /** What someone who builds it must know, beyond its noun and its quantities. */
  remark?(part: P): Phrase | undefined;
}

/** A stretch of the main line. */
export interface SectionKind<P extends Section = Section> extends Kind<P> {
  isBranch: false;
  isUniform: boolean;
  /** Its nominal impedance, from u = 0 at the source to 1 at the load. It is drawn as this shape. */
  profile(part: P): (u: number) => number;
  /** The impedances that it is meant to meet, which its profile may stop short of. */
  ends(part: P): { zSource: number; zLoad: number };
  /** The matrix of the whole, or of a stretch between two shares of the way from its load side. */
  matrix(part: P, context: PartContext): (hertz: number, from?: number, to?: number) => Matrix;
  /** In the ideal medium: its one impedance, or else its matrix at each electrical length in radians. */
  lossless(part: P): { z0: number } | { matrixAt: (angle: number) => LosslessMatrix };
  /** The lines that stand for it in a netlist, from the load to the source, good up to f/f₀ = `ratio`. */
  spice(part: P, ratio: number): UniformLine[];
}

/** X = ohms·t if inductive and −ohms/t if not, where t is tan βℓ for a stub and f/f₀ for a lumped part. */
export interface Reactance {
  ohms: number;
  isInductive: boolean;
}

/** Two terminals, in series with the main line or across it. The connection is dealt with once, for all of them. */
export interface BranchKind<P extends Branch = Branch> extends Kind<P> {
  isBranch: true;
  isLumped: boolean;
  /** Its impedance as a voltage and a current in any scale, so that an open circuit is as finite as a short. */
  impedance(part: P, context: PartContext): (hertz: number) => Phasors;
  /** The same in the ideal medium, if it has no loss there. This is only for speed: a kind may leave it out. */
  reactance?(part: P, frequency: number): Reactance | undefined;
  /** The same as a worked step writes it: by its `label` and ω if it is lumped, and otherwise by Z_c and βℓ or γℓ. */
  formula(part: P, label: string, isLossy: boolean): string;
  symbol(part: P, bay: Bay): BranchSymbol;
  /** The pixels that its symbol needs along the line: between two sections, or crowded by another branch. */
  symbolWidth(part: P, isCrowded: boolean): number;
  /** A word for a drawing to put after its size. */
  tag?(part: P): Phrase;
  spice(part: P, place: SpicePlace): string;
}
