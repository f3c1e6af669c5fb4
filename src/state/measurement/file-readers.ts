import type { LoadFile, TablePreview } from '../../core/files/read/index.js';
import type { LoadFunction } from '../../core/types.js';

export type { LoadFile, TablePreview };

/** The interface of the file-readers feature. Only a figure that is given a measurement uses it. */
export interface FileReaders {
  /** `fetchBytes` and `bytesOf` refuse a file that is too large. */
  fetchBytes(url: string, signal: AbortSignal): Promise<Uint8Array>;
  bytesOf(file: Blob): Promise<Uint8Array>;

  /** @throws InputError if the content holds no load that can be read. */
  read(content: Uint8Array | string, options: { port?: number; columns?: string }): LoadFile;
  /** The table that an error of `read` is about, if other columns may make it readable. */
  refusedTableOf(error: unknown): TablePreview | undefined;
  /** A measurement as a one-port Touchstone file. */
  write(load: LoadFunction, frequencies: number[]): string;
}
