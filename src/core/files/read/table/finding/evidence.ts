// Step 3: tests a reading against the other columns.
import { compact } from '../../../../math/lists.js';
import type { RowSample } from '../layout/sample.js';
import { isMagnitude, needsReference, rolesIn, type Reference, type Role } from '../reading.js';
import { otherOwners, type CandidateReading } from './candidates.js';
import { GUESSED, isMostlyConstant, POSSIBLE, STATED, USUAL, type Column, type Meaning } from './column.js';
import { compareCell } from './compare.js';
import { estimateIn, type RowEstimate } from './estimate.js';

/** How one column fits a reading, in the meaning that fits best. */
interface ColumnFit {
  meaning: Meaning;
  /** The fraction of the rows in which the column disagrees, to the digits printed. */
  differing: number;
  /** The fraction of the rows in which the column is off by more than a few per cent. */
  wrong: number;
  confirms: boolean;
  /** Whether the header says that the column describes this load, so that it ought to agree. */
  mustAgree: boolean;
}

export interface TestedReading extends CandidateReading {
  reference: Reference;
  /** The load in each row of the sample. */
  estimates: (RowEstimate | undefined)[];
  fits: ColumnFit[];
  /** Whether other columns confirm all that was in doubt. */
  isConfirmed: boolean;
}

/** What the readings of one port are tested against. */
interface Evidence {
  sample: RowSample;
  columns: Column[];
  /** The subjects of the loads whose headers are clear. A column with one of them is about that load alone. */
  subjects: Set<string>;
  /** The port of a column that names none. */
  defaultPort: number;
}

/** The first reference is the default. Another is used only if the table agrees with it and not with the first. */
const COMMON_REFERENCES = [50, 75, 100, 200, 300, 450, 600, 25, 12.5];
/** Fewer rows than this could agree with another reference by chance. */
const MIN_ROWS_FOR_REFERENCE = 3;
/** A reading is tested against only this many of the nearest columns, however wide the table is. */
const MAX_TESTED_COLUMNS = 24;
/** The test of a meaning stops once it is wrong in this many rows and in more than half of the rows so far. */
const ENOUGH_WRONG = 8;

export const subjectOf = ({ first }: CandidateReading): string => first.column.name.subject;

/** "SWR matched" and "Return loss, simulated" are not the measured load's. */
const OTHER_CIRCUIT = /match|tune|limit|target|goal|spec|mem|sim|after|cable|line/;

/** Whether the column names another port, another kind of parameter, or another load of the same table. */
function isOfAnotherLoad({ name }: Column, load: CandidateReading, { subjects, defaultPort }: Evidence): boolean {
  if ((name.port ?? defaultPort) !== load.port || name.matrix !== load.first.column.name.matrix) return true;
  return name.subject !== subjectOf(load) && subjects.has(name.subject) && load.doubt <= USUAL;
}

/** Any column may confirm a reading, but only one that is surely about the same load can contradict it. */
function isAboutLoad(column: Column, load: CandidateReading, evidence: Evidence): boolean {
  const { name, meanings } = column;
  const { quantity, part, subject, words } = name;
  if (meanings.every(({ doubt }) => doubt > USUAL) || isOfAnotherLoad(column, load, evidence)) return false;
  if (isMostlyConstant(column) && !isMostlyConstant(load.first.column) && (subject || !name.scale)) return false;
  if (name.isBare) {
    const owners = otherOwners(load.first.column, column, evidence.columns).map((owner) => owner.name.quantity);
    return !owners.some((owner) => owner === 'transmission' || owner === 'reference' || owner === 'unstated');
  }
  // G alone may be a gain, and Y a position.
  if (/^ [gby] $/.test(words) && quantity !== load.first.quantity) return false;
  if (!subject || subject === subjectOf(load)) return true;
  // A resistance or reactance with its own name may be that of one component, as XL is an inductor's.
  return part !== 'real' && part !== 'imaginary' && part !== 'unsigned' && !OTHER_CIRCUIT.test(subject);
}

function fitOf(
  meaning: Meaning,
  mustAgree: boolean,
  estimates: TestedReading['estimates'],
  sample: RowSample,
): ColumnFit {
  const counts = { agrees: 0, inconclusive: 0, differs: 0, wrong: 0 };
  let rows = 0;
  for (const [place, estimate] of estimates.entries()) {
    const result = estimate && compareCell(estimate, sample.rows[place], meaning, sample);
    if (!result) continue;
    counts[result]++;
    rows++;
    if (counts.wrong >= ENOUGH_WRONG && counts.wrong > rows / 2) break;
  }
  const differing = (counts.differs + counts.wrong) / (rows || 1);
  // The more doubtful the meaning, the more rows it takes to rule out chance.
  const needed = Math.max(mustAgree ? 1 : 2, meaning.doubt);
  return {
    meaning,
    differing,
    wrong: counts.wrong / (rows || 1),
    confirms: !differing && counts.agrees >= needed && (meaning.doubt < GUESSED || counts.agrees > counts.inconclusive),
    mustAgree,
  };
}

const byFit = (one: ColumnFit, other: ColumnFit): number =>
  Number(other.confirms) - Number(one.confirms) ||
  one.wrong - other.wrong ||
  one.differing - other.differing ||
  one.meaning.doubt - other.meaning.doubt;

/** Columns on one axis, such as SWR and return loss, hold the same information, so they confirm only half a load. */
function axisOf({ quantity, part }: Role): string {
  if (isMagnitude(part) || part === 'angle')
    return `${quantity === 'reflection' ? 'Γ' : 'Z'} ${isMagnitude(part) ? 'size' : part}`;
  const family = quantity === 'parallel' ? 'admittance' : quantity === 'normalised' ? 'impedance' : quantity;
  return `${family} ${part === 'unsigned' ? 'imaginary' : part}`;
}

function isConfirmedBy(load: CandidateReading, fits: ColumnFit[]): boolean {
  const own = compact([load.first, load.second]);
  const checks = fits.filter(({ confirms }) => confirms).map(({ meaning }) => meaning);
  if (load.sign) return checks.includes(load.sign);
  // Three columns of unknown names that fit each other could as well be a voltage, or S21.
  if ([...own, ...checks].every(({ doubt }) => doubt >= POSSIBLE)) return false;
  if (checks.some((check) => own.every((meaning) => axisOf(meaning) !== axisOf(check)))) return true;

  const inDoubt = own.filter(({ doubt }, place) => doubt >= POSSIBLE || (place && load.pairingDoubt >= POSSIBLE));
  const isRepeated = (meaning: Meaning): boolean =>
    checks.some((check) => check.doubt === STATED && check.part !== 'unsigned' && axisOf(check) === axisOf(meaning));
  return inDoubt.length > 0 && inDoubt.every(isRepeated);
}

function testAgainst(
  load: CandidateReading,
  reference: Reference,
  others: [Column, boolean][],
  sample: RowSample,
): TestedReading {
  const estimates = sample.rows.map((row) => estimateIn(row, load, reference, sample));
  const fits = others.map(([column, mustAgree]): ColumnFit => {
    const meanings = column === load.sign?.column ? [load.sign] : column.meanings;
    return meanings.map((meaning) => fitOf(meaning, mustAgree, estimates, sample)).sort(byFit)[0];
  });
  return { ...load, reference, estimates, fits, isConfirmed: isConfirmedBy(load, fits) };
}

export const contradictionsOf = ({ fits }: TestedReading): ColumnFit[] =>
  fits.filter((fit) => fit.mustAgree && fit.differing > 0);

/** Tests a reading against the other columns. `stated` is the reference, if the table gives it. */
export function testReading(load: CandidateReading, stated: Reference | undefined, evidence: Evidence): TestedReading {
  const { sample, columns } = evidence;
  const distance = ({ index }: Column): number => Math.abs(index - load.first.index);
  const others = columns
    .filter((column) => column !== load.first.column && column !== load.second?.column)
    .filter(
      ({ name, meanings }) =>
        meanings.length && name.quantity !== 'reference' && (name.port ?? load.port) === load.port,
    )
    .sort((one, other) => distance(one) - distance(other))
    .slice(0, MAX_TESTED_COLUMNS)
    .map((column): [Column, boolean] => [column, isAboutLoad(column, load, evidence)]);

  const [usual, ...alternatives] = COMMON_REFERENCES;
  const tested = testAgainst(load, stated ?? usual, others, sample);
  const isFixed = stated !== undefined && rolesIn(load).some(needsReference);
  // Only a disagreement between a reflection and an impedance can be the fault of the reference.
  const mayBeReference = contradictionsOf(tested).some(({ meaning: { column } }) =>
    column.meanings.some((meaning) => needsReference(meaning) !== needsReference(load.first)),
  );
  const isWorthTrying =
    load.doubt < GUESSED && sample.rows.length >= MIN_ROWS_FOR_REFERENCE && others.length < MAX_TESTED_COLUMNS;
  if (isFixed || !mayBeReference || !isWorthTrying) return tested;
  for (const ohms of stated ? COMMON_REFERENCES : alternatives) {
    const retested = testAgainst(load, ohms, others, sample);
    if (retested.isConfirmed && !contradictionsOf(retested).length) return retested;
  }
  return tested;
}
