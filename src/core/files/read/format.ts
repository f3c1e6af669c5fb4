// The interface of a file format, and the result of reading a file.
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

/** The start of a table, shown so that a user can choose its columns. */
export interface TablePreview {
  /** There is one header for each column. It is empty if the column has no name. */
  headers: string[];
  firstRows: string[][];
  /** The columns that were read, written as in the `columns` option. For a refused table, the ones that are known. */
  columns: string;
}

interface DescribedTable extends TablePreview {
  /** Which columns were read, and as what. */
  description: Phrase;
}

export interface FileFormat {
  /** Decides by the content alone, since real files can have any extension. */
  recognises(file: TextFile, columns?: string): boolean;
  /** Reads the given port, or else the first one in the file. Only tables use `columns`. */
  read(file: TextFile, port: number | undefined, columns?: string): LoadFile;
}
