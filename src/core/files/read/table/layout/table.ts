import type { TextRow } from '../../plain-text/cells.js';
import type { TextLine } from '../../plain-text/lines.js';

/** A header and its rows of cells, however the file lays them out. It does not say what the columns mean. */
export interface TextTable {
  /** The line of the header, or of the first row if there is none. */
  line: number;
  /** A header is empty if its column has no name. */
  headers: string[];
  /** The column most likely to be the frequency, by its name. There are several if they tie. */
  frequencyIndices: number[];
  /** The few lines right under the header, which may not all be rows. */
  firstRows: TextRow[];
  /** The lines above the header. */
  preamble: TextLine[];
  separator: string;
  /** Each call starts at the top. `onUnread` is told where a footer or a second block begins. */
  rows(onUnread?: (line: number) => void, frequencyIndex?: number): Iterable<TextRow>;
}
