// File readers: a measured load from a file or from pasted cells, and the chooser of a table's columns.
import type { BrowserFeatures } from '../../views/context.js';
import { FILE_READERS } from './logic.js';
import { columnsStyles, columnsView } from './views/columns.js';

export const FILES_FEATURE: BrowserFeatures['files'] = { ...FILE_READERS, columnsView, styles: columnsStyles };
