// The state of a network that the reader builds.
import { normalisedBands } from '../../core/analysis/bands.js';
import { realMedium } from '../../core/media/media.js';
import { parseParts, writeParts } from '../../core/network/part-list.js';
import { labelledParts } from '../../core/network/pieces.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { Piece, Problem } from '../../core/problem/outcome.js';
import { problemOf } from '../../core/problem/problem.js';
import { solveLNetwork } from '../../core/solvers/lumped/l-network.js';
import { networkSteps, withPlanes } from '../../core/steps/network-steps.js';
import type { Load, Part } from '../../core/types.js';
import { optional } from '../fields/field-kinds.js';
import type { Field, ValuesOf } from '../fields/field.js';
import type { FigureValues } from '../fields/figure-fields.js';
import { NETWORK_FIELDS } from '../fields/network-fields.js';
import type { Input } from '../inputs/input.js';
import { Memo, perObject } from '../memo.js';
import { FigureModel } from '../model/figure-model.js';
import type { Model } from '../model/model.js';
import type { Exercise } from '../scene/exercise.js';
import { Scene, type SceneFeatures } from '../scene/scene.js';
import { summaryOf } from '../scene/summary.js';
import { workingOf, type Working } from '../scene/working.js';
import { BAND_FIELDS } from './band-fields.js';
import { History } from './history.js';

/** The parts that the builder starts with, unless it is given a load. */
const EXAMPLE = 'series 6.2 nH; shunt 3.9 pF';

const PARTS: Field<Part[]> = {
  label: say('field.parts', 'Parts, as text'),
  initial: EXAMPLE,
  size: 60,
  isAlwaysCopied: true,
  write: (parts) => (Array.isArray(parts) ? writeParts(parts) : JSON.stringify(parts)),
  forms: [{ parse: (text, { z0, scale, spelling }) => parseParts(text, { z0: z0(), ...scale() }, spelling) }],
};

export const BUILDER_FIELDS = {
  ...NETWORK_FIELDS,
  /**
   * Up to 20 parts, from the load: `series 4.7 nH Q 40; shunt 2 pF; line 0.1 λ 75 Ω; shunt open 45°; series 10 Ω`. Without it, a worked example, or none if there is a load.
   * @default an example
   */
  parts: PARTS,
  /** One to four bands over which the match is judged and the parts are rated: `430-440 MHz`, or several with `;`. */
  bands: optional(BAND_FIELDS.bands),
};

export type BuilderValues = FigureValues & ValuesOf<typeof BUILDER_FIELDS>;

/** An L-network for the load, which an exercise's hints and its answer key show. */
const oneAnswerOf = perObject((problem: Problem): Working | undefined => {
  const [solution] = solveLNetwork({ ...problem, feedline: undefined, medium: realMedium(problem.medium) }).solutions;
  return solution && workingOf(solution);
});

export class BuilderScene extends Scene<BuilderValues> {
  constructor(problem: Problem, pieces: Piece[], values: BuilderValues, features: SceneFeatures, exercise?: Exercise) {
    super(problem, pieces, values, features, exercise);
    this.naturalGrid = 'both';
    this.goal = exercise?.goal;
    // An exercise is judged at the design frequency.
    if (values.bands && !exercise) this.bands = normalisedBands(values.bands, problem.loadAt).bands;
  }

  protected override computeWorking(): Working | undefined {
    const { problem, pieces } = this;
    if (this.isAnswerKey) return oneAnswerOf(problem);
    return pieces.length > 0 ? { pieces, steps: networkSteps(problem, pieces) } : undefined;
  }

  get isAnswerKey(): boolean {
    return Boolean(this.exercise) && !this.isExercise;
  }
}

export interface BuildingModel extends Model<BuilderScene, BuilderValues> {
  readonly history: History;
}

export class BuilderModel<Values extends BuilderValues> extends FigureModel<Values, BuilderScene> {
  readonly history = new History();
  readonly #network = new Memo<[Problem, Piece[]]>();
  readonly #exercises = new Memo<Exercise>();

  get summary(): Phrase | undefined {
    return this.scene?.pieces.length && !this.isStale ? summaryOf(this.scene) : undefined;
  }

  override edit(input: Input<unknown>, change: () => void): void {
    const { parts } = this.input;
    const before = parts.written.text;
    // The example must not vanish when the reader changes the load that it was made for.
    if (!parts.isSet && !this.values.exercise) parts.choose(before);
    super.edit(input, change);
    if (input === this.input.seed) {
      // A new problem starts from nothing.
      parts.choose(undefined);
      this.history.clear();
    }
    if (input !== parts) return;
    this.history.record(before, parts.written.text);
    this.scene?.exercise?.clearVerdict();
  }

  override endEdit(): void {
    this.history.close();
  }

  protected sceneOf(values: Values, load: Load): BuilderScene {
    const { measured } = this.source;
    const [problem, pieces] = this.#network.get([this.inputs.designKey(), measured], () => [
      problemOf(this.optionsOf(values, load)),
      withPlanes(labelledParts(values)),
    ]);
    const exercise = values.exercise
      ? this.#exercises.get([this.inputs.designKey('parts'), measured], () =>
          this.features.exercises.forNetwork(problem, () => oneAnswerOf(problem)),
        )
      : undefined;
    const key = exercise && values.answerKey ? oneAnswerOf(problem) : undefined;
    return new BuilderScene(problem, key?.pieces ?? pieces, values, this.features, exercise);
  }
}
