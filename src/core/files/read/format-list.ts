import type { FileFormat } from './format.js';
import { antScope } from './formats/antscope.js';
import { citifile } from './formats/citifile.js';
import { necOutput } from './formats/nec.js';
import {
  mdif,
  mdifWithOptionLine,
  mininecOutput,
  necModel,
  otherJson,
  qucsDataset,
  spiceRaw,
  webPage,
} from './formats/not-loads.js';
import { stackedTraces } from './formats/stacked-traces.js';
import { table, tableOfUnknownColumns, tableWithHeaderInComment } from './formats/table.js';
import { touchstone, touchstoneByDefault } from './formats/touchstone.js';

/** The first format that recognises a file reads it, so the formats that are recognised most reliably come first. */
export const FORMATS: readonly FileFormat[] = [
  webPage,
  qucsDataset,
  antScope,
  otherJson,
  citifile,
  necOutput,
  mdifWithOptionLine,
  touchstone,
  table,
  stackedTraces,
  touchstoneByDefault,
  tableWithHeaderInComment,
  necModel,
  spiceRaw,
  mininecOutput,
  mdif,
  tableOfUnknownColumns,
];
