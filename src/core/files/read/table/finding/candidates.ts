// Step 2: lists the ways in which the columns might pair up to make a load.
import { DEGREE } from '../../../../math/complex.js';
import { DEFAULT_REFERENCE } from '../../quantities.js';
import { namesLoss, namesQuantity } from '../names/column-name.js';
import { arePartners, type ColumnPair } from '../reading.js';
import { reflectionOfSwr } from '../row-values.js';
import { GUESSED, largestOf, MAX_REFLECTION, POSSIBLE, STATED, USUAL, type Column, type Meaning } from './column.js';

export interface CandidateReading extends ColumnPair<Meaning> {
  port: number;
  /** The doubt that the columns belong together: STATED, USUAL or POSSIBLE. */
  pairingDoubt: number;
  /** The greatest of `pairingDoubt` and the doubts of the columns' meanings. */
  doubt: number;
}

/** Among the first columns, up to this many, every pair is tried. Later ones pair only with a neighbour or by name. */
const MAX_FREELY_PAIRED = 32;

/** How many columns away a bare "Phase" may be from the magnitude that it belongs to. */
const MAX_PARTNER_DISTANCE = 16;
/** This is added to |Γ| to allow for the rounding of a return loss. */
const GAMMA_MARGIN = 0.05;

type Partners = Map<Column, Column>;

export const portOf = ({ name }: Column): number => name.port ?? 1;

const areAlike = (one: Column, other: Column): boolean =>
  one.name.quantity === other.name.quantity && portOf(one) === portOf(other);

const shareLabel = (one: Column, other: Column): boolean => one.name.label === other.name.label && areAlike(one, other);

/** Pairs the columns whose names differ only in their part, as Rs and Xs do. Repeated headers are paired in order. */
function partnersByName(columns: Column[]): Partners {
  const partners: Partners = new Map();
  for (const first of columns.filter(({ name }) => name.part !== 'swr')) {
    const group = columns.filter((other) => shareLabel(first, other));
    const seconds = group.filter(({ name }) => arePartners(first.name.part, name.part));
    const place = group.filter(({ name }) => name.part === first.name.part).indexOf(first);
    const second = seconds.at(place) ?? seconds.at(0);
    if (second) partners.set(first, second).set(second, first);
  }
  return partners;
}

/** However wide the table is, a bare column belongs to one near it. */
const near = ({ index }: Column, columns: Column[]): Column[] =>
  columns.filter((other) => Math.abs(other.index - index) <= MAX_PARTNER_DISTANCE);

/** The other columns that a bare "Phase" or "Im" may belong to, since they have no partner of their own. */
export function otherOwners(first: Column, bare: Column, all: Column[]): Column[] {
  const columns = near(bare, all);
  const hasOwn = (owner: Column): boolean =>
    columns.some(
      (other) =>
        other !== bare &&
        arePartners(owner.name.part, other.name.part) &&
        (other.name.isBare ? other.index === owner.index + 1 : areAlike(owner, other)),
    );
  return columns.filter((owner) => {
    const { quantity, part, words } = owner.name;
    if (!arePartners(part, bare.name.part) || areAlike(owner, first)) return false;
    const isNext = bare.index === owner.index + 1;
    const mayOwn = quantity === 'reference' || / gain (?!db[id])/.test(words) ? isNext : namesQuantity(owner.name);
    return mayOwn && !hasOwn(owner);
  });
}

/** Whether an angle beside a return loss could be ∠Z, which is at most 2·atan|Γ|. */
export function mayBeImpedanceAngle(angle: Column, returnLoss: Column): boolean {
  if (!namesLoss(returnLoss.name)) return false;
  // With a gap in either column, the values are not those of the same rows.
  if (angle.values.length !== returnLoss.values.length) return largestOf(angle.values) <= 90;
  return angle.values.every((value, row) => {
    const gamma = 10 ** (-Math.abs(returnLoss.values[row]) / 20);
    return Math.cos(value * (angle.name.scale ?? 1) * DEGREE) >= Math.cos(2 * Math.atan(gamma + GAMMA_MARGIN));
  });
}

/** A bare "Phase" usually belongs to the magnitude just before it, or to the only one there is. */
function doubtOfBare(first: Column, bare: Column, columns: Column[]): number {
  const { quantity, part } = first.name;
  // Beside an SWR or a return loss, analysers often give the angle of the impedance.
  const isThetaBesideLoss = / (theta|θ)/.test(bare.name.words) && mayBeImpedanceAngle(bare, first);
  if (part === 'swr' || isThetaBesideLoss) return POSSIBLE;
  const others = otherOwners(first, bare, columns).map(({ name }) => name.quantity);
  if (quantity === 'admittance' && others.includes('impedance')) return POSSIBLE;
  if (bare.index === first.index + 1) return USUAL;
  const isOnlyBare = !near(bare, columns).some(
    (other) => other !== bare && other.name.isBare && other.name.part === bare.name.part,
  );
  return isOnlyBare && others.every((other) => quantity === 'impedance' && other === 'admittance') ? USUAL : POSSIBLE;
}

function doubtOfPairing(first: Column, second: Column, columns: Column[], partners: Partners): number {
  if (partners.get(first) === second) return STATED;
  // One R with two columns named X may go with either.
  if (partners.has(first) && !partners.has(second) && shareLabel(first, second) && !first.name.isBare) return STATED;
  if (partners.has(first)) return POSSIBLE;
  if (second.name.isBare && !first.name.isBare) return doubtOfBare(first, second, columns);
  return partners.has(second) ? POSSIBLE : USUAL;
}

/** Whether an angle with no unit stays as small as one in radians would. */
export function fitsRadians({ part, quantity, column: { name, values } }: Meaning): boolean {
  const limit = quantity === 'reflection' ? 2 * Math.PI : Math.PI;
  return part === 'angle' && !name.scale && largestOf(values) <= limit + 0.01 && !values.every(Number.isInteger);
}

/** Whether the magnitude is steady enough for the angle to be in degrees. A few degrees go with a few per cent. */
function isSteady({ part, column }: Meaning, angle: Meaning): boolean {
  const range = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const nepers = column.values.map((value) =>
    part === 'decibels' ? (value * Math.LN10) / 20 : Math.log(part === 'swr' ? reflectionOfSwr(value) : value),
  );
  return range(nepers) <= 0.01 + 2 * range(angle.column.values) * DEGREE;
}

/** The doubt that comes from the range of the values: degrees that could be radians, or ohms that could be Γ. */
function doubtOfValues(first: Meaning, second?: Meaning): number {
  if (second?.scale === 1 && fitsRadians(second) && !isSteady(first, second)) return POSSIBLE;
  if (first.column.name.quantity !== 'unstated' || first.part === 'decibels') return STATED;
  if (second && second.column.name.quantity !== 'unstated') return STATED;
  const { values } = first.column;
  const others = second?.part === 'imaginary' ? second.column.values : [];
  const largest = largestOf(values.map((value, row) => Math.hypot(value, others[row] ?? 0)));
  return largest > MAX_REFLECTION === (first.quantity === 'impedance') ? STATED : POSSIBLE;
}

/** Programs add "SWR (75 Ω)" as a second opinion, and keep the angle against 50 Ω. */
const isSwrForOtherReference = ({ name }: Column, angle: Column): boolean =>
  name.part === 'swr' && (name.reference ?? DEFAULT_REFERENCE.re) !== (angle.name.reference ?? DEFAULT_REFERENCE.re);

function columnPairs(columns: Column[], partners: Partners): [Column, Column][] {
  const usable = columns.filter(({ meanings }) => meanings.length);
  const free = usable.slice(0, MAX_FREELY_PAIRED);
  return usable.flatMap((first, place) => {
    const seconds = new Set([partners.get(first), usable.at(place + 1), ...(place < MAX_FREELY_PAIRED ? free : [])]);
    return [...seconds].flatMap((second): [Column, Column][] => {
      if (!second || second === first) return [];
      const areTaken =
        partners.get(first) !== second && [first, second].every((one) => partners.has(one) && !one.name.isBare);
      const [port, otherPort] = [first.name.port, second.name.port];
      const areApart = (port && otherPort && port !== otherPort) || isSwrForOtherReference(first, second);
      return areTaken || areApart ? [] : [[first, second]];
    });
  });
}

/** The angles that could give an unsigned reactance its sign. */
const signsIn = (columns: Column[]): Meaning[] =>
  columns
    .slice(0, MAX_FREELY_PAIRED)
    .flatMap(({ meanings }) => meanings)
    .filter(({ part, doubt, quantity }) => part === 'angle' && doubt < GUESSED && quantity !== 'reference')
    .filter(({ quantity, column }) => quantity !== 'admittance' || column.name.quantity === 'admittance');

/** Every reading that the columns allow, the least doubtful first. Readings of a reference impedance are included. */
export function candidatesOf(columns: Column[]): CandidateReading[] {
  const partners = partnersByName(columns);
  const signs = signsIn(columns);
  const candidate = (pairingDoubt: number, first: Meaning, second?: Meaning, sign?: Meaning): CandidateReading => {
    const pairing = Math.max(pairingDoubt, doubtOfValues(first, second));
    const port = first.column.name.port ?? second?.column.name.port ?? 1;
    return {
      first,
      second,
      sign,
      port,
      pairingDoubt: pairing,
      doubt: Math.max(pairing, first.doubt, second?.doubt ?? 0),
    };
  };

  const pairs = columnPairs(columns, partners).flatMap(([one, other]) => {
    const matches = one.meanings.flatMap((first) =>
      other.meanings
        .filter((second) => second.quantity === first.quantity && arePartners(first.part, second.part))
        .map((second) => ({ first, second })),
    );
    const doubt = matches.length && doubtOfPairing(one, other, columns, partners);
    return matches.flatMap(({ first, second }) => {
      if (second.part !== 'unsigned') return [candidate(doubt, first, second)];
      const usable = first.quantity === 'impedance' && Math.max(first.doubt, second.doubt) < GUESSED ? signs : [];
      return usable.map((sign) => candidate(POSSIBLE, first, second, sign));
    });
  });
  const wholes = columns.flatMap(({ meanings }) => meanings.filter(({ part }) => part === 'whole'));
  return [...pairs, ...wholes.map((whole) => candidate(STATED, whole))].sort((one, other) => one.doubt - other.doubt);
}

export const isLoad = ({ first }: CandidateReading): boolean => first.quantity !== 'reference';
