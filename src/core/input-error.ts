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
