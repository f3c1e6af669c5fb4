// The file readers without the column chooser.
import { readLoadFile, refusedTableOf } from '../../core/files/read/index.js';
import { toS1p } from '../../core/files/write/touchstone.js';
import type { FileReaders } from '../../state/measurement/file-readers.js';
import { bytesOf, fetchBytes } from './fetch-file.js';

export const FILE_READERS: FileReaders = {
  fetchBytes,
  bytesOf,

  read: readLoadFile,
  refusedTableOf,
  write: (load, frequencies) => toS1p({ z0: 50, frequency: 1, parts: [] }, load, frequencies),
};
