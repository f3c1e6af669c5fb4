// The entry to the load-file readers. Code outside this folder imports only from here.

// Reading a file.
export type { LoadFile, TablePreview } from './format.js';
export { checkFileSize, readLoad, readLoadFile } from './read-load.js';
export { refusedTableOf } from './table/choosing/preview.js';

// Choosing the columns of a table.
export {
  COLUMN_KINDS,
  FREQUENCY_UNITS,
  parseChoice,
  roleOf,
  spellingOf,
  unitNameOf,
  writeChoice,
  type Choice,
} from './table/choosing/columns-option.js';
export { columnCalled, symbolOf, unitSymbolOf } from './table/choosing/describe.js';
export { needsReference, type ComplexPart } from './table/reading.js';
