// What a kind of part can declare about itself. Each kind has a file in kinds/, and a row in kinds.ts.
// An optional member is a capability. Code that needs one must ask for it, and may not infer it from the lack of another.
import type { MediumModel } from '../media/medium.js';
import type { Phrase } from '../phrase.js';
import type { Branch, Component, Connection, Part, Quantity, Section } from '../types.js';
import type { LosslessMatrix, Matrix, Phasors } from './matrix.js';
import type { Measure } from './measures.js';
import type { SpiceElement } from './spice-line.js';
import type { CircuitSymbol, SymbolBox } from './symbol.js';

export const CONNECTIONS: readonly Connection[] = ['shunt', 'series'];

/** What a part's response depends on, beyond its own fields. */
export interface PartContext {
  /** The design frequency. */
  frequency: number;
  medium: Pick<MediumModel, 'isIdeal' | 'line'>;
}

/** Values for the parts that have none of their own. */
export interface PartDefaults {
  /** At the design frequency. Default: no loss. */
  inductorQ?: number;
  capacitorQ?: number;
}

/** The letter of a part's label, and the quantity that the letter stands for. */
export interface Letter {
  letter: string;
  quantity: Quantity;
}

/** How a real part differs from the ideal one that the solvers assume, such as by its Q. */
export interface Parasitics<P> {
  arePresent(part: P): boolean;
  withDefaults(part: P, defaults: PartDefaults): P;
  /** The part with a fraction of its parasitics, from above 0 to 1. */
  scaled(part: P, fraction: number): P;
}

/** A part with no loss on ideal lines, in a form that needs only real arithmetic. */
type LosslessForm =
  | { form: 'line'; z0: number }
  /** X = ohms·t if inductive and −ohms/t if not, where t is tan βℓ for a stub and f/f₀ for a lumped part. */
  | { form: 'branch'; connection: Connection; ohms: number; isInductive: boolean }
  /** `angle` is the part's electrical length in radians. */
  | { form: 'matrix'; matrixAt: (angle: number) => LosslessMatrix };

/** The sweep's fast path. A part with any field that is not listed here takes the general path. */
interface FastPath<P> {
  fields: readonly string[];
  formOf(part: P, frequency: number): LosslessForm;
}

/** What every kind declares. */
export interface Kind<P extends Part = Part> {
  /** A length of the main line, two terminals in series or in shunt, or any other two-port. */
  placement: 'section' | 'branch' | 'two-port';
  /** Its quantities, in the order that a tuner lists them. Each is checked, and can be typed and tuned. */
  measures: Partial<Record<Quantity, Measure>>;
  /** The words that each of its other fields may hold. */
  choices: Record<string, readonly string[]>;
  /** The quantities in a brief description. The first is the one that a slider moves, and a tolerance applies to. */
  summary: readonly Quantity[];
  /** Its name, such as "shorted shunt stub". */
  noun(part: P): Phrase;
  /** Its letter on a feed line of `z0`. */
  letter(part: P, z0: number): Letter;
  /** The sentence of the worked step that carries an impedance through it. */
  stepSentence(part: P, values: { part: Phrase; symbol: string }): Phrase;
  /** Its ABCD matrix at any frequency. All analysis rests on this. */
  matrix(part: P, context: PartContext): (hertz: number) => Matrix;
  /** Its elements in a netlist, from the load to the source, accurate up to f/f₀ = `ratio`. */
  spice(part: P, ratio: number): SpiceElement[];

  /** Refuses any fault that `measures` and `choices` do not cover. */
  check?(part: P): void;
  /** Whether these values are a solver's way to say that the part is not needed. */
  isPlaceholder?(part: P): boolean;
  /** What someone who builds it must know, beyond its noun and its quantities. */
  remark?(part: P): Phrase | undefined;
  /** Whether it turns power into heat, apart from the loss of its medium. */
  dissipates?(part: P): boolean;
  parasitics?: Parasitics<P>;
  fastPath?: FastPath<P>;
  /** The parts of this kind that the builder offers. Each should move the Smith chart's path by a short arc. */
  starters?(z0: number, frequency: number): P[];
  /** Where the slider of its main quantity is centred, unless that is a length. Default 1. */
  typicalValue?(z0: number, frequency: number): number;
}

export interface SectionKind<P extends Section = Section> extends Kind<P> {
  placement: 'section';
  isUniform: boolean;
  /** Its nominal impedance, from u = 0 at the source to 1 at the load. It is drawn as this shape. */
  profile(part: P): (u: number) => number;
  /** The impedances that it is designed to join. Its profile may stop short of them. */
  ends(part: P): { zSource: number; zLoad: number };
  /** `from` and `to` select a piece of it, as fractions of its length from the load side. */
  matrix(part: P, context: PartContext): (hertz: number, from?: number, to?: number) => Matrix;
}

/** A kind that is drawn as a symbol. */
export interface ComponentKind<P extends Component = Component> extends Kind<P> {
  placement: 'branch' | 'two-port';
  symbol(part: P, box: SymbolBox): CircuitSymbol;
  /** The pixels that its symbol needs along the line: between two sections, or crowded by another symbol. */
  symbolWidth(part: P, isCrowded: boolean): number;
  /** A word for a drawing to put after its size. */
  tag?(part: P): Phrase;
}

/** Make one with `branchKind`, which deals with the connection. */
export interface BranchKind<P extends Branch = Branch> extends ComponentKind<P> {
  placement: 'branch';
  /** Its impedance as a voltage and a current in any scale, so that an open circuit is as finite as a short. */
  impedance(part: P, context: PartContext): (hertz: number) => Phasors;
  /** That impedance in a worked step: in terms of `label` and ω if it is lumped, and otherwise of Z_c and βℓ or γℓ. */
  formula(part: P, label: string, isLossy: boolean): string;
}
