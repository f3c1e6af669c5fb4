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
  /** Only a table has columns to choose from. */
  table?: DescribedTable;
}

/** Enough of a table for somebody to choose its columns by. */
export interface TablePreview {
  /** One for each column, and empty where it has no name. */
  headers: string[];
  firstRows: string[][];
  /** As the `columns` option spells them: those that were read, or for a refused table, those that are known. */
  columns: string;
}

export interface DescribedTable extends TablePreview {
  /** Which columns were read, and as what. */
  description: Phrase;
}

export interface FileFormat {
  /** By content alone, since real files have any extension. */
  recognises(file: TextFile, columns?: string): boolean;
  /** Without a `port`, it reads the first that the file offers. Only tables heed `columns`. */
  read(file: TextFile, port: number | undefined, columns?: string): LoadFile;
}
