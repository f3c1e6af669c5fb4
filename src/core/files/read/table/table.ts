import type { Row } from '../plain-text/cells.js';
import type { Line } from '../plain-text/lines.js';
import type { Column } from './column.js';
import type { Trace } from './traces.js';

/** Named columns of numbers, however the file lays them out. */
export interface Table {
  /** The line of the header. */
  line: number;
  headers: string[];
  columns: Column[];
  traces: Trace[];
  /** The columns that may be the frequency, equally likely. There is at least one. */
  frequencyIndices: number[];
  /** Unlike a title that happens to name a frequency, R and X. */
  standsAboveNumbers: boolean;
  /** What stands above the header. */
  preamble: Line[];
  separator: string;
  /** Each call starts at the top. `onUnread` is told where a footer or a second block begins. */
  rows(onUnread?: (line: number) => void): Iterable<Row>;
}
