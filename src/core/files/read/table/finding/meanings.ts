// Step 1: lists everything that each column might be, from its name, its unit and its values.
import { abs, DEGREE } from '../../../../math/complex.js';
import { compact } from '../../../../math/lists.js';
import { parseComplexCell } from '../../plain-text/complex-cell.js';
import { joinPair } from '../../quantities.js';
import { isValue } from '../layout/body.js';
import type { RowSample } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { columnNamesOf, namesLoss, statesOnlyUnit, type ColumnName } from '../names/column-name.js';
import { RADIANS, type ColumnQuantity, type ComplexPart } from '../reading.js';
import {
  areMostly,
  GUESSED,
  hasNoSign,
  isMostlyConstant,
  largestOf,
  MAX_IMPEDANCE_ANGLE,
  MAX_REFLECTION,
  POSSIBLE,
  signOfLoss,
  STATED,
  USUAL,
  type Column,
  type Meaning,
} from './column.js';
import { guessesFor } from './guesses.js';

type Option<Value> = [value: Value, doubt: number];

function quantitiesOf({ name, values }: Column, all: ColumnName[]): Option<ColumnQuantity>[] {
  const { quantity, part, scale, words } = name;
  const isRectangular = part === 'real' || part === 'imaginary';
  if (quantity === 'transmission' || quantity === 'unknown') return [];
  if (quantity === 'normalised') return isRectangular ? [[quantity, POSSIBLE]] : [];
  if (quantity === 'parallel') {
    // "Shunt" may also name the way in which a series R and X were measured.
    const series: Option<ColumnQuantity>[] = words.includes(' shunt') ? [['impedance', POSSIBLE]] : [];
    return isRectangular ? [[quantity, STATED], ...series] : [];
  }
  if (quantity === 'impedance' && isRectangular) {
    const stated: Option<ColumnQuantity>[] = [
      ['impedance', STATED],
      ['parallel', POSSIBLE],
    ];
    return scale ? stated : [...stated, ['normalised', POSSIBLE]];
  }
  // "S11 R" is a resistance beside "S11 X", and a real part beside "S11 I".
  if (quantity === 'reflection' && part === 'real' && words.includes(' r '))
    return [
      ['reflection', STATED],
      ['impedance', USUAL],
    ];
  if (quantity !== 'unstated') return [[quantity, STATED]];

  const doubt = name.isBare ? USUAL : POSSIBLE;
  const isActive =
    part === 'angle' &&
    scale !== RADIANS &&
    values.some((angle) => Math.cos(angle * DEGREE) < Math.cos(MAX_IMPEDANCE_ANGLE * DEGREE));
  const options: Option<ColumnQuantity>[] = [
    ['impedance', isActive || part === 'decibels' ? POSSIBLE : doubt],
    ['reflection', doubt],
  ];
  if (isRectangular) options.push(['normalised', POSSIBLE]);
  // Magnitudes cannot tell ∠Y from ∠Z, so a plain "Phase" is ∠Y only in a table that has an admittance.
  if (part !== 'angle' || !name.isBare) options.push(['admittance', POSSIBLE]);
  else if (all.some((other) => other.quantity === 'admittance')) options.push(['admittance', doubt]);
  return options;
}

/** One way in which a column may be written, whichever quantity it holds. */
type Form = [part: ComplexPart, scale: number, doubt: number];

function angleForms({ header, name: { scale }, values }: Column): Form[] {
  if (scale) return [['angle', scale, STATED]];
  // An angle that is marked as having no unit is in radians.
  const isPure = /[[(]-[)\]]/.test(header) && largestOf(values) <= 2 * Math.PI;
  return [
    ['angle', 1, isPure ? POSSIBLE : STATED],
    ['angle', RADIANS, isPure ? STATED : POSSIBLE],
  ];
}

/** A reflection's magnitude may be linear or in decibels, whatever it is called, and decibels may have either sign. */
function reflectionMagnitudeForms({ name, values }: Column): Form[] {
  const { part, scale, words } = name;
  if (scale) return [['magnitude', scale, STATED]];
  if (namesLoss(name)) return [['decibels', signOfLoss(values), STATED]];
  const isLarge = areMostly(values, (value) => value > MAX_REFLECTION) && largestOf(values) > 2 * MAX_REFLECTION;
  const asLoss: Form = ['decibels', -1, POSSIBLE];
  if (part === 'decibels') return [['decibels', 1, isLarge ? POSSIBLE : STATED], asLoss];
  if (words.includes(' lin')) return [['magnitude', 1, STATED]];
  if (areMostly(values, (value) => value < 0)) return [['decibels', 1, USUAL]];
  return [['magnitude', 1, isLarge ? POSSIBLE : STATED], asLoss];
}

function reactanceForms({ name: { part, scale = 1, words }, values }: Column, all: ColumnName[]): Form[] {
  const isCapacitive = (text: string): boolean => / x ?c |capacitive/.test(text);
  const unsigned: Form[] = hasNoSign(values) ? [['unsigned', scale, POSSIBLE]] : [];
  if (part === 'unsigned') return [['unsigned', scale, STATED]];
  // XC may be written with either sign, and beside it XL is only a share of the reactance.
  if (isCapacitive(words)) return [['imaginary', scale, POSSIBLE], ['imaginary', -scale, POSSIBLE], ...unsigned];
  const isShare = / x ?l |inductive/.test(words) && all.some((other) => isCapacitive(other.words));
  return [['imaginary', scale, isShare ? POSSIBLE : STATED], ...unsigned];
}

function formsOf(column: Column, quantity: ColumnQuantity, all: ColumnName[]): Form[] {
  const { part, scale } = column.name;
  const isSize = part === 'magnitude' || part === 'decibels';
  if (part === 'angle') return angleForms(column);
  if (quantity === 'reflection' && isSize) return reflectionMagnitudeForms(column);
  if ((part === 'imaginary' || part === 'unsigned') && (quantity === 'impedance' || quantity === 'parallel'))
    return reactanceForms(column, all);
  // A column that states only ohms is usually |Z|. In siemens, G and B are more common than |Y|.
  const doubtOfUnitAlone = quantity === 'impedance' ? USUAL : POSSIBLE;
  const stated: Form = [part, scale ?? 1, statesOnlyUnit(column.name) ? doubtOfUnitAlone : STATED];
  return quantity === 'admittance' && !scale && part !== 'decibels' ? [stated, [part, 1e-3, POSSIBLE]] : [stated];
}

function meaningsOf(column: Column, all: ColumnName[]): Meaning[] {
  const { index, name } = column;
  const meaning = (quantity: ColumnQuantity, part: ComplexPart, scale: number, doubt: number): Meaning => ({
    index,
    column,
    quantity,
    part,
    scale,
    doubt,
  });
  if (name.quantity === 'unknown')
    return name.part === 'whole' ? [] : guessesFor(column).map((guess) => meaning(...guess, GUESSED));
  const meanings = quantitiesOf(column, all).flatMap(([quantity, doubt]) =>
    formsOf(column, quantity, all).map(([part, scale, formDoubt]) =>
      meaning(quantity, part, scale, Math.max(doubt, formDoubt)),
    ),
  );
  // In "Z" or "S11" with a word of another language, that word may name the part.
  if (name.part === 'magnitude' && /\p{L}{2}/u.test(name.subject)) {
    const guesses = guessesFor(column).filter(([quantity]) => quantity === name.quantity || statesOnlyUnit(name));
    return [...meanings, ...guesses.map((guess) => meaning(...guess, GUESSED))];
  }
  if (!name.words.includes(' rl ') || name.scale || name.part === 'whole') return meanings;
  const other =
    name.part === 'real'
      ? meaning('reflection', 'decibels', signOfLoss(column.values), POSSIBLE)
      : meaning('impedance', 'real', 1, POSSIBLE);
  return [...meanings, other];
}

/** RL is a load's resistance if it has a unit or stands beside XL. Otherwise it is more likely the return loss. */
function withReturnLoss(name: ColumnName, all: ColumnName[]): ColumnName {
  const isLoss =
    name.part === 'real' &&
    name.words.includes(' rl ') &&
    !name.scale &&
    !all.some(({ words }) => / j?x ?l /.test(words));
  if (!isLoss) return name;
  const [label, subject] = [name.label, name.subject].map((text) => text.replace('_l', '').trim());
  return { ...name, quantity: 'reflection', part: 'decibels', label, subject, words: `${name.words}loss ` };
}

/** HFSS lists the angles Phi and Theta of a direction beside its results, and an analyser may list an SWR limit. */
function mayBeSetting({ name: { quantity, part, subject, words }, values }: Column): boolean {
  if (part === 'swr') return /\p{L}/u.test(subject);
  // A short whip's angle may stay at −89.6°, but a direction is a round number.
  const isRound = values.every((angle) => angle % 0.5 === 0);
  return (
    part === 'angle' && quantity === 'unstated' && !words.includes(' phase') && (isRound || words.includes(' rad'))
  );
}

function magnitudeOf(cell: string): number {
  const written = parseComplexCell(cell);
  return written ? abs(joinPair(written.format, written.first, written.second)) : NaN;
}

/** Lists the columns that may describe a load, each with its possible meanings. */
export function columnsOf({ headers, frequencyIndices }: TextTable, sample: RowSample): Column[] {
  const names = columnNamesOf(headers);
  const all = compact(names);
  const columns = names.flatMap((written, index) => {
    if (!written || frequencyIndices.includes(index)) return [];
    const cells = sample.rows.map((row) => row.cells[index] ?? '').filter(isValue);
    // One mistyped number does not make a column complex.
    const isComplex = cells.length > 0 && cells.filter(parseComplexCell).length >= cells.length / 2;
    const name = isComplex ? { ...written, part: 'whole' as const } : withReturnLoss(written, all);
    // The cells may show the unit that the header leaves out.
    if (name.part === 'angle' && /°|deg/i.test(cells[0] ?? '')) name.scale ??= 1;
    const values = cells.map((cell) => (isComplex ? magnitudeOf(cell) : sample.numberIn(cell))).filter(Number.isFinite);
    const column: Column = { index, header: headers[index], name, values, meanings: [] };
    column.meanings = meaningsOf(column, all);
    return [column];
  });
  const isSwept = columns.some(
    (column) => column.meanings.some(({ doubt }) => doubt <= USUAL) && !isMostlyConstant(column),
  );
  return isSwept ? columns.filter((column) => !(isMostlyConstant(column) && mayBeSetting(column))) : columns;
}
