// Finds the impedance into a port from one Touchstone record. The other ports are terminated in their references.
import { add, complex, divide, invert, isOpen, multiply, ONE, subtract } from '../../../math/complex.js';
import { times } from '../../../math/lists.js';
import { say } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import type { ReadNumber } from '../plain-text/numbers.js';
import { impedanceFromReflection, pairToComplex } from '../quantities.js';
import { refuseFile } from '../refusal.js';
import type { PointLayout } from './layout.js';
import type { TouchstoneOptions } from './options.js';
import type { PointRecord } from './records.js';

/** Everything that a file says about how to interpret its numbers. */
export interface Conventions extends TouchstoneOptions, PointLayout {
  /** The reference impedance of each port. */
  references: Complex[];
  /** Version 1 normalises Z and Y to the references. */
  isNormalised: boolean;
  powerWaves: boolean;
  /** HFSS gives the references of each point in a comment. */
  hasPortImpedances: boolean;
  readNumber: ReadNumber;
}

function entryOf({ numbers, line }: PointRecord, file: Conventions, row: number, column: number): Complex | undefined {
  const index = file.indexOf(row, column);
  return pairToComplex(file.format, numbers[index], numbers[index + 1], line);
}

export function refusePortImpedance(line: number): never {
  refuseFile(say('file.noPortImpedance', 'Line {line} needs a Port Impedance for each port.', { line }));
}

/** The comment holds a list, or a matrix with the references on its diagonal. */
function portImpedanceOf(record: PointRecord, { ports, readNumber }: Conventions, port: number): Complex | undefined {
  const { line, cells } = record.portImpedances ?? refusePortImpedance(record.line);
  if (cells.length !== 2 * ports && cells.length !== 2 * ports ** 2) refusePortImpedance(record.line);
  const index = 2 * port * (cells.length === 2 * ports ? 1 : ports + 1);
  return pairToComplex('ri', readNumber(cells[index], line), readNumber(cells[index + 1], line), line);
}

function fromScattering(record: PointRecord, file: Conventions, port: number): Complex | undefined {
  const reflection = entryOf(record, file, port, port);
  const reference = file.hasPortImpedances ? portImpedanceOf(record, file, port) : file.references[port];
  return reflection && reference && impedanceFromReflection(reflection, reference, file.powerWaves);
}

/**
 * The impedance or admittance into one port of a Z or Y matrix, with each other port k terminated in T[k]. This is Kron
 * reduction: eliminating port k turns every other entry into M[i][j] − M[i][k]·M[k][j]/(M[k][k] + T[k]).
 *
 * @param matrix The matrix is overwritten.
 * @param port Counted from 0.
 */
function reduceToPort(matrix: Complex[][], terminations: Complex[], port: number): Complex {
  let remaining = [...matrix.keys()];
  for (const k of matrix.keys()) {
    if (k === port) continue;
    remaining = remaining.filter((index) => index !== k);
    const loop = add(matrix[k][k], terminations[k]);
    for (const i of remaining) {
      for (const j of remaining)
        matrix[i][j] = subtract(matrix[i][j], divide(multiply(matrix[i][k], matrix[k][j]), loop));
    }
  }
  return matrix[port][port];
}

function fromImmittance(record: PointRecord, file: Conventions, port: number): Complex | undefined {
  const { ports, references, isNormalised } = file;
  const matrix = times(ports, (row) => times(ports, (column) => entryOf(record, file, row, column)));
  if (!matrix.every((row): row is Complex[] => row.every(Boolean))) return undefined;

  const invertForY = (value: Complex): Complex => (file.parameter === 'y' ? invert(value) : value);
  const terminations = references.map((reference) => (isNormalised ? ONE : invertForY(reference)));
  const impedance = invertForY(reduceToPort(matrix, terminations, port));
  if (isOpen(impedance)) return complex(impedance.re);
  return isNormalised ? multiply(impedance, references[port]) : impedance;
}

/** Returns undefined if a value that is needed is missing. `port` counts from 0. */
export const impedanceInto = (record: PointRecord, file: Conventions, port: number): Complex | undefined =>
  file.parameter === 's' ? fromScattering(record, file, port) : fromImmittance(record, file, port);
