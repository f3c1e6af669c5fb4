// CITIfile, as HP and Keysight analysers and ADS write it.
import { abs, invert } from '../../../math/complex.js';
import { evenly } from '../../../math/lists.js';
import { say } from '../../../phrase.js';
import type { Complex } from '../../../types.js';
import type { FileFormat, LoadFile } from '../format.js';
import { readPlainNumber, refuseNotNumber } from '../plain-text/numbers.js';
import type { TextFile } from '../plain-text/text-file.js';
import { checkPointCount, Points } from '../points.js';
import { choosePort, onlyZerosWarning, portList } from '../ports.js';
import {
  assumedReferenceWarning,
  complexReferenceWarning,
  DEFAULT_REFERENCE,
  impedanceAgainst,
  otherPortsWarning,
  pairToComplex,
  refuseReference,
  type PairFormat,
} from '../quantities.js';
import { excerpt, quotedList, refuseFile, refuseNoData, refuseNumberCount, refuseTimeSweep } from '../refusal.js';
import { PACKAGE_START, packageRows, packagesIn, type CitiDeclaration, type CitiPackage } from './citifile-package.js';

const PAIR_FORMATS = new Map<string, PairFormat>([
  ['RI', 'ri'],
  ['MAGANGLE', 'ma'],
  ['DBANGLE', 'db'],
]);

/** S[1,1], S(2,2), Z11, or a bare S. */
const DIAGONAL_ENTRY = /^[SZY](?:[[(](\d+),\1[\])]|(\d)\2)?$/;

/** The port of an array. It is undefined unless the array is on the matrix's diagonal and includes the phase. */
function portOf({ name, format }: CitiDeclaration): number | undefined {
  const entry = DIAGONAL_ENTRY.exec(name);
  return entry && PAIR_FORMATS.has(format) ? Number(entry[1] ?? entry[2] ?? 1) || undefined : undefined;
}

const portsOf = ({ arrays }: CitiPackage): number[] => portList(arrays.flatMap((array) => portOf(array) ?? []));

function refuseNoLoad(packages: CitiPackage[]): never {
  const arrays = packages.flatMap((contents) => contents.arrays);
  if (!arrays.length) refuseNoData();
  refuseFile(
    say(
      'file.citiNoLoad',
      'The CITIfile has no reflection or impedance with phase, only {arrays}. Save the load as .s1p.',
      {
        arrays: quotedList(arrays.map(({ name, format }) => `${name} ${format}`)),
      },
    ),
  );
}

function frequenciesOf(file: TextFile, contents: CitiPackage): number[] {
  const place = contents.variables.findIndex(({ name }) => name.startsWith('FREQ'));
  const other = contents.variables.find(({ count }, index) => index !== place && count !== 1);
  if (other?.name.startsWith('TIME')) refuseTimeSweep(other.line);
  if (other) {
    refuseFile(
      say('file.citiOtherSweep', 'Line {line} sweeps “{name}”. Save one sweep, over frequency alone.', {
        line: other.line,
        name: excerpt(other.name),
      }),
    );
  }

  const frequencies: number[] = [];
  for (const { line, cells } of place < 0 ? [] : packageRows(file, contents, 'list', place)) {
    const isSegment = /^seg$/i.test(cells[0]);
    const numbers = cells.slice(isSegment ? 1 : 0).map((cell) => readPlainNumber(cell, line));
    if (numbers.length !== (isSegment ? 3 : 1)) refuseNumberCount(line, isSegment ? 3 : 1, numbers.length);
    const [start, stop = start, count = 1] = numbers;
    if (!Number.isInteger(count) || count < 1) refuseNotNumber(cells[3], line);
    checkPointCount(frequencies.length + count);
    for (const hertz of count > 1 ? evenly(start, stop, count - 1) : [start]) frequencies.push(hertz);
  }
  if (frequencies.length) return frequencies;
  refuseFile(say('file.citiNoFrequencies', 'The CITIfile does not list its frequencies. Save the load as .s1p.'));
}

/** Yields the values of an array. There must be one for each frequency. */
function* valuesOf(
  file: TextFile,
  contents: CitiPackage,
  array: CitiDeclaration,
  needed: number,
): Generator<{ line: number; value?: Complex }, undefined> {
  const format = PAIR_FORMATS.get(array.format) ?? 'ri';
  const width = PAIR_FORMATS.has(array.format) ? 2 : 1;
  let count = 0;
  for (const { line, cells } of packageRows(file, contents, 'block', contents.arrays.indexOf(array))) {
    if (cells.length !== width) refuseNumberCount(line, width, cells.length);
    const [first, second = 0] = cells.map((cell) => readPlainNumber(cell, line));
    if (++count <= needed) yield { line, value: pairToComplex(format, first, second, line) };
  }
  if (count === needed) return;
  refuseFile(
    say('file.citiValueCount', 'Line {line} declares “{name}”, which has {count} values for {needed} frequencies.', {
      line: array.line,
      name: excerpt(array.name),
      count,
      needed,
    }),
  );
}

function addReflections(
  file: TextFile,
  contents: CitiPackage,
  array: CitiDeclaration,
  port: number,
  points: Points,
): void {
  const frequencies = frequenciesOf(file, contents);
  const portZ = contents.arrays.find(({ name }) => name === `PORTZ[${port}]`);
  const references = portZ && valuesOf(file, contents, portZ, frequencies.length);
  let index = 0;
  let isAllZeros = true;
  let isComplex = false;

  for (const { line, value } of valuesOf(file, contents, array, frequencies.length)) {
    const { line: referenceLine, value: reference } = references?.next().value ?? { line, value: DEFAULT_REFERENCE };
    if (reference && reference.re <= 0) refuseReference(referenceLine);
    points.add(frequencies[index++], value && reference && impedanceAgainst(value, reference), line);
    isAllZeros &&= !value || !abs(value);
    isComplex ||= Boolean(reference?.im);
  }
  if (!portZ) points.warn(assumedReferenceWarning(array.line, excerpt(array.name), DEFAULT_REFERENCE.re));
  if (isComplex) points.warn(complexReferenceWarning());
  if (isAllZeros && portsOf(contents).length > 1) points.warn(onlyZerosWarning(port));
}

function addImmittances(file: TextFile, contents: CitiPackage, array: CitiDeclaration, points: Points): void {
  const frequencies = frequenciesOf(file, contents);
  const isAdmittance = array.name.startsWith('Y');
  let index = 0;
  for (const { line, value } of valuesOf(file, contents, array, frequencies.length)) {
    points.add(frequencies[index++], value && isAdmittance ? invert(value) : value, line);
  }
  if (portsOf(contents).length > 1)
    points.warn(otherPortsWarning(isAdmittance ? 'y' : 'z', array.line, excerpt(array.name)));
}

function read(file: TextFile, wantedPort: number | undefined): LoadFile {
  const packages = packagesIn(file);
  const ports = portList(packages.flatMap(portsOf));
  if (!ports.length) refuseNoLoad(packages);
  const port = choosePort(ports, wantedPort);
  const [contents, later] = packages.filter((candidate) => portsOf(candidate).includes(port));
  const arrays = contents.arrays.filter((array) => portOf(array) === port);
  const reflection = arrays.find(({ name }) => name.startsWith('S'));

  const points = new Points();
  if (reflection) addReflections(file, contents, reflection, port, points);
  else addImmittances(file, contents, arrays[0], points);
  if (later)
    points.warn(
      say('file.citiLaterPackage', 'Line {line} starts another sweep, which is not read.', { line: later.line }),
    );
  return points.finish(ports);
}

export const citifile: FileFormat = { recognises: (file) => Boolean(file.find(PACKAGE_START)), read };
