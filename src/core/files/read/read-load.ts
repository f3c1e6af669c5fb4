// Finds a file's format and reads its load.
import { inEnglish, say } from '../../phrase.js';
import type { Measurement } from '../../types.js';
import { FORMATS } from './format-list.js';
import type { LoadFile } from './format.js';
import { MAX_FILE_BYTES } from './limits.js';
import { TextFile } from './plain-text/text-file.js';
import { checkPortNumber } from './ports.js';
import { refuseFile } from './refusal.js';
import { refuseUnrecognised } from './unrecognised.js';

/** Refuses a file that is too large. Call it before reading one into memory. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) {
    const limit = MAX_FILE_BYTES / 2 ** 20;
    refuseFile(say('file.tooLarge', 'The file is over the limit of {limit} MB. Save fewer points.', { limit }));
  }
}

/** Like `readLoad`, but the warnings can be translated, and the result lists the file's ports. */
export function readLoadFile(
  content: Uint8Array | string,
  options: { name?: string; port?: number; columns?: string } = {},
): LoadFile {
  checkFileSize(content.length);
  // A JavaScript caller may pass null for no port.
  const port = options.port ?? undefined;
  checkPortNumber(port);
  const columns = String(options.columns ?? '').trim() || undefined;
  const file = new TextFile(content);
  const format = FORMATS.find((candidate) => candidate.recognises(file, columns)) ?? refuseUnrecognised(file);
  return format.read(file, port, columns);
}

/**
 * Reads a measured load from a Touchstone file, a table, a CITIfile, NEC output or an AntScope file.
 *
 * @param options `port`, a whole number from 1, picks the load. `columns`, such as `1:MHz, 2:R, 3:X`, says how to
 * read a table. `name` has no say: the content decides the format.
 * @throws InputError if the file is broken or ambiguous, or holds no load.
 */
export function readLoad(
  content: Uint8Array | string,
  options: { name?: string; port?: number; columns?: string } = {},
): Measurement {
  const { frequencies, impedances, warnings, table } = readLoadFile(content, options);
  const measurement = { frequencies, impedances, warnings: warnings.map(inEnglish) };
  return table ? { ...measurement, columns: table.columns, reading: inEnglish(table.description) } : measurement;
}
