// Joins columns into traces, and weighs the traces against each other.
import type { Column, Part, Quantity } from './column.js';

/** One complex value over frequency: two columns, or one whose cells are complex. */
export interface Trace {
  first: Column;
  second?: Column;
  /** Its columns may not belong together. */
  isDoubtful: boolean;
}

const PARTNERS: Partial<Record<Part, Part>> = { real: 'imaginary', magnitude: 'angle', decibels: 'angle' };

export const portOf = (column: Column): number => column.port ?? 1;

const canPair = (first: Column, second: Column): boolean =>
  second.part === PARTNERS[first.part] && second.quantity === first.quantity && portOf(second) === portOf(first);

const isPerfectPair = (first: Column, second: Column): boolean =>
  canPair(first, second) && first.label === second.label;

/** Under headers that repeat, the nth first half goes with the nth second half. */
function perfectPartner(first: Column, columns: Column[]): Column | undefined {
  const partners = columns.filter((column) => isPerfectPair(first, column));
  const twins = columns
    .filter(({ part }) => part === first.part)
    .filter((twin) => partners[0] && isPerfectPair(twin, partners[0]));
  return partners[twins.indexOf(first)] ?? partners[0];
}

/** A bare "Phase" belongs to the magnitude before it, or to the only trace there is. */
function barePartner(first: Column, unclaimed: Column[], firsts: Column[]): Column | undefined {
  const bare = unclaimed.filter(({ quantity, part }) => quantity === 'unstated' && part === PARTNERS[first.part]);
  const rivals = firsts.filter(
    ({ quantity, part }) => quantity !== 'reference' && !(quantity === 'admittance' && part === 'real'),
  );
  const isOnlyTrace = rivals.every((other) => other.quantity === first.quantity && other.port === first.port);
  return (
    bare.find(({ index }) => index === first.index + 1) ?? (isOnlyTrace && bare.length === 1 ? bare[0] : undefined)
  );
}

/** Every way in which the columns may make a trace. */
export function tracesOf(columns: Column[]): Trace[] {
  const firsts = columns.filter(({ part }) => PARTNERS[part]);
  const perfect = new Map(firsts.map((first) => [first, perfectPartner(first, columns)]));
  const claimed = new Set(perfect.values());
  const unclaimed = columns.filter((column) => !claimed.has(column));

  const pairs = firsts.flatMap((first): Trace[] => {
    const second = perfect.get(first);
    if (second) return [{ first, second, isDoubtful: false }];
    // The labels differ, as in Rs and X. Two such partners are enough to show that there is a choice.
    const loose = unclaimed.filter((column) => canPair(first, column));
    const isDoubtful = [first, ...loose].some((column) => column.isDoubtful);
    if (loose.length) return loose.slice(0, 2).map((partner) => ({ first, second: partner, isDoubtful }));
    const bare = barePartner(first, first.quantity === 'unstated' ? unclaimed : columns, firsts);
    return bare ? [{ first, second: bare, isDoubtful: first.isDoubtful }] : [];
  });
  const wholes = columns.filter(({ part }) => part === 'whole').map((first) => ({ first, isDoubtful: false }));
  return [...pairs, ...wholes];
}

export const isLoad = ({ first: { quantity } }: Trace): boolean =>
  quantity !== 'transmission' && quantity !== 'reference';

/** R and X need no reference, so they come first. Z11 and Y11 come after S11, since they do not end the other ports. */
const PREFERENCE: [Quantity, isMatrixEntry: boolean][] = [
  ['impedance', false],
  ['reflection', false],
  ['impedance', true],
  ['admittance', false],
  ['admittance', true],
  ['unstated', false],
];

/** What counts in choosing a trace, the weightiest first. Lower is better. */
const demerits = ({ first, isDoubtful }: Trace): number[] => [
  Number(isDoubtful),
  // An analyser's memory trace is an earlier sweep, and the radiation resistance leaves out the losses.
  Number(/\b(mem|memory|radiation)\b/.test(first.label)),
  PREFERENCE.findIndex(([quantity, isEntry]) => quantity === first.quantity && isEntry === first.isMatrixEntry),
  first.part === 'real' ? 0 : 1,
];

/** The traces that no other is to be preferred to, in the order of the columns. */
export function bestTraces(traces: Trace[]): Trace[] {
  return demerits(traces[0]).reduce((remaining, _, criterion) => {
    const least = Math.min(...remaining.map((trace) => demerits(trace)[criterion]));
    return remaining.filter((trace) => demerits(trace)[criterion] === least);
  }, traces);
}

export const headersOf = (traces: Trace[]): string[] => {
  const columns = traces.flatMap(({ first, second }) => (second ? [first, second] : [first]));
  const byIndex = new Map(
    columns.sort((one, other) => one.index - other.index).map(({ index, header }) => [index, header]),
  );
  return [...byIndex.values()];
};
