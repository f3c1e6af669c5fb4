// These limits keep the reading of any file within a heap of 256 MB. Only the points are kept, never the whole text.

/** About three times a two-port file of 100,001 points at full precision. */
export const MAX_FILE_BYTES = 64 * 2 ** 20;
export const MAX_POINTS = 500_001;
export const MAX_PORTS = 256;
/** Pairing a table's columns takes quadratic time. */
export const MAX_COLUMNS = 999;
export const MAX_LINES = 5_000_000;
export const MAX_LINE_LENGTH = 1_000_000;
