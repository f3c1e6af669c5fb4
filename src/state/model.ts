// The one owner of an element's state: inputs and a measured load go in, and a scene comes out.
import { seededFrequency, seededLoad } from '../core/exercise/problems.js';
import { InputError } from '../core/input-error.js';
import { designOf, type Outcome } from '../core/outcome.js';
import type { MatchOptions } from '../core/solvers/problem.js';
import type { Design } from '../core/types.js';
import { COMMON_FIELDS, loadField, type Values } from './common-fields.js';
import { Exercise } from './exercise.js';
import type { Field, Read } from './field.js';
import { Inputs } from './inputs.js';
import { LoadSource } from './load-source.js';
import { checkInRange, sensibleFrequency } from './measured-frequency.js';
import { Scene, selectedIndex } from './scene.js';
import { unknownKeys } from './tuning.js';

/** All that an element must say about its method. */
export interface Method {
  /** The load of the worked example that an element without attributes shows. */
  example: string;
  /** Its own attributes, beyond the common ones. */
  fields?: Field[];
  /** Its name, such as "Single-stub match". */
  title(read: Read): string;
  /** The options hold every field's value. */
  solve(options: MatchOptions): Outcome;
  /** The controls to show after the load, Z₀ and frequency, and those to keep under "More". */
  controls?(read: Read, outcome?: Outcome): [main: Field[], more?: Field[]];
  /** A value for a field that nobody has set, in the place of its default. */
  implied?(name: string, read: Read): unknown;
  /** For a field that the reader edits, the field that would overrule it and must be cleared. */
  overruledBy?: Record<string, string | undefined>;
  /** Its exercises have real loads. */
  isBroadband?: boolean;
}

export const fieldsOf = ({ example, fields = [] }: Method): Field[] => [
  loadField(example),
  ...COMMON_FIELDS,
  ...fields,
];

export class Model {
  readonly inputs: Inputs;
  readonly source: LoadSource;
  #scene?: Scene;
  #isCurrent = false;
  #isStale = false;
  #isTuningNew = false;
  #exercise?: Exercise;
  #exerciseKey?: string;

  constructor(
    readonly method: Method,
    onLoadChange: (isFromReader: boolean) => void,
  ) {
    this.inputs = new Inputs(fieldsOf(method), (name) => this.#implied(name));
    this.source = new LoadSource((isFromReader) => {
      this.refresh();
      onLoadChange(isFromReader);
    });
  }

  /** Whether the problem comes from `seed`. */
  get isSeeded(): boolean {
    return this.inputs.read<boolean>('exercise') && !this.inputs.has('load') && !this.source.measured;
  }

  /** The scene of the latest inputs that made sense. */
  get scene(): Scene | undefined {
    if (!this.#isCurrent) this.#derive();
    return this.#scene;
  }

  /** Whether the scene lags behind the inputs. */
  get isStale(): boolean {
    return Boolean(this.scene) && this.#isStale;
  }

  /** While a reader is halfway through typing, the designs on screen stand. A page's bad value has none. */
  get designs(): Design[] {
    const { scene, inputs } = this;
    const isReadersFault = [...inputs.errors.keys()].some(inputs.isFromReader);
    return scene && (!this.#isStale || isReadersFault)
      ? scene.outcome.solutions.map(({ pieces }) => designOf(scene.problem, pieces))
      : [];
  }

  set(property: string, value: unknown, isFromReader = false): void {
    const overruling = isFromReader && this.method.overruledBy?.[property];
    if (overruling) this.inputs.set(overruling, undefined);
    this.inputs.set(property, value, isFromReader);
    this.#isTuningNew ||= property === 'tuned';
    this.refresh();
  }

  refresh(): void {
    this.inputs.forget();
    this.#isCurrent = false;
  }

  #implied(name: string): unknown {
    const { inputs, method } = this;
    const { measured } = this.source;
    if (name === 'load' && this.isSeeded) {
      const options = inputs.readAll('load');
      return seededLoad(inputs.read('seed'), inputs.read('z0'), Boolean(method.isBroadband), (load) =>
        method.solve({ ...options, load }),
      );
    }
    const own = method.implied?.(name, inputs.read);
    if (own !== undefined || name !== 'frequency') return own;
    return measured ? sensibleFrequency(measured) : this.isSeeded ? seededFrequency(inputs.read('seed')) : undefined;
  }

  #derive(): void {
    const { inputs, source } = this;
    this.#isCurrent = this.#isStale = true;
    const values = inputs.readAll() as unknown as Values;
    const { measured } = source;
    if (measured) inputs.errors.delete('load');
    const isBlocked = inputs.fields.some(({ name, isCosmetic }) => !isCosmetic && inputs.errors.has(name));
    // The worked example must never pass for the answer to a file that is missing.
    const awaitsFile = source.isPagesFileMissing && !inputs.has('load');
    if (isBlocked || awaitsFile) return;
    try {
      if (measured) checkInRange(measured, values.frequency);
      const outcome = this.method.solve({ ...values, load: measured?.at ?? values.load });
      this.#carryOver(outcome, values);
      this.#scene = new Scene(outcome, values, this.#exerciseFor(outcome, values));
      this.#isStale = false;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      inputs.fail(error.field, error.message);
    }
  }

  /** Keeps the selection on the same solution, and drops tuning that belonged to another design. */
  #carryOver(outcome: Outcome, values: Values): void {
    const { inputs } = this;
    const before = this.#scene;
    const put = (name: 'solution' | 'tuned', value?: number): void => {
      inputs.set(name, value, true);
      Object.assign(values, inputs.readAll());
    };
    const id = values.solution && values.solution === before?.values.solution && before.solution?.id;
    const moved = outcome.solutions.findIndex((solution) => id && solution.id === id);
    if (moved >= 0 && moved + 1 !== values.solution) put('solution', moved + 1);

    const pieces = outcome.solutions[selectedIndex(outcome, values.solution)]?.pieces ?? [];
    if (
      values.tuned &&
      before &&
      !this.#isTuningNew &&
      JSON.stringify(pieces) !== JSON.stringify(before.solution?.pieces ?? pieces)
    )
      put('tuned');
    this.#isTuningNew = false;
    const [unknown] = unknownKeys(pieces, values.tuned ?? {});
    if (unknown && pieces.length > 0) inputs.fail('tuned', `tuned: this design has no “${unknown}”.`);
    if (!before && outcome.solutions.length > 0 && (values.solution ?? 0) > outcome.solutions.length)
      inputs.fail('solution', `solution: must be from 1 to ${outcome.solutions.length} here.`);
  }

  /** The same exercise for as long as the problem is the same. */
  #exerciseFor(outcome: Outcome, { exercise, seed }: Values): Exercise | undefined {
    const pieces = outcome.solutions[0]?.pieces;
    const key = exercise && pieces?.length ? JSON.stringify([pieces, outcome.problem, seed]) : undefined;
    if (key !== this.#exerciseKey) this.#exercise = key ? new Exercise(outcome) : undefined;
    this.#exerciseKey = key;
    return this.#exercise;
  }
}
