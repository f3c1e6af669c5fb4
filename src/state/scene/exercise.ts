// The interface of the exercises feature.
import type { Phrase } from '../../core/phrase.js';
import type { Outcome, Piece, Problem } from '../../core/problem/outcome.js';
import type { Complex } from '../../core/types.js';
import type { Working } from './working.js';

/** The highest |Γ| that passes, and the frequencies in hertz over which it must hold. */
export interface PassMark {
  limit: number;
  low: number;
  high: number;
  hasHighEdge: boolean;
  wording: Phrase;
}

/** What a scene sees of one student's work on one problem. */
export interface Exercise {
  /** What the student's network is judged by. A plain line's exercise has no network to judge. */
  readonly goal?: PassMark;
  /** The outcome of the method that the student is to use. */
  readonly outcome?: Outcome;
  /** The network that was judged last, if the student fills in a method's blanks. */
  readonly attempt?: Piece[];
  /** The impedance that was judged last, on a plain line. */
  readonly answer?: Complex;
  /** Call this when the student changes the answer. */
  clearVerdict(): void;
}

export interface Exercises {
  seededFrequency(seed: string): number;
  /** The length of a plain line, in wavelengths. */
  seededLength(seed: string): number;
  /** A load for a figure that has no method. */
  anySeededLoad(seed: string, z0: number): Complex;
  /** A load that `solve` can match. */
  seededLoad(seed: string, z0: number, isReal: boolean, solve: (load: Complex) => Outcome): Complex;
  /** The student fills in the values of a method's network. */
  forMethod(outcome: Outcome): Exercise;
  /** The student finds the input impedance of a line of this many wavelengths. */
  forLine(problem: Problem, length: number): Exercise;
  /** The student builds any network. `oneAnswer` gives the hints and the answer key. */
  forNetwork(problem: Problem, oneAnswer: () => Working | undefined): Exercise;
}

export interface ExerciseVerdict {
  correct: boolean;
  /** The highest |Γ| where the design was judged, or how far an answer's Γ is from the true one. */
  gamma: number;
  remark: Phrase;
}
