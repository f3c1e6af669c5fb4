// Touchstone, versions 1 and 2.
import { times } from '../../../math/lists.js';
import { say } from '../../../phrase.js';
import type { FileFormat, LoadFile } from '../format.js';
import { startsAsNumber, type TextRow } from '../plain-text/cells.js';
import { numberReaders, parseDecimal } from '../plain-text/numbers.js';
import { findFirstBlock, type TextFile } from '../plain-text/text-file.js';
import { Points } from '../points.js';
import { choosePort, onlyZerosWarning } from '../ports.js';
import { complexReferenceWarning, DEFAULT_REFERENCE } from '../quantities.js';
import { excerpt, refuseFile, refuseNoData } from '../refusal.js';
import { impedanceInto, refusePortImpedance, type Conventions } from '../touchstone/impedance.js';
import { pointLayoutOf } from '../touchstone/layout.js';
import { findOptionLine, holdsOnlyOptions, readOptions, readReferences, statedFormat } from '../touchstone/options.js';
import { pointRecords } from '../touchstone/records.js';
import { dataRows, type Keywords } from '../touchstone/sections.js';

function conventionsOf(file: TextFile, optionLine: TextRow): Conventions & { pointCount?: TextRow } {
  const options = readOptions(optionLine);
  const rows = () => dataRows(file, optionLine);
  const keywords: Keywords = {};
  const [firstRow = refuseNoData()] = dataRows(file, optionLine, keywords);
  const layout = pointLayoutOf(keywords, firstRow, rows());
  const readNumber = numberReaders(rows, true).strict;
  const [firstRecord] = pointRecords(rows(), layout, readNumber, true);

  const referenceLine = keywords.reference ?? { ...optionLine, cells: optionLine.cells.filter(startsAsNumber) };
  const stated = readReferences(referenceLine, layout.ports);
  return {
    ...options,
    ...layout,
    references: times(layout.ports, (index) => stated[index] ?? stated[0] ?? DEFAULT_REFERENCE),
    isNormalised: !keywords.version,
    powerWaves: file.outline.lines.some(({ comment }) => /power.{1,6}definition/i.test(comment)),
    hasPortImpedances: Boolean(firstRecord.portImpedances),
    readNumber,
    pointCount: keywords.numberoffrequencies,
  };
}

function checkDeclaredCount({ line, cells: [text = ''] }: TextRow, count: number): void {
  if (parseDecimal(text) === count) return;
  refuseFile(
    say('file.frequencyCount', 'Line {line} gives the number of frequencies as “{text}”, but the file has {count}.', {
      line,
      text: excerpt(text),
      count,
    }),
  );
}

function read(file: TextFile, wantedPort: number | undefined): LoadFile {
  const optionLine = findOptionLine(file) ?? refuseNoData();
  const conventions = conventionsOf(file, optionLine);
  const { hertz, parameter, references, hasPortImpedances, readNumber, pointCount } = conventions;
  const ports = times(conventions.ports, (index) => index + 1);
  const port = choosePort(ports, wantedPort);
  const own = conventions.indexOf(port - 1, port - 1);

  const points = new Points();
  let count = 0;
  let firstLine = 0;
  let isAllZeros = true;
  for (const record of pointRecords(dataRows(file, optionLine), conventions, readNumber, Boolean(pointCount))) {
    const { numbers, line } = record;
    firstLine ||= line;
    if (parameter === 's' && record.portImpedances && !hasPortImpedances) refusePortImpedance(firstLine);
    points.add(numbers[0] * hertz, impedanceInto(record, conventions, port - 1), line);
    // −inf is zero in decibels.
    isAllZeros &&= (!numbers[own] || numbers[own] === -Infinity) && !numbers[own + 1];
    count++;
  }

  if (pointCount) checkDeclaredCount(pointCount, count);
  if (isAllZeros && ports.length > 1) points.warn(onlyZerosWarning(port));
  const isWaveUnstated = parameter === 's' && !hasPortImpedances && !conventions.powerWaves;
  if (isWaveUnstated && references[port - 1].im) points.warn(complexReferenceWarning());
  return points.finish(ports);
}

/**
 * A file whose option line names a format (RI, MA or DB). Tables have `#` lines too, such as "# R 50", but not with
 * one.
 */
export const touchstone: FileFormat = {
  recognises(file) {
    const optionLine = findOptionLine(file);
    return Boolean(optionLine && holdsOnlyOptions(optionLine) && statedFormat(optionLine));
  },
  read,
};

/** A file whose `#` line leaves the format to the default, or is faulty, and whose numbers have no header. */
export const touchstoneByDefault: FileFormat = {
  recognises(file) {
    const optionLine = findOptionLine(file);
    if (!optionLine) return false;
    const above = findFirstBlock(file)?.above;
    const hasHeader = above && above.line > optionLine.line && /^[\s"]*(\w|#\W*f)/i.test(above.text);
    return !hasHeader;
  },
  read,
};
