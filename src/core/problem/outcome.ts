// A matching problem and its answer. Whatever is special to a method reaches the views as data in these types.
import { response } from '../analysis/sweep.js';
import { abs } from '../math/complex.js';
import { designWith, type Setting } from '../network/design.js';
import { presentIn, type LabelledPart } from '../network/pieces.js';
import { isSameNetwork, totalLength } from '../parts/parts.js';
import type { Phrase } from '../phrase.js';
import type { Bands, Complex, Design, Line, Load, Part, Quantity } from '../types.js';

/** A line between the load and the network. A negative length means that it is de-embedded from a measurement. */
export interface Feedline {
  part: Line;
  metres: number;
  /** The load as it was given, at the design frequency and over frequency. */
  load: Complex;
  loadAt: Load;
}

/** A checked matching problem. */
export interface Problem extends Setting {
  /** The load at the design frequency, as the network sees it. */
  load: Complex;
  /** That load over frequency. */
  loadAt: Load;
  feedline?: Feedline;
  maxGamma: number;
  /** The load's own reflection coefficient and VSWR, on a line of `z0`. */
  gamma: Complex;
  vswr: number;
  /** |Γ| with the load straight on the source. */
  mismatch: number;
}

/** As much of a problem as a drawing needs. */
export type Circuit = Setting & Pick<Problem, 'load' | 'feedline'> & Partial<Pick<Problem, 'maxGamma'>>;

/** A part of a solution, with its label. A placeholder, such as a line of no length, can still be tuned and asked for. */
export interface Piece extends LabelledPart {
  /** The quantities that the method finds, as opposed to those it is given. */
  found: Quantity[];
  /** Whether the method also decides between series and shunt. */
  findsConnection?: boolean;
  /** Whether any longer length would do as well, so that the method looks for the shortest. */
  findsShortest?: boolean;
}

/** One line of working. A formula may use Z_L, Z_S, Z_0, ω, Γ_m and any symbol that came before it. */
export interface Equation {
  symbol: string;
  /** A given value has no formula. */
  formula?: string;
  /** Angles are in radians, whatever the unit shown. */
  value: number | Complex;
  unit: string;
}

export interface Step {
  sentence: Phrase;
  equations: Equation[];
  /** The label of the piece that the step is about. */
  label?: string;
  /** Digits beyond the usual, where large numbers nearly cancel. */
  extraDigits?: number;
}

/** The approximate design that the theory of small reflections gives for the same problem. */
export interface Textbook {
  /** One part for each piece of the exact solution. */
  parts: Part[];
  /** Its |Γ| at a frequency, as the theory predicts it. */
  predict(hertz: number): number;
  /** The frequencies over which it claims the tolerance, as multiples of the design frequency. */
  passband: [number, number];
  rows: TextbookRow[];
  /** Its calculation, to follow the exact one. */
  steps(): Step[];
}

/** One value, both exact and by the textbook approximation. */
export interface TextbookRow {
  /** A symbol, or words. */
  label: string | Phrase;
  exact: number;
  textbook: number;
  unit: string;
  /** Whether it is true only of a load that is real at every frequency. */
  needsRealLoad?: boolean;
}

export interface Solution {
  /** From the load to the source. */
  pieces: Piece[];
  /** Names the same solution from one load to the next, where its place in the list may change. */
  id?: string;
  /** In a comparison, the id of the method that gave it. */
  method?: string;
  /** A name that tells this solution from the others, such as "low-pass". */
  name?: Phrase;
  steps(): Step[];
  /** The ideal pieces, before they were solved again with the loss. */
  lossless?: Piece[];
  /** Whether a numerical search found it, where the method's formulas could not. */
  isSearched?: boolean;
  /** The frequencies over which a broadband design keeps its tolerance, as multiples of the design frequency. */
  passband?: [number, number];
  textbook?(): Textbook;
  /** Other networks to draw beside this one. */
  alternatives?(): NamedNetwork[];
  /** A name that tells this solution from those networks. */
  nameAmongAlternatives?: Phrase;
}

export interface NamedNetwork {
  name: Phrase;
  parts: Part[];
}

export interface Circle {
  centre: Complex;
  radius: number;
}

/** A construction circle on the Smith chart, or the region of loads that the method cannot match. */
export interface Guide {
  /** A formula, or words. */
  label: string | Phrase;
  /** A shaded region is what lies inside an odd number of these. */
  circles: Circle[];
  shaded?: boolean;
}

/** What a method draws on the Smith chart. */
export interface Construction {
  guides: Guide[];
  /** Whether the method is worked on the admittance chart. */
  usesAdmittance?: boolean;
}

/** What the solutions are designed for, beyond a match at one frequency. */
export interface Specification {
  /** The bands over which the solutions are judged. */
  bands?: Bands;
  /** The band that a transformer was asked to cover, as multiples of the design frequency. */
  wantedBand?: [number, number];
  /** The loaded Q. Such a network is a filter too, so its rejection of harmonics matters. */
  q?: number;
  /** The value of the method's free choice, from 0 to 1. */
  choice?: number;
}

/** What an exercise requires beyond a match, so that a student arrives at the method's solutions. */
export interface Requirement {
  wording: Phrase;
  /** Why a student's network does not meet the requirement, although it matches. */
  objection?(pieces: Piece[]): Phrase | undefined;
}

/** The answer to a problem. */
export interface Findings {
  solutions: Solution[];
  /** The index of the solution to show first. Default 0. */
  preferred?: number;
  /** Why there is no solution, or no exact one. */
  reason?: Phrase;
  /** The value of an option at which there would be a solution. */
  remedy?: { wording: Phrase; option: string; value: number };
  /** Remarks on the solutions, a sentence or two each. */
  notes?: Phrase[];
  specification?: Specification;
  requirement?: Requirement;
}

/** A method's answer for ideal parts, with what `solve` needs to go on from there. */
export interface MethodFindings extends Findings {
  /** Replaces the method's usual construction. */
  construction?: Construction;
  /** Another way to match, for when the loss leaves none of these solutions. */
  fallback?(): MethodFindings;
  /** The method's network with any values, for a numerical search to vary, and how many solutions it usually has. */
  topology?: { pieces: Piece[]; count: number };
}

/** One method's entry in a comparison. */
export interface ComparedMethod {
  id: string;
  title: Phrase;
  outcome: Outcome;
}

/** Findings, with the problem that they answer. */
export interface Outcome extends Findings {
  problem: Problem;
  construction?: Construction;
  /** Where no design is exact, the nearest one, if it meets the tolerance. It is a solution only on request. */
  nearest?(): Solution | undefined;
  /** In a comparison, each method's own outcome. */
  methods?: ComparedMethod[];
}

export const partsOf = (pieces: Piece[]): Part[] => presentIn(pieces).map(({ part }) => part);

export const designOf = (setting: Setting, pieces: Piece[]): Design => designWith(setting, partsOf(pieces));

/** The load as it was typed or measured, before any feedline. */
export const givenLoad = (problem: Problem): Pick<Problem, 'load' | 'loadAt'> => problem.feedline ?? problem;

/** A design with the feedline as its first part, and the load at the far end of that. */
export function withFeedline({ feedline, loadAt }: Problem, design: Design): [Design, Load] {
  if (!feedline || feedline.metres < 0) return [design, loadAt];
  return [{ ...design, parts: [feedline.part, ...design.parts] }, feedline.loadAt];
}

export const withAmount = (piece: Piece, quantity: Quantity, amount: number): Piece => ({
  ...piece,
  part: { ...piece.part, [quantity]: amount },
});

export const gammaOfPieces = (problem: Problem, pieces: Piece[]): number =>
  abs(response(designOf(problem, pieces), problem.load)(problem.frequency));

/** Sorts networks in place, by their total length of line. */
export function shortestFirst<T extends { pieces: Piece[] }>(networks: T[]): T[] {
  const length = ({ pieces }: T): number => totalLength(partsOf(pieces));
  return networks.sort((one, other) => length(one) - length(other));
}

/** Keeps the first of networks that are the same, as those of two cases are on the boundary between them. */
export const withoutRepeats = <T extends { pieces: Piece[] }>(networks: T[], tolerance?: number): T[] =>
  networks.filter(
    ({ pieces }, index) =>
      !networks.slice(0, index).some((other) => isSameNetwork(partsOf(other.pieces), partsOf(pieces), tolerance)),
  );
