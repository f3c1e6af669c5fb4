import { toS2p } from '../../../dist/lib/core/index.js';
import { z } from '../../support/plain-analysis.js';
import { rowsOf } from '../files/write-fixtures.js';

/** The S-parameters that a .s2p file holds for one frequency. */
export function scatteringOf(design, hertz) {
  const [row] = rowsOf(toS2p(design, [hertz]));
  const [s11, s21, s12, s22] = [1, 3, 5, 7].map((column) => z(row[column], row[column + 1]));
  return { s11, s21, s12, s22 };
}
