import type { Phrase } from '../../phrase.js';
import type { Complex } from '../../types.js';
import type { TextFile } from './plain-text/text-file.js';

/** One port's load, in ascending order of frequency. */
export interface LoadFile {
  frequencies: number[];
  impedances: Complex[];
  warnings: Phrase[];
  /** The ports that the file offers as a load, ascending. */
  ports: number[];
}

export interface Format {
  /** By content alone, since real files have any extension. */
  recognises(file: TextFile): boolean;
  /** Without a `port`, it reads the first that the file offers. */
  read(file: TextFile, port: number | undefined): LoadFile;
}
