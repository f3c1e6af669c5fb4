// Part of step 1: guesses what a column may be when its name does not help.
import type { ColumnName } from '../names/column-name.js';
import { RADIANS, type ColumnQuantity, type ComplexPart } from '../reading.js';
import {
  GUESSED,
  hasNoSign,
  largestOf,
  MAX_IMPEDANCE_ANGLE,
  MAX_REFLECTION,
  signOfLoss,
  type Column,
} from './column.js';

/** Fewer different values than this could fit a guess by chance. */
const MIN_DISTINCT_VALUES = 3;

type Guess = [quantity: ColumnQuantity, part: ComplexPart, scale: number];

/** Whatever its name means, a column in degrees is an angle, and one in ohms is not. */
function suitsUnit(name: ColumnName, [quantity, part, scale]: Guess): boolean {
  if (name.words.includes(' db')) return part === 'decibels';
  if (!name.scale) return true;
  if (name.part === 'angle') return part === 'angle' && scale === name.scale;
  const quantities: ColumnQuantity[] = name.quantity === 'admittance' ? ['admittance'] : ['impedance', 'parallel'];
  return name.scale === 1 && part !== 'angle' && quantities.includes(quantity);
}

/** What a column may be, by its unit and its values alone. */
export function guessesFor({ name, values }: Column): Guess[] {
  if (new Set(values).size < MIN_DISTINCT_VALUES) return [];
  const [isPositive, largest] = [hasNoSign(values), largestOf(values)];
  const isSmall = largest <= MAX_REFLECTION;
  const guesses: [isPossible: boolean, ColumnQuantity, ComplexPart, number][] = [
    [isPositive, 'impedance', 'real', 1],
    [true, 'impedance', 'imaginary', 1],
    [isPositive, 'impedance', 'imaginary', -1],
    [isPositive, 'impedance', 'unsigned', 1],
    [isPositive, 'impedance', 'magnitude', 1],
    [isPositive, 'parallel', 'real', 1],
    [true, 'parallel', 'imaginary', 1],
    [largest <= MAX_IMPEDANCE_ANGLE, 'impedance', 'angle', 1],
    [largest <= Math.PI, 'impedance', 'angle', RADIANS],
    [isSmall && isPositive, 'admittance', 'real', 1],
    [isSmall, 'admittance', 'imaginary', 1],
    [isSmall, 'reflection', 'real', 1],
    [isSmall, 'reflection', 'imaginary', 1],
    [isSmall && isPositive, 'reflection', 'magnitude', 1],
    [true, 'reflection', 'decibels', signOfLoss(values)],
    [values.every((value) => value >= 1), 'reflection', 'swr', 1],
    [largest <= 360, 'reflection', 'angle', 1],
    [largest <= 2 * Math.PI, 'reflection', 'angle', RADIANS],
  ];
  return guesses.flatMap(([isPossible, ...guess]) => (isPossible && suitsUnit(name, guess) ? [guess] : []));
}

/** Adds every meaning that the column's values allow, in case its name has been misunderstood. */
export function withGuesses(column: Column): Column {
  const { quantity, part } = column.name;
  if (['unknown', 'transmission', 'reference'].includes(quantity) || ['swr', 'unsigned', 'whole'].includes(part))
    return column;
  const wider: Column = { ...column };
  const isNew = ([one, other, scale]: Guess): boolean =>
    !column.meanings.some((known) => known.quantity === one && known.part === other && known.scale === scale);
  const guesses = guessesFor(column)
    .filter(isNew)
    .map(([quantity, part, scale]) => ({ index: column.index, quantity, part, scale, doubt: GUESSED }));
  wider.meanings = [...column.meanings, ...guesses].map((meaning) => ({ ...meaning, column: wider }));
  return wider;
}
