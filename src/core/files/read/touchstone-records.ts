import type { NumberAt } from './numbers.js';
import { refuse, refuseKind } from './refusal.js';
import type { DataRow, Keywords } from './touchstone-sections.js';

/** Version 1 does not state its ports. A point starts with an odd count of numbers and wraps in pairs. */
function countPorts(data: DataRow[]): number {
  let count = 0;
  for (const row of data) {
    if (count && row.cells.length % 2) break;
    count += row.cells.length;
  }
  const ports = ((count - 1) / 2) ** 0.5;
  // A broken first point is taken for the nearer of the two forms, so that its line is the one named.
  return ports % 1 === 0 && ports ? ports : data[0]?.cells.length > 5 ? 2 : 1;
}

/** Joins wrapped rows into one record for each frequency, and leaves out the noise rows of version 1. */
export function joinRecords(keywords: Keywords, data: DataRow[], numberAt: NumberAt): [ports: number, DataRow[]] {
  const { numberofports: declared, numberoffrequencies: promised } = keywords;
  const ports = declared ? numberAt(declared, 0) : countPorts(data);
  if (ports !== 1 && ports !== 2) refuseKind(`${ports} ports`, declared ?? data[0]);

  // PicoVNA adds a second pair to the rows of a one-port file.
  const onePortWidth = !declared && data[0]?.cells.length === 5 ? 5 : 3;
  const twoPortWidth = /^[lu]/i.test(keywords.matrixformat?.cells[0] ?? '') ? 7 : 9;
  const width = ports === 1 ? onePortWidth : twoPortWidth;
  const lastOtherThanNoise = data.findLastIndex((row) => row.cells.length !== 5);

  const records: DataRow[] = [];
  for (let index = 0; index < data.length; index++) {
    const first = data[index];
    const last = records.at(-1);
    if (last && width > 5 && index > lastOtherThanNoise && numberAt(first, 0) <= numberAt(last, 0)) break;

    let { cells } = first;
    while (cells.length < width && data[index + 1]) cells = [...cells, ...data[++index].cells];
    if (cells.length !== width) refuse(`needs ${width} numbers, but has ${first.cells.length}`, first);
    first.cells = cells;
    if (data[index].ohms) first.ohms = data[index].ohms;
    records.push(first);
  }

  if (promised && numberAt(promised, 0) !== records.length) {
    refuse(`needs ${numberAt(promised, 0)} frequencies, but the file has ${records.length}`, promised);
  }
  return [ports, records];
}
