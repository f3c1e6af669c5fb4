import { add, complex, divide, impedanceOf, invert, multiply, scale, subtract } from '../../complex.js';
import type { Complex } from '../../types.js';
import { numberReader, type Cells } from './numbers.js';
import { pairToComplex, type Point } from './points.js';
import { refuse, refusePort, sentence } from './refusal.js';
import { startsAsNumber, type Row } from './rows.js';
import { readOptions } from './touchstone-options.js';
import { joinRecords } from './touchstone-records.js';
import { splitSections } from './touchstone-sections.js';

/** Z = Zref·z with z = (1 + S)/(1 − S). For power waves Z = (Zref* + S·Zref)/(1 − S), which is Rref·z − jXref. */
function impedanceFromReflection(reflection: Complex, reference: Complex, powerWaves: boolean): Complex {
  const z = impedanceOf(reflection, 1);
  if (!isFinite(z.re)) return z;
  return powerWaves ? subtract(scale(z, reference.re), complex(0, reference.im)) : multiply(z, reference);
}

/** The impedance into one port of a Touchstone file, with any other port ended in its reference. */
export function readTouchstone(rows: Row[], optionLine: Cells, warnings: string[], port = 1): Point[] {
  const [hertz, parameter, format] = readOptions(optionLine);
  const [keywords, data] = splitSections(rows, optionLine);
  const numberAt = numberReader(data, true);
  const [ports, records] = joinRecords(keywords, data, numberAt);
  if (port !== 1 && port !== ports) refusePort(port);

  const stated = keywords.reference ?? { ...optionLine, cells: optionLine.cells.filter(startsAsNumber) };
  const references = stated.cells.map((cell) => Number(cell.replace(',', '.')));
  if (references.length > ports || !references.every((ohms) => ohms > 0)) {
    refuse('needs a positive reference impedance for each port', stated);
  }
  const referenceOf = (port: number): number => references[port - 1] ?? references[0] ?? 50;
  const powerWaves = rows.some((row) => /power.{1,6}definition/i.test(row.comment));
  const hasPortImpedances = records.some((record) => record.ohms);
  const flipForY = (value: Complex) => (parameter === 'y' ? invert(value) : value);
  let isAllZeros = port === 2;

  const points = records.map((record): Point => {
    const numbers = record.cells.map((_, index) => numberAt(record, index));
    const entryAt = (index: number) => pairToComplex(format, numbers[index], numbers[index + 1], record);
    // N11 comes first and N22 last, in every order and matrix format.
    const last = numbers.length - 2;
    const own = port === 1 ? 1 : last;
    isAllZeros &&= !numbers[own] && !numbers[own + 1];

    let impedance = entryAt(own);
    if (parameter === 's') {
      let reference = complex(referenceOf(port));
      if (hasPortImpedances) {
        const { ohms } = record;
        // A list or a matrix; either way port 1 is first and port 2 last.
        if (!ohms || ![2 * ports, 2 * ports * ports].includes(ohms.cells.length)) {
          refuse('needs a Port Impedance for each port', record);
        }
        const start = port === 1 ? 0 : ohms.cells.length - 2;
        reference = complex(numberAt(ohms, start), numberAt(ohms, start + 1));
      }
      impedance = impedanceFromReflection(impedance, reference, powerWaves);
    } else {
      // Version 1 normalises Z and Y to the references.
      if (ports === 2) {
        // Zin = Z11 − Z12·Z21/(Z22 + Zref2), and likewise for Y: the same as converting to S and taking S11.
        const termination = flipForY(complex(keywords.version ? referenceOf(3 - port) : 1));
        const coupling = multiply(entryAt(3), entryAt(last - 2));
        impedance = subtract(impedance, divide(coupling, add(entryAt(last + 1 - own), termination)));
      }
      impedance = scale(flipForY(impedance), keywords.version ? 1 : referenceOf(port));
    }
    return [numbers[0] * hertz, impedance, record];
  });

  if (isAllZeros) warnings.push(sentence('has only zeros for port 2, so it may not be measured'));
  return points;
}
