import { InputError } from '../../input-error.js';

/** Anything that knows its line in the file, counted from 1. */
export interface Place {
  line: number;
}

/** A sentence about one line of the file, or about all of it. The cause continues "Line 7 …" or "The file …". */
export const sentence = (cause: string, place?: Place): string =>
  `${place ? `Line ${place.line}` : 'The file'} ${cause}.`;

export function refuse(cause: string, place?: Place, field = 'src'): never {
  throw new InputError(field, sentence(cause, place));
}

/** Refuses a file that may be sound, but does not hold a load. */
export function refuseKind(kind: string, place?: Place): never {
  refuse(`has ${kind}. Save the load as .s1p`, place);
}

export function refusePort(port?: number): never {
  refuse(`has no port ${port}`, undefined, 'port');
}

/** A piece of the file, short enough for a message. */
export const quote = (text: string): string => `"${text.replace(/(.{30}).+/s, '$1…')}"`;
