// The one owner of a figure's state: inputs and a measured load go in, and a scene comes out.
import { complaintOf, InputError } from '../../core/input-error.js';
import { say, type Phrase } from '../../core/phrase.js';
import type { Notation } from '../../core/text/notation.js';
import type { Complex, Design, Load, Medium } from '../../core/types.js';
import type { Fields } from '../fields/field.js';
import type { FigureValues } from '../fields/figure-fields.js';
import type { Implied, Input, InputsOf } from '../inputs/input.js';
import { Inputs } from '../inputs/inputs.js';
import { impliedByMedium } from '../inputs/medium.js';
import { LoadSource, type SourceChange } from '../measurement/load-source.js';
import { checkInRange, sensibleFrequency } from '../measurement/measured-frequency.js';
import { Memo } from '../memo.js';
import type { Scene } from '../scene/scene.js';
import { symbolClash } from '../scene/symbol-clash.js';
import type { Features } from './features.js';
import type { Controls, Model } from './model.js';

/** What any tag tells its model. */
export interface ModelDeclaration<Values, Shown> {
  fields: Fields<Values>;
  /** The figure's name, such as "Single-stub match". */
  title: (values: NoInfer<Values>) => Phrase;
  controls: (input: InputsOf<NoInfer<Values>>, scene?: Shown) => Controls;
  /** The design frequency when nobody has set one, if other values decide it. */
  impliedFrequency?: (values: NoInfer<Values>) => number | undefined;
  /** The tag's own defaults, which overrule the usual ones. Only the returned functions may read the model. */
  implied?: (model: Model<Scene, FigureValues & NoInfer<Values>>) => Implied<NoInfer<Values>>;
}

/** Why a scene has changed by itself: a file has come, its columns are chosen, or a long solve has gone on. */
export type OnChange = (cause: SourceChange | 'solver') => void;

/** Every field's value as a solver takes it: with the whole medium, and any measurement in the place of the load. */
export type SolverOptions<Values> = Omit<Values, 'load' | 'medium'> & { load: Load; medium?: Medium };

export type Faults = Map<Input<unknown>, Phrase>;

export abstract class FigureModel<Values extends FigureValues, Shown extends Scene> implements Model<Shown, Values> {
  readonly source: LoadSource;
  protected readonly inputs: Inputs<Values>;
  readonly #declaration: ModelDeclaration<Values, Shown>;
  readonly #seededLoad = new Memo<Complex>();
  #derived?: { scene?: Shown; faults: Faults };
  #lastScene?: Shown;
  #hasSymbolClash = false;

  constructor(
    declaration: ModelDeclaration<Values, Shown>,
    readonly features: Features,
    onChange: OnChange,
  ) {
    this.#declaration = declaration;
    const implied: Implied<FigureValues> = {
      ...impliedByMedium(() => this.input, features),
      load: () => this.#impliedLoad(),
      frequency: () => this.#impliedFrequency(),
      ...declaration.implied?.(this),
    };
    this.inputs = new Inputs<Values>(declaration.fields, implied, features, () => this.refresh());
    this.source = new LoadSource(features, (cause) => {
      this.refresh();
      onChange(cause);
    });
  }

  /** The scene of inputs that have all been read, or undefined while it is being worked out. */
  protected abstract sceneOf(values: Values, load: Load): Shown | undefined;

  /** The faults of inputs that parse, but do not suit the scene. */
  protected sceneFaultsOf?(scene: Shown): Faults;

  abstract get summary(): Phrase | undefined;

  get input(): InputsOf<Values> {
    return this.inputs.of;
  }

  get allInputs(): Input<unknown>[] {
    return this.inputs.all;
  }

  get values(): Readonly<Values> {
    return this.inputs.values;
  }

  get medium(): Medium | undefined {
    return this.inputs.medium;
  }

  get title(): Phrase {
    return this.#declaration.title(this.values);
  }

  get controls(): Controls {
    return this.#declaration.controls(this.input, this.scene);
  }

  get isSeeded(): boolean {
    return this.values.exercise && !this.input.load.isSet && !this.source.measured;
  }

  get scene(): Shown | undefined {
    return this.#derive().scene ?? this.#lastScene;
  }

  get isStale(): boolean {
    return !this.#derive().scene && Boolean(this.#lastScene);
  }

  get solving(): Promise<void> | undefined {
    return undefined;
  }

  get faults(): Faults {
    return this.#derive().faults;
  }

  get notation(): Notation | undefined {
    return this.scene && this.#hasSymbolClash ? undefined : this.values.symbols;
  }

  /** While a reader's text is invalid, the designs on screen still count. A page's invalid value gives no designs. */
  get designs(): Design[] {
    const isReaderAtFault = [...this.faults.keys()].some(({ isFromReader }) => isFromReader);
    return ((!this.isStale || isReaderAtFault) && this.scene?.designs) || [];
  }

  get selected(): number {
    return this.scene ? 1 : 0;
  }

  inputNamed(name: string): Input<unknown> | undefined {
    return this.inputs.named(name);
  }

  edit(input: Input<unknown>, change: () => void): void {
    change();
    for (const name of input.field.outdates?.(input.value) ?? []) this.inputs.named(name)?.choose(undefined);
  }

  endEdit(): void {
    // Only a figure that can undo cares where one edit ends and the next begins.
  }

  startDrag(): void {
    // A figure with one network has no selection to hold on to.
  }

  settle(): void {
    // Nothing here outlives the inputs that it came from.
  }

  pause(): void {
    this.refresh();
  }

  refresh(): void {
    for (const input of this.inputs.all) input.forget();
    this.#derived = undefined;
  }

  /** The load that `seed` gives. */
  protected loadOfSeed(): Complex {
    return this.features.exercises.anySeededLoad(this.values.seed, this.values.z0);
  }

  protected optionsOf(values: Values, load: Load): SolverOptions<Values> {
    return { ...values, load, medium: this.medium };
  }

  #impliedLoad(): Complex | undefined {
    return this.isSeeded ? this.#seededLoad.get([this.inputs.designKey('load')], () => this.loadOfSeed()) : undefined;
  }

  #impliedFrequency(): number | undefined {
    const { measured } = this.source;
    const own = this.#declaration.impliedFrequency?.(this.values);
    if (own !== undefined) return own;
    if (measured) return sensibleFrequency(measured);
    return this.isSeeded ? this.features.exercises.seededFrequency(this.values.seed) : undefined;
  }

  #derive(): { scene?: Shown; faults: Faults } {
    if (this.#derived) return this.#derived;
    const { measured, isPageFileMissing } = this.source;
    const faults: Faults = new Map();
    for (const input of this.inputs.all) {
      const isReplaced = measured && input === this.input.load;
      if (input.complaint && !isReplaced) faults.set(input, input.complaint(input.knownAs));
    }
    const isBlocked = [...faults.keys()].some(({ field }) => !field.isCosmetic);
    // The worked example must never pass for the answer to a file that is missing.
    const awaitsFile = isPageFileMissing && !this.input.load.isSet;
    const scene = isBlocked || awaitsFile ? undefined : this.#sceneOrFault(faults);
    this.#lastScene = scene ?? this.#lastScene;
    return (this.#derived = { scene, faults });
  }

  #checkSymbols(scene: Shown, faults: Faults): void {
    const { value, knownAs } = this.input.symbols;
    const cause = value && symbolClash(value, scene);
    this.#hasSymbolClash = Boolean(cause);
    if (cause) faults.set(this.input.symbols, say('input.refused', '{field}: {cause}.', { field: knownAs, cause }));
  }

  #sceneOrFault(faults: Faults): Shown | undefined {
    const { measured } = this.source;
    const values = this.inputs.snapshot();
    try {
      if (measured) checkInRange(measured, values.frequency);
      const scene = this.sceneOf(values, measured?.at ?? values.load);
      for (const [input, fault] of (scene && this.sceneFaultsOf?.(scene)) ?? []) faults.set(input, fault);
      if (scene) this.#checkSymbols(scene, faults);
      return scene;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const input =
        this.allInputs.find(({ name, field }) => (field.nameInCore ?? name) === error.field) ?? this.input.load;
      faults.set(input, complaintOf(error)(input.knownAs));
      return undefined;
    }
  }
}
