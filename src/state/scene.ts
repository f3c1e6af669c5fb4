// Everything that is on screen for one set of inputs. What costs time is computed only when a view asks for it.
import { bandOf, type Band } from '../core/analysis/bandwidth.js';
import { mismatch } from '../core/analysis/sweep.js';
import { rulerFor } from '../core/figures/precision.js';
import { smithChart } from '../core/figures/smith.js';
import type { Grid } from '../core/figures/smith-grid.js';
import { designOf, type Outcome, type Piece, type Problem, type Solution } from '../core/outcome.js';
import type { Ruler } from '../core/text/ruler.js';
import type { Design, Part } from '../core/types.js';
import type { Values } from './common-fields.js';
import type { Exercise } from './exercise.js';
import { once } from './once.js';
import { sweepOf } from './sweep-data.js';
import { applyTuning } from './tuning.js';

const bands = new WeakMap<Piece[], Band | undefined>();

export function bandOfPieces(problem: Problem, pieces: Piece[]): Band | undefined {
  if (!bands.has(pieces)) bands.set(pieces, bandOf(designOf(problem, pieces), problem.loadAt, problem.maxGamma));
  return bands.get(pieces);
}

/** |Γ| at the design frequency. */
export const gammaOfPieces = (problem: Problem, pieces: Piece[]): number =>
  mismatch(designOf(problem, pieces), problem.load)(problem.frequency);

export const selectedIndex = ({ solutions, preferred = 0 }: Outcome, solution?: number): number =>
  Math.min(solutions.length - 1, solution ? solution - 1 : preferred);

export class Scene {
  readonly problem: Problem;
  /** The solutions that may be shown: none during an exercise. */
  readonly solutions: Solution[];
  readonly index: number;
  readonly solution?: Solution;
  /** The network on screen: the selected solution as tuned, or the student's attempt. */
  readonly pieces: Piece[];
  readonly design: Design;
  /** The selected solution, where the network on screen is tuned away from it. */
  readonly ideal?: Piece[];
  readonly grid: Grid;

  constructor(
    readonly outcome: Outcome,
    readonly values: Values,
    readonly exercise?: Exercise,
  ) {
    this.problem = outcome.problem;
    this.solutions = exercise ? [] : outcome.solutions;
    this.index = selectedIndex(outcome, values.solution);
    this.solution = this.solutions[this.index];
    this.pieces = exercise?.attempt ?? this.solution?.pieces ?? [];
    if (this.solution && values.tuned)
      [this.ideal, this.pieces] = [this.pieces, applyTuning(this.pieces, values.tuned)];
    this.design = designOf(this.problem, this.pieces);
    this.grid = values.grid ?? (outcome.usesAdmittance ? 'admittance' : 'impedance');
  }

  rulerFor = (pieces: Piece[]): Ruler =>
    rulerFor(designOf(this.problem, pieces), this.problem.load, this.values.velocityFactor);

  ruler = once(() => this.rulerFor(this.ideal ?? this.pieces));
  bandOf = (pieces = this.pieces): Band | undefined => bandOfPieces(this.problem, pieces);
  textbook = once(() => (this.values.textbook ? this.solution?.textbook?.() : undefined));
  rivals = once((): { name: string; parts: Part[] }[] => (this.values.allProfiles && this.solution?.rivals?.()) || []);
  sweep = once(() => sweepOf(this));
  smith = once(() =>
    smithChart({
      problem: this.problem,
      pieces: this.pieces,
      grid: this.grid,
      guides: this.outcome.guides,
      swept: this.sweep().swept,
      ghost: this.ideal,
    }),
  );
}
