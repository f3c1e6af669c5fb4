// All of an element's inputs, typed by its table of fields.
import { idealMedium } from '../../core/media/ideal.js';
import type { Setting } from '../../core/network/design.js';
import { plainRuler, wavelengthOn } from '../../core/network/physical.js';
import type { Medium } from '../../core/types.js';
import type { Field, FieldFeatures, Fields, ParseContext } from '../fields/field.js';
import type { FigureValues } from '../fields/figure-fields.js';
import { IDEAL_MEDIUM } from '../fields/medium-fields.js';
import { Input, type Implied, type InputsOf } from './input.js';
import type { RealMedia } from './medium.js';

/** An object with the same keys, each with a value that is computed whenever it is asked for. */
function lazily<Result>(keys: string[], compute: (key: string) => unknown): Result {
  const descriptors = keys.map((key) => [key, { get: () => compute(key), enumerable: true }]);
  return Object.defineProperties({}, Object.fromEntries(descriptors)) as Result;
}

export class Inputs<Values extends FigureValues> {
  /** The inputs are in the order of the table of fields. */
  readonly all: Input<unknown>[];
  readonly of: InputsOf<Values>;
  /** Each value is parsed only when it is asked for, so that one field's meaning may depend on another's. */
  readonly values: Readonly<Values>;
  readonly #byName: Map<string, Input<unknown>>;

  constructor(
    fields: Fields<Values>,
    implied: Implied<FigureValues> | Implied<Values>,
    readonly features: FieldFeatures & { media: RealMedia },
    onChange: () => void,
  ) {
    const table: [string, Field<unknown>][] = Object.entries(fields);
    const names = Object.keys(fields);
    const lines = (): Omit<Setting, 'z0'> => ({
      frequency: this.values.frequency,
      medium: this.medium ?? idealMedium(this.values.velocityFactor),
    });
    const surroundings: Omit<ParseContext, 'name' | 'spelling'> = {
      features,
      z0: () => this.values.z0,
      frequency: () => this.values.frequency,
      units: () => this.values.units,
      impedanceIn: (name) => this.named(name)?.value as number | undefined,
      wavelength: (impedance = this.values.z0) => wavelengthOn(lines(), impedance),
      scale: () => plainRuler({ ...lines(), z0: this.values.z0 }),
    };
    const impliedBy = new Map<string, () => unknown>(Object.entries(implied));
    this.all = table.map(
      ([name, field]) =>
        new Input(name, field, { context: { name, ...surroundings }, implied: impliedBy.get(name), onChange }),
    );
    this.#byName = new Map(this.all.map((input) => [input.name, input]));
    this.of = lazily(names, (name) => this.named(name));
    this.values = lazily(names, (name) => this.named(name)?.value);
  }

  /** Undefined for ideal lines. */
  get medium(): Medium | undefined {
    return this.values.medium === IDEAL_MEDIUM ? undefined : this.features.media.mediumOf(this.values);
  }

  named(name: string): Input<unknown> | undefined {
    return this.#byName.get(name);
  }

  /** A copy of the present values, with `given` in the place of some. */
  snapshot(given: Partial<FigureValues> = {}): Values {
    const entries = this.all.filter(({ name }) => !(name in given)).map(({ name, value }) => [name, value]);
    return { ...(Object.fromEntries(entries) as Values), ...given };
  }

  /** A cache key made of every value that can change a design, except the named ones. */
  designKey(...except: string[]): string {
    const inputs = this.all.filter(({ name, field }) => !field.isCosmetic && !except.includes(name));
    return JSON.stringify(inputs.map(({ value }) => value));
  }
}
