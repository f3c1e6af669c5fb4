// Checks the load in every row against the other columns, since the sample may not include a bad row.
import { say } from '../../../phrase.js';
import type { TextRow } from '../plain-text/cells.js';
import type { Points } from '../points.js';
import { quotedList } from '../refusal.js';
import type { Meaning } from './finding/column.js';
import { compareCell, type Agreement } from './finding/compare.js';
import { estimateIn } from './finding/estimate.js';
import { contradictionsOf, type TestedReading } from './finding/evidence.js';
import type { RowSample } from './layout/sample.js';
import type { TextTable } from './layout/table.js';
import { rolesIn, type Role } from './reading.js';

/** Each column takes time, and a few are enough to show a bad row. */
const MAX_CHECKED_COLUMNS = 3;

/** zmatch's own export gives Γ against the design's source, which the file does not state. */
const isOwnExport = ({ headers }: TextTable): boolean =>
  headers.join().startsWith('Frequency (Hz),Gamma re,Gamma im,Gamma magnitude,VSWR,');

/** The columns that ought to agree with the load. Any that disagreed in the sample come first. */
function checksOf(load: TestedReading, table: TextTable): Meaning[] {
  if (isOwnExport(table) && load.first.quantity === 'impedance') return [];
  const fits = new Set([...contradictionsOf(load), ...load.fits.filter(({ mustAgree }) => mustAgree)]);
  return [...fits].slice(0, MAX_CHECKED_COLUMNS).map(({ meaning }) => meaning);
}

const disagrees = (agreement?: Agreement): boolean => agreement === 'differs' || agreement === 'wrong';

/** Returns a function that says whether a row may be read. It also warns of the first row that is contradicted. */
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
    return estimate ? checks.map((check) => compareCell(estimate, row, check, sample)) : [];
  }

  /** A short row's numbers may have shifted left, so it is read only if another column confirms them. */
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
