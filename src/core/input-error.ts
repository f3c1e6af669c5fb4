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

export function refuse(field: string, cause: string): never {
  throw new InputError(field, `${field}: ${cause}.`);
}

/** Far beyond any real circuit, and small enough that products of such values stay finite. */
const LARGEST = 1e18;

export function positive(field: string, value: number): number {
  if (!Number.isFinite(value) || value <= 0) refuse(field, `must be a number above 0, not ${value}`);
  return within(field, value, 1 / LARGEST, LARGEST);
}

export function within(field: string, value: number, least: number, most: number, unit = ''): number {
  if (!Number.isFinite(value) || value < least || value > most)
    refuse(field, `must be from ${least} to ${most}${unit}, not ${value}`);
  return value;
}

export function whole(field: string, value: number, least: number, most: number): number {
  if (!Number.isInteger(within(field, value, least, most))) refuse(field, `must be a whole number, not ${value}`);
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
    refuse(field, `“${value}” is not one of ${choices.join(', ')}`)
  );
}
