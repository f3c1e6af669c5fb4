// The error for bad input, and the checks that throw it.
import { inEnglish, listOf, say, verbatim, type Phrase } from './phrase.js';

/** Input that makes no sense. The message names the cause; `field` is the option at fault, in camelCase. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    readonly field: string,
    message: string,
  ) {
    super(message);
  }
}

/** Makes an error's translatable message, given the name by which the reader knows the field. */
export type Complaint = (field: Phrase) => Phrase;

const complaints = new WeakMap<InputError, Complaint>();

/** The translatable message of an InputError. Any other error is a bug, and is thrown again. */
export function complaintOf(error: unknown): Complaint {
  if (!(error instanceof InputError)) throw error;
  return complaints.get(error) ?? (() => verbatim(error.message));
}

/** Returns the result of `read`, or undefined if it throws an InputError. */
export function unlessRefused<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Throws an InputError that has a translatable message. */
export function complain(field: string, complaint: Complaint): never {
  const error = new InputError(field, inEnglish(complaint(verbatim(field))));
  complaints.set(error, complaint);
  throw error;
}

/** Refuses a field's value: "z0: must be a number above 0, not −5." */
export function refuse(field: string, cause: Phrase): never {
  complain(field, (name) => say('input.refused', '{field}: {cause}.', { field: name, cause }));
}

/** This limit is far beyond any real circuit, and small enough that products of such values stay finite. */
const MAX_VALUE = 1e18;

export function positive(field: string, value: number): number {
  if (!Number.isFinite(value) || value <= 0)
    refuse(field, say('input.notPositive', 'must be a number above 0, not {value}', { value: String(value) }));
  return within(field, value, 1 / MAX_VALUE, MAX_VALUE);
}

/** Rounds a value to six digits for a message, unless that would put it within the limits. */
function roundedForMessage(value: number, min: number, max: number): number {
  const rounded = typeof value === 'number' ? Number(value.toPrecision(6)) : value;
  return rounded >= min && rounded <= max ? value : rounded;
}

export function within(field: string, value: number, min: number, max: number, unit = ''): number {
  if (!Number.isFinite(value) || value < min || value > max)
    refuse(
      field,
      say('input.outOfRange', 'must be from {least} to {most}, not {value}', {
        least: min,
        most: max + unit,
        value: String(roundedForMessage(value, min, max)),
      }),
    );
  return value;
}

export function whole(field: string, value: number, min: number, max: number): number {
  if (!Number.isInteger(within(field, value, min, max)))
    refuse(field, say('input.notWhole', 'must be a whole number, not {value}', { value }));
  return value;
}

/** The choice that `value` names, in any letter case. The first choice is the default. */
export function oneOf<T extends string>(field: string, value: string | undefined, choices: readonly T[]): T {
  const wanted = String(value ?? choices[0])
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
  return (
    choices.find((choice) => choice.toLowerCase() === wanted) ??
    refuse(
      field,
      say('input.notAChoice', '“{text}” is not one of {choices}', {
        text: verbatim(String(value)),
        choices: listOf(choices.map(verbatim)),
      }),
    )
  );
}
