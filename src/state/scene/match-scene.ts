// The scene of a figure that solves: one of its solutions, as tuned, or a student's attempt.
import { say, type Phrase } from '../../core/phrase.js';
import {
  designOf,
  partsOf,
  type NamedNetwork,
  type Outcome,
  type Piece,
  type Solution,
  type Textbook,
} from '../../core/problem/outcome.js';
import type { Score } from '../../core/problem/score.js';
import type { Design } from '../../core/types.js';
import type { MatchValues } from '../fields/match-fields.js';
import { applyTuning, parseTuning } from '../fields/tuning.js';
import { once } from '../memo.js';
import type { Exercise } from './exercise.js';
import { Scene, type Prediction, type SceneFeatures } from './scene.js';
import type { Working } from './working.js';

/** What a tag adds to its scene, from its own attributes or from its own kind of outcome. */
export interface Extras {
  textbook?: boolean;
  showsAlternatives?: boolean;
  /** The ids of the solutions to plot. A solution without an id is always plotted. */
  overlay?: string[];
  /** Each solution's score, if the solver has worked it out. */
  scores?: Score[];
  /** Whether the solver may yet find better solutions. */
  isProvisional?: boolean;
}

const selectedIndex = ({ solutions, preferred = 0 }: Outcome, solution?: number): number =>
  Math.min(solutions.length - 1, solution ? solution - 1 : preferred);

function piecesOnScreen(outcome: Outcome, { solution, tuned, answerKey }: MatchValues, exercise?: Exercise): Piece[] {
  if (exercise && !answerKey) return exercise.attempt ?? [];
  const pieces = outcome.solutions[selectedIndex(outcome, solution)]?.pieces ?? [];
  return tuned ? applyTuning(pieces, parseTuning(tuned)) : pieces;
}

export class MatchScene extends Scene<MatchValues> {
  /** The solutions that may be shown: none during an exercise. */
  readonly solutions: Solution[];
  readonly index: number;
  readonly solution?: Solution;

  constructor(
    readonly outcome: Outcome,
    readonly extras: Extras,
    values: MatchValues,
    features: SceneFeatures,
    exercise?: Exercise,
  ) {
    super(outcome.problem, piecesOnScreen(outcome, values, exercise), values, features, exercise);
    this.solutions = this.isExercise ? [] : outcome.solutions;
    this.index = selectedIndex(outcome, values.solution);
    this.solution = this.solutions[this.index];
    this.ideal = values.tuned ? this.solution?.pieces : undefined;
    this.goal = this.isExercise ? exercise?.goal : undefined;

    const worked = exercise?.outcome ?? outcome;
    const { construction, specification } = worked;
    this.guides = construction?.guides;
    this.q = specification?.q;
    this.bands = specification?.bands;
    this.passband = (this.solution ?? worked.solutions[0])?.passband;
    this.wantedBand = specification?.wantedBand ?? (this.passband?.[1] === Infinity ? undefined : this.passband);
    this.isProvisional = Boolean(extras.isProvisional);
    if (construction?.usesAdmittance) this.naturalGrid = 'admittance';
    this.name = this.#ownName();
  }

  override get designs(): Design[] {
    return this.outcome.solutions.map(({ pieces }) => designOf(this.problem, pieces));
  }

  /** Scoring visits every point of a measurement, so the solver's own score is used unless the design is tuned. */
  override get score(): Score | undefined {
    const { scores } = this.extras;
    return scores && this.pieces === this.solution?.pieces ? scores[this.index] : super.score;
  }

  readonly textbook = once((): Textbook | undefined =>
    this.extras.textbook ? this.solution?.textbook?.() : undefined,
  );
  readonly #alternatives = once(
    (): NamedNetwork[] => (this.extras.showsAlternatives && this.solution?.alternatives?.()) || [],
  );

  protected override computeWorking(): Working | undefined {
    const { solution } = this;
    if (!solution?.pieces.length) return undefined;
    return { pieces: solution.pieces, steps: [...solution.steps(), ...(this.textbook()?.steps() ?? [])] };
  }

  override get alternatives(): NamedNetwork[] {
    return this.#alternatives();
  }

  override get comparedNetworks(): Scene['comparedNetworks'] {
    const textbook = this.textbook();
    const others = this.solutions
      .filter((other) => other !== this.solution && (!other.id || this.extras.overlay?.includes(other.id)))
      .map((other) => ({ name: this.#nameOf(other), parts: partsOf(other.pieces), pieces: other.pieces }));
    const approximate = textbook
      ? [{ name: say('curve.textbook', 'textbook’s design, exactly'), parts: textbook.parts }]
      : [];
    return [...this.alternatives, ...others, ...approximate];
  }

  override get predictions(): Prediction[] {
    const textbook = this.textbook();
    return textbook ? [{ name: say('curve.prediction', 'textbook’s prediction'), predict: textbook.predict }] : [];
  }

  override get comparesRipple(): boolean {
    return Boolean(this.textbook()) || this.alternatives.length > 0;
  }

  #nameOf(solution: Solution): Phrase {
    if ((solution.id || this.outcome.reason) && solution.name) return solution.name;
    return this.solutions.length > 1
      ? say('curve.design', 'design {number}', { number: this.solutions.indexOf(solution) + 1 })
      : say('curve.exact', 'exact design');
  }

  #ownName(): Phrase {
    const { solution } = this;
    if (!solution) return say('curve.attempt', 'your design');
    if (this.ideal) return say('curve.tuned', 'tuned');
    return (this.extras.showsAlternatives && solution.nameAmongAlternatives) || this.#nameOf(solution);
  }
}
