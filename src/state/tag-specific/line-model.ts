// The state of a plain line on a load, with a probe on it.
import { wavelengthOn } from '../../core/network/physical.js';
import { line } from '../../core/parts/parts.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { Piece, Problem } from '../../core/problem/outcome.js';
import { problemOf } from '../../core/problem/problem.js';
import { impedanceAlong, inputSteps, lineSteps } from '../../core/steps/line-steps.js';
import { formatApart } from '../../core/text/apart.js';
import { formatNumber } from '../../core/text/format.js';
import { pointText } from '../../core/text/point-text.js';
import { namesSlottedLine, parseSlottedLine, type SlottedLine } from '../../core/text/slotted-line.js';
import type { Complex, Load } from '../../core/types.js';
import { alwaysCopied, cosmetic, lengthField, optional } from '../fields/field-kinds.js';
import type { ValuesOf } from '../fields/field.js';
import type { FigureValues } from '../fields/figure-fields.js';
import { SLOTTED_LINE_FORM } from '../fields/load-fields.js';
import { Memo } from '../memo.js';
import { FigureModel, type Faults } from '../model/figure-model.js';
import type { Model } from '../model/model.js';
import type { Exercise } from '../scene/exercise.js';
import { Scene, type Plane, type SceneFeatures } from '../scene/scene.js';
import type { Working } from '../scene/working.js';

export const LINE_FIELDS = {
  /** The line's length: wavelengths up to 50, or `λ/8`, `45°`, `250 mm`. */
  length: alwaysCopied(lengthField(say('field.length', 'Length'), '0.7')),
  /** The probe's distance from the load. Without it, the far end. */
  position: cosmetic(optional(lengthField(say('field.position', 'Probe at')), say('field.positionHint', 'the input'))),
};

export type LineValues = FigureValues & ValuesOf<typeof LINE_FIELDS>;

export class LineScene extends Scene<LineValues> {
  /** The probe's distance from the load, in wavelengths, and the impedance there. */
  readonly probe: { distance: number; impedance: Complex };

  constructor(
    problem: Problem,
    pieces: Piece[],
    values: LineValues,
    features: SceneFeatures,
    exercise?: Exercise,
    readonly slottedLine?: SlottedLine,
  ) {
    super(problem, pieces, values, features, exercise);
    const distance = Math.min(values.length, values.position ?? Infinity);
    this.probe = { distance, impedance: impedanceAlong(problem, distance) };
    this.name = say('curve.input', 'at the input');

    this.marked = this.isExercise ? exercise?.answer : this.probe.impedance;
  }

  protected override computeWorking(): Working {
    const { problem, pieces, values, probe, slottedLine } = this;
    const steps = this.exercise
      ? inputSteps(problem, values.length)
      : lineSteps(problem, values.length, probe.distance, slottedLine);
    return { pieces, steps };
  }

  override get unrevealed(): string[] {
    return this.isExercise ? ['ℓ'] : super.unrevealed;
  }

  override get planes(): Plane[] {
    const { problem, probe, values } = this;
    return [
      { name: say('plane.load', 'load'), impedance: problem.load },
      ...(probe.distance < values.length ? [{ name: say('plane.probe', 'probe'), impedance: probe.impedance }] : []),
      { name: say('plane.input', 'input'), impedance: impedanceAlong(problem, values.length) },
    ];
  }
}

export type ProbedModel = Model<LineScene, LineValues>;

export class LineModel<Values extends LineValues> extends FigureModel<Values, LineScene> {
  readonly #network = new Memo<[Problem, Piece[]]>();
  readonly #exercises = new Memo<Exercise>();

  get summary(): Phrase | undefined {
    const { scene } = this;
    if (!scene || this.isStale || scene.isExercise) return undefined;
    const { Z, Γ } = pointText(scene.probe.impedance, scene.problem.z0);
    return say('summary.probe', '{distance} λ from the load, $Z$ is {impedance} and Γ is {gamma}.', {
      distance: formatNumber(scene.probe.distance),
      impedance: Z,
      gamma: Γ,
    });
  }

  /** A probe that a shorter line has left behind goes to its end, so that a copied tag holds no impossible place. */
  override endEdit(): void {
    const { position, length } = this.input;
    if (length.isFromReader && !length.complaint && (position.value ?? 0) > length.value) position.choose(undefined);
  }

  protected sceneOf(values: Values, load: Load): LineScene {
    const key = [this.inputs.designKey(), this.source.measured];
    const [problem, pieces] = this.#network.get(key, () => [
      problemOf(this.optionsOf(values, load)),
      [{ part: line(values.z0, values.length), label: 'ℓ', found: ['length'] }],
    ]);
    const exercise = values.exercise
      ? this.#exercises.get(key, () => this.features.exercises.forLine(problem, values.length))
      : undefined;
    return new LineScene(problem, pieces, values, this.features, exercise, this.#slottedLine(problem));
  }

  /** A probe that a reader has moved simply stops at the end of a line that is made shorter. */
  protected override sceneFaultsOf({ values }: LineScene): Faults {
    const { position, length } = this.input;
    const isBeyond = (values.position ?? 0) > values.length * (1 + 1e-9) && !length.isFromReader;
    const fault = say('fault.position', '{field}: the line is only {length} λ long.', {
      field: position.knownAs,
      length: formatApart(values.length, values.position ?? 0)[0],
    });
    return new Map(isBeyond ? [[position, fault]] : []);
  }

  /** The slotted-line measurement, if that is how the load was given. */
  #slottedLine(problem: Problem): SlottedLine | undefined {
    const { text, form } = this.input.load.written;
    const isSlottedLine =
      !this.source.measured && !problem.feedline && (form === SLOTTED_LINE_FORM || namesSlottedLine(text));
    return isSlottedLine ? parseSlottedLine(text, wavelengthOn(problem, problem.z0)) : undefined;
  }
}
