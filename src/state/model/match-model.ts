// The state of a figure that solves: its solutions, the selected one, its tuning, and an exercise.
import { runToEnd } from '../../core/math/work.js';
import { realMedium } from '../../core/media/media.js';
import { say, sentencesOf, verbatim, type Phrase } from '../../core/phrase.js';
import { reasonIn } from '../../core/problem/nearest-note.js';
import type { Outcome } from '../../core/problem/outcome.js';
import type { Complex, Load } from '../../core/types.js';
import type { MatchValues } from '../fields/match-fields.js';
import { parseTuning, unknownKeys } from '../fields/tuning.js';
import type { InputsOf } from '../inputs/input.js';
import { Memo } from '../memo.js';
import type { Exercise } from '../scene/exercise.js';
import { MatchScene, type Extras } from '../scene/match-scene.js';
import { summaryOf } from '../scene/summary.js';
import type { Features } from './features.js';
import { FigureModel, type Faults, type ModelDeclaration, type OnChange, type SolverOptions } from './figure-model.js';
import type { Model } from './model.js';
import { Search, type Pausable } from './search.js';

/** What a tag that solves tells its model. */
export interface Method<Values> extends ModelDeclaration<Values, MatchScene> {
  /** A solver that may take longer than a frame is a generator. */
  solve: (options: SolverOptions<NoInfer<Values>>, input: InputsOf<NoInfer<Values>>) => Outcome | Pausable<Outcome>;
  /** The solver that must be able to match a seed's load, if that is not `solve`. */
  solveForSeed?: (options: SolverOptions<NoInfer<Values>>) => Outcome;
  extras?: (values: NoInfer<Values>, outcome: Outcome) => Extras;
  /** Whether the method is a broadband one, whose exercises have real loads. */
  isBroadband?: boolean;
}

/** What the views see of a model that solves. */
export type SolvingModel<Values extends MatchValues = MatchValues> = Model<MatchScene, Values>;

function* asPausable(solve: () => Outcome | Pausable<Outcome>): Pausable<Outcome> {
  const started = solve();
  return 'problem' in started ? started : yield* started;
}

export class MatchModel<Values extends MatchValues> extends FigureModel<Values, MatchScene> {
  readonly #method: Method<Values>;
  readonly #onChange: OnChange;
  #searches = new Memo<Search<Outcome>>();
  #search?: Search<Outcome>;
  readonly #exercises = new Memo<Exercise>();
  /** The scene when the last batch of changes ended, and how many times `tuned` and `solution` had been set by then. */
  #settled?: { scene: MatchScene; tunings: number; selections: number; wasMeasured: boolean };
  /** Whether the problem has changed since the page set it. */
  #hasProblemChanged = false;

  constructor(method: Method<Values>, features: Features, onChange: OnChange) {
    super(method, features, onChange);
    this.#method = method;
    this.#onChange = onChange;
  }

  override get solving(): Promise<void> | undefined {
    return this.#search?.isRunning ? this.#search.finished : undefined;
  }

  override get selected(): number {
    return this.scene ? this.scene.index + 1 : 0;
  }

  get summary(): Phrase | undefined {
    const { scene } = this;
    if (!scene?.solution || this.isStale) return undefined;
    if (scene.pieces.length === 0) return sentencesOf(scene.outcome.notes ?? []);
    const place = say('summary.design', 'Design {number} of {count}.', {
      number: scene.index + 1,
      count: scene.solutions.length,
    });
    return sentencesOf([reasonIn(scene.outcome) ?? place, summaryOf(scene)]);
  }

  /** Pins the selection. A comparison starts on its widest design, but must not jump between methods during a drag. */
  override startDrag(): void {
    if (!this.scene?.solution?.id) return;
    this.input.solution.choose(String(this.selected));
    this.settle();
  }

  /** Keeps the selection on the same solution, and drops tuning that belonged to another design. */
  override settle(): void {
    const { solution, tuned } = this.input;
    if (!this.scene || this.isStale || this.solving) return;
    const { measured } = this.source;
    const before = this.#settled;
    // A page's file completes the problem that its tag poses, however late it comes.
    const isFirstPageFile =
      measured && measured.origin !== 'reader' && !before?.wasMeasured && !this.#hasProblemChanged;
    if (before && !isFirstPageFile) {
      this.#hasProblemChanged ||= JSON.stringify(before.scene.designs) !== JSON.stringify(this.scene.designs);
      if (solution.isSet && solution.changes === before.selections) this.#followSolution(before.scene);
      if (tuned.isSet && tuned.changes === before.tunings && !this.#showsSameSolutionAs(before.scene))
        tuned.choose(undefined);
      if (this.faults.has(solution)) this.refresh();
    }
    this.#settled = {
      scene: this.scene,
      tunings: tuned.changes,
      selections: solution.changes,
      wasMeasured: Boolean(measured),
    };
  }

  override pause(): void {
    if (!this.solving) return;
    this.#search?.cancel();
    this.#searches = new Memo();
    super.pause();
  }

  protected override loadOfSeed(): Complex {
    const { seed, z0 } = this.values;
    const { solve: solveOwn, solveForSeed } = this.#method;
    const solve = (load: Complex): Outcome => {
      const options = this.optionsOf(this.inputs.snapshot({ load }), load);
      return solveForSeed?.(options) ?? runToEnd(asPausable(() => solveOwn(options, this.input)));
    };
    return this.features.exercises.seededLoad(seed, z0, Boolean(this.#method.isBroadband), solve);
  }

  protected sceneOf(values: Values, load: Load): MatchScene | undefined {
    const options = this.optionsOf(values, load);
    const key = [this.inputs.designKey(), this.source.measured];
    const search = this.#searches.get(key, () => this.#startSearch(options));
    search.check();
    const outcome = search.best;
    if (!outcome) return undefined;
    // An exercise waits for the search's final result.
    if (values.exercise && search.isRunning) return undefined;
    const exercise = values.exercise ? this.#exerciseOn(outcome, values.seed) : undefined;
    return new MatchScene(outcome, this.#method.extras?.(values, outcome) ?? {}, values, this.features, exercise);
  }

  protected override sceneFaultsOf({ solutions, solution, values }: MatchScene): Faults {
    const faults: Faults = new Map();
    const [unknown] =
      values.tuned && solution?.pieces.length ? unknownKeys(solution.pieces, parseTuning(values.tuned)) : [];
    if (unknown)
      faults.set(
        this.input.tuned,
        say('fault.tuned', 'tuned: this design has no “{key}”.', { key: verbatim(unknown) }),
      );
    const count = solutions.length;
    if (!this.#hasProblemChanged && count > 0 && (values.solution ?? 0) > count)
      faults.set(this.input.solution, say('fault.solution', 'solution: must be from 1 to {count} here.', { count }));
    return faults;
  }

  #startSearch(options: SolverOptions<Values>): Search<Outcome> {
    this.#search?.cancel();
    this.#search = new Search(
      asPausable(() => this.#method.solve(options, this.input)),
      () => {
        this.refresh();
        this.#onChange('solver');
      },
    );
    return this.#search;
  }

  /** Keeps the exercise, with the student's work, for as long as the problem is the same. */
  #exerciseOn(outcome: Outcome, seed: string): Exercise | undefined {
    const pieces = outcome.solutions[0]?.pieces;
    if (!pieces?.length) return undefined;
    // An ideal line's velocity factor does not change the problem, which is set in wavelengths.
    const problem = { ...outcome.problem, medium: realMedium(outcome.problem.medium) };
    return this.#exercises.get([JSON.stringify([pieces, problem, seed])], () =>
      this.features.exercises.forMethod(outcome),
    );
  }

  #followSolution(before: MatchScene): void {
    const id = before.solution?.id;
    const place = id ? (this.scene?.solutions.findIndex((solution) => solution.id === id) ?? -1) : -1;
    if (place >= 0 && place + 1 !== this.values.solution) this.input.solution.choose(String(place + 1));
  }

  #showsSameSolutionAs({ solution }: MatchScene): boolean {
    return !solution || JSON.stringify(solution.pieces) === JSON.stringify(this.scene?.solution?.pieces);
  }
}
