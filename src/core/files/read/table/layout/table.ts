import type { TextRow } from '../../plain-text/cells.js';
import type { TextLine } from '../../plain-text/lines.js';

/** Columns of numbers, however the file lays them out. It says nothing of what they mean. */
export interface TextTable {
  /** The line of the header, or of the first row if there is none. */
  line: number;
  /** Empty where a column has no name. */
  headers: string[];
  /** The columns that are named like the frequency, equally likely. */
  frequencyIndices: number[];
  /** The few lines right under the header, which may not all be rows. */
  firstRows: TextRow[];
  /** What stands above the header. */
  preamble: TextLine[];
  separator: string;
  /** Each call starts at the top. `onUnread` is told where a footer or a second block begins. */
  rows(onUnread?: (line: number) => void, frequencyIndex?: number): Iterable<TextRow>;
}
