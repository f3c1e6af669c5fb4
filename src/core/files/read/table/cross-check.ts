// Checks every row against the other columns, since a sample may miss a bad one.
import { say } from '../../../phrase.js';
import type { TextRow } from '../plain-text/cells.js';
import type { Points } from '../points.js';
import { quotedList } from '../refusal.js';
import type { Meaning } from './finding/column.js';
import { compare, type Agreement } from './finding/compare.js';
import { estimateIn } from './finding/estimate.js';
import { contradictionsOf, type TestedReading } from './finding/evidence.js';
import type { RowSample } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import { rolesIn, type Role } from './reading.js';

/** Each column takes time, and a few are enough to show a bad row. */
const MOST_CHECKED = 3;

/** zmatch's own export gives Γ against the design's source, which the file does not state. */
const isOwnExport = ({ headers }: TextTable): boolean =>
  headers.join().startsWith('Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,');

/** The columns that ought to agree with the load, with any that are known not to first. */
function checksOf(load: TestedReading, table: TextTable): Meaning[] {
  if (isOwnExport(table) && load.first.quantity === 'impedance') return [];
  const fits = new Set([...contradictionsOf(load), ...load.fits.filter(({ mustAgree }) => mustAgree)]);
  return [...fits].slice(0, MOST_CHECKED).map(({ meaning }) => meaning);
}

const disagrees = (agreement?: Agreement): boolean => agreement === 'differs' || agreement === 'wrong';

/** Makes a check that warns of the first row that is contradicted, and tells whether a row may be read. */
export function rowChecker(
  table: TextTable,
  load: TestedReading,
  sample: RowSample,
  points: Points,
): (row: TextRow) => boolean {
  const checks = checksOf(load, table);
  const headersOf = (roles: Role[]): string[] => roles.map(({ index }) => table.headers[index]);
  let isContradicted = false;

  function agreementsIn(row: TextRow): (Agreement | undefined)[] {
    const estimate = checks.length ? estimateIn(row, load, load.reference, sample) : undefined;
    return estimate ? checks.map((check) => compare(estimate, row, check, sample)) : [];
  }

  /** Its numbers may have moved to the left, unless another column shows that they have not. */
  function checkShortRow(row: TextRow): boolean {
    const agreements = agreementsIn(row);
    if (agreements.includes('agrees') && !agreements.some(disagrees)) return true;
    points.warnOnce(
      say('file.lostCell', 'Line {line} has too few cells, so it is skipped, like every other short row.', {
        line: row.line,
      }),
    );
    return false;
  }

  return (row) => {
    // A row that ends before the load's columns is skipped as one with an empty cell.
    if (sample.hasLostCell(row) && rolesIn(load).every(({ index }) => index < row.cells.length))
      return checkShortRow(row);
    const agreements = isContradicted ? [] : agreementsIn(row);
    if (agreements.some(disagrees)) {
      isContradicted = true;
      points.warn(
        say(
          'file.contradicted',
          'Line {line} has values in {others} that do not agree with the load read from {columns}.',
          {
            line: row.line,
            others: quotedList(headersOf(checks.filter((_, place) => disagrees(agreements[place])))),
            columns: quotedList(headersOf(rolesIn(load))),
          },
        ),
      );
    }
    return true;
  };
}
