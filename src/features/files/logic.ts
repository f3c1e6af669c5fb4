// The file readers without the column chooser.
import { readLoadFile } from '../../core/files/read/read-load.js';
import { refusedTableOf } from '../../core/files/read/table/choosing/preview.js';
import { unescapedData } from '../../core/files/write/markup.js';
import { toS1p } from '../../core/files/write/touchstone.js';
import type { FileReaders } from '../../state/measurement/file-readers.js';
import { bytesOf, fetchBytes } from './fetch-file.js';

export const FILE_READERS: FileReaders = {
  fetchBytes,
  bytesOf,
  unescape: unescapedData,
  read: readLoadFile,
  refusedTableOf,
  write: (load, frequencies) => toS1p({ z0: 50, frequency: 1, parts: [] }, load, frequencies),
};
