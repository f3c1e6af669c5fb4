// Warns of what was assumed in choosing a reading.
import { sum } from '../../../../math/lists.js';
import { say, type Phrase } from '../../../../phrase.js';
import { assumedReferenceWarning, otherPortsWarning } from '../../quantities.js';
import { excerpt, quotedList } from '../../refusal.js';
import type { RowSample } from '../layout/sample.js';
import type { TextTable } from '../layout/table.js';
import { statesOnlyUnit } from '../names/column-name.js';
import { needsReference, rolesIn } from '../reading.js';
import { fitsRadians, mayBeImpedanceAngle, otherOwners } from './candidates.js';
import { GUESSED, hasNoSign, type Column, type Meaning, type SampledTable } from './column.js';
import type { TestedReading } from './evidence.js';

/** The sum of the absolute second differences. */
const roughnessOf = (values: number[]): number =>
  sum(values.slice(2).map((value, place) => Math.abs(value - 2 * values[place + 1] + values[place])));

/** Whether a column falls to zero and rises again in a sharp V, as a value without its sign does at resonance. */
function hasCuspAtZero({ column: { values } }: Meaning): boolean {
  const at = values.indexOf(Math.min(...values));
  const around = values.slice(Math.max(0, at - 2), at + 3);
  if (around.length < 5) return false;
  const signedAfter = (last: number): number[] => around.map((value, place) => (place > last ? -value : value));
  return Math.min(roughnessOf(signedAfter(1)), roughnessOf(signedAfter(2))) < roughnessOf(around) / 3;
}

/** Whether another column holds nothing but signs, or C and L, as one beside an unsigned reactance does. */
function hasColumnOfSigns({ headers }: TextTable, { rows }: RowSample): boolean {
  const isNegative = (cell: string): boolean => /^([-−]1?|c|cap.*)$/i.test(cell);
  const isSign = (cell: string): boolean => isNegative(cell) || /^(\+|\+?1|l|ind.*)$/i.test(cell);
  return headers.some((header, index) => {
    const cells = rows.map((row) => row.cells[index] ?? '');
    // A column of dashes alone may only be empty.
    const isNamed = /sign|type/i.test(header) || new Set(cells).size > 1;
    return isNamed && cells.every(isSign) && cells.some(isNegative);
  });
}

const mayLackSign = (meaning: Meaning, table: TextTable, sample: RowSample): boolean =>
  meaning.part !== 'unsigned' &&
  hasNoSign(meaning.column.values) &&
  (hasCuspAtZero(meaning) || hasColumnOfSigns(table, sample));

function isAssumedMagnitude({ first, fits }: TestedReading): boolean {
  // R/|Z| equals |Z|/Rp, so the numbers in a column of unknown name cannot show which of them this is.
  const hasNamedCheck = fits.some(({ confirms, meaning }) => confirms && meaning.doubt < GUESSED);
  return (
    first.quantity === 'impedance' && first.part === 'magnitude' && statesOnlyUnit(first.column.name) && !hasNamedCheck
  );
}

/** Whether a bare "Phase" or "Im" could belong to a different quantity from its partner's. */
function mayBelongElsewhere({ column }: Meaning, partner: Meaning, columns: Column[]): boolean {
  if (!column.name.isBare) return false;
  const isOtherQuantity = ({ name }: Column): boolean =>
    name.quantity !== 'admittance' && name.quantity !== partner.quantity;
  return (
    mayBeImpedanceAngle(column, partner.column) || otherOwners(partner.column, column, columns).some(isOtherQuantity)
  );
}

/** A warning for each thing that neither the headers nor the numbers settle. */
export function assumptionsOf(winner: TestedReading, { table, sample, columns }: SampledTable): Phrase[] {
  const { line } = table;
  const { first, second, reference, port, isConfirmed } = winner;
  const { matrix, quantity } = first.column.name;
  const name = excerpt(first.column.header);
  const warnings: Phrase[] = [];

  const hasOtherPorts = columns.some(
    (other) => other.name.quantity === 'transmission' || (other.name.port ?? port) !== port,
  );
  if (matrix && hasOtherPorts) warnings.push(otherPortsWarning(matrix, line, name));
  if (needsReference(first) && typeof reference === 'number')
    warnings.push(
      first.quantity === 'reflection'
        ? assumedReferenceWarning(line, name, reference)
        : say('file.readAsNormalised', 'Line {line} has “{name}”, read as normalised to {ohms} ohms.', {
            line,
            name,
            ohms: reference,
          }),
    );
  if (quantity === 'unstated' && first.quantity === 'impedance')
    warnings.push(say('file.readAsOhms', 'Line {line} has “{name}”, read as ohms.', { line, name }));

  const guessed = rolesIn(winner).filter(({ doubt }) => doubt === GUESSED);
  if (guessed.length)
    warnings.push(
      say(
        'file.readByValues',
        'Line {line} has {columns}, whose meaning is taken from the other columns. Check the reading.',
        {
          line,
          columns: quotedList(guessed.map(({ column }) => column.header)),
        },
      ),
    );
  if (!second) return warnings;

  const secondName = excerpt(second.column.header);
  if (mayLackSign(second, table, sample))
    warnings.push(
      say('file.mayLackSign', 'Line {line} has “{name}”, which is never negative and may lack its sign.', {
        line,
        name: secondName,
      }),
    );
  if (isAssumedMagnitude(winner))
    warnings.push(
      say('file.readAsMagnitude', 'Line {line} has “{name}”, read as the magnitude of the impedance.', { line, name }),
    );
  if (isConfirmed) return warnings;
  if (second.scale === 1 && fitsRadians(second))
    warnings.push(say('file.readAsDegrees', 'Line {line} has “{name}”, read as degrees.', { line, name: secondName }));
  if (mayBelongElsewhere(second, first, columns))
    warnings.push(
      say('file.readAsPartner', 'Line {line} has “{name}”, read as belonging to “{partner}”.', {
        line,
        name: secondName,
        partner: name,
      }),
    );
  return warnings;
}
